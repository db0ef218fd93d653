using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>A 128-bit register.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Lanes128<T>(Vector128<T> value) : IVector<Lanes128<T>, T>
{
    private readonly Vector128<T> _value = value;

    public static int Count => Vector128<T>.Count;

    public static Lanes128<T> Indices => new(Vector128<T>.Indices);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator +(Lanes128<T> left, Lanes128<T> right) => new(left._value + right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator -(Lanes128<T> left, Lanes128<T> right) => new(left._value - right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator *(Lanes128<T> left, Lanes128<T> right) => new(left._value * right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator &(Lanes128<T> left, Lanes128<T> right) => new(left._value & right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator |(Lanes128<T> left, Lanes128<T> right) => new(left._value | right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator ^(Lanes128<T> left, Lanes128<T> right) => new(left._value ^ right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator <<(Lanes128<T> value, int bits) => new(value._value << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> operator >>>(Lanes128<T> value, int bits) => new(value._value >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Create(T value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Load(ref readonly T source, nint offset) =>
        new(Vector128.LoadUnsafe(in source, unchecked((nuint)offset)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> LoadLowerHalf(ref readonly T source, nint offset) =>
        new(Vector128.CreateScalarUnsafe(Unsafe.As<T, long>(ref Unsafe.Add(ref Unsafe.AsRef(in source), offset))).As<long, T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Min(Lanes128<T> left, Lanes128<T> right) => new(Vector128.MinNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Max(Lanes128<T> left, Lanes128<T> right) => new(Vector128.MaxNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Equal(Lanes128<T> left, Lanes128<T> right) => new(Vector128.Equals(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> LessThan(Lanes128<T> left, Lanes128<T> right) => new(Vector128.LessThan(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> LessThanOrEqual(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.LessThanOrEqual(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Select(Lanes128<T> mask, Lanes128<T> whereSet, Lanes128<T> whereClear) =>
        new(Vector128.ConditionalSelect(mask._value, whereSet._value, whereClear._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> LoadPairs<TItem>(ref TItem source, nint stride) =>
        new(Vector128.LoadUnsafe(ref Unsafe.As<TItem, T>(ref source)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Firsts(Lanes128<T> a, Lanes128<T> b) => new(Sse2.IsSupported
        ? Sse2.UnpackLow(a._value.AsDouble(), b._value.AsDouble()).As<double, T>()
        : a._value.WithElement(1, b._value[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128<T> Seconds(Lanes128<T> a, Lanes128<T> b) => new(Sse2.IsSupported
        ? Sse2.UnpackHigh(a._value.AsDouble(), b._value.AsDouble()).As<double, T>()
        : b._value.WithElement(0, a._value[1]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong SignBits() => _value.ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T destination, nint offset) => _value.StoreUnsafe(ref destination, unchecked((nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreLowerHalf(ref T destination, nint offset) =>
        Unsafe.As<T, long>(ref Unsafe.Add(ref destination, offset)) = _value.AsInt64().ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StorePairs<TItem>(ref TItem destination, nint stride) =>
        _value.StoreUnsafe(ref Unsafe.As<TItem, T>(ref destination));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes128<T> Permute(Lanes128<T> lanes) =>
        new(Vector128.ShuffleNative(_value.AsInt32(), lanes._value.AsInt32()).As<int, T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes128<T> PrefixSums()
    {
        Vector128<T> sums = _value;
        sums += Pick(sums, Vector128.Create(-1L, 0));
        return new(sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes128<T> BroadcastLast() => new(Pick(_value, Vector128.Create(1L)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Least() => Vector128.MinNative(_value, Pick(_value, Vector128.Create(1L, 0))).ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long AnyBits() => _value.AsInt64()[0] | _value.AsInt64()[1];

    // Lane -1 is zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<T> Pick(Vector128<T> from, Vector128<long> lanes) =>
        Vector128.Shuffle(from.AsInt64(), lanes).As<long, T>();
}
