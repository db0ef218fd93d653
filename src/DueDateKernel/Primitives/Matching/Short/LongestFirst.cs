using System.Runtime.CompilerServices;
using static DueDateKernel.Primitives.WordMoves;
using Row = System.Numerics.Vector<uint>;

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
        else if (sizeof(TSize) == Row.Count)
        {
            rows[0] = SortEight(ref durations, count);
        }
        else if (sizeof(TSize) == 2 * Row.Count)
        {
            (rows[0], rows[1]) = WordSort.Sort(WholeRow(ref durations, 0), LastRow(ref durations, count, Row.Count));
        }

        bool isSorted = sizeof(TSize) <= 2 * Row.Count
            ? words[0] < FloatInfinity
            : (sizeof(TSize) == 4 * Row.Count && TrySortBlock(ref durations, count, rows))
                || TrySortBlocks(ref durations, count, rows);
        return isSorted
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
            (double a, double b) = (bits, Unsafe.Add(ref bits, second));
            (double c, double d) = (Unsafe.Add(ref bits, third), Unsafe.Add(ref bits, count - 1));
            Vector<double> lower = Doubles.Create<T>(a, b, c, d);
            Row keys = AsFloats(lower, Row.Count == 8 ? lower : Doubles.Create<T>(c, d, 0, 0));
            Row isJob = Vector.AsVectorUInt32(Vector.LessThan(Vector<int>.Indices, Vector.Create((int)count)));
            return WordSort.SortGroups(Words(keys, Row.Indices) & isJob);
        }
    }

    // Five to eight jobs in a row of eight words.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row SortEight(ref T durations, nint count)
    {
        unchecked
        {
            Row jobs = Row.Indices + Blend(default, Vector.Create((uint)count - 8), 0b1111_0000);
            Row keys = AsFloats(Doubles.Load(ref durations, 0), Doubles.Load(ref durations, count - 4));
            return WordSort.Sort(Words(keys, jobs, firstJob: Vector<int>.Indices & Vector.Create(4)));
        }
    }

    // Declines if the first and the last job suggest that a float has too few bits to tell the durations apart.
    [MethodImpl(Simd.Kernel)]
    private static bool TrySortBlock(ref T durations, nint count, Row* rows)
    {
        unchecked
        {
            double first = double.CreateTruncating(durations);
            double last = double.CreateTruncating(Unsafe.Add(ref durations, count - 1));
            if (Math.Abs(first - last) < first * (1.0 / (1 << 12)))
            {
                return false;
            }

            WordSort.Sort(
                WholeRow(ref durations, 0),
                WholeRow(ref durations, Row.Count),
                LastRow(ref durations, Math.Min(count, 3 * Row.Count), 2 * Row.Count),
                LastRow(ref durations, count, 3 * Row.Count),
                rows);
            return *(uint*)rows < FloatInfinity;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row WholeRow(ref T durations, int first) =>
        Words(Floats(ref durations, first), Row.Indices + Vector.Create(unchecked((uint)first)));

    // The jobs from the first to the end, which are at most a row and may be none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row LastRow(ref T durations, nint end, int first) => unchecked(Words(
        Floats(ref durations, end - Row.Count), Row.Indices + Vector.Create((uint)(end - Row.Count)), Vector.Create(first)));

    // More jobs leave fewer bits for a duration, and need more. So here the bits are spread over the range of the durations.
    [MethodImpl(Simd.Kernel)]
    private static bool TrySortBlocks(ref T durations, nint count, Row* rows)
    {
        unchecked
        {
            (Vector<double> least, Vector<double> most) = Doubles.Extremes(ref durations, count);
            if (!(least.ToScalar() >= 0 && most.ToScalar() < Doubles.Huge))
            {
                return false;
            }

            Vector<double> floor = (most - least) * (1.0 / (1 << 15));
            nint last = (nint)((nuint)(count - 1) / (nuint)Row.Count);
            *(InlineArray4<Row>*)(rows + (last & -WordSort.BlockRows)) = default;
            Row lanes = Evens(Row.Indices >>> 1, (Row.Indices + Vector.Create((uint)Row.Count)) >>> 1);
            Row jobs = lanes;
            for (nint row = 0; row < last; row++, jobs += Vector.Create((uint)Row.Count))
            {
                rows[row] = Words(Spread(ref durations, Row.Count * row, least, floor), jobs);
            }

            jobs = lanes + Vector.Create((uint)(count - Row.Count));
            rows[last] = Words(
                Spread(ref durations, count - Row.Count, least, floor), jobs, Vector.Create(Row.Count * (int)last));

            // A single block waits on each step, and the narrower steps are the quicker.
            if (WideSort.IsSupported && last >= WordSort.BlockRows)
            {
                WideSort.Sort((uint*)rows, count);
            }
            else
            {
                WordSort.Sort(rows, last + 1);
            }

            return true;
        }
    }

    // Each excess over the least duration, plus the floor, lies within 16 powers of two: 4 bits of exponent and 28 of fraction.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Spread(ref T durations, nint first, Vector<double> least, Vector<double> floor)
    {
        Vector<long> lower = Vector.AsVectorInt64(Doubles.Load(ref durations, first) - least + floor);
        Vector<long> upper = Vector.AsVectorInt64(
            Doubles.Load(ref durations, unchecked(first + Vector<double>.Count)) - least + floor);
        Vector<long> origin = Vector.AsVectorInt64(floor);
        return Evens(Vector.AsVectorUInt32((lower - origin) >>> 24), Vector.AsVectorUInt32((upper - origin) >>> 24));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Floats(ref T durations, nint first) =>
        AsFloats(Doubles.Load(ref durations, first), Doubles.Load(ref durations, unchecked(first + Vector<double>.Count)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row AsFloats(Vector<double> lower, Vector<double> upper) => Vector.AsVectorUInt32(Vector.Narrow(lower, upper));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Words(Row keys, Row jobs) => (keys & Vector.Create(unchecked((uint)-sizeof(TSize)))) | jobs;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Words(Row keys, Row jobs, Vector<int> firstJob) =>
        Vector.AndNot(Words(keys, jobs), Vector.AsVectorUInt32(Vector.LessThan(Vector.AsVectorInt32(jobs), firstJob)));
}
