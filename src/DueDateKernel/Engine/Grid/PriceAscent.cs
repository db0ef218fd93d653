namespace DueDateKernel.Engine.Grid;

/// <summary>Raises a bound by subgradient steps, each a share of the way to a target.</summary>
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
    private readonly DilatedSpace _space = new(prices.Values.Length);
    private double _stride;
    private int _failures;

    /// <summary>The highest bound since the last restart.</summary>
    public double Bound { get; private set; }

    /// <summary>The work of one step.</summary>
    public long Work => 500 + (_slopes.Length * (60L + (_slopes.Length / 2)));

    /// <summary>How many steps it takes to tell whether the bound still rises.</summary>
    public int StepsPerRound => 10 + (3 * _slopes.Length / 10);

    /// <summary>Goes back to the best prices, for a new relaxation or to prune.</summary>
    public void Restart()
    {
        _best.CopyTo(prices.Values, 0);
        prices.Apply();
        _space.Reset();
        (Bound, _stride, _failures) = (double.NegativeInfinity, FirstStride, 0);
    }

    /// <summary>Takes the bound and the path that the prices gave, and moves them toward <paramref name="target"/>.</summary>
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
        _space.Climb(prices.Values, _slopes, _stride * (target - bound));
        prices.Apply();
    }
}
