using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>A 512-bit register.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Lanes512<T>(Vector512<T> value) : IVector<Lanes512<T>, T>
{
    private readonly Vector512<T> _value = value;

    public static int Count => Vector512<T>.Count;

    public static Lanes512<T> Indices => new(Vector512<T>.Indices);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator +(Lanes512<T> left, Lanes512<T> right) => new(left._value + right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator -(Lanes512<T> left, Lanes512<T> right) => new(left._value - right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator *(Lanes512<T> left, Lanes512<T> right) => new(left._value * right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator &(Lanes512<T> left, Lanes512<T> right) => new(left._value & right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator |(Lanes512<T> left, Lanes512<T> right) => new(left._value | right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator ^(Lanes512<T> left, Lanes512<T> right) => new(left._value ^ right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator <<(Lanes512<T> value, int bits) => new(value._value << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> operator >>>(Lanes512<T> value, int bits) => new(value._value >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Create(T value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Load(ref readonly T source, nint offset) =>
        new(Vector512.LoadUnsafe(in source, unchecked((nuint)offset)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> LoadLowerHalf(ref readonly T source, nint offset) =>
        new(Vector256.LoadUnsafe(in source, unchecked((nuint)offset)).ToVector512Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Min(Lanes512<T> left, Lanes512<T> right) => new(Vector512.MinNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Max(Lanes512<T> left, Lanes512<T> right) => new(Vector512.MaxNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Equal(Lanes512<T> left, Lanes512<T> right) => new(Vector512.Equals(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> LessThan(Lanes512<T> left, Lanes512<T> right) => new(Vector512.LessThan(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> LessThanOrEqual(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.LessThanOrEqual(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Select(Lanes512<T> mask, Lanes512<T> whereSet, Lanes512<T> whereClear) =>
        new(Vector512.ConditionalSelect(mask._value, whereSet._value, whereClear._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> LoadPairs<TItem>(ref TItem source, nint stride) => new(unchecked(Vector512.Create(
        Vector256.Create(
            Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref source)),
            Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref source, stride)))),
        Vector256.Create(
            Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref source, 2 * stride))),
            Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref source, 3 * stride)))))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Firsts(Lanes512<T> a, Lanes512<T> b) => new(Avx512F.IsSupported
        ? Avx512F.UnpackLow(a._value.AsDouble(), b._value.AsDouble()).As<double, T>()
        : Pick(a._value, Vector512.Create(0L, -1, 2, -1, 4, -1, 6, -1))
            | Pick(b._value, Vector512.Create(-1L, 0, -1, 2, -1, 4, -1, 6)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512<T> Seconds(Lanes512<T> a, Lanes512<T> b) => new(Avx512F.IsSupported
        ? Avx512F.UnpackHigh(a._value.AsDouble(), b._value.AsDouble()).As<double, T>()
        : Pick(a._value, Vector512.Create(1L, -1, 3, -1, 5, -1, 7, -1))
            | Pick(b._value, Vector512.Create(-1L, 1, -1, 3, -1, 5, -1, 7)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong SignBits() => _value.ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T destination, nint offset) => _value.StoreUnsafe(ref destination, unchecked((nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreLowerHalf(ref T destination, nint offset) =>
        _value.GetLower().StoreUnsafe(ref destination, unchecked((nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StorePairs<TItem>(ref TItem destination, nint stride)
    {
        Vector256<T> upper = _value.GetUpper();
        _value.GetLower().GetLower().StoreUnsafe(ref Unsafe.As<TItem, T>(ref destination));
        _value.GetLower().GetUpper().StoreUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref destination, stride)));
        upper.GetLower().StoreUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref destination, unchecked(2 * stride))));
        upper.GetUpper().StoreUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref destination, unchecked(3 * stride))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes512<T> Permute(Lanes512<T> lanes) =>
        new(Vector512.ShuffleNative(_value.AsInt32(), lanes._value.AsInt32()).As<int, T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes512<T> PrefixSums()
    {
        Vector512<T> sums = _value;
        sums += Pick(sums, Vector512.Create(-1L, 0, -1, 2, -1, 4, -1, 6));
        sums += Pick(sums, Vector512.Create(-1L, -1, 1, 1, -1, -1, 5, 5));
        sums += Pick(sums, Vector512.Create(-1L, -1, -1, -1, 3, 3, 3, 3));
        return new(sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes512<T> BroadcastLast() => new(Pick(_value, Vector512.Create(7L)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Least() => new Lanes256<T>(Vector256.MinNative(_value.GetLower(), _value.GetUpper())).Least();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long AnyBits() => new Lanes256<T>(_value.GetLower() | _value.GetUpper()).AnyBits();

    // Lane -1 is zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Pick(Vector512<T> from, Vector512<long> lanes) =>
        Vector512.Shuffle(from.AsInt64(), lanes).As<long, T>();
}
