using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// An order with its times, in which each job pays for ending outside a window of its own. Every objective takes this form
/// once the parameters are fixed: a maximum asks for no job to be beyond a target. A change is priced where it happens.
/// </summary>
internal sealed class TimedOrder(GeneralProblem<double> problem)
{
    // How far a change may push later jobs before it is given up.
    private const int MostPushed = 48;

    private readonly double[] _durations = problem.Durations;
    private readonly double[] _releases = problem.Releases;
    private readonly double[] _ends = new double[problem.Count];
    private readonly double[] _costs = new double[problem.Count];
    private readonly double[] _trialEnds = new double[problem.Count];
    private readonly int[] _settled = new int[problem.Count];
    private readonly IdleTiming<double> _idle = new(problem.IsSum ? problem.Count : 0);

    /// <summary>The caller changes a stretch of it, and then calls <see cref="TryChange"/>.</summary>
    public int[] Order { get; } = new int[problem.Count];

    /// <summary>By job: its place as of the last change that was kept.</summary>
    public int[] Places { get; } = new int[problem.Count];

    /// <summary>By job. After a change to them, call <see cref="Retime"/>.</summary>
    public TargetWindow[] Windows { get; } = new TargetWindow[problem.Count];

    public double Cost { get; private set; }

    /// <summary>The operations so far, which the caller takes and clears.</summary>
    public long Work { get; set; }

    public void Retime()
    {
        int last = Order.Length - 1;
        if (problem.IsSum)
        {
            PlaceIdleTime(0, last, double.PositiveInfinity);
        }
        else
        {
            StartEarly(0, last, last);
        }

        Keep(0, last);
        Cost = _costs.Sum();
    }

    /// <summary>
    /// Keeps the changed stretch if it costs at most <paramref name="allowed"/> more, and else undoes it. It keeps its gaps
    /// unless it <paramref name="retimes"/>, which places idle time afresh.
    /// </summary>
    public void TryChange(int first, int last, double allowed, bool retimes)
    {
        retimes &= problem.IsSum;
        int from = retimes ? Math.Max(0, first - 2) : first;
        int to = StartEarly(from, retimes ? Math.Min(last + 2, Order.Length - 1) : last, last + MostPushed, !retimes);
        if (to >= 0 && retimes)
        {
            PlaceIdleTime(from, to, to + 1 < Order.Length ? _ends[to + 1] - _durations[Order[to + 1]] : double.PositiveInfinity);
        }

        double change = to < 0 ? double.PositiveInfinity : 0;
        for (int place = from; place <= to; place++)
        {
            change += Windows[Order[place]].CostAt(_trialEnds[place]) - _costs[place];
        }

        Work += 40 + (6 * (Math.Max(to, last) - from));
        if (change <= allowed)
        {
            Cost += change;
            Keep(from, to);
        }
        else
        {
            _settled.AsSpan(first..(last + 1)).CopyTo(Order.AsSpan(first));
        }
    }

    /// <summary>
    /// Slides the job at a place towards <paramref name="limit"/>, each place in O(1), and leaves it at the best one if that
    /// costs at most <paramref name="allowed"/> more. The jobs that it passes shift by its duration.
    /// </summary>
    public void TrySlide(int from, int limit, double allowed)
    {
        (int job, int step) = (Order[from], Math.Sign(limit - from));
        (double duration, TargetWindow own) = (_durations[job], Windows[job]);
        (double others, double least, int best, int place) = (-_costs[from], allowed, from, from);
        while (place != limit)
        {
            place += step;
            int passed = Order[place];
            double shifted = _ends[place] - (step * duration);
            double end = step > 0 ? _ends[place] : shifted - _durations[passed];
            if (step > 0 ? shifted - _durations[passed] < _releases[passed] : end - duration < _releases[job])
            {
                break;
            }

            others += Windows[passed].CostAt(shifted) - _costs[place];
            double change = others + own.CostAt(end);
            (least, best) = change <= least ? (change, place) : (least, best);
        }

        Work += 30 + (4 * Math.Abs(place - from));
        if (best != from)
        {
            for (place = from; place != best; place += step)
            {
                _trialEnds[place] = _ends[place + step] - (step * duration);
            }

            _trialEnds[best] = step > 0 ? _ends[best] : _ends[best] - _durations[Order[best]] + duration;
            Orders.Move(Order, from, best);
            Cost += least;
            Keep(Math.Min(from, best), Math.Max(from, best));
        }
    }

