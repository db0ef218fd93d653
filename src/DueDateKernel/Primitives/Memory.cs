using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Questions about where spans lie.</summary>
internal static class Memory
{
    /// <summary>Whether two spans, of any element types, share a byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Overlap<TLeft, TRight>(ReadOnlySpan<TLeft> left, ReadOnlySpan<TRight> right)
    {
        unchecked
        {
            nint gap = Unsafe.ByteOffset(
                ref Unsafe.As<TLeft, byte>(ref MemoryMarshal.GetReference(left)),
                ref Unsafe.As<TRight, byte>(ref MemoryMarshal.GetReference(right)));
            nint leftBytes = (nint)left.Length * Unsafe.SizeOf<TLeft>();
            nint rightBytes = (nint)right.Length * Unsafe.SizeOf<TRight>();

            // One unsigned compare tests -rightBytes <= gap < leftBytes, which rules out nearly every pair.
            return (nuint)(gap + rightBytes) < (nuint)(leftBytes + rightBytes) && gap != -rightBytes && leftBytes != 0 && rightBytes != 0;
        }
    }
}
