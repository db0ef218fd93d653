using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>What <see cref="Placement"/> does, for up to 16 jobs and without leaving the registers of AVX-512.</summary>
/// <remarks>At this size the general path spends most of its time waiting to read back what it has just stored.</remarks>
internal static class RegisterPlacement
{
    public const int MostJobs = 16;

    /// <summary>
    /// Returns −1, having written nothing, if a duration has its sign set or two differ only beyond their first 17 bits and are
    /// in the wrong order.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static unsafe int TryWrite<T>(ReadOnlySpan<T> durations, in PositionalWeights<double> weights, Span<int> order, Span<T> placed)
    {
        fixed (long* source = Simd.Cast<T, long>(durations), target = Simd.Cast<T, long>(placed))
        fixed (int* jobs = &MemoryMarshal.GetReference(order))
        {
            unchecked
            {
                int count = durations.Length;
                Vector512<int> lanes = Vector512<int>.Indices;
                Vector512<int> used = Vector512.LessThan(lanes, Vector512.Create(count));
                Vector512<long> usedLow = Vector512.LessThan(Vector512<long>.Indices, Vector512.Create((long)count));
                Vector512<long> usedHigh = Vector512.LessThan(Vector512<long>.Indices, Vector512.Create(count - 8L));
                Vector512<long> low = Avx512F.MaskLoad(source, usedLow, Vector512.Create(long.MaxValue));
                Vector512<long> high = Avx512F.MaskLoad(source + 8, usedHigh, Vector512.Create(long.MaxValue));

                Vector512<int> prefixes = Avx512F.PermuteVar16x32x2(Bits<T>(low), lanes + lanes + Vector512<int>.One, Bits<T>(high));
                Vector512<int> rising = Sort(((prefixes << 1) & Vector512.Create(-MostJobs)).AsUInt32() | lanes.AsUInt32()).AsInt32();
                rising &= Vector512.Create(MostJobs - 1);
                (Vector512<long> shorter, Vector512<long> longer) = Pick(low, high, rising);
                Vector512<long> descents = Vector512.LessThan(shorter, Avx512F.AlignRight64(shorter, Vector512<long>.Zero, 7))
                    | Vector512.LessThan(longer, Avx512F.AlignRight64(longer, shorter, 7));
                if (descents != Vector512<long>.Zero)
                {
                    return -1;
                }

                // Lane i is the job of rank i from the shortest, so it meets the merge at step count − 1 − i.
                WeightCrossing<Lanes512<double>> crossing = new(weights);
                Lanes512<double> steps = Lanes512<double>.Create(count - 1 + weights.LastSteps) - Lanes512<double>.Indices;
                ulong mask = crossing.IsFront(steps) | (crossing.IsFront(steps - Lanes512<double>.Create(8)) << 8);
                int front = BitOperations.PopCount(mask &= (1UL << count) - 1);
                Vector512<int> isBack = Vector512.Equals(Vector512.Create((int)mask) & Avx512F.ShiftLeftLogicalVariable(Vector512<int>.One, lanes.AsUInt32()), default);
                Vector512<int> fromFront = lanes - Vector512.Create(front);
                Vector512<int> ranks = Avx512F.PermuteVar16x32x2(
                    Avx512F.Compress(default, isBack, lanes), Vector512.Abs(fromFront) + ((fromFront >> 31) & Vector512.Create(MostJobs - 1)), Avx512F.Compress(default, ~isBack, lanes));

                Vector512<int> sequence = Avx512F.PermuteVar16x32(rising, ranks);
                (low, high) = Pick(low, high, sequence);
                Avx512F.MaskStore(jobs, used, sequence);
                Store(low, target, count, usedLow);
                Store(high, target + 8, count - 8, usedHigh);
                return front;
            }
        }
    }

    // The scans read these back at once, and a masked store would make them wait.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Store(Vector512<long> values, long* target, int room, Vector512<long> used)
    {
        if (room >= Vector512<long>.Count)
        {
            values.Store(target);
        }
        else if (room > 0)
        {
            Avx512F.MaskStore(target, used, values);
        }
    }

    // A long sorts by the leading bits of the nearest double, as a double does by its own.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Bits<T>(Vector512<long> values) =>
        typeof(T) == typeof(long) ? Vector512.ConvertToDouble(values).AsInt32() : values.AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector512<long>, Vector512<long>) Pick(Vector512<long> low, Vector512<long> high, Vector512<int> jobs) => (
        Avx512F.PermuteVar8x64x2(low, Avx512F.ConvertToVector512Int64(jobs.GetLower()), high),
        Avx512F.PermuteVar8x64x2(low, Avx512F.ConvertToVector512Int64(jobs.GetUpper()), high));

    // A bitonic network: each step pairs the lanes whose indices differ in the given bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<uint> Sort(Vector512<uint> words)
    {
        words = Step(Step(Step(words, 1), 3), 1);
        words = Step(Step(Step(words, 7), 2), 1);
        return Step(Step(Step(Step(words, 15), 4), 2), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<uint> Step(Vector512<uint> words, uint bits)
    {
        Vector512<uint> partners = Vector512<uint>.Indices ^ Vector512.Create(bits);
        Vector512<uint> others = Vector512.Shuffle(words, partners);
        return Vector512.ConditionalSelect(Vector512.LessThan(partners, Vector512<uint>.Indices), Vector512.Max(words, others), Vector512.Min(words, others));
    }
}
