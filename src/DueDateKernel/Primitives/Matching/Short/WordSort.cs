using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static DueDateKernel.Primitives.WordMoves;
using Row = System.Numerics.Vector<uint>;

namespace DueDateKernel.Primitives;

/// <summary>A bitonic network that sorts rows of words, from the greatest word to the least, row after row.</summary>
/// <remarks>
/// Up to four rows stay in registers. More are merged in blocks of four, and a comparator whose partner would lie past the last
/// block is left out. So the work grows in small steps, where that of <see cref="SortingNetwork{TVector}"/> doubles.
/// </remarks>
internal static unsafe class WordSort
{
    public const int BlockRows = 4;

    /// <summary>Sorts each group of four words by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row SortGroups(Row row)
    {
        row = Exchange(row, Swap(row, Neighbours), 0b1010_1010);
        row = Exchange(row, Swap(row, Ends), 0b1100_1100);
        return Exchange(row, Swap(row, Neighbours), 0b1010_1010);
    }

    /// <summary>Sorts a row of two groups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Sort(Row row)
    {
        row = SortGroups(row);
        row = Exchange(row, Reverse(row), 0b1111_0000);
        row = Exchange(row, Swap(row, Pairs), 0b1100_1100);
        return Exchange(row, Swap(row, Neighbours), 0b1010_1010);
    }

    /// <summary>Before each step the words move so that partners face each other in the two rows, which needs no blend.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Row, Row) Sort(Row a, Row b)
    {
        (a, b) = Order(a, b);

        // Runs of two become runs of four.
        (a, b) = Order(Evens(a, b), Swap(Odds(a, b), Pairs));
        (a, b) = ZipAndOrder(a, b);

        // And those become runs of eight.
        (a, b) = Order(ZipLow(a, b), Swap(ZipHigh(a, b), Ends));
        (a, b) = CleanFours(a, b);
        return Row.Count == 4 ? (a, b) : Clean(a, Reverse(b));
    }

    /// <summary>Sorts four rows into a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sort(Row a, Row b, Row c, Row d, Row* block)
    {
        (a, b) = Sort(a, b);
        (c, d) = Sort(c, d);
        Clean(a, b, Reverse(d), Reverse(c), block);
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
                Sort(block[0], block[1], block[2], block[3], block);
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
                *upper = Vector.Max(first, second);
                *lower = Reverse(Vector.Min(first, second));
            }

            for (nint distance = (nint)(middle - start) / 2; distance >= BlockRows; distance /= 2)
            {
                for (nint row = 0; start + row + distance < end; row = ((row | distance) + 1) & ~distance)
                {
                    (Row first, Row second) = (start[row], start[row + distance]);
                    start[row] = Vector.Max(first, second);
                    start[row + distance] = Vector.Min(first, second);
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
        (block[0], block[1]) = Clean(Vector.Max(a, c), Vector.Max(b, d));
        (block[2], block[3]) = Clean(Vector.Min(a, c), Vector.Min(b, d));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Clean(Row a, Row b)
    {
        if (Row.Count == 8)
        {
            (a, b) = Regroup(Vector.Max(a, b), Vector.Min(a, b));
        }

        return CleanFours(Vector.Max(a, b), Vector.Min(a, b));
    }

    // Cleans each group of each row, and regroups them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) CleanFours(Row a, Row b)
    {
        (a, b) = ZipAndOrder(a, b);
        (a, b) = ZipAndOrder(a, b);
        return Regroup(ZipLow(a, b), ZipHigh(a, b));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) ZipAndOrder(Row a, Row b) => Order(ZipLow(a, b), ZipHigh(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Order(Row a, Row b) => (Vector.Max(a, b), Vector.Min(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Exchange(Row row, Row partners, [ConstantExpected] byte takesLesser) =>
        Blend(Vector.Max(row, partners), Vector.Min(row, partners), takesLesser);
}
