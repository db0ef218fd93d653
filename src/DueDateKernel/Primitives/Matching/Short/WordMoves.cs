using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Row = System.Numerics.Vector<uint>;

namespace DueDateKernel.Primitives;

/// <summary>
/// The moves among rows of words, on AVX2, SSE4 and Arm64. A row is one or two groups of four words, and most moves act on each
/// group by itself.
/// </summary>
internal static class WordMoves
{
    // For Swap: what changes places within each group.
    public const byte Neighbours = 0b10_11_00_01;
    public const byte Pairs = 0b01_00_11_10;
    public const byte Ends = 0b00_01_10_11;

    public static bool IsSupported
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Row.Count == 8 ? Avx2.IsSupported : Row.Count == 4 && (Sse41.IsSupported || AdvSimd.Arm64.IsSupported);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Swap(Row row, [ConstantExpected] byte places) =>
        Row.Count == 8 ? Avx2.Shuffle(row.AsVector256(), places).AsVector()
        : Sse2.IsSupported ? Sse2.Shuffle(row.AsVector128(), places).AsVector()
        : Vector128.Shuffle(row.AsVector128(), Vector128<uint>.Indices ^ Vector128.Create(places & 3u)).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Reverse(Row row)
    {
        row = Swap(row, Ends);
        return Row.Count == 8 ? Avx2.Permute2x128(row.AsVector256(), row.AsVector256(), 1).AsVector() : row;
    }

    /// <summary>Takes a word from <paramref name="b"/> where its bit is set in <paramref name="lanes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Blend(Row a, Row b, [ConstantExpected] byte lanes) =>
        Row.Count == 8 ? Avx2.Blend(a.AsVector256(), b.AsVector256(), lanes).AsVector()
        : Sse41.IsSupported ? Sse41.Blend(a.AsVector128().AsSingle(), b.AsVector128().AsSingle(), lanes).AsUInt32().AsVector()
        : Vector.ConditionalSelect(
            Vector.Equals(Vector.Create<uint>(lanes) & Vector128.Create(1u, 2, 4, 8).AsVector(), Row.Zero), a, b);

    /// <summary>The word after each, where the first of <paramref name="below"/> follows the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Following(Row row, Row below) => Row.Count == 8
        ? Avx2.AlignRight(Avx2.Permute2x128(row.AsVector256(), below.AsVector256(), 0x21), row.AsVector256(), 4).AsVector()
        : Ssse3.IsSupported ? Ssse3.AlignRight(below.AsVector128(), row.AsVector128(), 4).AsVector()
        : AdvSimd.ExtractVector128(row.AsVector128(), below.AsVector128(), 1).AsVector();

    /// <summary>The first groups of both, and the second groups of both. Rows of one group stay as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Row, Row) Regroup(Row a, Row b) => Row.Count == 4 ? (a, b) : (
        Avx2.Permute2x128(a.AsVector256(), b.AsVector256(), 0x20).AsVector(),
        Avx2.Permute2x128(a.AsVector256(), b.AsVector256(), 0x31).AsVector());

    /// <summary>Within each group: a0 b0 a1 b1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row ZipLow(Row a, Row b) =>
        Row.Count == 8 ? Avx2.UnpackLow(a.AsVector256(), b.AsVector256()).AsVector()
        : Sse2.IsSupported ? Sse2.UnpackLow(a.AsVector128(), b.AsVector128()).AsVector()
        : AdvSimd.Arm64.ZipLow(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Within each group: a2 b2 a3 b3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row ZipHigh(Row a, Row b) =>
        Row.Count == 8 ? Avx2.UnpackHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Sse2.IsSupported ? Sse2.UnpackHigh(a.AsVector128(), b.AsVector128()).AsVector()
        : AdvSimd.Arm64.ZipHigh(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Within each group: a0 a2 b0 b2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Evens(Row a, Row b) =>
        Row.Count == 8 ? Avx.Shuffle(a.AsVector256().AsSingle(), b.AsVector256().AsSingle(), 0b10_00_10_00).AsUInt32().AsVector()
        : Sse.IsSupported
            ? Sse.Shuffle(a.AsVector128().AsSingle(), b.AsVector128().AsSingle(), 0b10_00_10_00).AsUInt32().AsVector()
        : AdvSimd.Arm64.UnzipEven(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Within each group: a1 a3 b1 b3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row Odds(Row a, Row b) =>
        Row.Count == 8 ? Avx.Shuffle(a.AsVector256().AsSingle(), b.AsVector256().AsSingle(), 0b11_01_11_01).AsUInt32().AsVector()
        : Sse.IsSupported
            ? Sse.Shuffle(a.AsVector128().AsSingle(), b.AsVector128().AsSingle(), 0b11_01_11_01).AsUInt32().AsVector()
        : AdvSimd.Arm64.UnzipOdd(a.AsVector128(), b.AsVector128()).AsVector();
}
