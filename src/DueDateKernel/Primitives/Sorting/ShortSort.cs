using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// The stable sort of a short list by counting: a value's place is the number of values that go before it. That takes n²
/// comparisons, but a vector of them at once, with no branch to mispredict and nothing to set up.
/// </summary>
/// <remarks>It writes the order, and the sorted values if there is room for them. It fails on a NaN.</remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct ShortSort<T>(ReadOnlySpan<T> values, bool descending, Span<int> order, Span<T> sorted)
    : IKernel<T, bool>
    where T : struct, INumber<T>
{
    private const int Longest = 32;

    private readonly ReadOnlySpan<T> _values = values;
    private readonly Span<int> _order = order;
    private readonly Span<T> _sorted = sorted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Serves(int count) => Simd.Serves<T>() && count <= Longest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Run() => Simd.Run<ShortSort<T>, T, bool>(this);

    public bool Scalar() => ByValue(_values, descending, _order, _sorted);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, T>
        where TWords : struct, IVector<TWords, uint> => _values.Length < TVector.Count ? Scalar()
            : descending ? ByVector<TVector, Falling>(_values, _order, _sorted)
            : ByVector<TVector, Rising>(_values, _order, _sorted);

    [MethodImpl(Simd.Kernel)]
    private static bool ByValue(ReadOnlySpan<T> values, bool descending, Span<int> order, Span<T> sorted)
    {
        for (int i = 0; i < values.Length; i++)
        {
            (T value, int place) = (values[i], 0);
            for (int j = 0; j < values.Length; j++)
            {
                (T left, T right) = descending ? (value, values[j]) : (values[j], value);
                place += (j < i ? left <= right : left < right) ? 1 : 0;
            }

            if (T.IsNaN(value))
            {
                return false;
            }

            Put(order, sorted, place, i, value);
        }

        return true;
    }

    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    private static bool ByVector<TVector, TDirection>(ReadOnlySpan<T> values, Span<int> order, Span<T> sorted)
        where TVector : struct, IVector<TVector, T>
        where TDirection : struct
    {
        unchecked
        {
            Unsafe.SkipInit(out Places places);
            ref T first = ref MemoryMarshal.GetReference(values);
            nint count = Math.Min(values.Length, Longest);
            TVector one = TVector.Create(T.One);
            for (nint block = 0; block < count; block += TVector.Count)
            {
                // The last block overlaps the one before it.
                nint start = Math.Min(block, count - TVector.Count);
                TVector own = TVector.Load(ref first, start);
                if (TVector.Equal(own, own).SignBits() != (1UL << TVector.Count) - 1)
                {
                    return false;
                }

                // Of equal values the earlier goes first. In the block itself, each step passes one more lane.
                (TVector before, TVector within, TVector lanes) = (default, default, TVector.Indices);
                nint j = 0;
                for (; j < start; j++)
                {
                    before += one & NotAfter<TVector, TDirection>(TVector.Create(Unsafe.Add(ref first, j)), own);
                }

                for (; j < start + TVector.Count; j++, lanes -= one)
                {
                    TVector other = TVector.Create(Unsafe.Add(ref first, j));
                    TVector isTie = TVector.Equal(other, own) & TVector.LessThan(default, lanes);
                    within += one & (Before<TVector, TDirection>(other, own) | isTie);
                }

                for (; j < count; j++)
                {
                    before += one & Before<TVector, TDirection>(TVector.Create(Unsafe.Add(ref first, j)), own);
                }

                (before + within).Store(ref places[0], start);
            }

            for (int i = 0; i < count; i++)
            {
                T place = Unsafe.Add(ref places[0], i);
                int at = typeof(T) == typeof(double)
                    ? double.ConvertToIntegerNative<int>(double.CreateTruncating(place))
                    : int.CreateTruncating(place);
                Put(order, sorted, at, i, Unsafe.Add(ref first, i));
            }

            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Before<TVector, TDirection>(TVector left, TVector right)
        where TVector : struct, IVector<TVector, T> =>
        typeof(TDirection) == typeof(Rising) ? TVector.LessThan(left, right) : TVector.LessThan(right, left);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector NotAfter<TVector, TDirection>(TVector left, TVector right)
        where TVector : struct, IVector<TVector, T> =>
        typeof(TDirection) == typeof(Rising) ? TVector.LessThanOrEqual(left, right) : TVector.LessThanOrEqual(right, left);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Span<int> order, Span<T> sorted, int place, int index, T value)
    {
        order[place] = index;
        if (!sorted.IsEmpty)
        {
            sorted[place] = value;
        }
    }

    private readonly struct Rising;

    private readonly struct Falling;

    [InlineArray(Longest)]
    private struct Places
    {
        private T _first;
    }
}
