namespace DueDateKernel.Engine;

/// <summary>Random changes to an order that keep the arcs: swaps, slides, and moves that drag along what they must.</summary>
internal sealed class OrderMoves(GeneralProblem<double> problem, TimedOrder timed, Random random)
{
    private readonly PrecedenceGraph _graph = problem.Graph;
    private readonly int[] _order = timed.Order;
    private readonly int[] _dragged = new int[problem.Count];
    private readonly bool[] _isDragged = new bool[problem.Count];
    private readonly int _scales = BitOperations.Log2((uint)Math.Max(1, problem.Count - 1)) + 1;

    /// <summary>Tries one change, and keeps it if it costs at most <paramref name="allowed"/> more.</summary>
    public void Try(double allowed)
    {
        int kind = random.Next(8);
        int from = random.Next(_order.Length);
        int step = from == 0 || (from < _order.Length - 1 && random.Next(2) == 0) ? 1 : -1;
        int room = step > 0 ? _order.Length - 1 - from : from;

        // Distances come at every scale. A slide prices all places up to its distance, so it can afford the long ones.
        int scale = kind < 3 ? Math.Max(random.Next(_scales + 1), random.Next(_scales + 1)) : Math.Min(random.Next(_scales), random.Next(_scales));
        int to = from + (step * (kind < 3 ? Math.Min(room, 2 << scale) : 1 + random.Next(Math.Min(room, 2 << scale))));
        (int first, int last) = (Math.Min(from, to), Math.Max(from, to));
        timed.Work += 50;
        if (kind < 3)
        {
            timed.TrySlide(from, Reach(from, to), allowed);
            return;
        }

        if (kind < 6 && Reach(from, to) == to && Reach(to, from) == from)
        {
            (_order[from], _order[to]) = (_order[to], _order[from]);
        }
        else if (!Drag(from, to, step, kind == 7 ? 1 + random.Next(Math.Min(4, last - first)) : 1))
        {
            return;
        }

        timed.TryChange(first, last, allowed);
    }

    // How far the job at a place can go towards another before an arc stops it.
    private int Reach(int from, int to)
    {
        bool isLater = to > from;
        foreach (int other in isLater ? _graph.Successors(_order[from]) : _graph.Predecessors(_order[from]))
        {
            to = isLater ? Math.Min(to, timed.Places[other] - 1) : Math.Max(to, timed.Places[other] + 1);
            timed.Work += 2;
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

        timed.Work += 3 * Math.Abs(to - from);
        return hasChanged;
    }

    private bool IsHeld(int job, int step)
    {
        foreach (int other in step > 0 ? _graph.Predecessors(job) : _graph.Successors(job))
        {
            timed.Work += 3;
            if (_isDragged[other])
            {
                return true;
            }
        }

        return false;
    }
}
