using CommunityToolkit.HighPerformance;
using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// Carries the bounds of a <see cref="FluidMarket"/> at some values of the parameter over to all values between them. It always
/// works on the weakest range: it adds a value if the range is too wide, and improves the prices at its ends otherwise.
/// </summary>
internal sealed class FluidBound : IDisposable
{
    private const int MostTrials = 160;
    private const int FirstRounds = 10;

    private readonly FluidMarket _market;
    private readonly double _parameterCost;
    private readonly Func<double, double, double> _other;
    private readonly Budget _budget;
    private readonly MemoryOwner<double> _memory;
    private readonly double[] _scratch;
    private readonly Stack<FluidTrial> _spare = new(MostTrials);

    // By rising value, each with the other bound for the range that it begins.
    private readonly List<(FluidTrial Trial, double Other)> _trials = new(MostTrials);

    /// <param name="market">The jobs.</param>
    /// <param name="parameterCost">The cost of a unit of the parameter.</param>
    /// <param name="other">Another bound for a closed range.</param>
    /// <param name="budget">Pays for the steps.</param>
    public FluidBound(FluidMarket market, double parameterCost, Func<double, double, double> other, Budget budget)
    {
        (_market, _parameterCost, _other, _budget, _scratch) = (market, parameterCost, other, budget, new double[market.Knots]);
        _memory = MemoryOwner<double>.Allocate(MostTrials * FluidTrial.Rows * market.Knots, AllocationMode.Clear);
        Memory2D<double> table = _memory.Memory.AsMemory2D(MostTrials * FluidTrial.Rows, market.Knots);
        for (int row = 0; row < table.Height; row += FluidTrial.Rows)
        {
            _spare.Push(new(table.Slice(row, 0, FluidTrial.Rows, market.Knots)));
        }
    }

    /// <summary>Whether the search has the work for it. Prices take hundreds of steps to settle.</summary>
    public static bool IsAffordable(int jobCount, Budget budget) =>
        50_000.0 * jobCount < Math.Max(budget.Ordinary, budget.Remaining);

    /// <summary>Spends the turn, and returns the least bound from 0 to <paramref name="greatest"/>. It can be resumed.</summary>
    /// <param name="likely">The value in the best schedule, where the first prices are found.</param>
    /// <param name="greatest">The greatest value. Only the first call's counts.</param>
    /// <param name="target">The cost of the best schedule.</param>
    public double Find(double likely, double greatest, double target)
    {
        if (_trials.Count == 0)
        {
            Insert(0, 0, null);
            Insert(1, greatest, null);
            Insert(1, likely > 0 && likely < greatest ? likely : greatest / 2, null);
            for (int round = 0; round < FirstRounds; round++)
            {
                Improve(_trials[1].Trial, target);
            }
        }

        while (true)
        {
            (int weakest, double bound) = Weakest();
            if (!(bound < target) || !_budget.Spend(20L * _trials.Count))
            {
                return bound * (1 - Rounding.Error(0));
            }

            (FluidTrial low, FluidTrial high) = (_trials[weakest].Trial, _trials[weakest + 1].Trial);
            FluidTrial next = _market.HasCommonDueDate || weakest == 0 || high.Bound <= low.Bound ? high : low;
            if (_spare.Count > 0 && next.Bound - bound > 0.3 * (target - bound))
            {
                FluidTrial nearer = weakest > 0 && likely - low.Parameter < high.Parameter - likely ? low : high;
                next = Insert(weakest + 1, (low.Parameter + high.Parameter) / 2, nearer);
            }

            Improve(next, target);
        }
    }

    public void Dispose() => _memory.Dispose();

    private (int Range, double Bound) Weakest()
    {
        (int weakest, double least) = (0, double.PositiveInfinity);
        for (int range = 0; range + 1 < _trials.Count; range++)
        {
            double bound = double.MaxNumber(_trials[range].Other, Between(_trials[range].Trial, _trials[range + 1].Trial));
            (weakest, least) = bound < least ? (range, bound) : (weakest, least);
        }

        return (weakest, least);
    }

    private void Improve(FluidTrial trial, double target) => trial.Improve(_market, _parameterCost, target, _scratch, _budget);

    private FluidTrial Insert(int place, double parameter, FluidTrial? neighbour)
    {
        FluidTrial trial = _spare.Pop();
        trial.Begin(parameter, neighbour);
        _trials.Insert(place, (trial, place < _trials.Count ? _other(parameter, _trials[place].Trial.Parameter) : 0));
        if (place > 0)
        {
            FluidTrial before = _trials[place - 1].Trial;
            _trials[place - 1] = (before, _other(before.Parameter, parameter));
        }

        return trial;
    }

    // A later common due date makes the jobs no dearer. Under k·p, measure time in units of k and blend the two ends' prices:
    // what the jobs pay is then concave in k, and the worth of the time is a parabola.
    private double Between(FluidTrial low, FluidTrial high)
    {
        double width = high.Parameter - low.Parameter;
        if (_market.HasCommonDueDate)
        {
            return high.Bound - (_parameterCost * width);
        }

        double sag = width * ((low.Worth / low.Parameter) - (high.Worth / high.Parameter));
        double rise = high.Bound - low.Bound;
        return low.Parameter == 0 ? double.NegativeInfinity
            : sag > Math.Abs(rise) ? low.Bound - ((sag - rise) * (sag - rise) / (4 * sag))
            : Math.Min(low.Bound, high.Bound);
    }
}
