using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.Intrinsics.X86.Avx512F;
using Row = System.Runtime.Intrinsics.Vector512<uint>;

namespace DueDateKernel.Primitives;

/// <summary>The blocks of <see cref="WordSort"/> with AVX-512, where a block of 32 words is two rows.</summary>
/// <remarks>Between the steps of a merge stands a perfect shuffle of the two rows, as in Stone's form of the network.</remarks>
internal static unsafe class WideSort
{
    public static bool IsSupported
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated && Avx512F.IsSupported && Vector<uint>.Count == 8;
    }

    /// <summary>Sorts words whose last block is filled up with zeros.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Sort(uint* words, nint count)
    {
        unchecked
        {
            Row* rows = (Row*)words;
            Row* end = rows + (((count + 31) >> 5) * 2);
            for (Row* block = rows; block < end; block += 2)
            {
                (block[0], block[1]) = Sort(LoadHalves((uint*)block), LoadHalves((uint*)(block + 1)));
            }

            for (nint run = 2; rows + run < end; run *= 2)
            {
                for (Row* middle = rows + run; middle < end; middle += 2 * run)
                {
                    Merge(middle - run, middle, middle + run < end ? middle + run : end, run);
                }
            }
        }
    }

    // Two narrower stores have just written the row, and one load would have to wait for them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row LoadHalves(uint* words) =>
        InsertVector256(Vector256.Load(words).ToVector512Unsafe(), Vector256.Load(unchecked(words + 8)), 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Merge(Row* start, Row* middle, Row* end, nint run)
    {
        unchecked
        {
            for (Row* upper = middle - 1, lower = middle; lower < end; upper--, lower++)
            {
                (*upper, Row lesser) = Order(*upper, Reverse(*lower));
                *lower = Reverse(lesser);
            }

            for (nint distance = run >> 1; distance >= 2; distance >>= 1)
            {
                for (nint row = 0; start + row + distance < end; row = ((row | distance) + 1) & ~distance)
                {
                    (start[row], start[row + distance]) = Order(start[row], start[row + distance]);
                }
            }

            for (Row* block = start; block < end; block += 2)
            {
                (block[0], block[1]) = CleanSixteens(Step((block[0], block[1])));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Sort(Row a, Row b)
    {
        // Each group of four lanes sorts its eight words, as in WordSort.
        (a, b) = Order(a, b);
        (a, b) = Order(
            Shuffle(a.AsSingle(), b.AsSingle(), 0b10_00_10_00).AsUInt32(),
            Shuffle(b.AsSingle(), a.AsSingle(), 0b11_01_11_01).AsUInt32());
        (a, b) = ZipAndOrder(a, b);
        (a, b) = Order(UnpackLow(a, b), Shuffle(UnpackHigh(a, b), WordMoves.Ends));
        (a, b) = ZipAndOrder(a, b);
        (a, b) = ZipAndOrder(a, b);
        (a, b) = (UnpackLow(a, b), UnpackHigh(a, b));

        // The runs of the first and third groups, interleaved, face those of the other two in reverse.
        Row runs = Vector512.Create(0u, 8, 1, 9, 2, 10, 3, 11, 16, 24, 17, 25, 18, 26, 19, 27);
        (a, b) = CleanSixteens((PermuteVar16x32x2(a, runs, b), PermuteVar16x32x2(a, runs ^ Vector512.Create(23u), b)));
        return CleanSixteens(Step((a, Reverse(b))));
    }

    // Sorts two bitonic sequences whose words alternate, each into a row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) CleanSixteens((Row, Row) rows) => Step(Step(Step(Step(rows))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Step((Row A, Row B) rows)
    {
        (Row a, Row b) = Order(rows.A, rows.B);
        Row lower = Vector512.Create(0u, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
        return (PermuteVar16x32x2(a, lower, b), PermuteVar16x32x2(a, lower + Vector512.Create(8u), b));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Reverse(Row row) => PermuteVar16x32(row, Row.Indices ^ Vector512.Create(15u));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) ZipAndOrder(Row a, Row b) => Order(UnpackLow(a, b), UnpackHigh(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Row, Row) Order(Row a, Row b) => (Max(a, b), Min(a, b));
}
