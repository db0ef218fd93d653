using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static DueDateKernel.Primitives.WordMoves;
using Row = System.Runtime.Intrinsics.Vector256<uint>;

namespace DueDateKernel.Primitives;

/// <summary>Finds sorted words whose leading bits do not tell two jobs apart, and orders those by their durations.</summary>
internal static unsafe class NearTies
{
    // Beyond this the general sort is quicker.
    private const int MostMovesPerJob = 8;

    // A word tells whole numbers apart up to this.
    private const double MostWhole = ushort.MaxValue;

    /// <summary>Whether at least four durations are small whole numbers, which share their leading bits only if equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreRuledOut<T>(ref T durations, nint count)
    {
        unchecked
        {
            for (nint i = count - Quads.Count; i > 0; i -= Quads.Count)
            {
                if (!AreSmallWhole(Quads.Load(ref durations, i)))
                {
                    return false;
                }
            }

            return AreSmallWhole(Quads.Load(ref durations, 0));
        }
    }

    /// <summary>Whether two neighbours share all but the bits of an index. It reads up to a row past the words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Exist<TSize>(uint* words, nint count)
        where TSize : unmanaged
    {
        unchecked
        {
            for (; sizeof(TSize) > 8 && count > 8; words += 8, count -= 8)
            {
                if (Find<TSize>(words) != 0)
                {
                    return true;
                }
            }

            return Find<TSize>(words) << (int)-count << 1 != 0;
        }
    }

    /// <summary>An insertion sort, which gives up if it has too much to do.</summary>
    [MethodImpl(Simd.Kernel)]
    public static bool TrySettle<T>(ref T durations, nint count, uint* words, uint indexBits)
        where T : struct, INumber<T>
    {
        unchecked
        {
            nint movesLeft = MostMovesPerJob * count;
            for (uint* next = words + 1, end = words + count; next < end; next++)
            {
                uint word = *next;
                T duration = Unsafe.Add(ref durations, word & indexBits);
                if (Unsafe.Add(ref durations, next[-1] & indexBits) < duration)
                {
                    uint* slot = next;
                    do
                    {
                        *slot = slot[-1];
                    }
                    while (--slot > words && Unsafe.Add(ref durations, slot[-1] & indexBits) < duration);
                    *slot = word;
                    if ((movesLeft -= (nint)(next - slot)) < 0)
                    {
                        return false;
                    }
                }
            }

            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSmallWhole(Vector256<double> values) =>
        Vector256.EqualsAll(Vector256.Floor(Vector256.MinNative(values, Vector256.Create(MostWhole))), values);

    // A bit for each of eight words that is tied with the next.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Find<TSize>(uint* words)
        where TSize : unmanaged
    {
        // A load one word further on would have to wait for the two stores that it spans.
        (Row row, Row below) = (Vector256.Load(words), Vector256.Load(words + 8));
        Row next = Avx2.Shuffle(Avx2.Blend(row, SwapHalves(Avx2.Blend(row, below, 0b0000_1111)), 0b0001_0001), 0b00_11_10_01);
        Row leading = Vector256.Create(unchecked(-sizeof(TSize))).AsUInt32();
        return Vector256.Equals((row ^ next) & leading, default).ExtractMostSignificantBits();
    }
}
