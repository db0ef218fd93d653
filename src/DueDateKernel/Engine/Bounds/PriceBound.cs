using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// Bounds a sum within a box of parameters by <see cref="TimePrices"/>, which subgradient steps improve. Each job takes
/// whatever due date in the box suits it. Arcs count only through the releases that they imply.
/// </summary>
/// <remarks>Where the rule dates most jobs, time counts from q, so that only the others and the releases gain from its range.</remarks>
internal sealed class PriceBound : IBoxBound<double>
{
    private const int StepsAtOnce = 12;
    private const int MostPrices = 1 << 19;

    private readonly GeneralProblem<double> _problem;
    private readonly Budget _budget;
    private readonly Func<double> _bestCost;
    private readonly double[] _heads;
    private readonly double _shift;
    private readonly double _deadlineRate;
    private readonly TimePrices _market;

    // By slot: its prices, their last direction, the share of a full step that it takes, and its best bound.
    private readonly double[] _prices;
    private readonly double[] _directions;
    private readonly (double Stride, double Bound)[] _states;

    /// <param name="problem">The problem, in doubles.</param>
    /// <param name="good">A good schedule, already timed, which shows where time is scarce.</param>
    /// <param name="order">Its order.</param>
    /// <param name="choice">Its parameters.</param>
    /// <param name="budget">Pays for the steps.</param>
    /// <param name="bestCost">Gives the cost of the best schedule.</param>
    public PriceBound(
        GeneralProblem<double> problem, OrderTiming<double> good, ReadOnlySpan<int> order, Choice<double> choice, Budget budget, Func<double> bestCost)
    {
        (_problem, _budget, _bestCost, _heads) = (problem, budget, bestCost, [.. problem.Releases]);
        foreach ((int before, int after) in problem.Graph.SortedArcs)
        {
            _heads[after] = Math.Max(_heads[after], _heads[before] + problem.Durations[before]);
        }

        _shift = 2 * problem.Promise.Q >= problem.Count ? 1 : 0;
        _deadlineRate = 1e3 * (problem.EarlinessCosts.Sum() + 1);
        double distance = 0;
        for (int place = 0; place < order.Length; place++)
        {
            distance += Math.Abs(good.Completions[place] - problem.Dues[order[place]].At(choice)) / order.Length;
        }

        // The stretches are short beside the distance at which jobs end from their dates.
        double margin = problem.Range.IsPoint ? distance : problem.TotalWork / 4;
        (double begin, double end) = (good.Completions[0] - problem.Durations[order[0]] - margin, good.Completions[^1] + margin);
        begin = problem.Range.IsPoint || _shift == 0 ? Math.Max(0, begin) : begin;
        double width = Math.Max(problem.TotalWork / problem.Count / 2, distance / 24);
        int count = (int)Math.Clamp((end - begin) / width, 16, Math.Min(4L * problem.Count + 16, MostPrices));
        _market = new(begin - (_shift * choice.Q), (end - begin) / count, count);
        Slots = problem.Range.IsPoint ? 1 : Math.Min(1024, MostPrices / count);
        (_prices, _directions, _states) = (new double[Slots * count], new double[Slots * count], new (double, double)[Slots]);
        _states[0] = (1, double.NegativeInfinity);
        StartFrom(good, order, begin);
        Ends = new double[problem.Count];
    }

    public int Slots { get; }

    /// <summary>By job: where it has lately chosen to end, on average. That suggests an order.</summary>
    public double[] Ends { get; }

    public bool RulesOut(double bound) => bound >= _bestCost();

    public void Inherit(int slot, int parent)
    {
        Row(_prices, parent).CopyTo(Row(_prices, slot));
        Row(_directions, parent).CopyTo(Row(_directions, slot));
        _states[slot] = _states[parent];
    }

