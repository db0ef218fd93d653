using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Deals each job to the front if rate·duration is below its cost of being tardy, and else to the back, in one pass. It writes
/// the job and its duration at each position, and returns the count at the front and the cost at the back, in
/// <see cref="Strands"/>. The front keeps the order of the list, and the back reverses it.
/// </summary>
/// <param name="durations">The duration of each job.</param>
/// <param name="costs">The cost of each job, or one for all.</param>
/// <param name="rate">What a unit of duration costs at the front.</param>
/// <param name="firstJob">The index that the first of the durations has in the order.</param>
/// <param name="order">Receives the jobs. It may be longer than the list, and its middle is then left for others to fill.</param>
/// <param name="placed">Receives the durations, and is as long as the order.</param>
internal readonly ref struct TardySplit<T>(
    ReadOnlySpan<T> durations, ReadOnlySpan<T> costs, T rate, int firstJob, Span<int> order, Span<T> placed)
    : IKernel<T, (int OnTime, T TardyCost)>
    where T : struct, INumber<T>
{
    private readonly ReadOnlySpan<T> _durations = durations;
    private readonly ReadOnlySpan<T> _costs = costs.Length == 1 ? costs : costs[..durations.Length];
    private readonly Span<int> _order = order[..Math.Max(order.Length, durations.Length)];
    private readonly Span<T> _placed = placed[..order.Length];

    // Integer lanes would wrap where the scalar twin throws.
    public (int OnTime, T TardyCost) Run() => typeof(T) == typeof(double) ? Simd.Run<TardySplit<T>, T, (int, T)>(this) : Scalar();

    public (int OnTime, T TardyCost) Scalar()
    {
        InlineArray8<T> sums = default;
        return Finish(ref sums, done: 0, front: 0);
    }

    /// <remarks>
    /// As in <see cref="EndsMerge{T}"/>, each vector is stored at both ends of the gap, which has room for both.
    /// </remarks>
    [MethodImpl(Simd.Kernel)]
    public (int OnTime, T TardyCost) Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, T>
        where TWords : struct, IVector<TWords, uint>
    {
        unchecked
        {
            ref T duration = ref MemoryMarshal.GetReference(_durations);
            ref T cost = ref MemoryMarshal.GetReference(_costs);
            ref uint placedWords = ref Unsafe.As<T, uint>(ref MemoryMarshal.GetReference(_placed));
            ref uint jobs = ref Unsafe.As<int, uint>(ref MemoryMarshal.GetReference(_order));
            ref (TWords Keys, TWords Jobs) shuffles = ref Unsafe.AsRef(in EndShuffles<TWords>.FirstLaneFirst[0]);
            int whole = Math.Max(0, _durations.Length - Strands.Count) & -Strands.Count;
            bool isCommon = _costs.Length == 1;
            (TVector rates, TVector common) = (TVector.Create(rate), TVector.Create(isCommon ? cost : T.Zero));
            VectorStrands<TVector, T> strands = default;
            nint low = 0;
            for (nint i = 0; i < whole; i += TVector.Count)
            {
                TVector someCosts = isCommon ? common : TVector.Load(ref cost, i);
                TVector isOnTime = TVector.LessThan(rates * TVector.Load(ref duration, i), someCosts);
                strands.Add(TVector.Select(isOnTime, default, someCosts));

                ulong mask = isOnTime.SignBits();
                ref (TWords Keys, TWords Jobs) shuffle = ref Unsafe.Add(ref shuffles, (nuint)mask);
                TWords someDurations = TWords.Load(ref Unsafe.As<T, uint>(ref duration), 2 * i).Permute(shuffle.Keys);
                TWords someJobs = shuffle.Jobs + TWords.Create((uint)(firstJob + i));
                nint high = _order.Length - (i - low) - TVector.Count;
                someDurations.Store(ref placedWords, 2 * low);
                someDurations.Store(ref placedWords, 2 * high);
                someJobs.StoreLowerHalf(ref jobs, low);
                someJobs.StoreLowerHalf(ref jobs, high);
                low += BitOperations.PopCount(mask);
            }

            strands.Store(out InlineArray8<T> sums);
            return Finish(ref sums, whole, (int)low);
        }
    }

    private (int, T) Finish(ref InlineArray8<T> sums, int done, int front)
    {
        for (int job = done; job < _durations.Length; job++)
        {
            T cost = _costs[_costs.Length == 1 ? 0 : job];
            bool isOnTime = rate * _durations[job] < cost;
            int position = isOnTime ? front++ : _order.Length - 1 - (job - front);
            (_order[position], _placed[position]) = (firstJob + job, _durations[job]);
            sums[job & (Strands.Count - 1)] += isOnTime ? T.Zero : cost;
        }

        return (front, Strands.Total(sums));
    }
}
