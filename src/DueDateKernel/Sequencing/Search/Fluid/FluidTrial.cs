using System.Numerics.Tensors;
using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Sequencing.Search;

/// <summary>One value of the parameter, with the prices that subgradient steps have found for it.</summary>
/// <param name="rows">Three rows of zeros, with a column for each knot.</param>
internal sealed class FluidTrial(Memory2D<double> rows)
{
    public const int Rows = 3;

    private const int StepsAtOnce = 8;
    private const double Momentum = 0.8;
    private const double KnotsAveraged = 16;

    private double _stride = 0.5;

    public double Parameter { get; private set; }

    /// <summary>A bound at this value, the parameter's own cost included.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The worth of all the time, at the prices of that bound.</summary>
    public double Worth { get; private set; }

    private Span<double> Prices => rows.Span.GetRowSpan(0);

    private Span<double> BestPrices => rows.Span.GetRowSpan(1);

    private Span<double> RecentExcess => rows.Span.GetRowSpan(2);

    public void Begin(double parameter, FluidTrial? neighbour)
    {
        Parameter = parameter;
        neighbour?.BestPrices.CopyTo(Prices);
    }

    /// <summary>Takes a few of Polyak's steps towards <paramref name="target"/>, the cost of the best schedule.</summary>
    public void Improve(FluidMarket market, double parameterCost, double target, Span<double> scratch, Budget budget)
    {
        // It aims a little higher, so that a value which cannot beat the target gets clear of it.
        (double before, double aim) = (Bound, 1.02 * target);
        for (int step = 0; step < StepsAtOnce && Bound < aim && budget.Spend(market.Work); step++)
        {
            (double bound, double worth) = market.Sell(Parameter, Prices);
            bound += parameterCost * Parameter;
            if (bound > Bound)
            {
                (Bound, Worth) = (bound, worth);
                Prices.CopyTo(BestPrices);
            }

            Step(market.Curve.Excess, _stride * (aim - bound), scratch);
        }

        _stride = Math.Clamp(_stride * (Bound > before + (0.01 * (target - Bound)) ? 1.2 : 0.7), 0.01, 1);
    }

    // Jobs rush to one cheap moment after another, so the excess is averaged over the steps and over neighbouring knots.
    private void Step(ReadOnlySpan<double> excess, double gain, Span<double> direction)
    {
        Span<double> prices = Prices[..^1];
        Span<double> recent = RecentExcess;
        (double mean, double slope) = (0, 0);
        for (int knot = 0; knot < prices.Length; knot++)
        {
            double sum = excess[knot] + (Momentum * recent[knot]);
            recent[knot] = prices[knot] > 0 || sum > 0 ? sum : 0;
            direction[knot] = mean += (recent[knot] - mean) / KnotsAveraged;
        }

        for (int knot = prices.Length - 1; knot >= 0; knot--)
        {
            mean += (direction[knot] - mean) / KnotsAveraged;
            direction[knot] = mean + (0.02 * recent[knot]);
            slope += direction[knot] * recent[knot];
        }

        double length = slope > 0 && double.IsFinite(gain / slope) ? gain / slope : 0;
        TensorPrimitives.MultiplyAdd(direction[..prices.Length], length, prices, prices);
        TensorPrimitives.Max(prices, 0, prices);
    }
}
