using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Finds the last index with the least weight·(time − due date), in spans that are not empty.</summary>
internal static class ArgMin
{
    // Only double has a kernel: integer lanes would wrap where the scalar twin throws.
    public static int LastOfWeightedLateness<T>(T time, ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights)
        where T : struct, INumber<T> => typeof(T) != typeof(double) ? Scalar(time, dueDates, weights) : Simd.Bits switch
        {
            512 => Vectorised<Lanes512<T>, T>(time, dueDates, weights),
            256 => Vectorised<Lanes256<T>, T>(time, dueDates, weights),
            128 => Vectorised<Lanes128<T>, T>(time, dueDates, weights),
            _ => Scalar(time, dueDates, weights),
        };

    public static int Scalar<T>(T time, ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights)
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
    /// Walks backwards in chunks and keeps only the least cost and its chunk, so the loop tracks no indices. The scalar twin
    /// then looks into that chunk. The chunk at the front overlaps the one after it.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static int Vectorised<TVector, T>(T time, ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights)
        where TVector : struct, IVector<TVector, T>
        where T : struct, INumber<T>
    {
        int chunk = 4 * TVector.Count;
        ref T due = ref MemoryMarshal.GetReference(dueDates);
        ref T weight = ref MemoryMarshal.GetReference(weights[..dueDates.Length]);
        TVector times = TVector.Create(time);
        TVector least = TVector.Create(T.CreateSaturating(double.PositiveInfinity));
        int best = Math.Max(0, dueDates.Length - chunk);
        unchecked
        {
            for (nint i = dueDates.Length - chunk; i >= 0; i = i > 0 && i < chunk ? 0 : i - chunk)
            {
                TVector a = (times - TVector.Load(ref due, i)) * TVector.Load(ref weight, i);
                TVector b = (times - TVector.Load(ref due, i + TVector.Count)) * TVector.Load(ref weight, i + TVector.Count);
                TVector c = (times - TVector.Load(ref due, i + (2 * TVector.Count))) * TVector.Load(ref weight, i + (2 * TVector.Count));
                TVector d = (times - TVector.Load(ref due, i + (3 * TVector.Count))) * TVector.Load(ref weight, i + (3 * TVector.Count));
                TVector costs = TVector.Min(TVector.Min(a, b), TVector.Min(c, d));
                if (TVector.LessThan(costs, least).SignBits() != 0)
                {
                    (best, least) = ((int)i, TVector.Create(costs.Least()));
                }
            }
        }

        int length = Math.Min(chunk, dueDates.Length);
        return best + Scalar(time, dueDates.Slice(best, length), weights.Slice(best, length));
    }
}
