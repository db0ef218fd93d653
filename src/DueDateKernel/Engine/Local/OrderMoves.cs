namespace DueDateKernel.Engine;

/// <summary>
/// Random changes to an order that keep the arcs. Which kind of change pays, and over what distance, differs widely between
/// problems, so each gets a share of the work that follows what it has lately gained.
/// </summary>
internal sealed class OrderMoves
{
    private const int WorkAtOnce = 3000;

    private readonly PrecedenceGraph _graph;
    private readonly TimedOrder _timed;
    private readonly Random _random;
    private readonly int[] _order;
    private readonly int[] _dragged;
    private readonly bool[] _isDragged;
    private readonly (Kind Kind, int Distance)[] _styles;

    // By style: a running mean of its gain for a unit of work.
    private readonly double[] _yields;

    public OrderMoves(GeneralProblem<double> problem, TimedOrder timed, Random random)
    {
        (_graph, _timed, _random, _order) = (problem.Graph, timed, random, timed.Order);
        (_dragged, _isDragged) = (new int[problem.Count], new bool[problem.Count]);
        _styles =
        [
            .. from distance in (int[])[2, 6, 24, 128, 1024]
               where distance < 8 * problem.Count
               from kind in Enum.GetValues<Kind>()
               where kind is Kind.Slide or Kind.Exchange ? distance > 6 : distance <= 128
               select (kind, distance),
        ];
        _yields = new double[_styles.Length];
    }

    private enum Kind
    {
        /// <summary>One job goes to the best place within the distance.</summary>
        Slide,

        /// <summary>One job changes places with the partner within the distance that looks best.</summary>
        Exchange,

        /// <summary>Two jobs change places.</summary>
        Swap,

        /// <summary>A few neighbours move, and take along the jobs that they may not pass.</summary>
        Drag,
    }

    /// <summary>Tries some changes of one style, each of which may cost up to the temperature. Returns their work.</summary>
    public long Try(double temperature)
    {
        int style = ChooseStyle();
        double gain = 0;
        for (_timed.Work = 0; _timed.Work < WorkAtOnce;)
        {
            double before = _timed.Cost;
            Try(_styles[style].Kind, _styles[style].Distance, temperature * _random.NextDouble());
            gain += Math.Max(0, before - _timed.Cost - (temperature / 2));
        }

        _yields[style] += 0.02 * ((gain / _timed.Work) - _yields[style]);
        return _timed.Work;
    }

    private int ChooseStyle()
    {
        double share = _random.NextDouble() * _yields.Sum();
        int style = 0;
        for (; style < _yields.Length - 1 && share >= _yields[style]; style++)
        {
            share -= _yields[style];
        }

        return _yields[style] > 0 && _random.Next(3) > 0 ? style : _random.Next(_yields.Length);
    }

    private void Try(Kind kind, int distance, double allowed)
    {
        int from = _random.Next(_order.Length);
        int step = from == 0 || (from < _order.Length - 1 && _random.Next(2) == 0) ? 1 : -1;
        int room = Math.Min(distance, step > 0 ? _order.Length - 1 - from : from);
        int reach = Reach(from, from + (step * room));
        _timed.Work += 60;
        if (kind == Kind.Slide)
        {
            _timed.TrySlide(from, reach, allowed);
            return;
        }

        int to = kind == Kind.Exchange ? _timed.FindPartner(from, reach, allowed) : from + (step * (1 + _random.Next(room)));
        if (to == from)
        {
            return;
        }

        if (kind != Kind.Drag && Reach(from, to) == to && Reach(to, from) == from)
        {
            (_order[from], _order[to]) = (_order[to], _order[from]);
        }
        else if (!Drag(from, to, step, _random.Next(3) == 0 ? 1 + _random.Next(Math.Min(4, Math.Abs(to - from))) : 1))
        {
            return;
        }

        _timed.TryChange(Math.Min(from, to), Math.Max(from, to), allowed, retimes: kind != Kind.Exchange);
    }

    // How far the job at a place can go towards another before an arc stops it.
    private int Reach(int from, int to)
    {
        bool isLater = to > from;
        foreach (int other in isLater ? _graph.Successors(_order[from]) : _graph.Predecessors(_order[from]))
        {
            to = isLater ? Math.Min(to, _timed.Places[other] - 1) : Math.Max(to, _timed.Places[other] + 1);
            _timed.Work += 2;
        }

        return to;
    }

    // Takes some neighbours to the far end of a stretch, with every job that they may not pass. False if that is all of it.
    private bool Drag(int from, int to, int step, int length)
    {
        (int count, int free) = (0, from);
        for (int place = from; place != to + step; place += step)
        {
            int job = _order[place];
            if (count < length || (_graph.ArcCount > 0 && IsHeld(job, step)))
            {
                (_dragged[count++], _isDragged[job]) = (job, true);
            }
            else
            {
                (_order[free], free) = (job, free + step);
            }
        }

        bool hasChanged = free != from;
        foreach (int job in _dragged.AsSpan(0, count))
        {
            (_order[free], _isDragged[job], free) = (job, false, free + step);
        }

        _timed.Work += 3 * Math.Abs(to - from);
        return hasChanged;
    }

    private bool IsHeld(int job, int step)
    {
        foreach (int other in step > 0 ? _graph.Predecessors(job) : _graph.Successors(job))
        {
            _timed.Work += 3;
            if (_isDragged[other])
            {
                return true;
            }
        }

        return false;
    }
}
