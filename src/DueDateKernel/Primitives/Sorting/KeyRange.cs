using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>The bits in which some keys differ. Sorting spends its few bits of prefix only on those.</summary>
/// <param name="Least">The least key.</param>
/// <param name="Width">The greatest key less the least, unsigned.</param>
/// <param name="Differences">The bits that are not the same in all keys.</param>
internal readonly record struct KeyRange(long Least, ulong Width, long Differences)
{
    /// <summary>The low bits that all keys share. Whole numbers held in doubles have many.</summary>
    public int SharedLowBits => BitOperations.TrailingZeroCount(Differences);

    /// <summary>The shift that leaves a prefix of at most <paramref name="bits"/> bits.</summary>
    public int ShiftFor(int bits) => Math.Max(SharedLowBits, BitOperations.Log2(Width) + 1 - bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Prefix(long key, int shift) => unchecked((nuint)((key - Least) >>> shift));
}
