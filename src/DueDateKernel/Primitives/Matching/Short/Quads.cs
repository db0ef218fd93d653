using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace DueDateKernel.Primitives;

/// <summary>Four doubles or longs, held in a register as doubles.</summary>
/// <remarks>A long from 0 to 2^52 converts exactly, and any other becomes a double outside that range, or NaN.</remarks>
internal static class Quads
{
    public const int Count = 4;

    /// <summary>Below this, no sum of products over a short list can overflow.</summary>
    public const double Huge = 1e100;

    /// <summary>The double whose low bits count in ones.</summary>
    public const double Units = 1L << 52;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Load<T>(ref T source, nint offset) =>
        AsDoubles<T>(Vector256.LoadUnsafe(ref Unsafe.As<T, double>(ref source), unchecked((nuint)offset)));

    /// <summary>The least and the greatest of at least four values, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Quad Least, Quad Most) Extremes<T>(ref T source, nint count)
    {
        unchecked
        {
            Quad least = Load(ref source, count - Count);
            Quad most = least;
            for (nint i = 0; i < count - Count; i += Count)
            {
                Quad some = Load(ref source, i);
                (least, most) = (Vector256.MinNative(least, some), Vector256.MaxNative(most, some));
            }

            (least, most) = (Vector256.MinNative(least, SwapPairs(least)), Vector256.MaxNative(most, SwapPairs(most)));
            return (Vector256.MinNative(least, SwapNeighbours(least)), Vector256.MaxNative(most, SwapNeighbours(most)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad SwapNeighbours(Quad values) => Avx.Permute(values, 0b0101);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad SwapPairs(Quad values) => Avx.Permute2x128(values, values, 1);

    /// <summary>One instruction, where the portable selection takes three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Select(Quad mask, Quad whereSet, Quad whereClear) => Avx.BlendVariable(whereClear, whereSet, mask);

    /// <summary>Stores the first <paramref name="count"/> lanes. A masked store would be far slower on some processors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Quad values, ref T destination, nint offset, int count)
    {
        ref double first = ref Unsafe.As<T, double>(ref Unsafe.Add(ref destination, offset));
        values = AsBits<T>(values);
        if (count >= Count)
        {
            values.StoreUnsafe(ref first);
        }
        else if (count >= 2)
        {
            values.GetLower().StoreUnsafe(ref first);
            if (count == 3)
            {
                Unsafe.Add(ref first, 2) = values.GetUpper().ToScalar();
            }
        }
        else if (count == 1)
        {
            first = values.ToScalar();
        }
    }

    /// <summary>The values of four <typeparamref name="T"/>, from their bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad AsDoubles<T>(Quad bits) => typeof(T) == typeof(long)
        ? (bits.AsInt64() + Vector256.Create(Units).AsInt64()).AsDouble() - Vector256.Create(Units)
        : bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad AsBits<T>(Quad values) =>
        typeof(T) == typeof(long) ? (values + Vector256.Create(Units)) ^ Vector256.Create(Units) : values;
}
