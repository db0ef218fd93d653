using System.Runtime.CompilerServices;
using static DueDateKernel.Primitives.WordMoves;
using Row = System.Numerics.Vector<uint>;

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
            for (nint i = count - Vector<double>.Count; i > 0; i -= Vector<double>.Count)
            {
                if (!AreSmallWhole(Doubles.Load(ref durations, i)))
                {
                    return false;
                }
            }

            return AreSmallWhole(Doubles.Load(ref durations, 0));
        }
    }

    /// <summary>Whether two neighbours share all but the bits of an index. It reads up to a row past the words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Exist<TSize>(uint* words, nint count)
        where TSize : unmanaged
    {
        unchecked
        {
            for (; sizeof(TSize) > Row.Count && count > Row.Count; words += Row.Count, count -= Row.Count)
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
    private static bool AreSmallWhole(Vector<double> values) =>
        Vector.EqualsAll(Vector.Floor(Vector.MinNative(values, Vector.Create(MostWhole))), values);

    // A bit for each word of a row that is tied with the next.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Find<TSize>(uint* words)
        where TSize : unmanaged
    {
        // A load one word further on would have to wait for the two stores that it spans.
        Row row = Vector.Load(words);
        Row gaps = row ^ Following(row, Vector.Load(unchecked(words + Row.Count)));
        return Doubles.SignBits(Vector.Equals(gaps & Vector.Create(unchecked((uint)-sizeof(TSize))), Row.Zero));
    }
}
