using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Deals sorted jobs, longest first, to whichever end of the sequence has the lighter free position. A tie goes to the back.
/// </summary>
/// <remarks>
/// Each method writes the job and its duration at each position, and returns how many positions it took from the front.
/// </remarks>
internal static class EndsMerge
{
    /// <summary>The scalar twin, which deals the <paramref name="jobCount"/> longest jobs.</summary>
    public static int Scalar<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<int> rising,
        in PositionalWeights<T> weights,
        int jobCount,
        Span<int> order,
        Span<T> placed)
        where T : struct, INumber<T>
    {
        (int front, int back) = (0, 0);
        for (int rank = rising.Length - 1; front + back < jobCount; rank--)
        {
            int position = weights.Front(front) < weights.Back(back) ? front++ : rising.Length - ++back;
            (order[position], placed[position]) = (rising[rank], durations[rising[rank]]);
        }

        return front;
    }

    /// <summary>
    /// Deals the rest, in whole vectors, after the scalar twin has dealt the remainder, <paramref name="front"/> of them to the
    /// front. The sort keys are the durations.
    /// </summary>
    /// <remarks>
    /// One permutation puts the jobs for the front in the low lanes and those for the back in the high lanes. The vector is
    /// stored at both ends of the gap, and the lanes that do not belong are overwritten later.
    /// </remarks>
    [MethodImpl(Simd.Kernel)]
    public static int Vectorised<TDoubles, TInts>(
        in Records sorted, in PositionalWeights<double> weights, int front, in Records placed)
        where TDoubles : struct, IVector<TDoubles, double>
        where TInts : struct, IVector<TInts, int>
    {
        unchecked
        {
            ref int keys = ref Unsafe.As<long, int>(ref MemoryMarshal.GetReference(sorted.Keys));
            ref int jobs = ref MemoryMarshal.GetReference(sorted.Indices);
            ref int durations = ref Unsafe.As<long, int>(ref MemoryMarshal.GetReference(placed.Keys[..sorted.Length]));
            ref int order = ref MemoryMarshal.GetReference(placed.Indices[..sorted.Length]);
            ref (TInts Keys, TInts Jobs) shuffles = ref Unsafe.AsRef(in Shuffles<TInts>.ByMask[0]);
            WeightCrossing<TDoubles> crossing = new(weights);
            TDoubles steps = TDoubles.Indices + TDoubles.Create((sorted.Length % TDoubles.Count) + weights.LastSteps);
            nint low = front;
            for (nint rank = (sorted.Length & -TDoubles.Count) - TDoubles.Count; rank >= 0; rank -= TDoubles.Count)
            {
                ulong isFront = crossing.IsFront(steps);
                steps += TDoubles.Create(TDoubles.Count);
                ref (TInts Keys, TInts Jobs) shuffle = ref Unsafe.Add(ref shuffles, (nuint)isFront);
                TInts someKeys = TInts.Load(ref keys, 2 * rank).Permute(shuffle.Keys);
                TInts someJobs = TInts.LoadLowerHalf(ref jobs, rank).Permute(shuffle.Jobs);
                someKeys.Store(ref durations, 2 * low);
                someKeys.Store(ref durations, 2 * (low + rank));
                someJobs.StoreLowerHalf(ref order, low);
                someJobs.StoreLowerHalf(ref order, low + rank);
                low += BitOperations.PopCount(isFront);
            }

            return (int)low;
        }
    }

    // Bit 0 of a mask is the longest job, which lies in the last lane. The table is no array, because even its first use must
    // not allocate.
    [InlineArray(1 << 8)]
    private struct Shuffles<TInts>
        where TInts : struct, IVector<TInts, int>
    {
        public static readonly Shuffles<TInts> ByMask = Tabulate();

        private (TInts Keys, TInts Jobs) _first;

        private static Shuffles<TInts> Tabulate()
        {
            int width = TInts.Count / 2;
            Shuffles<TInts> table = default;
            Span<int> jobs = stackalloc int[TInts.Count];
            Span<int> halvesOfKeys = stackalloc int[TInts.Count];
            for (int mask = 0; mask < 1 << width; mask++)
            {
                for (int bit = 0, front = 0, back = width; bit < width; bit++)
                {
                    (int from, int to) = (width - 1 - bit, ((mask >> bit) & 1) == 1 ? front++ : --back);
                    (jobs[to], halvesOfKeys[2 * to], halvesOfKeys[(2 * to) + 1]) = (from, 2 * from, (2 * from) + 1);
                }

                table[mask] = (TInts.Load(in halvesOfKeys[0], 0), TInts.Load(in jobs[0], 0));
            }

            return table;
        }
    }
}
