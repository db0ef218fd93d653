using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Deals sorted jobs, longest first, to whichever end of the sequence has the lighter free position. A tie goes to the back.
/// </summary>
/// <remarks>
/// It writes the job and its duration at each position, and returns how many positions it took from the front. The sort keys of
/// a double or a long are the durations themselves.
/// </remarks>
internal readonly ref struct EndsMerge<T>(
    ReadOnlySpan<T> durations, Records sorted, PositionalWeights<T> weights, Span<int> order, Span<T> placed)
    : IKernel<double, int>
    where T : struct, INumber<T>
{
    private readonly ReadOnlySpan<T> _durations = durations;
    private readonly Records _sorted = sorted;
    private readonly Span<int> _order = order;
    private readonly Span<T> _placed = placed;

    public int Run() => weights.TryAsDoubles(_sorted.Length, out _) ? Simd.Run<EndsMerge<T>, double, int>(this) : Scalar();

    public int Scalar() => DealLongest(_sorted.Length);

    /// <remarks>
    /// One permutation puts the jobs for the front in the low lanes and those for the back in the high lanes. The vector is
    /// stored at both ends of the gap, and the lanes that do not belong are overwritten later.
    /// </remarks>
    [MethodImpl(Simd.Kernel)]
    public int Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, double>
        where TWords : struct, IVector<TWords, uint>
    {
        unchecked
        {
            int count = _sorted.Length;
            nint low = DealLongest(count % TVector.Count);
            ref uint keys = ref Unsafe.As<long, uint>(ref MemoryMarshal.GetReference(_sorted.Keys));
            ref uint jobs = ref Unsafe.As<int, uint>(ref MemoryMarshal.GetReference(_sorted.Indices));
            ref uint placed = ref Unsafe.As<T, uint>(ref MemoryMarshal.GetReference(_placed[..count]));
            ref uint order = ref Unsafe.As<int, uint>(ref MemoryMarshal.GetReference(_order[..count]));
            ref (TWords Keys, TWords Jobs) shuffles = ref Unsafe.AsRef(in EndShuffles<TWords>.LastLaneFirst[0]);
            WeightCrossing<TVector> crossing = new(weights.AsDoubles());
            TVector steps = TVector.Indices + TVector.Create((count % TVector.Count) + weights.LastSteps);
            ulong wasOdd = (ulong)low & 1;
            for (nint rank = (count & -TVector.Count) - TVector.Count; rank >= 0; rank -= TVector.Count)
            {
                // A job goes to the front where the count changes.
                ulong isOdd = crossing.IsOdd(steps);
                ulong isFront = (isOdd ^ ((isOdd << 1) | wasOdd)) & ((1UL << TVector.Count) - 1);
                wasOdd = isOdd >> (TVector.Count - 1);
                steps += TVector.Create(TVector.Count);
                ref (TWords Keys, TWords Jobs) shuffle = ref Unsafe.Add(ref shuffles, (nuint)isFront);
                TWords someKeys = TWords.Load(ref keys, 2 * rank).Permute(shuffle.Keys);
                TWords someJobs = TWords.LoadLowerHalf(ref jobs, rank).Permute(shuffle.Jobs);
                someKeys.Store(ref placed, 2 * low);
                someKeys.Store(ref placed, 2 * (low + rank));
                someJobs.StoreLowerHalf(ref order, low);
                someJobs.StoreLowerHalf(ref order, low + rank);
                low += BitOperations.PopCount(isFront);
            }

            return (int)low;
        }
    }

    private int DealLongest(int jobCount)
    {
        ReadOnlySpan<int> rising = _sorted.Indices;
        (int front, int back) = (0, 0);
        for (int rank = rising.Length - 1; front + back < jobCount; rank--)
        {
            int position = weights.IsFrontLighter(front, back) ? front++ : rising.Length - ++back;
            (_order[position], _placed[position]) = (rising[rank], _durations[rising[rank]]);
        }

        return front;
    }
}
