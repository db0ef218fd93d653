using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static DueDateKernel.Primitives.WordMoves;
using Row = System.Runtime.Intrinsics.Vector256<uint>;

namespace DueDateKernel.Primitives;

/// <summary>A bitonic network that sorts rows of eight words, from the greatest word to the least, row after row.</summary>
/// <remarks>
/// Up to four rows stay in registers. More are merged in blocks of four, and a comparator whose partner would lie past the last
/// block is left out. So the work grows in small steps, where that of <see cref="SortingNetwork{TVector}"/> doubles.
/// </remarks>
internal static unsafe class WordSort
{
    public const int BlockRows = 4;

    /// <summary>Sorts each half of a row by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row SortHalves(Row row)
    {
        row = Exchange(row, Avx2.Shuffle(row, Neighbours), 0b1010_1010);
        row = Exchange(row, Avx2.Shuffle(row, Ends), 0b1100_1100);
        return Exchange(row, Avx2.Shuffle(row, Neighbours), 0b1010_1010);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Sort(Row row)
    {
        row = SortHalves(row);
        row = Exchange(row, Reverse(row), 0b1111_0000);
        row = Exchange(row, Avx2.Shuffle(row, Pairs), 0b1100_1100);
        return Exchange(row, Avx2.Shuffle(row, Neighbours), 0b1010_1010);
    }

    /// <summary>Before each step the words move so that partners face each other in the two rows, which needs no blend.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Row, Row) Sort(Row a, Row b)
    {
        (a, b) = Order(a, b);

        // Runs of two become runs of four.
        (a, b) = Deinterleave(a, b);
        (a, b) = Order(a, Avx2.Shuffle(b, Pairs));
        (a, b) = InterleaveAndOrder(a, b);

        // And those become runs of eight.
        (a, b) = Interleave(a, b);
        (a, b) = Order(a, Avx2.Shuffle(b, Ends));
        (a, b) = CleanFours(a, b);
        return Clean(a, Reverse(b));
    }

    /// <summary>Sorts rows whose last block is filled up with zeros.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Sort(Row* rows, nint count)
    {
        unchecked
        {
            count = (count + BlockRows - 1) & -BlockRows;
            Row* end = rows + count;
            for (Row* block = rows; block < end; block += BlockRows)
            {
                (Row a, Row b) = Sort(block[0], block[1]);
                (Row c, Row d) = Sort(block[2], block[3]);
                Clean(a, b, Reverse(d), Reverse(c), block);
            }

            for (nint run = BlockRows; run < count; run *= 2)
            {
                for (Row* middle = rows + run; middle < end; middle += 2 * run)
                {
                    Merge(middle - run, middle, middle + run < end ? middle + run : end);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Merge(Row* start, Row* middle, Row* end)
    {
        unchecked
        {
            for (Row* upper = middle - 1, lower = middle; lower < end; upper--, lower++)
            {
                (Row first, Row second) = (*upper, Reverse(*lower));
                *upper = Vector256.Max(first, second);
                *lower = Reverse(Vector256.Min(first, second));
            }

            for (nint distance = (nint)(middle - start) / 2; distance >= BlockRows; distance /= 2)
            {
                for (nint row = 0; start + row + distance < end; row = ((row | distance) + 1) & ~distance)
                {
                    (Row first, Row second) = (start[row], start[row + distance]);
                    start[row] = Vector256.Max(first, second);
                    start[row + distance] = Vector256.Min(first, second);
                }
            }

            for (Row* block = start; block < end; block += BlockRows)
            {
                Clean(block[0], block[1], block[2], block[3], block);
            }
        }
    }

    // To clean is to sort a bitonic sequence.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clean(Row a, Row b, Row c, Row d, Row* block)
    {
        (block[0], block[1]) = Clean(Vector256.Max(a, c), Vector256.Max(b, d));
        (block[2], block[3]) = Clean(Vector256.Min(a, c), Vector256.Min(b, d));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Clean(Row a, Row b)
    {
        (a, b) = RegroupHalves(Vector256.Max(a, b), Vector256.Min(a, b));
        return CleanFours(Vector256.Max(a, b), Vector256.Min(a, b));
    }

    // Cleans each half of each row. The lower halves become the first row, and the upper ones the second.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) CleanFours(Row a, Row b)
    {
        (a, b) = InterleaveAndOrder(a, b);
        (a, b) = InterleaveAndOrder(a, b);
        (a, b) = Interleave(a, b);
        return RegroupHalves(a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) InterleaveAndOrder(Row a, Row b)
    {
        (a, b) = Interleave(a, b);
        return Order(a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Order(Row a, Row b) => (Vector256.Max(a, b), Vector256.Min(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Exchange(Row row, Row partners, [ConstantExpected] byte takesLesser) =>
        Avx2.Blend(Vector256.Max(row, partners), Vector256.Min(row, partners), takesLesser);
}
