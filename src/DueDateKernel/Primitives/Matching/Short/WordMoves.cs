using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Row = System.Runtime.Intrinsics.Vector256<uint>;

namespace DueDateKernel.Primitives;

/// <summary>Names for AVX2's moves among rows of eight words. Most of them act on each half of a row by itself.</summary>
internal static class WordMoves
{
    // For Avx2.Shuffle: what changes places within each half.
    public const byte Neighbours = 0b10_11_00_01;
    public const byte Pairs = 0b01_00_11_10;
    public const byte Ends = 0b00_01_10_11;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row SwapHalves(Row row) => Avx2.Permute2x128(row, row, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Reverse(Row row) => SwapHalves(Avx2.Shuffle(row, Ends));

    /// <summary>The lower halves of both, and the upper halves of both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Row, Row) RegroupHalves(Row a, Row b) => (Avx2.Permute2x128(a, b, 0x20), Avx2.Permute2x128(a, b, 0x31));

    /// <summary>Within each half: a0 b0 a1 b1, and a2 b2 a3 b3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Row, Row) Interleave(Row a, Row b) => (Avx2.UnpackLow(a, b), Avx2.UnpackHigh(a, b));

    /// <summary>Within each half: a0 a2 b0 b2, and a1 a3 b1 b3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Row Even, Row Odd) Deinterleave(Row a, Row b) => (
        Avx.Shuffle(a.AsSingle(), b.AsSingle(), 0b10_00_10_00).AsUInt32(),
        Avx.Shuffle(a.AsSingle(), b.AsSingle(), 0b11_01_11_01).AsUInt32());
}
