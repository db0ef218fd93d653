using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DueDateKernel.Numerics;

namespace DueDateKernel.Primitives;

/// <summary>Turns numbers into 64-bit integers in the same order.</summary>
/// <remarks>
/// A long is its own key, and a double that is not negative is too, read as bits. Any other type goes by the nearest double, so
/// different values can share a key.
/// </remarks>
internal static class SortKeys
{
    /// <summary>Fills the records with the keys of the values and with their indices.</summary>
    public static void Write<T>(ReadOnlySpan<T> values, bool descending, in Records records)
        where T : struct, INumber<T>
    {
        long flip = descending ? -1 : 0;
        int done = !Simd.Serves<T>() ? 0 : Simd.Bits switch
        {
            512 => Vectorised<Lanes512<long>, Lanes512<int>, T>(values, flip, records),
            256 => Vectorised<Lanes256<long>, Lanes256<int>, T>(values, flip, records),
            128 => Vectorised<Lanes128<long>, Lanes128<int>, T>(values, flip, records),
            _ => 0,
        };
        for (int i = done; i < values.Length; i++)
        {
            (records.Keys[i], records.Indices[i]) = (Of(values[i]) ^ flip, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of<T>(T value)
        where T : struct, INumber<T>
    {
        if (typeof(T) == typeof(long))
        {
            return long.CreateTruncating(value);
        }

        // From sign and magnitude to two's complement, which also gives the two zeros one key.
        long bits = Simd.Serves<T>() || NumberType<T>.ConvertsToDouble
            ? BitConverter.DoubleToInt64Bits(double.CreateSaturating(value))
            : 0;
        return bits < 0 ? long.MinValue - bits : bits;
    }

    /// <summary>Returns how many records it wrote.</summary>
    [MethodImpl(Simd.Kernel)]
    public static int Vectorised<TLongs, TInts, T>(ReadOnlySpan<T> values, long flip, in Records records)
        where TLongs : struct, IVector<TLongs, long>
        where TInts : struct, IVector<TInts, int>
    {
        unchecked
        {
            ref long bits = ref MemoryMarshal.GetReference(Simd.Cast<T, long>(values));
            ref long keys = ref MemoryMarshal.GetReference(records.Keys[..values.Length]);
            ref int indices = ref MemoryMarshal.GetReference(records.Indices[..values.Length]);
            TLongs flips = TLongs.Create(flip);
            TInts counter = TInts.Indices;
            nint i = 0;
            for (; i <= values.Length - TInts.Count; i += TInts.Count, counter += TInts.Create(TInts.Count))
            {
                (Of<TLongs, T>(TLongs.Load(ref bits, i)) ^ flips).Store(ref keys, i);
                (Of<TLongs, T>(TLongs.Load(ref bits, i + TLongs.Count)) ^ flips).Store(ref keys, i + TLongs.Count);
                counter.Store(ref indices, i);
            }

            return (int)i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLongs Of<TLongs, T>(TLongs bits)
        where TLongs : struct, IVector<TLongs, long> => typeof(T) == typeof(long)
            ? bits
            : TLongs.Select(TLongs.LessThan(bits, TLongs.Create(0)), TLongs.Create(long.MinValue) - bits, bits);
}
