namespace DueDateKernel.Primitives;

/// <summary>A SIMD register of any width, so that each kernel is written once for 512, 256 and 128 bits.</summary>
/// <remarks>Integer lanes wrap. A mask has all bits set in the lanes where it holds. Loads and stores check no bounds.</remarks>
internal interface IVector<TSelf, T>
    where TSelf : struct, IVector<TSelf, T>
{
    /// <summary>The number of lanes.</summary>
    static abstract int Count { get; }

    /// <summary>0, 1, 2, … across the lanes.</summary>
    static abstract TSelf Indices { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>>(TSelf value, int bits);

    static abstract TSelf Create(T value);

    static abstract TSelf Load(ref readonly T source, nint offset);

    /// <summary>Loads half as many values, and leaves the upper lanes undefined.</summary>
    static abstract TSelf LoadLowerHalf(ref readonly T source, nint offset);

    /// <summary>The processor's own minimum, which has no fixed rule for NaN or for the two zeros.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    /// <summary>The processor's own maximum, which has no fixed rule for NaN or for the two zeros.</summary>
    static abstract TSelf Max(TSelf left, TSelf right);

    static abstract TSelf Equal(TSelf left, TSelf right);

    static abstract TSelf LessThan(TSelf left, TSelf right);

    static abstract TSelf LessThanOrEqual(TSelf left, TSelf right);

    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf whereClear);

    /// <summary>For 64-bit lanes: loads each two lanes from a stride further on.</summary>
    static abstract TSelf LoadPairs<TItem>(ref TItem source, nint stride);

    /// <summary>For 64-bit lanes: a0 b0 a2 b2 …</summary>
    static abstract TSelf Firsts(TSelf a, TSelf b);

    /// <summary>For 64-bit lanes: a1 b1 a3 b3 …</summary>
    static abstract TSelf Seconds(TSelf a, TSelf b);

    /// <summary>The top bit of each lane, lane 0 in the lowest bit.</summary>
    ulong SignBits();

    void Store(ref T destination, nint offset);

    void StoreLowerHalf(ref T destination, nint offset);

    /// <summary>For 64-bit lanes: stores each two lanes a stride further on.</summary>
    void StorePairs<TItem>(ref TItem destination, nint stride);

    /// <summary>For 32-bit lanes: lane i takes the lane that <paramref name="lanes"/>[i] names.</summary>
    TSelf Permute(TSelf lanes);

    /// <summary>For 64-bit lanes: running sums, where each upper half adds the total of its lower half.</summary>
    TSelf PrefixSums();

    /// <summary>For 64-bit lanes: the last lane in all lanes.</summary>
    TSelf BroadcastLast();

    /// <summary>For 64-bit lanes: the least of them.</summary>
    T Least();

    /// <summary>For 64-bit lanes: the bits that are set in any of them.</summary>
    long AnyBits();
}
