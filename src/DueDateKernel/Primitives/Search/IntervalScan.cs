using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>The greatest of three lines, and a fee for any time after <paramref name="Until"/>.</summary>
internal readonly record struct ConvexLines(CostLine First, CostLine Second, CostLine Third, double Until, double Fee)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double time) =>
        double.MaxNative(double.MaxNative(First.At(time), Second.At(time)), Third.At(time)) + (Until < time ? Fee : 0);
}

/// <summary>
/// Finds the first i with the least upper[i] − lower[i] + part·partial[i] + cost(time(i)): the cheapest of some evenly spaced
/// intervals, given the integrals up to their ends.
/// </summary>
internal readonly ref struct IntervalScan(
    ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, ReadOnlySpan<double> partial, double part, CostLine time,
        in ConvexLines cost)
    : IKernel<double, (double Cost, int Index)>
{
    private readonly ReadOnlySpan<double> _lower = lower;
    private readonly ReadOnlySpan<double> _upper = upper[..lower.Length];
    private readonly ReadOnlySpan<double> _partial = partial[..lower.Length];
    private readonly ref readonly ConvexLines _cost = ref cost;

    /// <summary>The cost is infinite if there is no interval.</summary>
    public (double Cost, int Index) Least() => Simd.Run<IntervalScan, double, (double, int)>(this);

    [MethodImpl(Simd.Kernel)]
    public (double Cost, int Index) Scalar()
    {
        (double least, int chosen) = (double.PositiveInfinity, 0);
        for (int i = 0; i < _lower.Length; i++)
        {
            double total = _upper[i] - _lower[i] + (part * _partial[i]) + _cost.At(time.At(i));
            (least, chosen) = total < least ? (total, i) : (least, chosen);
        }

        return (least, chosen);
    }

    // Each lane keeps its own least cost and the index of it. The last vector may overlap the one before.
    [MethodImpl(Simd.Kernel)]
    public (double Cost, int Index) Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, double>
        where TWords : struct, IVector<TWords, uint>
    {
        int last = _lower.Length - TVector.Count;
        if (last < 0)
        {
            return Scalar();
        }

        ref double lowers = ref MemoryMarshal.GetReference(_lower);
        ref double uppers = ref MemoryMarshal.GetReference(_upper);
        ref double partials = ref MemoryMarshal.GetReference(_partial);
        (TVector infinity, TVector zero) = (TVector.Create(double.PositiveInfinity), TVector.Create(0));
        (TVector leasts, TVector chosen, TVector parts) = (infinity, zero, TVector.Create(part));
        (TVector until, TVector fee) = (TVector.Create(_cost.Until), TVector.Create(_cost.Fee));
        for (int next = 0; next < _lower.Length; next = unchecked(next + TVector.Count))
        {
            int i = Math.Min(next, last);
            TVector indices = TVector.Indices + TVector.Create(i);
            TVector times = At(time, indices);
            TVector own = TVector.Max(TVector.Max(At(_cost.First, times), At(_cost.Second, times)), At(_cost.Third, times))
                + TVector.Select(TVector.LessThan(until, times), fee, zero);
            TVector totals =
                TVector.Load(ref uppers, i) - TVector.Load(ref lowers, i) + (parts * TVector.Load(ref partials, i)) + own;
            chosen = TVector.Select(TVector.LessThan(totals, leasts), indices, chosen);
            leasts = TVector.Min(totals, leasts);
        }

        double least = leasts.Least();
        return (least, unchecked(
            (int)TVector.Select(TVector.LessThanOrEqual(leasts, TVector.Create(least)), chosen, infinity).Least()));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector At<TVector>(in CostLine line, TVector times)
        where TVector : struct, IVector<TVector, double> => TVector.Create(line.AtZero) + (TVector.Create(line.Slope) * times);
}
