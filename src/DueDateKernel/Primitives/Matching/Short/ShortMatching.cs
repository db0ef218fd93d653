using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DueDateKernel.Primitives;

/// <summary>
/// <see cref="Placement"/>, <see cref="Timeline"/> and <see cref="WeightedSum{T}"/> in one, for a short list of doubles or longs.
/// The results are the same to the last bit.
/// </summary>
/// <remarks>
/// At this size the separate kernels spend most of their time on setting up, and on waiting to read back what they have just
/// stored. This works on the stack, and on <see cref="Vector{T}"/>, which has 128 or 256 bits: with an
/// <see cref="IVector{TSelf, T}"/> around each value, a method of this size has more locals than the compiler will inline into.
/// It is compiled once for each of a few sizes, which a type of that many bytes stands for.
/// </remarks>
internal static unsafe class ShortMatching<T>
    where T : struct, INumber<T>
{
    /// <summary>With AVX-512 all of the general path is twice as wide, and so draws level sooner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Serves(int count) =>
        Simd.Serves<T>() && WordMoves.IsSupported
        && count > 0 && count <= (Vector512.IsHardwareAccelerated ? 640 : sizeof(Bytes2048));

    /// <summary>
    /// Returns the cost, and the time at which the front weights give way to the back ones. The cost is negative or NaN, and the
    /// outputs are of no use, if the weights or the durations need the general path.
    /// </summary>
    /// <typeparam name="TDates"><see cref="OneDate"/>, or <see cref="OneWindow"/> to cap the weights at the limit.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Cost, T Turn) TrySolve<TDates>(ShortJobs<T> jobs, PositionalWeights<double> weights, double limit = 0)
        where TDates : struct
    {
        // As single arguments they travel in registers.
        delegate*<ref T, nint, ref int, ref T, ref T, ref T, double, double, double, int, double, (T, T)> kernel =
            jobs.Count <= 4 ? &TrySolve<InlineArray4<byte>, TDates>
            : jobs.Count <= 8 ? &TrySolve<InlineArray8<byte>, TDates>
            : jobs.Count <= 16 ? &TrySolve<InlineArray16<byte>, TDates>
            : jobs.Count <= 32 ? &TrySolve<Bytes32, TDates>
            : jobs.Count <= 128 ? &TrySolve<Bytes128, TDates>
            : &TrySolve<Bytes2048, TDates>;
        return kernel(
            ref jobs.Durations, jobs.Count, ref jobs.Order, ref jobs.Starts, ref jobs.Completions, ref jobs.DueDates,
            weights.First, weights.FrontStep, weights.BackStep, weights.LastSteps, limit);
    }

    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    private static (T, T) TrySolve<TSize, TDates>(
        ref T durations, nint count, ref int order, ref T starts, ref T completions, ref T dueDates,
        double first, double frontStep, double backStep, int lastSteps, double limit)
        where TSize : unmanaged
        where TDates : struct
    {
        unchecked
        {
            PositionalWeights<double> weights = new(first, frontStep, backStep, lastSteps);
            if (!PositionRanks.Serves(weights))
            {
                return (-T.One, T.Zero);
            }

            ShortTables<TSize>.Room room;
            ShortTables<TSize> tables = new(&room);
            nint front = PositionRanks.Write<TSize, TDates>(weights, limit, count, tables);
            if (!LongestFirst<T, TSize>.TrySort(ref durations, count, tables.Words))
            {
                return (-T.One, T.Zero);
            }

            ShortJobs<T> jobs = new(ref durations, count, ref order, ref starts, ref completions, ref dueDates);
            ShortTimeline timeline = default;
            nint i = 0;
            for (; sizeof(TSize) > Vector<double>.Count && i < count - Vector<double>.Count; i += Vector<double>.Count)
            {
                Place(jobs, tables, ref timeline, i, Vector<double>.Count, following: 1);
                timeline.Close(i);
            }

            Vector<double> ends = count - i == Vector<double>.Count
                ? Place(jobs, tables, ref timeline, i, Vector<double>.Count, following: 0)
                : Place(jobs, tables, ref timeline, i, (int)(count - i), following: 0);
            T turn = jobs.Promise(front, addsDurations: lastSteps == 0, placed: tables.Weights);

            // Longs are exact as long as every weight, time and cost is a whole double.
            double cost = timeline.Cost;
            bool isExact = typeof(T) != typeof(long)
                || first + (count * (frontStep + backStep)) + cost + (2 * ends[Vector<double>.Count - 1]) < Doubles.Units / 8;
            return isExact ? (T.CreateTruncating(cost), turn) : (-T.One, T.Zero);
        }
    }

    // Fills up to a vector of positions, and the start of the one that follows them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Place<TSize>(
        in ShortJobs<T> jobs, ShortTables<TSize> tables, ref ShortTimeline timeline, nint i, int count, int following)
        where TSize : unmanaged
    {
        unchecked
        {
            Vector<double> durations = Doubles.Create<T>(
                jobs.Put(tables.JobAt(i, 0), i, 0),
                count > 1 ? jobs.Put(tables.JobAt(i, 1), i, 1) : 0,
                Vector<double>.Count > 2 && count > 2 ? jobs.Put(tables.JobAt(i, 2), i, 2) : 0,
                Vector<double>.Count > 2 && count > 3 ? jobs.Put(tables.JobAt(i, 3), i, 3) : 0);
            Vector<double> ends = timeline.Add(
                durations, Vector.Load(tables.Weights + i), isFirst: sizeof(TSize) == Vector<double>.Count);
            durations.Store(tables.Weights + i);
            Doubles.Store(ends, ref jobs.Completions, i, count);
            Doubles.Store(ends, ref jobs.Starts, i + 1, count - 1 + following);
            return ends;
        }
    }
}

/// <summary>Compiles the short matching for plain weights.</summary>
internal readonly struct OneDate;

/// <summary>Compiles the short matching for weights with a cap. The turn is then where the back weights begin.</summary>
internal readonly struct OneWindow;
