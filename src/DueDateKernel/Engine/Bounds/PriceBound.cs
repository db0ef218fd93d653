using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// Bounds a sum within a box of parameters by <see cref="TimePrices"/>, which subgradient steps improve. Each job takes
/// whatever due date in the box suits it, but pays a toll for a later one, which the parameters get back. With tolls that
/// match the jobs' own slopes, little is lost by that freedom. Arcs count only through the releases that they imply.
/// </summary>
/// <remarks>Where most jobs share q as a date, time counts from it, so that the same prices suit every q.</remarks>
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

    // By slot: its prices, their last direction and its tolls; then the share of a full step that it takes, its best bound,
    // and the parameters that the tolls steer the jobs towards.
    private readonly double[] _prices;
    private readonly double[] _directions;
    private readonly double[] _tolls;
    private readonly (double Stride, double Bound, Choice<double> Centre)[] _states;

    /// <param name="problem">The problem, in doubles.</param>
    /// <param name="order">A good order, which shows where time is scarce.</param>
    /// <param name="choice">Its parameters.</param>
    /// <param name="budget">Pays for the steps.</param>
    /// <param name="bestCost">Gives the cost of the best schedule.</param>
    public PriceBound(
        GeneralProblem<double> problem, ReadOnlySpan<int> order, Choice<double> choice, Budget budget, Func<double> bestCost)
    {
        OrderTiming<double> good = new(problem);
        good.Load(order, order.Length);
        good.Time(choice);
        (_problem, _budget, _bestCost, _heads) = (problem, budget, bestCost, [.. problem.Releases]);
        foreach ((int before, int after) in problem.Graph.SortedArcs)
        {
            _heads[after] = Math.Max(_heads[after], _heads[before] + problem.Durations[before]);
        }

        bool movesWithReleases = !problem.Input.QIsADate && problem.Releases.Any(release => release > 0);
        _shift = 2 * problem.Promise.Q >= problem.Count && !movesWithReleases ? 1 : 0;
        _deadlineRate = 4 * (problem.EarlinessCosts.Sum() + problem.QCost.Linear + (problem.KCost.Linear / problem.LongestDuration));
        (double distance, double total) = (0, double.Epsilon);
        for (int place = 0; place < order.Length; place++)
        {
            double lateness = good.Completions[place] - problem.Dues[order[place]].At(choice);
            double cost = problem.AddCost(0, order[place], lateness);
            (distance, total) = (distance + (cost * Math.Abs(lateness)), total + cost);
        }

        distance /= total;

        // The stretches are short beside the distance at which jobs end from their dates.
        double margin = problem.Range.IsPoint ? distance : problem.TotalWork / 4;
        (double begin, double end) = (good.Completions[0] - problem.Durations[order[0]] - margin, good.Completions[^1] + margin);
        begin = problem.Range.IsPoint || _shift == 0 ? Math.Max(0, begin) : begin;
        double width = Math.Max(problem.TotalWork / problem.Count / 2, distance / 24);
        int count = (int)Math.Clamp((end - begin) / width, 16, Math.Min(4L * problem.Count + 16, MostPrices));
        _market = new(begin - (_shift * choice.Q), (end - begin) / count, count);
        Slots = problem.Range.IsPoint ? 1 : Math.Min(1024, MostPrices / Math.Max(count, problem.Count) + 1);
        (_prices, _directions, _states) = (new double[Slots * count], new double[Slots * count], new (double, double, Choice<double>)[Slots]);
        (_tolls, _states[0]) = (new double[Slots * problem.Count], (1, double.NegativeInfinity, choice));
        for (int place = 0; place < order.Length; place++)
        {
            _tolls[order[place]] = Math.Clamp(good.Slopes[place], -problem.EarlinessCosts[order[place]], LateRate(order[place]));
        }

        StartFrom(good, order, begin);
        Middles = new double[problem.Count];
    }

    public int Slots { get; }

    /// <summary>By job: the middle of the time that it has lately bought, on average. That suggests an order.</summary>
    public double[] Middles { get; }

    public bool RulesOut(double bound) => bound >= _bestCost();

    public void Inherit(int slot, int parent)
    {
        Row(_prices, parent).CopyTo(Row(_prices, slot));
        Row(_directions, parent).CopyTo(Row(_directions, slot));
        Tolls(parent).CopyTo(Tolls(slot));
        _states[slot] = _states[parent];
    }

    public (double Bound, Refinement Next) Refine(Box<double> box, int slot)
    {
        (double stride, double best, Choice<double> centre) = _states[slot];
        (double before, double kept, Choice<double> loss) = (best, _bestCost(), default);
        bool isTooWide = false;
        for (int step = 0; step < StepsAtOnce && best < kept && !isTooWide && _budget.Spend(0); step++)
        {
            _market.Set(Row(_prices, slot));
            centre = box.Clamp(centre);
            (double bound, loss) = Sell(box, Tolls(slot), ref centre);
            _budget.Spend(_market.Work);
            best = Math.Max(best, bound);

            // A wide box cannot reach the best cost at any prices, so the step aims only as high as it could get.
            Step(slot, stride * Math.Max(Math.Max(kept - loss.K - loss.Q, best) - bound, 0.02 * (kept - best)));
            isTooWide = loss.K + loss.Q > 4 * kept;
        }

        stride = isTooWide ? stride : best > before + (0.01 * (kept - best)) ? Math.Min(1, stride * 1.2) : stride * 0.7;
        _states[slot] = (stride, best, centre);
        return (best, loss.K + loss.Q > 0.5 * (kept - best) ? (loss.K > loss.Q ? Refinement.HalveK : Refinement.HalveQ)
            : stride < 1e-4 ? Refinement.Nothing
            : Refinement.MoreWork);
    }

    // Any finite cost of tardiness relaxes a deadline.
    private double LateRate(int job) => _problem.Objective == Objective.Earliness ? _deadlineRate : _problem.TardinessCosts[job];

    private Span<double> Tolls(int slot) => _tolls.AsSpan(slot * _problem.Count, _problem.Count);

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

    // The bound at the current prices and tolls, and about how much of it the width of each parameter gives away. Each toll
    // then moves so as to bring its job's date nearer to that of the centre, and the centre to where the tolls balance.
    private (double Bound, Choice<double> Loss) Sell(Box<double> box, Span<double> tolls, ref Choice<double> centre)
    {
        (double total, double size, Choice<double> loss) = (0, 0, default);
        Plane<double> refund = new(_problem.ParameterCostAt(default), _problem.KCost.Linear, _problem.QCost.Linear);
        (Plane<double> weights, double qWidth) = (new(0, double.Epsilon, double.Epsilon), _shift * box.QWidth);
        for (int job = 0; job < _problem.Count; job++)
        {
            Plane<double> due = _problem.Dues[job] with { Q = _problem.Dues[job].Q - _shift };
            (double early, double toll) = (_problem.EarlinessCosts[job], tolls[job]);
            double late = LateRate(job);
            TargetWindow window = new(due.LeastIn(box), due.GreatestIn(box), early, late);
            double earliest = _heads[job] + _problem.Durations[job] - (_shift * box.High.Q);
            (double cost, double end) = _market.Buy(_problem.Durations[job], earliest, window, toll);
            total += cost;
            Middles[job] += 0.1 * (end - (_problem.Durations[job] / 2) - Middles[job]);
            refund += toll * ((toll > 0 ? window.Low : window.High) - due);
            double times = Math.Abs(end) + Math.Abs(window.Low) + Math.Abs(window.High) + _problem.Origin + _problem.Horizon;
            size += (early + late) * (times + (Math.Abs(due.Q) * (Math.Abs(box.Low.Q) + Math.Abs(box.High.Q))));
            if (window.High > window.Low)
            {
                double rate = early + (_problem.Objective == Objective.Earliness ? early + Math.Abs(toll) : late);
                double pull = (Math.Clamp(end, window.Low, window.High) - due.At(centre)) / (window.High - window.Low);
                tolls[job] = Math.Clamp(toll + (0.25 * rate * pull), -early, late);

                // What the job saves by its own date in place of that of the centre.
                double saving = Math.Abs(pull) * (end > window.High ? late - toll : end < window.Low ? early + toll : rate / 2);
                loss = new(loss.K + (saving * due.K * box.KWidth), loss.Q + (saving * Math.Abs(due.Q) * box.QWidth));
                weights += rate * new Plane<double>(0, due.K, Math.Abs(due.Q));
            }

            loss = loss with { Q = loss.Q + (end == earliest ? early * qWidth : 0) };
        }

        _market.CloseSale();
        Choice<double> from = centre;
        centre = new(from.K - (box.KWidth * refund.K / weights.K), from.Q - (box.QWidth * refund.Q / weights.Q));
        loss = new(loss.K + (Math.Abs(refund.K) * box.KWidth / 2), loss.Q + (Math.Abs(refund.Q) * box.QWidth / 2));
        double error = (Rounding.Error(_problem.Count) * (total + size)) + (_problem.Count * _market.Error);
        return (total + refund.LeastIn(box) - _market.Worth - error - (4 * refund.ErrorAt(box.High)), loss);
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
