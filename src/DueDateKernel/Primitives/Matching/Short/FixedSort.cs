using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Row = System.Numerics.Vector<uint>;

namespace DueDateKernel.Primitives;

/// <summary>
/// Sorts 4 to 16 jobs into the order of <see cref="LongestFirst{T, TSize}"/>, where their number is a constant. Every mask is
/// then a constant too, and the words stay in registers until they are known to be right.
/// </summary>
internal static unsafe class FixedSort
{
    private const uint IndexBits = 15;

    // The high half of 2^128. That of a negative double or of a NaN is higher still.
    private const uint Huge = 0x47F0_0000;

    /// <summary>Writes the job of each rank, in whole rows. It fails if a duration is negative, huge or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySort<T>(ref T durations, int count, ref uint jobs)
        where T : struct, INumber<T>
    {
        Row first = Words(ref durations, count, 0);
        Row gaps;
        if (count <= Row.Count)
        {
            first = WordSort.Sort(first);
            gaps = Gaps(first, first, count);
        }
        else
        {
            (first, Row second) = WordSort.Sort(first, Words(ref durations, count, Row.Count));
            (second & Vector.Create(IndexBits)).StoreUnsafe(ref jobs, (nuint)Row.Count);
            gaps = Vector.Min(Gaps(first, second, count), Gaps(second, second, count - Row.Count));
        }

        (first & Vector.Create(IndexBits)).StoreUnsafe(ref jobs);
        uint nearTies = Doubles.SignBits(Vector.Equals(gaps >>> 4, Row.Zero));
        return first.ToScalar() < Huge && (nearTies == 0 || Settle(ref durations, count, ref jobs));
    }

    // The high half of each of eight durations, with the job in its low bits. Loads that would pass the last job overlap
    // earlier ones, and what they repeat is cleared, so that it sorts to the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Words<T>(ref T durations, int count, int first)
    {
        unchecked
        {
            int lower = first + 4 <= count ? first : count - 4;
            int upper = first + 8 <= count ? first + 4 : count - 4;
            Row halves = WordMoves.Odds(
                Doubles.Load(ref durations, lower).As<double, uint>(), Doubles.Load(ref durations, upper).As<double, uint>());
            Row words = (halves & Vector.Create(~IndexBits)) | Vector256.Create(
                lower, lower + 1, upper, upper + 1, lower + 2, lower + 3, upper + 2, upper + 3).AsUInt32().AsVector();

            // Negative where the job is not before the first that the load was meant for.
            (int a, int b) = (first - lower - 1, first + 3 - upper);
            Vector256<int> isNew = Vector256.Create(
                a >> 31, (a - 1) >> 31, b >> 31, (b - 1) >> 31, (a - 2) >> 31, (a - 3) >> 31, (b - 2) >> 31, (b - 3) >> 31);
            return first + 8 <= count ? words : words & isNew.AsUInt32().AsVector();
        }
    }

    // The bits in which each word differs from the next, and all bits from the last job on.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Gaps(Row row, Row below, int count)
    {
        unchecked
        {
            Row gaps = row ^ WordMoves.Following(row, below);
            int n = count - 2;
            return count > Row.Count ? gaps : gaps | Vector256.Create(
                n >> 31, (n - 1) >> 31, (n - 2) >> 31, (n - 3) >> 31, (n - 4) >> 31, (n - 5) >> 31, (n - 6) >> 31, -1)
                .AsUInt32().AsVector();
        }
    }

    [MethodImpl(Simd.Kernel)]
    private static bool Settle<T>(ref T durations, int count, ref uint jobs)
        where T : struct, INumber<T>
    {
        fixed (uint* words = &jobs)
        {
            return NearTies.TrySettle(ref durations, count, words, IndexBits);
        }
    }
}
