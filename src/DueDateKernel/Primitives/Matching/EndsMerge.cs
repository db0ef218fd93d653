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
            ref (TInts Keys, TInts Jobs) shuffles = ref MemoryMarshal.GetArrayDataReference(Shuffles<TInts>.ByMask);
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

    // Bit 0 of a mask is the longest job, which lies in the last lane.
    private static class Shuffles<TInts>
        where TInts : struct, IVector<TInts, int>
    {
        public static readonly (TInts Keys, TInts Jobs)[] ByMask = [.. Enumerable.Range(0, 1 << (TInts.Count / 2)).Select(For)];

        private static (TInts Keys, TInts Jobs) For(int mask)
        {
            int width = TInts.Count / 2;
            ILookup<bool, int> lanes = Enumerable.Range(0, width).ToLookup(lane => ((mask >> (width - 1 - lane)) & 1) == 1);
            int[] jobs = [.. lanes[true].Reverse(), .. lanes[false], .. new int[width]];
            int[] halvesOfKeys = [.. jobs.Take(width).SelectMany(lane => new[] { 2 * lane, (2 * lane) + 1 })];
            return (TInts.Load(in halvesOfKeys[0], 0), TInts.Load(in jobs[0], 0));
        }
    }
}
