namespace DueDateKernel.Primitives;

/// <summary>The steps of <see cref="KeySort{TKernels}"/> that have a vector form.</summary>
internal interface IKeyKernels
{
    /// <summary>The range of keys that are not empty.</summary>
    static abstract KeyRange Range(ReadOnlySpan<long> keys);

    /// <summary>The first i, not before <paramref name="start"/>, whose key is above the next one, or −1.</summary>
    static abstract int IndexOfDescent(ReadOnlySpan<long> keys, int start);

    /// <summary>
    /// Copies at most <see cref="KeySort.LargestLeaf"/> records in the stable order of their prefixes, which leave room for a
    /// position in a 32-bit word.
    /// </summary>
    static abstract void SortByPrefix(in Records source, in Records destination, KeyRange range, int shift, int positionBits);
}
