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
        int done = Simd.Serves<T>() ? Simd.Run<WholeVectors<T>, long, int>(new(values, flip, records)) : 0;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLongs Of<TLongs, T>(TLongs bits)
        where TLongs : struct, IVector<TLongs, long> => typeof(T) == typeof(long)
            ? bits
            : TLongs.Select(TLongs.LessThan(bits, TLongs.Create(0)), TLongs.Create(long.MinValue) - bits, bits);

    /// <summary>Writes the records that fill whole vectors, and returns how many that is.</summary>
    internal readonly ref struct WholeVectors<T>(ReadOnlySpan<T> values, long flip, Records records) : IKernel<long, int>
    {
        private readonly ReadOnlySpan<long> _bits = Simd.Cast<T, long>(values);
        private readonly Records _records = records;

        public int Scalar() => 0;

        [MethodImpl(Simd.Kernel)]
        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, long>
            where TWords : struct, IVector<TWords, uint>
        {
            unchecked
            {
                int count = _bits.Length;
                ref long bits = ref MemoryMarshal.GetReference(_bits);
                ref long keys = ref MemoryMarshal.GetReference(_records.Keys[..count]);
                ref uint indices = ref Unsafe.As<int, uint>(ref MemoryMarshal.GetReference(_records.Indices[..count]));
                (TVector flips, TWords counter) = (TVector.Create(flip), TWords.Indices);
                nint i = 0;
                for (; i <= count - TWords.Count; i += TWords.Count, counter += TWords.Create((uint)TWords.Count))
                {
                    (Of<TVector, T>(TVector.Load(ref bits, i)) ^ flips).Store(ref keys, i);
                    (Of<TVector, T>(TVector.Load(ref bits, i + TVector.Count)) ^ flips).Store(ref keys, i + TVector.Count);
                    counter.Store(ref indices, i);
                }

                return (int)i;
            }
        }
    }
}
