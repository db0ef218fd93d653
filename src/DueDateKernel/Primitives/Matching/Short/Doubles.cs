using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>Two or four doubles or longs, held as doubles in a register of 128 or 256 bits.</summary>
/// <remarks>A long from 0 to 2^52 converts exactly, and any other becomes a double outside that range, or NaN.</remarks>
internal static class Doubles
{
    /// <summary>Below this, no sum of products over a short list can overflow.</summary>
    public const double Huge = 1e100;

    /// <summary>The double whose low bits count in ones.</summary>
    public const double Units = 1L << 52;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Load<T>(ref T source, nint offset) =>
        FromBits<T>(Vector.LoadUnsafe(ref Unsafe.As<T, double>(ref source), unchecked((nuint)offset)));

    /// <summary>As many of four <typeparamref name="T"/> as there are lanes, from their bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Create<T>(double a, double b, double c, double d) =>
        FromBits<T>(Vector<double>.Count == 4 ? Vector256.Create(a, b, c, d).AsVector() : Vector128.Create(a, b).AsVector());

    /// <summary>The least and the greatest of at least four values, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<double> Least, Vector<double> Most) Extremes<T>(ref T source, nint count)
    {
        unchecked
        {
            Vector<double> least = Load(ref source, count - Vector<double>.Count);
            Vector<double> most = least;
            for (nint i = 0; i < count - Vector<double>.Count; i += Vector<double>.Count)
            {
                Vector<double> some = Load(ref source, i);
                (least, most) = (Vector.MinNative(least, some), Vector.MaxNative(most, some));
            }

            if (Vector<double>.Count == 4)
            {
                (least, most) = (Vector.MinNative(least, SwapPairs(least)), Vector.MaxNative(most, SwapPairs(most)));
            }

            return (Vector.MinNative(least, SwapNeighbours(least)), Vector.MaxNative(most, SwapNeighbours(most)));
        }
    }

    /// <summary>The running sums, by halves, and their total in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> PrefixSums(Vector<double> values, out Vector<double> total)
    {
        Vector<double> pair = values + SwapNeighbours(values);
        if (Vector<double>.Count == 2)
        {
            total = pair;
            return values + Vector128.Shuffle(values.AsVector128(), Vector128.Create(-1L, 0)).AsVector();
        }

        Vector<double> otherPair = SwapPairs(pair);
        total = pair + otherPair;
        return (Avx.Blend(values.AsVector256(), pair.AsVector256(), 0b1010)
            + Avx.Blend(default, otherPair.AsVector256(), 0b1100)).AsVector();
    }

    /// <summary>Adds the upper half to the lower, and then the neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Vector<double> values) => Vector128.Sum(
        Vector<double>.Count == 4 ? values.AsVector128() + values.AsVector256().GetUpper() : values.AsVector128());

    /// <summary>The top bit of each lane, lane 0 in the lowest bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SignBits<TLane>(Vector<TLane> lanes) => Vector<double>.Count == 4
        ? lanes.AsVector256().ExtractMostSignificantBits()
        : lanes.AsVector128().ExtractMostSignificantBits();

    /// <summary>One instruction on x64, where the portable selection takes three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Select(Vector<double> mask, Vector<double> whereSet, Vector<double> whereClear) =>
        Vector<double>.Count == 4
            ? Avx.BlendVariable(whereClear.AsVector256(), whereSet.AsVector256(), mask.AsVector256()).AsVector()
        : Sse41.IsSupported ? Sse41.BlendVariable(whereClear.AsVector128(), whereSet.AsVector128(), mask.AsVector128()).AsVector()
        : Vector.ConditionalSelect(mask, whereSet, whereClear);

    /// <summary>Stores the first <paramref name="count"/> lanes. A masked store would be far slower on some processors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Vector<double> values, ref T destination, nint offset, int count)
    {
        ref double first = ref Unsafe.As<T, double>(ref Unsafe.Add(ref destination, offset));
        values = ToBits<T>(values);
        if (count >= Vector<double>.Count)
        {
            values.StoreUnsafe(ref first);
        }
        else if (Vector<double>.Count == 4 && count >= 2)
        {
            values.AsVector128().StoreUnsafe(ref first);
            if (count == 3)
            {
                Unsafe.Add(ref first, 2) = values.AsVector256().GetUpper().ToScalar();
            }
        }
        else if (count == 1)
        {
            first = values.ToScalar();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> SwapNeighbours(Vector<double> values) => Vector<double>.Count == 4
        ? Avx.Permute(values.AsVector256(), 0b0101).AsVector()
        : Vector128.Shuffle(values.AsVector128(), Vector128.Create(1L, 0)).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> SwapPairs(Vector<double> values) =>
        Avx.Permute2x128(values.AsVector256(), values.AsVector256(), 1).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> FromBits<T>(Vector<double> bits) => typeof(T) == typeof(long)
        ? (bits.As<double, long>() + Vector.Create(Units).As<double, long>()).As<long, double>() - Vector.Create(Units)
        : bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ToBits<T>(Vector<double> values) =>
        typeof(T) == typeof(long) ? (values + Vector.Create(Units)) ^ Vector.Create(Units) : values;
}
