using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static DueDateKernel.Primitives.WordMoves;
using Quad = System.Runtime.Intrinsics.Vector256<double>;
using Row = System.Runtime.Intrinsics.Vector256<uint>;

namespace DueDateKernel.Primitives;

/// <summary>Sorts a short list from the longest job to the shortest, and equal ones from the highest index.</summary>
/// <remarks>
/// Each job is one word: the leading bits of its duration, and below them its index. Loads that would pass the last job overlap
/// earlier ones, and the words that they repeat are cleared, so that they sort to the end.
/// </remarks>
/// <typeparam name="T">Double or long.</typeparam>
/// <typeparam name="TSize">Has a byte for each job that there may be. The next smaller size must have too few.</typeparam>
internal static unsafe class LongestFirst<T, TSize>
    where T : struct, INumber<T>
    where TSize : unmanaged
{
    private const uint FloatInfinity = 0x7F80_0000;

    /// <summary>Fails if a duration is negative or huge, or if many agree in their leading bits. A NaN may pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySort(ref T durations, nint count, uint* words)
    {
        if (sizeof(TSize) > 4 && Presorted.TryWrite(ref durations, count, words))
        {
            return true;
        }

        Row* rows = (Row*)words;
        if (sizeof(TSize) == 4)
        {
            rows[0] = SortFour(ref durations, count);
        }
        else if (sizeof(TSize) == 8)
        {
            rows[0] = SortEight(ref durations, count);
        }
        else if (sizeof(TSize) == 16)
        {
            (rows[0], rows[1]) = SortSixteen(ref durations, count);
        }

        return (sizeof(TSize) <= 16 ? words[0] < FloatInfinity : TrySortBlocks(ref durations, count, rows))
            && ((sizeof(TSize) > 4 && NearTies.AreRuledOut(ref durations, count))
                || !NearTies.Exist<TSize>(words, count)
                || NearTies.TrySettle(ref durations, count, words, (uint)sizeof(TSize) - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row SortFour(ref T durations, nint count)
    {
        unchecked
        {
            // These are 1 and 2 if there are such jobs, and never beyond the last.
            (nint second, nint third) = ((count + 2) >> 2, (count - 1) & 2);
            ref double bits = ref Unsafe.As<T, double>(ref durations);
            Quad all = Quads.AsDoubles<T>(Vector256.Create(
                bits, Unsafe.Add(ref bits, second), Unsafe.Add(ref bits, third), Unsafe.Add(ref bits, count - 1)));
            Row isJob = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create((int)count)).AsUInt32();
            return WordSort.SortHalves(Words(AsFloats(all, all), Row.Indices) & isJob);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row SortEight(ref T durations, nint count)
    {
        unchecked
        {
            Row jobs = Row.Indices + Avx2.Blend(default, Vector256.Create((uint)count - 8), 0b1111_0000);
            Row keys = AsFloats(Quads.Load(ref durations, 0), Quads.Load(ref durations, count - 4));
            return WordSort.Sort(Words(keys, jobs, firstJob: Vector256.Create(0, 0, 0, 0, 4, 4, 4, 4)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) SortSixteen(ref T durations, nint count)
    {
        unchecked
        {
            Row first = AsFloats(Quads.Load(ref durations, 0), Quads.Load(ref durations, 4));
            Row last = AsFloats(Quads.Load(ref durations, count - 8), Quads.Load(ref durations, count - 4));
            return WordSort.Sort(
                Words(first, Row.Indices), Words(last, Row.Indices + Vector256.Create((uint)count - 8), Vector256.Create(8)));
        }
    }

    // More jobs leave fewer bits for a duration, and need more. So here the bits are spread over the range of the durations.
    [MethodImpl(Simd.Kernel)]
    private static bool TrySortBlocks(ref T durations, nint count, Row* rows)
    {
        unchecked
        {
            (Quad least, Quad most) = Quads.Extremes(ref durations, count);
            if (!(least.ToScalar() >= 0 && most.ToScalar() < Quads.Huge))
            {
                return false;
            }

            Quad floor = (most - least) * (1.0 / (1 << 15));
            nint last = (count - 1) >> 3;
            *(InlineArray4<Row>*)(rows + (last & -WordSort.BlockRows)) = default;
            Row lanes = Vector256.Create(0u, 1, 4, 5, 2, 3, 6, 7);
            Row jobs = lanes;
            for (nint row = 0; row < last; row++, jobs += Vector256.Create(8u))
            {
                rows[row] = Words(Spread(ref durations, 8 * row, least, floor), jobs);
            }

            jobs = lanes + Vector256.Create((uint)count - 8);
            rows[last] = Words(Spread(ref durations, count - 8, least, floor), jobs, Vector256.Create(8 * (int)last));
            WordSort.Sort(rows, last + 1);
            return true;
        }
    }

    // Each excess over the least duration, plus the floor, lies within 16 powers of two: 4 bits of exponent and 28 of fraction.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Spread(ref T durations, nint first, Quad least, Quad floor)
    {
        Vector256<long> lower = (Quads.Load(ref durations, first) - least + floor).AsInt64();
        Vector256<long> upper = (Quads.Load(ref durations, unchecked(first + Quads.Count)) - least + floor).AsInt64();
        return Deinterleave(((lower - floor.AsInt64()) >>> 24).AsUInt32(), ((upper - floor.AsInt64()) >>> 24).AsUInt32()).Even;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row AsFloats(Quad lower, Quad upper) => Vector256.Narrow(lower, upper).AsUInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Words(Row keys, Row jobs) => (keys & Vector256.Create(unchecked(-sizeof(TSize))).AsUInt32()) | jobs;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Words(Row keys, Row jobs, Vector256<int> firstJob) =>
        Vector256.AndNot(Words(keys, jobs), Vector256.LessThan(jobs.AsInt32(), firstJob).AsUInt32());
}
