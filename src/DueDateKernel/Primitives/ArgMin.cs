using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Finds the last index with the least weight·(time − due date), in spans that are not empty.</summary>
internal static class ArgMin
{
    // Only double has a kernel: integer lanes would wrap where the scalar twin throws.
    public static int LastOfWeightedLateness<T>(T time, ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights)
        where T : struct, INumber<T> => typeof(T) == typeof(double)
            ? Simd.Run<OfDoubles, double, int>(
                new(double.CreateTruncating(time), Simd.Cast<T, double>(dueDates), Simd.Cast<T, double>(weights)))
            : Scalar(time, dueDates, weights);

    private static int Scalar<T>(T time, ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights)
        where T : struct, INumber<T>
    {
        int best = 0;
        T least = (time - dueDates[0]) * weights[0];
        for (int i = 1; i < dueDates.Length; i++)
        {
            T cost = (time - dueDates[i]) * weights[i];
            if (cost <= least)
            {
                (best, least) = (i, cost);
            }
        }

        return best;
    }

    /// <summary>
    /// Each lane keeps its least cost and the chunk of four vectors that held it, so the loop has no branch to mispredict. The
    /// winning chunk is then computed again. The last chunk overlaps the one before it.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private static int Vectorised<TVector>(double time, ReadOnlySpan<double> dueDates, ReadOnlySpan<double> weights)
        where TVector : struct, IVector<TVector, double>
    {
        int chunk = 4 * TVector.Count;
        int last = dueDates.Length - chunk;
        if (last < 0)
        {
            return Scalar(time, dueDates, weights);
        }

        unchecked
        {
            ref double due = ref MemoryMarshal.GetReference(dueDates);
            ref double weight = ref MemoryMarshal.GetReference(weights[..dueDates.Length]);
            TVector times = TVector.Create(time);

            // Starts are negated, so that the least of them is the last.
            (TVector least, TVector starts, TVector start) = (TVector.Create(double.PositiveInfinity), default, default);
            for (nint i = 0; i < last + chunk; i += chunk, start -= TVector.Create(chunk))
            {
                (TVector a, TVector b, TVector c, TVector d) = Costs(times, ref due, ref weight, Math.Min(i, last));
                TVector costs = TVector.Min(TVector.Min(a, b), TVector.Min(c, d));
                starts = TVector.Select(TVector.LessThanOrEqual(costs, least), start, starts);
                least = TVector.Min(costs, least);
            }

            TVector goal = TVector.Create(least.Least());
            int best = Math.Min(last, (int)-TVector.Select(TVector.LessThanOrEqual(least, goal), starts, default).Least());
            (TVector e, TVector f, TVector g, TVector h) = Costs(times, ref due, ref weight, best);
            ulong hits = TVector.LessThanOrEqual(e, goal).SignBits()
                | (TVector.LessThanOrEqual(f, goal).SignBits() << TVector.Count)
                | (TVector.LessThanOrEqual(g, goal).SignBits() << (2 * TVector.Count))
                | (TVector.LessThanOrEqual(h, goal).SignBits() << (3 * TVector.Count));
            return best + BitOperations.Log2(hits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (TVector, TVector, TVector, TVector) Costs<TVector>(TVector times, ref double due, ref double weight, nint i)
        where TVector : struct, IVector<TVector, double> => unchecked((
            (times - TVector.Load(ref due, i)) * TVector.Load(ref weight, i),
            (times - TVector.Load(ref due, i + TVector.Count)) * TVector.Load(ref weight, i + TVector.Count),
            (times - TVector.Load(ref due, i + (2 * TVector.Count))) * TVector.Load(ref weight, i + (2 * TVector.Count)),
            (times - TVector.Load(ref due, i + (3 * TVector.Count))) * TVector.Load(ref weight, i + (3 * TVector.Count))));

    internal readonly ref struct OfDoubles(double time, ReadOnlySpan<double> dueDates, ReadOnlySpan<double> weights)
        : IKernel<double, int>
    {
        private readonly ReadOnlySpan<double> _dueDates = dueDates;
        private readonly ReadOnlySpan<double> _weights = weights;

        public int Scalar() => ArgMin.Scalar(time, _dueDates, _weights);

        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, double>
            where TWords : struct, IVector<TWords, uint> => ArgMin.Vectorised<TVector>(time, _dueDates, _weights);
    }
}
