using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace DueDateKernel.Primitives;

/// <summary>
/// The sort from the shortest job to the longest, <see cref="Timeline"/> and <see cref="LeadTimes{T}"/> in one, for the lists
/// that <see cref="ShortMatching{T}"/> serves and in its manner. The results are the same to the last bit.
/// </summary>
internal static unsafe class ShortLeadTimes<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// Returns the time beyond the free lead time. It is negative or NaN, and the outputs are of no use, if the durations need
    /// the general path.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TrySolve(ShortJobs<T> jobs, double free, double latestPromise)
    {
        delegate*<ref T, nint, ref int, ref T, ref T, ref T, double, double, T> kernel =
            jobs.Count <= 4 ? &TrySolve<InlineArray4<byte>>
            : jobs.Count <= 8 ? &TrySolve<InlineArray8<byte>>
            : jobs.Count <= 16 ? &TrySolve<InlineArray16<byte>>
            : jobs.Count <= 128 ? &TrySolve<Bytes128>
            : &TrySolve<Bytes2048>;
        return kernel(
            ref jobs.Durations, jobs.Count, ref jobs.Order, ref jobs.Starts, ref jobs.Completions, ref jobs.DueDates,
            free, latestPromise);
    }

    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    private static T TrySolve<TSize>(
        ref T durations, nint count, ref int order, ref T starts, ref T completions, ref T dueDates, double free, double latest)
        where TSize : unmanaged
    {
        unchecked
        {
            ShortTables<TSize>.Room room;
            ShortTables<TSize> tables = new(&room);
            if (!LongestFirst<T, TSize>.TrySort(ref durations, count, tables.Words))
            {
                return -T.One;
            }

            ShortJobs<T> jobs = new(ref durations, count, ref order, ref starts, ref completions, ref dueDates);
            (Quad Free, Quad Latest) limits = (Vector256.Create(free), Vector256.Create(latest));
            QuadTimeline timeline = default;
            starts = T.Zero;
            nint i = 0;
            for (; sizeof(TSize) > Quads.Count && i < count - Quads.Count; i += Quads.Count)
            {
                Place(jobs, tables, limits, ref timeline, i, Quads.Count, following: 1);
                timeline.Close(i);
            }

            Quad ends = count - i == Quads.Count
                ? Place(jobs, tables, limits, ref timeline, i, Quads.Count, following: 0)
                : Place(jobs, tables, limits, ref timeline, i, (int)(count - i), following: 0);

            // A NaN shows in the last end. Longs are exact as long as every time and the sum is a whole double.
            double excess = timeline.Cost;
            double limit = typeof(T) == typeof(long) ? Quads.Units / 8 : Quads.Huge;
            return excess + ends[3] < limit ? T.CreateTruncating(excess) : -T.One;
        }
    }

    // Fills up to four positions, and the start of the one that follows them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Place<TSize>(
        in ShortJobs<T> jobs, ShortTables<TSize> tables, (Quad Free, Quad Latest) limits, ref QuadTimeline timeline,
        nint i, int count, int following)
        where TSize : unmanaged
    {
        unchecked
        {
            nint rank = jobs.Count - 1 - i;
            Quad ends = timeline.Ends(Quads.AsDoubles<T>(Vector256.Create(
                jobs.Put(tables.JobOfRank(rank), i, 0),
                count > 1 ? jobs.Put(tables.JobOfRank(rank - 1), i, 1) : 0,
                count > 2 ? jobs.Put(tables.JobOfRank(rank - 2), i, 2) : 0,
                count > 3 ? jobs.Put(tables.JobOfRank(rank - 3), i, 3) : 0)), isFirst: sizeof(TSize) == Quads.Count);
            Quad excess = Vector256.MaxNative(ends, limits.Free) - limits.Free;
            timeline.Pay(
                count == Quads.Count ? excess : excess & Vector256.LessThan(Quad.Indices, Vector256.Create((double)count)),
                isFirst: sizeof(TSize) == Quads.Count);
            Quads.Store(ends, ref jobs.Completions, i, count);
            Quads.Store(ends, ref jobs.Starts, i + 1, count - 1 + following);
            Quads.Store(Vector256.MinNative(ends, limits.Latest), ref jobs.DueDates, i, count);
            return ends;
        }
    }
}