    public (double Bound, Refinement Next) Refine(Box<double> box, int slot)
    {
        (double stride, double best) = _states[slot];
        (double before, Plane<double> leeway) = (best, default);
        double kept = _bestCost();
        for (int step = 0; step < StepsAtOnce && best < kept && _budget.Spend(0); step++)
        {
            _market.Set(Row(_prices, slot));
            (double bound, leeway) = Sell(box);
            _budget.Spend(_market.Work);
            best = Math.Max(best, bound);

            // A wide box cannot reach the best cost at any prices, so the step aims only as high as it could get.
            double lost = (leeway.K * box.KWidth) + (leeway.Q * box.QWidth);
            Step(slot, stride * Math.Max(Math.Max(kept - lost, best) - bound, 0.02 * (kept - best)));
        }

        _states[slot] = (best > before + (0.01 * (kept - best)) ? Math.Min(1, stride * 1.2) : stride * 0.7, best);
        (double inK, double inQ) = (leeway.K * box.KWidth, leeway.Q * box.QWidth);
        return (best, inK + inQ > 0.5 * (kept - best) ? (inK > inQ ? Refinement.HalveK : Refinement.HalveQ)
            : stride < 1e-4 ? Refinement.Nothing
            : Refinement.MoreWork);
    }

    private Span<double> Row(double[] table, int slot) => table.AsSpan(slot * _market.Count, _market.Count);

    // In a timed schedule, a unit of time is worth what it would cost to delay the jobs after it.
    private void StartFrom(OrderTiming<double> good, ReadOnlySpan<int> order, double begin)
    {
        (int place, double worth) = (order.Length - 1, 0);
        for (int stretch = _market.Count - 1; stretch >= 0; stretch--)
        {
            double time = begin + ((stretch + 0.5) * _market.Width);
            for (; place >= 0 && good.Completions[place] - (_problem.Durations[order[place]] / 2) > time; place--)
            {
                bool isBeforeGap = place + 1 < order.Length
                    && good.Completions[place + 1] - _problem.Durations[order[place + 1]] > good.Completions[place] + (_market.Width / 64);
                worth = Math.Max(0, (isBeforeGap ? 0 : worth) + good.Slopes[place]);
            }

            _prices[stretch] = worth;
        }
    }

    // The bound at the current prices, and about how much of it each unit of the box's widths gives away.
    private (double Bound, Plane<double> Leeway) Sell(Box<double> box)
    {
        (double total, double size) = (_problem.ParameterCostAt(box.Low), 0);
        Plane<double> leeway = _problem.Slopes;
        for (int job = 0; job < _problem.Count; job++)
        {
            Plane<double> due = _problem.Dues[job] with { Q = _problem.Dues[job].Q - _shift };
            double late = _problem.Objective == Objective.Earliness ? _deadlineRate : _problem.TardinessCosts[job];
            TargetWindow window = new(due.LeastIn(box), due.GreatestIn(box), _problem.EarlinessCosts[job], late);
            double earliest = _heads[job] + _problem.Durations[job] - (_shift * box.High.Q);
            (double cost, double end) = _market.Buy(_problem.Durations[job], earliest, window);
            (total, Ends[job]) = (total + cost, Ends[job] + (0.1 * (end - Ends[job])));
            size += (window.EarlyRate + late) * (Math.Abs(end) + Math.Abs(window.High) + _problem.Origin + _problem.Horizon);
            double rate = end > window.High ? late : window.EarlyRate;
            leeway += new Plane<double>(0, rate * due.K / 2, rate * (Math.Abs(due.Q) + (end == earliest ? _shift : 0)) / 2);
        }

        _market.CloseSale();
        double error = (Rounding.Error(_problem.Count) * total) + (Rounding.Error(0) * size) + (_problem.Count * _market.Error);
        return (total - _market.Worth - error, leeway);
    }

    // Polyak's step along a running mean of the excesses, which damps the swings of jobs that all rush to one cheap time.
    private void Step(int slot, double gain)
    {
        Span<double> prices = Row(_prices, slot);
        Span<double> direction = Row(_directions, slot);
        double norm = 0;
        for (int stretch = 0; stretch < prices.Length; stretch++)
        {
            double excess = prices[stretch] > 0 ? _market.Excess[stretch] : Math.Max(0, _market.Excess[stretch]);
            direction[stretch] = excess + (0.7 * direction[stretch]);
            norm += direction[stretch] * direction[stretch];
        }

        double length = norm > 0 ? gain / (norm * _market.Width) : 0;
        for (int stretch = 0; stretch < prices.Length; stretch++)
        {
            prices[stretch] = Math.Max(0, prices[stretch] + (length * direction[stretch]));
        }
    }
}
