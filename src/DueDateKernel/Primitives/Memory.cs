using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace DueDateKernel.Primitives;

/// <summary>What depends on where spans lie in memory.</summary>
internal static class Memory
{
    public const int CacheLine = 64;

    /// <summary>
    /// Stores an item and asks for the cache line after it. A processor follows a few streams by itself, but not the hundreds
    /// that a radix sort writes. The request is a hint, so an address that is out of range or stale does no harm.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void StoreAndPrefetch<TItem>(ref TItem slot, TItem item)
    {
        slot = item;
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(unchecked((byte*)Unsafe.AsPointer(ref slot) + CacheLine));
        }
    }

    /// <summary>Whether two spans, of any element types, share a byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Overlap<TLeft, TRight>(ReadOnlySpan<TLeft> left, ReadOnlySpan<TRight> right) =>
        !left.IsEmpty && !right.IsEmpty && Overlap(left, right, right.Length);

    /// <summary>The same for a span that is not empty, and as many items at the start of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsOverlap<TLeft, TRight>(ReadOnlySpan<TLeft> left, ReadOnlySpan<TRight> right) =>
        Overlap(left, right, left.Length);

    /// <summary>Asks for the memory a page beyond an item. The processor's own guess stops at the end of each page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void PrefetchNextPage<TItem>(in TItem item)
    {
        const int Page = 4096;
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(unchecked((byte*)Unsafe.AsPointer(in item) + Page));
        }
    }

    /// <summary>The start of an array that is known to be long enough, without the tests for null and for length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TItem> Start<TItem>(TItem[] items, int length) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(items), length);

    // One unsigned compare tests -rightBytes < gap < leftBytes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Overlap<TLeft, TRight>(ReadOnlySpan<TLeft> left, ReadOnlySpan<TRight> right, int rightLength)
    {
        unchecked
        {
            nint rightLast = ((nint)rightLength * Unsafe.SizeOf<TRight>()) - 1;
            return (nuint)(Unsafe.ByteOffset(in FirstByte(left), in FirstByte(right)) + rightLast)
                < (nuint)(((nint)left.Length * Unsafe.SizeOf<TLeft>()) + rightLast);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte FirstByte<TItem>(ReadOnlySpan<TItem> items) =>
        ref Unsafe.As<TItem, byte>(ref MemoryMarshal.GetReference(items));
}
