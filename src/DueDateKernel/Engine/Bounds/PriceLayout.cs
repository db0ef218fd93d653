namespace DueDateKernel.Engine;

/// <summary>What a good schedule says about pricing time: where and how finely, and at what prices and tolls to begin.</summary>
internal sealed class PriceLayout
{
    // About how many stretches all the jobs together may look at in one step.
    private const double MostVisits = 1e6;

    private readonly GeneralProblem<double> _problem;
    private readonly OrderTiming<double> _good;
    private readonly int[] _order;
    private readonly double _begin;
    private readonly double _deadlineRate;

    public PriceLayout(GeneralProblem<double> problem, ReadOnlySpan<int> order, Choice<double> choice)
    {
        (_problem, _good, _order) = (problem, new(problem), order.ToArray());
        _good.Load(order, order.Length);
        _good.Time(choice);
        CountsFromQ = 2 * problem.Promise.Q >= problem.Count && (problem.Input.QIsADate || !problem.HasReleases);
        _deadlineRate =
            4 * (problem.EarlinessCosts.Sum() + problem.QCost.Linear + (problem.KCost.Linear / problem.LongestDuration));

        (double mean, double weighted, double total) = (0, 0, double.Epsilon);
        for (int place = 0; place < order.Length; place++)
        {
            double lateness = _good.Completions[place] - problem.Dues[order[place]].At(choice);
            double cost = problem.AddCost(0, order[place], lateness);
            mean += Math.Abs(lateness) / order.Length;
            (weighted, total) = (weighted + (cost * Math.Abs(lateness)), total + cost);
        }

        // Short stretches lose little, but each step takes longer, and every parameter multiplies the steps that are needed.
        (Box<double> range, double duration) = (problem.Range, problem.TotalWork / problem.Count);
        Distance = Math.Max(weighted / total, duration);
        double width = range.IsPoint ? mean / 24 : Distance / (range.KWidth > 0 && range.QWidth > 0 ? 10 : 16);
        double margin = range.IsPoint ? Distance : problem.TotalWork / 4;
        _begin = _good.Completions[0] - problem.Durations[order[0]] - margin;
        _begin = range.IsPoint || !CountsFromQ ? Math.Max(0, _begin) : _begin;
        double length = _good.Completions[^1] + margin - _begin;
        double affordable = problem.Count * Math.Min(length, 8 * Distance) / MostVisits;
        int count = (int)Math.Clamp(length / Math.Max(Math.Max(width, affordable), duration / 2), 16, (4.0 * problem.Count) + 16);
        Market = new(_begin - (CountsFromQ ? choice.Q : 0), length / count, count);
    }

    public TimePrices Market { get; }

    /// <summary>Where most jobs share q as a date, time counts from it, so that the same prices suit every q.</summary>
    public bool CountsFromQ { get; }

    /// <summary>How far from their dates the jobs end that make up the cost.</summary>
    public double Distance { get; }

    /// <summary>The cost of a job's tardiness. Any finite one relaxes a deadline.</summary>
    public double LateRate(int job) => _problem.Objective == Objective.Earliness ? _deadlineRate : _problem.TardinessCosts[job];

    /// <summary>In a timed schedule, a unit of time is worth what it would cost to delay the jobs after it.</summary>
    public void Suggest(Span<double> prices, Span<double> tolls)
    {
        for (int at = 0; at < _order.Length; at++)
        {
            tolls[_order[at]] = Math.Clamp(_good.Slopes[at], -_problem.EarlinessCosts[_order[at]], LateRate(_order[at]));
        }

        (int place, double worth, double nextStart) = (_order.Length - 1, 0, double.PositiveInfinity);
        for (int stretch = prices.Length - 1; stretch >= 0; stretch--)
        {
            double time = _begin + ((stretch + 0.5) * Market.Width);
            for (; place >= 0 && _good.Completions[place] - (_problem.Durations[_order[place]] / 2) > time; place--)
            {
                bool isBeforeGap = nextStart > _good.Completions[place] + (Market.Width / 64);
                worth = Math.Max(0, (isBeforeGap ? 0 : worth) + _good.Slopes[place]);
                nextStart = _good.Completions[place] - _problem.Durations[_order[place]];
            }

            prices[stretch] = worth;
        }
    }
}
