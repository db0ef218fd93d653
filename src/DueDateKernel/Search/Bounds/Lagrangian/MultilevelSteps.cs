using System.Numerics.Tensors;

namespace DueDateKernel.Search;

/// <summary>
/// Turns a subgradient over consecutive periods into a step, as multigrid does: in a hierarchy of hat functions of every width.
/// Each has a step length of its own, which grows while its slope keeps its sign and shrinks when that turns (Jacobs's
/// delta-bar-delta rule).
/// </summary>
/// <remarks>
/// Jobs choose their time by the slope of the multipliers, and rush to any small dip. A plain subgradient is therefore ragged,
/// and would take thousands of steps to move a long stretch.
/// </remarks>
internal sealed class MultilevelSteps
{
    private const double Growth = 1.2;
    private const double Shrinkage = 0.6;
    private const double Momentum = 0.5;
    private const double Longest = 8;

    // Where each level begins. Each has about half as many coefficients as the one before.
    private readonly int[] _starts;
    private readonly double[] _levels;
    private readonly double[] _usualLengths;

    /// <param name="periods">The number of multipliers.</param>
    /// <param name="finest">A step length that suits a single period.</param>
    /// <param name="coarsest">One that suits the widest hats.</param>
    public MultilevelSteps(int periods, double finest, double coarsest)
    {
        List<int> starts = [0, periods];
        for (int count = periods; count > 2; starts.Add(starts[^1] + count))
        {
            count = (count / 2) + 1;
        }

        (_starts, _levels) = ([.. starts], new double[starts[^1]]);
        _usualLengths = [.. starts.Skip(1).SelectMany((end, level) =>
            Enumerable.Repeat(Math.Min(coarsest, Math.ScaleB(finest, level)), end - starts[level]))];
    }

    /// <summary>How many numbers the caller keeps between steps: the step lengths, and then the mean slopes.</summary>
    public int StateLength => 2 * _levels.Length;

    /// <summary>Makes every step at least a share of its usual length: at the start, and when the optimum has moved.</summary>
    public void Lengthen(Span<double> state, double share)
    {
        for (int i = 0; i < _usualLengths.Length; i++)
        {
            state[i] = double.MaxNative(state[i], share * _usualLengths[i]);
        }
    }

    /// <summary>Moves multipliers, which stay at least zero.</summary>
    public void Step(Span<double> multipliers, ReadOnlySpan<double> subgradient, Span<double> state, double stride)
    {
        for (int period = 0; period < multipliers.Length; period++)
        {
            _levels[period] = multipliers[period] > 0 ? subgradient[period] : double.MaxNative(0, subgradient[period]);
        }

        for (int level = 1; level + 1 < _starts.Length; level++)
        {
            Span<double> fine = Level(level - 1), coarse = Level(level);
            coarse.Clear();
            for (int i = 0; i < fine.Length; i++)
            {
                coarse[i >> 1] += fine[i] / 2;
                coarse[(i + 1) >> 1] += fine[i] / 2;
            }
        }

        Span<double> lengths = state[.._levels.Length], means = state[_levels.Length..];
        for (int i = 0; i < _levels.Length; i++)
        {
            double slope = _levels[i], agreement = slope * means[i];
            lengths[i] = double.MinNative(
                lengths[i] * (agreement > 0 ? Growth : agreement < 0 ? Shrinkage : 1), Longest * _usualLengths[i]);
            means[i] = slope + (Momentum * means[i]);
            _levels[i] = slope == 0 ? 0 : Math.CopySign(stride * lengths[i], slope);
        }

        for (int level = _starts.Length - 2; level > 0; level--)
        {
            Span<double> fine = Level(level - 1), coarse = Level(level);
            for (int i = 0; i < fine.Length; i++)
            {
                fine[i] += (coarse[i >> 1] + coarse[(i + 1) >> 1]) / 2;
            }
        }

        TensorPrimitives.Add(multipliers, Level(0), multipliers);
        TensorPrimitives.Max(multipliers, 0, multipliers);
    }

    private Span<double> Level(int level) => _levels.AsSpan(_starts[level].._starts[level + 1]);
}
