using System.Runtime.CompilerServices;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// Raises a bound by conjugate subgradient steps (Sherali and Ulular): each direction halves the angle between the new
/// subgradient and the last direction, which damps the zigzag.
/// </summary>
internal sealed class PriceAscent(GridPrices prices)
{
    // The stride is the share of the way to the target that a step would go if the bound were linear. It grows with each new best
    // bound, and shrinks after a few steps without one.
    private const double FirstStride = 0.4;
    private const double LongestStride = 2;
    private const double Growth = 1.1;
    private const double Shrinkage = 0.8;
    private const int Patience = 2;

    private readonly double[] _best = [.. prices.Values];
    private readonly double[] _slopes = new double[prices.Values.Length];
    private readonly double[] _direction = new double[prices.Values.Length];
    private double _stride;
    private int _failures;

    /// <summary>The highest bound since the last restart.</summary>
    public double Bound { get; private set; }

    /// <summary>Goes back to the best prices, for a new relaxation or to prune.</summary>
    public void Restart()
    {
        _best.CopyTo(prices.Values, 0);
        prices.Apply();
        Array.Clear(_direction);
        (Bound, _stride, _failures) = (double.NegativeInfinity, FirstStride, 0);
    }

    /// <summary>Takes the bound and the path that the prices gave, and moves them toward <paramref name="target"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(double bound, RelaxedPath path, double target)
    {
        if (bound > Bound)
        {
            (Bound, _failures, _stride) = (bound, 0, Math.Min(LongestStride, _stride * Growth));
            prices.Values.CopyTo(_best, 0);
        }
        else if (++_failures >= Patience)
        {
            (_failures, _stride) = (0, _stride * Shrinkage);
        }

        prices.Subgradient(path, _slopes);
        (double steepness, double previous) = (SumOfSquares(_slopes), SumOfSquares(_direction));
        double carried = previous > 0 ? Math.Sqrt(steepness / previous) : 0;
        for (int i = 0; i < _direction.Length; i++)
        {
            _direction[i] = _slopes[i] + (carried * _direction[i]);
        }

        // Two directions that nearly cancel must not make a huge step.
        double step = steepness > 0 ? _stride * (target - bound) / Math.Max(SumOfSquares(_direction), steepness / 4) : 0;
        for (int i = 0; i < _direction.Length; i++)
        {
            prices.Values[i] += step * _direction[i];
        }

        prices.Apply();
    }

    // In order, so that the rounding does not depend on the vector width.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumOfSquares(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value * value;
        }

        return sum;
    }
}
