using CommunityToolkit.HighPerformance;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// Bounds a sum within a box of parameters by <see cref="TimePrices"/>, which subgradient steps improve. Each job takes
/// whatever due date in the box suits it, but pays a toll for a later one, which the parameters get back. With tolls that
/// match the jobs' own slopes, little is lost by that freedom. Arcs count only through the releases that they imply.
/// </summary>
internal sealed class PriceBound : IBoxBound<double>
{
    private const int StepsAtOnce = 8;
    private const int MostStored = 1 << 19;
    private const double TollStep = 0.15;

    private readonly GeneralProblem<double> _problem;
    private readonly Budget _budget;
    private readonly Func<double> _bestCost;
    private readonly PriceLayout _layout;
    private readonly TimePrices _market;
    private readonly double[] _heads;

    // By slot: its prices, their last direction and its tolls, in one row; then the share of a full step that it takes, its
    // best bound, and the parameters that the tolls steer the jobs towards.
    private readonly double[,] _rows;
    private readonly (double Stride, double Bound, Choice<double> Centre)[] _states;

    /// <param name="problem">The problem, in doubles.</param>
    /// <param name="order">A good order, which shows where time is scarce.</param>
    /// <param name="choice">Its parameters.</param>
    /// <param name="budget">Pays for the steps.</param>
    /// <param name="bestCost">Gives the cost of the best schedule.</param>
    public PriceBound(
        GeneralProblem<double> problem, ReadOnlySpan<int> order, Choice<double> choice, Budget budget, Func<double> bestCost)
    {
        (_problem, _budget, _bestCost, _layout) = (problem, budget, bestCost, new(problem, order, choice));
        (_market, _heads) = (_layout.Market, Heads.Of(problem.Durations, problem.Releases, problem.Graph));
        int rowLength = (2 * _market.Count) + problem.Count;
        Slots = problem.Range.IsPoint ? 1 : Math.Clamp(MostStored / rowLength, 2, 1024);
        (_rows, _states) = (new double[Slots, rowLength], new (double, double, Choice<double>)[Slots]);
        _states[0] = (1, double.NegativeInfinity, choice);
        _layout.Suggest(Prices(0), Tolls(0));
        Middles = new double[problem.Count];
    }

    public int Slots { get; }

    /// <summary>By job: the middle of the time that it has lately bought, on average. That suggests an order.</summary>
    public double[] Middles { get; }

    public bool RulesOut(double bound) => bound >= _bestCost();

    public void Inherit(int slot, int parent)
    {
        _rows.GetRowSpan(parent).CopyTo(_rows.GetRowSpan(slot));
        _states[slot] = _states[parent];
    }

    public (double Bound, Refinement Next) Refine(Box<double> box, int slot)
    {
        (double stride, double best, Choice<double> centre) = _states[slot];
        (double before, double kept, Choice<double> loss) = (best, _bestCost(), default);
        for (int step = 0; step < StepsAtOnce && best < kept && loss.K + loss.Q <= kept && _budget.Spend(0); step++)
        {
            _market.Set(Prices(slot));
            centre = box.Clamp(centre);
            (double bound, loss) = Sell(box, Tolls(slot), ref centre);
            if (double.IsNaN(bound))
            {
                break;
            }

            best = bound > best ? bound : best;

            // A wide box cannot reach the best cost at any prices, so the step aims only as high as it could get.
            double gain = Math.Max(Math.Max(kept - loss.K - loss.Q, best) - bound, 0.02 * (kept - best));
            _market.Step(Prices(slot), Directions(slot), stride * gain);
        }

        stride = best > before + (0.01 * (kept - best)) ? Math.Min(1, stride * 1.2) : stride * 0.75;
        bool halves = loss.K + loss.Q > 0.3 * stride * (kept - best);
        _states[slot] = (halves ? Math.Max(stride, 0.5) : stride, best, centre);
        return (best, stride < 1e-4 ? Refinement.Nothing
            : !halves ? Refinement.MoreWork
            : loss.K > loss.Q ? Refinement.HalveK
            : Refinement.HalveQ);
    }

    private Span<double> Prices(int slot) => _rows.GetRowSpan(slot)[.._market.Count];

    private Span<double> Directions(int slot) => _rows.GetRowSpan(slot).Slice(_market.Count, _market.Count);

    private Span<double> Tolls(int slot) => _rows.GetRowSpan(slot)[^_problem.Count..];

    // The bound at the current prices and tolls, and about how much of it the width of each parameter gives away. Each toll
    // then moves so as to bring its job's date nearer to that of the centre, and the centre to where the tolls balance.
    // The bound is NaN if the search ends first.
    private (double Bound, Choice<double> Loss) Sell(Box<double> box, Span<double> tolls, ref Choice<double> centre)
    {
        (double total, double size, double shift) = (0, 0, _layout.CountsFromQ ? 1 : 0);
        double reach = _problem.Origin + _problem.Horizon + Math.Abs(box.Low.Q) + Math.Abs(box.High.Q);
        Plane<double> refund = new(_problem.ParameterCostAt(default), _problem.KCost.Linear, _problem.QCost.Linear);
        Plane<double> weights = new(0, double.Epsilon, double.Epsilon);
        Choice<double> loss = new(0, _problem.HasReleases ? shift * box.QWidth * _problem.QCost.Linear : 0);
        for (int job = 0; job < _problem.Count; job++)
        {
            Plane<double> due = _problem.Dues[job] with { Q = _problem.Dues[job].Q - shift };
            (double duration, double toll) = (_problem.Durations[job], tolls[job]);
            (double early, double late) = (_problem.EarlinessCosts[job], _layout.LateRate(job));
            TargetWindow window = new(due.LeastIn(box), due.GreatestIn(box), early, late);
            (double cost, double end) = _market.Buy(duration, _heads[job] + duration - (shift * box.High.Q), window, toll);
            if (!_budget.Spend(_market.TakeWork()) && (_budget.IsInterrupted || _budget.Remaining <= 0))
            {
                return (double.NaN, loss);
            }

            total += cost;
            refund += toll * ((toll > 0 ? window.Low : window.High) - due);
            size += (early + late) * (Math.Abs(end) + Math.Abs(window.Low) + Math.Abs(window.High) + reach);
            Middles[job] += 0.1 * (end - (duration / 2) - Middles[job]);
            if (window.High - window.Low is > 0 and var width)
            {
                double rate = early + (_problem.Objective == Objective.Earliness ? early + Math.Abs(toll) : late);
                double pull = (Math.Clamp(end, window.Low, window.High) - due.At(centre)) / width;
                tolls[job] = Math.Clamp(toll + (TollStep * rate * pull), -early, late);
                weights += rate * new Plane<double>(0, due.K, Math.Abs(due.Q));

                // Its toll covers a job that stays on one side of its dates, which is less likely the wider they range.
                double saving = rate / 8 * Math.Min(1, width / _layout.Distance);
                loss = new(loss.K + (saving * due.K * box.KWidth), loss.Q + (saving * Math.Abs(due.Q) * box.QWidth));
            }
        }

        _market.CloseSale();
        centre = new(centre.K - (box.KWidth * refund.K / weights.K), centre.Q - (box.QWidth * refund.Q / weights.Q));
        size += total + Math.Abs(refund.Constant) + Math.Abs(refund.LeastIn(box));
        double error = (Rounding.Error(_problem.Count) * size) + (_problem.Count * _market.Error);
        return (total + refund.LeastIn(box) - _market.Worth - error, loss);
    }
}
