using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>A 256-bit register.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Lanes256<T>(Vector256<T> value) : IVector<Lanes256<T>, T>
{
    private readonly Vector256<T> _value = value;

    public static int Count => Vector256<T>.Count;

    public static Lanes256<T> Indices => new(Vector256<T>.Indices);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator +(Lanes256<T> left, Lanes256<T> right) => new(left._value + right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator -(Lanes256<T> left, Lanes256<T> right) => new(left._value - right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator *(Lanes256<T> left, Lanes256<T> right) => new(left._value * right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator &(Lanes256<T> left, Lanes256<T> right) => new(left._value & right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator |(Lanes256<T> left, Lanes256<T> right) => new(left._value | right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator ^(Lanes256<T> left, Lanes256<T> right) => new(left._value ^ right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator <<(Lanes256<T> value, int bits) => new(value._value << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> operator >>>(Lanes256<T> value, int bits) => new(value._value >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Create(T value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Load(ref readonly T source, nint offset) =>
        new(Vector256.LoadUnsafe(in source, unchecked((nuint)offset)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> LoadLowerHalf(ref readonly T source, nint offset) =>
        new(Vector128.LoadUnsafe(in source, unchecked((nuint)offset)).ToVector256Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Min(Lanes256<T> left, Lanes256<T> right) => new(Vector256.MinNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Max(Lanes256<T> left, Lanes256<T> right) => new(Vector256.MaxNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Equal(Lanes256<T> left, Lanes256<T> right) => new(Vector256.Equals(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> LessThan(Lanes256<T> left, Lanes256<T> right) => new(Vector256.LessThan(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> LessThanOrEqual(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.LessThanOrEqual(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Select(Lanes256<T> mask, Lanes256<T> whereSet, Lanes256<T> whereClear) =>
        new(Vector256.ConditionalSelect(mask._value, whereSet._value, whereClear._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> LoadPairs<TItem>(ref TItem source, nint stride) => new(Vector256.Create(
        Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref source)),
        Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref source, stride)))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Firsts(Lanes256<T> a, Lanes256<T> b) => new(Avx.IsSupported
        ? Avx.UnpackLow(a._value.AsDouble(), b._value.AsDouble()).As<double, T>()
        : Pick(a._value, Vector256.Create(0L, -1, 2, -1)) | Pick(b._value, Vector256.Create(-1L, 0, -1, 2)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256<T> Seconds(Lanes256<T> a, Lanes256<T> b) => new(Avx.IsSupported
        ? Avx.UnpackHigh(a._value.AsDouble(), b._value.AsDouble()).As<double, T>()
        : Pick(a._value, Vector256.Create(1L, -1, 3, -1)) | Pick(b._value, Vector256.Create(-1L, 1, -1, 3)));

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
        _value.GetLower().StoreUnsafe(ref Unsafe.As<TItem, T>(ref destination));
        _value.GetUpper().StoreUnsafe(ref Unsafe.As<TItem, T>(ref Unsafe.Add(ref destination, stride)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes256<T> Permute(Lanes256<T> lanes) =>
        new(Vector256.ShuffleNative(_value.AsInt32(), lanes._value.AsInt32()).As<int, T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes256<T> PrefixSums()
    {
        Vector256<T> sums = _value;
        sums += Pick(sums, Vector256.Create(-1L, 0, -1, 2));
        sums += Pick(sums, Vector256.Create(-1L, -1, 1, 1));
        return new(sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes256<T> BroadcastLast() => new(Pick(_value, Vector256.Create(3L)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Least() => new Lanes128<T>(Vector128.MinNative(_value.GetLower(), _value.GetUpper())).Least();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long AnyBits() => new Lanes128<T>(_value.GetLower() | _value.GetUpper()).AnyBits();

    // Lane -1 is zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Pick(Vector256<T> from, Vector256<long> lanes) =>
        Vector256.Shuffle(from.AsInt64(), lanes).As<long, T>();
}
