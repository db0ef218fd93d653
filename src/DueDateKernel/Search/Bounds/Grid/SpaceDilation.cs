using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Search;

/// <summary>
/// Turns subgradients into directions, as Shor's r-algorithm does. The difference of two subgradients in a row points across a
/// ridge, so steps are shortened along it, and come to follow the ridge instead of zigzagging. Each takes O(dimensions²).
/// </summary>
internal sealed class SpaceDilation(int dimensions)
{
    private const double Shortening = 0.85;

    // Beyond this, what is left of a subgradient is mostly rounding error.
    private const double Exhausted = 1e-12;

    // A symmetric matrix. It is only ever used by adding multiples of rows, which rounds alike at every vector width.
    private readonly double[,] _metric = new double[dimensions, dimensions];
    private readonly double[] _lastSlopes = new double[dimensions];
    private readonly double[] _direction = new double[dimensions];
    private readonly double[] _across = new double[dimensions];
    private bool _isFresh = true;

    /// <summary>Forgets the ridges.</summary>
    public void Reset() => _isFresh = true;

    /// <summary>Moves the point so far that a plane with these slopes goes up by <paramref name="rise"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Climb(double[] point, double[] slopes, double rise)
    {
        if (!_isFresh)
        {
            Dilate(slopes);
        }

        if (_isFresh || !(Dot(_direction, slopes) > Exhausted * Dot(slopes, slopes)))
        {
            Array.Clear(_metric);
            for (int i = 0; i < dimensions; i++)
            {
                (_metric[i, i], _direction[i]) = (1, slopes[i]);
            }
        }

        slopes.CopyTo(_lastSlopes, 0);
        _isFresh = false;
        double steepness = Dot(_direction, slopes);
        AddMultiple(point, _direction, steepness > 0 ? rise / steepness : 0);
    }

    // TensorPrimitives.Dot would round differently at each vector width.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    // MultiplyAdd rounds the product and then the sum, on every processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(Span<double> sums, ReadOnlySpan<double> values, double factor)
    {
        if (factor != 0)
        {
            TensorPrimitives.MultiplyAdd(values, factor, sums, sums);
        }
    }

    // Leaves the direction at the new metric times the slopes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Dilate(double[] slopes)
    {
        Array.Clear(_across);
        for (int i = 0; i < dimensions; i++)
        {
            AddMultiple(_across, _metric.GetRowSpan(i), slopes[i] - _lastSlopes[i]);
        }

        double along = Dot(_across, slopes);
        double length = along - Dot(_across, _lastSlopes);
        double share = length > Exhausted ? Shortening / length : 0;
        for (int i = 0; i < dimensions; i++)
        {
            AddMultiple(_metric.GetRowSpan(i), _across, -share * _across[i]);
        }

        AddMultiple(_direction, _across, 1 - (share * along));
    }
}
