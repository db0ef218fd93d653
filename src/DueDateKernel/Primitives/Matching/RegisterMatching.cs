using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>
/// <see cref="Placement"/>, <see cref="Timeline"/> and <see cref="WeightedSum{T}"/> in one, for up to 16 jobs, without leaving the
/// registers of AVX-512. The results are the same to the last bit.
/// </summary>
/// <remarks>At this size the separate kernels spend most of their time waiting to read back what they have just stored.</remarks>
internal static class RegisterMatching
{
    private const int MostJobs = 16;
    private const int Half = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Serves<T>(int count, in PositionalWeights<T> weights)
        where T : struct, INumber<T> => Vector512.IsHardwareAccelerated && count <= MostJobs
            && weights.TryAsDoubles(count, out PositionalWeights<double> doubles) && doubles.Back(MostJobs) < Limit<T>();

    /// <summary>
    /// Returns the cost, and the completion at which the front weights end, which it writes as every due date. The cost is
    /// negative, and nothing is written, if a duration is negative, huge or NaN, or if two differ only beyond their first 17
    /// bits and stand in the wrong order.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static unsafe (T Cost, T Turn) TrySolve<T>(
        ReadOnlySpan<T> durations,
        in PositionalWeights<T> weights,
        ref int order,
        ref T dueDates,
        ref T starts,
        ref T completions)
        where T : struct, INumber<T>
    {
        unchecked
        {
            int count = durations.Length;
            (Vector512<int> ranks, int front) = RanksByPosition(count, weights.AsDoubles());
            (Vector512<long> low, Vector512<long> high) = Load(Simd.Cast<T, long>(durations));
            Vector512<int> words = SortByPrefix<T>(low, high, count);
            Vector512<int> rising = words & Vector512.Create(MostJobs - 1);
            Vector512<ulong> limit = Vector512.Create(T.CreateTruncating(Limit<T>())).AsUInt64();
            if (Vector512.GreaterThanAny(Vector512.Max(low.AsUInt64(), high.AsUInt64()), limit)
                || (SharesPrefix(words) && Descends(Pick(low, high, rising), count)))
            {
                return (-T.One, T.Zero);
            }

            // Lanes past the last job hold zeros, which change neither the times nor the cost.
            Vector512<int> sequence = Avx512F.PermuteVar16x32(rising, ranks);
            (low, high) = Pick(low, high, sequence);
            (Lanes512<T> first, Lanes512<T> second) = (new(low.As<long, T>()), new(high.As<long, T>()));
            Lanes512<T> firstEnds = first.PrefixSums();
            Lanes512<T> secondEnds = firstEnds.BroadcastLast() + second.PrefixSums();
            fixed (int* jobs = &order)
            {
                Avx512F.MaskStore(jobs, Vector512.LessThan(Vector512<int>.Indices, Vector512.Create(count)), sequence);
            }

            Store(firstEnds.ShiftIn(default), secondEnds.ShiftIn(firstEnds), ref starts, count);
            Store(firstEnds, secondEnds, ref completions, count);
            Lanes512<T> positions = Lanes512<T>.Indices;
            Lanes512<T> costs = (weights.At(positions, count) * first)
                + (weights.At(positions + Lanes512<T>.Create(T.CreateTruncating(Half)), count) * second);
            Vector512<long> atTurn = Avx512F.PermuteVar8x64x2(Bits(firstEnds), Vector512.Create(front - 1L), Bits(secondEnds));
            Vector512<T> turn = front == 0 ? default : atTurn.As<long, T>();
            Store(new(turn), new(turn), ref dueDates, count);
            return (costs.Sum(), turn.ToScalar());
        }
    }

    // With durations and weights below this, no sum of 16 products can overflow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Limit<T>() => typeof(T) == typeof(long) ? 1 << 29 : 1e150;

    // The rank, from the shortest, of the job that each position takes: falling at the front, and then rising.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector512<int> Ranks, int Front) RanksByPosition(int count, in PositionalWeights<double> weights)
    {
        unchecked
        {
            WeightCrossing<Lanes512<double>> crossing = new(weights);
            Lanes512<double> steps = Lanes512<double>.Create(count - 1 + weights.LastSteps) - Lanes512<double>.Indices;
            ulong upper = crossing.IsFront(steps - Lanes512<double>.Create(Half));
            int isFront = (int)(crossing.IsFront(steps) | (upper << Half)) & ((1 << count) - 1);
            int front = BitOperations.PopCount((uint)isFront);

            Vector512<int> lanes = Vector512<int>.Indices;
            Vector512<int> laneBits = Avx512F.ShiftLeftLogicalVariable(Vector512<int>.One, lanes.AsUInt32());
            Vector512<int> isBack = Vector512.Equals(Vector512.Create(isFront) & laneBits, default);
            Vector512<int> backRanks = Avx512F.Compress(default, isBack, lanes);
            Vector512<int> frontRanks = Avx512F.Compress(default, ~isBack, lanes);

            // A negative offset has bit 4 set, which picks the second table; flipping its low bits reads that table backwards.
            Vector512<int> offsets = lanes - Vector512.Create(front);
            offsets ^= (offsets >> 31) & Vector512.Create(MostJobs - 1);
            return (Avx512F.PermuteVar16x32x2(backRanks, offsets, frontRanks), front);
        }
    }

    // A bitonic network on one word for each job: the leading bits of its duration as a double, and its index.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> SortByPrefix<T>(Vector512<long> low, Vector512<long> high, int count)
    {
        (Vector512<int> lanes, Vector512<int> index) = (Vector512<int>.Indices, Vector512.Create(MostJobs - 1));
        (low, high) = typeof(T) == typeof(long)
            ? (Vector512.ConvertToDouble(low).AsInt64(), Vector512.ConvertToDouble(high).AsInt64())
            : (low, high);
        Vector512<int> prefixes =
            Avx512F.PermuteVar16x32x2(low.AsInt32(), lanes + lanes + Vector512<int>.One, high.AsInt32()) << 1;
        prefixes |= Vector512.GreaterThanOrEqual(lanes, Vector512.Create(count));
        Vector512<uint> words = Vector512.ConditionalSelect(index, lanes, prefixes).AsUInt32();
        words = Exchange(Exchange(Exchange(words, 1), 3), 1);
        words = Exchange(Exchange(Exchange(words, 7), 2), 1);
        return Exchange(Exchange(Exchange(Exchange(words, 15), 4), 2), 1).AsInt32();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SharesPrefix(Vector512<int> words) => Vector512.LessThanAny(
        (words ^ Avx512F.AlignRight32(words, words, 1)).AsUInt32(), Vector512.Create((uint)MostJobs));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Descends((Vector512<long> Low, Vector512<long> High) values, int count)
    {
        Vector512<long> low = Vector512.LessThan(values.Low, Avx512F.AlignRight64(values.Low, default, Half - 1));
        Vector512<long> high = Vector512.LessThan(values.High, Avx512F.AlignRight64(values.High, values.Low, Half - 1));
        return ((low & Below(count)) | (high & Below(count - Half))) != default;
    }

    // Orders each pair of lanes whose indices differ in the given bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<uint> Exchange(Vector512<uint> words, uint bits)
    {
        Vector512<uint> partners = Vector512<uint>.Indices ^ Vector512.Create(bits);
        Vector512<uint> others = Vector512.Shuffle(words, partners);
        return Vector512.ConditionalSelect(
            Vector512.LessThan(partners, Vector512<uint>.Indices), Vector512.Max(words, others), Vector512.Min(words, others));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector512<long>, Vector512<long>) Pick(Vector512<long> low, Vector512<long> high, Vector512<int> jobs) => (
        Avx512F.PermuteVar8x64x2(low, Avx512F.ConvertToVector512Int64(jobs.GetLower()), high),
        Avx512F.PermuteVar8x64x2(low, Avx512F.ConvertToVector512Int64(jobs.GetUpper()), high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe (Vector512<long>, Vector512<long>) Load(ReadOnlySpan<long> values)
    {
        fixed (long* source = &MemoryMarshal.GetReference(values))
        {
            return (
                Avx512F.MaskLoad(source, Below(values.Length), default),
                Avx512F.MaskLoad(source + Half, Below(values.Length - Half), default));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<T>(Lanes512<T> first, Lanes512<T> second, ref T values, int count)
    {
        Store(first, ref values, count);
        if (count > Half)
        {
            Store(second, ref Unsafe.Add(ref values, Half), count - Half);
        }
    }

    // A masked store delays later loads from all the memory that it spans, so it is the last resort.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Store<T>(Lanes512<T> lanes, ref T values, int room)
    {
        if (room >= Half)
        {
            lanes.Store(ref values, 0);
            return;
        }

        fixed (long* target = &Unsafe.As<T, long>(ref values))
        {
            Avx512F.MaskStore(target, Below(room), Bits(lanes));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> Below(long count) => Vector512.LessThan(Vector512<long>.Indices, Vector512.Create(count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> Bits<T>(Lanes512<T> lanes) => Unsafe.BitCast<Lanes512<T>, Vector512<long>>(lanes);
}