    /// <summary>
    /// The place up to <paramref name="limit"/> whose job seems best to change places with, each in O(1); or
    /// <paramref name="from"/>. A parabola through three shifts stands for the cost of the jobs in between.
    /// </summary>
    public int FindPartner(int from, int limit, double allowed)
    {
        (int job, int step) = (Order[from], Math.Sign(limit - from));
        (double duration, TargetWindow own, double probe) = (_durations[job], Windows[job], problem.LongestDuration / 4);
        (double slope, double curvature, double least, int best) = (0, 0, allowed, from);
        for (int place = from; place != limit;)
        {
            place += step;
            int other = Order[place];
            TargetWindow window = Windows[other];
            double shift = step * (_durations[other] - duration);
            (double end, double otherEnd) = step > 0 ? (_ends[place], _ends[from] + shift) : (_ends[place] + shift, _ends[from]);
            double change = own.CostAt(end) + window.CostAt(otherEnd) - _costs[from] - _costs[place]
                + (shift / probe * (slope + (shift / probe * curvature)) / 2);
            if (change < least && end - duration >= _releases[job] && otherEnd - _durations[other] >= _releases[other])
            {
                (least, best) = (change, place);
            }

            (double later, double sooner) = (window.CostAt(_ends[place] + probe), window.CostAt(_ends[place] - probe));
            (slope, curvature) = (slope + later - sooner, curvature + later + sooner - (2 * _costs[place]));
        }

        Work += 20 + (10 * Math.Abs(limit - from));
        return best;
    }

    // Times a stretch as early as it can be, and on until later jobs are undisturbed. Returns the last place, or -1.
    private int StartEarly(int first, int last, int limit, bool keepsGaps = false)
    {
        double clock = first > 0 ? _ends[first - 1] : 0;
        keepsGaps &= problem.IsSum;
        for (int place = first; ; place++)
        {
            int job = Order[place];
            if (keepsGaps && place <= last)
            {
                clock += Math.Max(0, _ends[place] - _durations[_settled[place]] - (place > 0 ? _ends[place - 1] : 0));
            }

            _trialEnds[place] = clock = double.MaxNative(clock, _releases[job]) + _durations[job];
            if (place < last)
            {
                continue;
            }

            // Where nothing waits for its due date, later jobs gain from an earlier end, so the stretch goes on for that too.
            double room = place + 1 < Order.Length ? _ends[place + 1] - _durations[Order[place + 1]] - clock : 0;
            double slack = 1e-12 * clock;
            bool mayGain = !problem.IsSum && place < limit && place + 1 < Order.Length && clock < _ends[place] - slack;
            if (room >= -slack ? !mayGain : place >= limit)
            {
                return room >= -slack ? place : -1;
            }
        }
    }

    private void PlaceIdleTime(int first, int last, double latestEnd)
    {
        (double work, double delay) = (0, first > 0 ? _ends[first - 1] : 0);
        _idle.Clear();
        for (int place = first; place <= last; place++)
        {
            int job = Order[place];
            delay = double.MaxNative(delay, _releases[job] - work);
            _trialEnds[place] = work += _durations[job];
            _idle.Add(place, Windows[job].High - work, delay, Windows[job].EarlyRate, Windows[job].LateRate);
        }

        delay = latestEnd - work;
        for (int place = last; place >= first; place--)
        {
            delay = double.MinNative(delay, _idle.Delays[place]);
            _trialEnds[place] += delay;
        }

        Work += 22 * (last + 1 - first);
    }

    private void Keep(int first, int last)
    {
        for (int place = first; place <= last; place++)
        {
            int job = _settled[place] = Order[place];
            (Places[job], _ends[place], _costs[place]) = (place, _trialEnds[place], Windows[job].CostAt(_trialEnds[place]));
        }

        Work += 5 * (last + 1 - first);
    }
}
