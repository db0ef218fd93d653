using System.Runtime.CompilerServices;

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
            : jobs.Count <= 32 ? &TrySolve<Bytes32>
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
            (Vector<double> Free, Vector<double> Latest) limits = (Vector.Create(free), Vector.Create(latest));
            ShortTimeline timeline = default;
            starts = T.Zero;
            nint i = 0;
            for (; sizeof(TSize) > Vector<double>.Count && i < count - Vector<double>.Count; i += Vector<double>.Count)
            {
                Place(jobs, tables, limits, ref timeline, i, Vector<double>.Count, following: 1);
                timeline.Close(i);
            }

            Vector<double> ends = count - i == Vector<double>.Count
                ? Place(jobs, tables, limits, ref timeline, i, Vector<double>.Count, following: 0)
                : Place(jobs, tables, limits, ref timeline, i, (int)(count - i), following: 0);

            // A NaN shows in the last end. Longs are exact as long as every time and the sum is a whole double.
            double excess = timeline.Cost;
            double limit = typeof(T) == typeof(long) ? Doubles.Units / 8 : Doubles.Huge;
            return excess + ends[Vector<double>.Count - 1] < limit ? T.CreateTruncating(excess) : -T.One;
        }
    }

    // Fills up to a vector of positions, and the start of the one that follows them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Place<TSize>(
        in ShortJobs<T> jobs, ShortTables<TSize> tables, (Vector<double> Free, Vector<double> Latest) limits,
        ref ShortTimeline timeline, nint i, int count, int following)
        where TSize : unmanaged
    {
        unchecked
        {
            nint rank = jobs.Count - 1 - i;
            Vector<double> durations = Doubles.Create<T>(
                jobs.Put(tables.JobOfRank(rank), i, 0),
                count > 1 ? jobs.Put(tables.JobOfRank(rank - 1), i, 1) : 0,
                Vector<double>.Count > 2 && count > 2 ? jobs.Put(tables.JobOfRank(rank - 2), i, 2) : 0,
                Vector<double>.Count > 2 && count > 3 ? jobs.Put(tables.JobOfRank(rank - 3), i, 3) : 0);
            Vector<double> ends = timeline.Ends(durations, isFirst: sizeof(TSize) == Vector<double>.Count);
            Vector<double> excess = Vector.MaxNative(ends, limits.Free) - limits.Free;
            Vector<double> isJob = Vector.LessThan<double>(Vector<double>.Indices, Vector.Create((double)count));
            timeline.Pay(count == Vector<double>.Count ? excess : excess & isJob, isFirst: sizeof(TSize) == Vector<double>.Count);
            Doubles.Store(ends, ref jobs.Completions, i, count);
            Doubles.Store(ends, ref jobs.Starts, i + 1, count - 1 + following);
            Doubles.Store(Vector.MinNative(ends, limits.Latest), ref jobs.DueDates, i, count);
            return ends;
        }
    }
}
