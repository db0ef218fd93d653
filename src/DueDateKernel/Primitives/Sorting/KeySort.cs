using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>The stable sort of 64-bit keys under every index sort.</summary>
internal static class KeySort
{
    /// <summary>The most records that one sorting network takes.</summary>
    public const int LargestLeaf = 2048;

    /// <summary>
    /// Sorts the <see cref="SortKeys"/> of the values, with their indices. <paramref name="spare"/> is overwritten.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sort<T>(ReadOnlySpan<T> values, bool descending, in Records sorted, in Records spare)
        where T : struct, INumber<T> => Simd.Run<Of<T>, long, ValueTuple>(new(values, descending, sorted, spare));

    /// <summary>Sorts records that are filled in already. They are overwritten.</summary>
    public static void Sort(in Records records, in Records sorted) => Simd.Run<OfRecords, long, ValueTuple>(new(records, sorted));

    private readonly ref struct OfRecords(Records records, Records sorted) : IKernel<long, ValueTuple>
    {
        private readonly Records _records = records;
        private readonly Records _sorted = sorted;

        public ValueTuple Scalar() => With<ScalarKeyKernels>();

        public ValueTuple Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, long>
            where TWords : struct, IVector<TWords, uint> => With<VectorKeyKernels<TVector, TWords>>();

        private ValueTuple With<TKernels>()
            where TKernels : IKeyKernels
        {
            KeySort<TKernels>.Sort(_records, _sorted, inPlace: false);
            return default;
        }
    }

    internal readonly ref struct Of<T>(ReadOnlySpan<T> values, bool descending, Records sorted, Records spare)
        : IKernel<long, ValueTuple>
        where T : struct, INumber<T>
    {
        private readonly ReadOnlySpan<T> _values = values;
        private readonly Records _sorted = sorted;
        private readonly Records _spare = spare;

        public ValueTuple Scalar() => With<ScalarKeyKernels>();

        public ValueTuple Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, long>
            where TWords : struct, IVector<TWords, uint> => With<VectorKeyKernels<TVector, TWords>>();

        private ValueTuple With<TKernels>()
            where TKernels : IKeyKernels
        {
            KeySort<TKernels>.Sort(_values, descending, _sorted, _spare);
            return default;
        }
    }
}

/// <summary>A radix sort from the top bits, down to leaves that a sorting network finishes.</summary>
/// <remarks>
/// A leaf packs a prefix of each key and its position into 32 bits, which doubles the lanes of the network and makes it stable.
/// The rare keys that their prefixes did not tell apart are then sorted again. Every level of recursion settles at least eight
/// of the 64 bits, so the depth is bounded, and so is the work for each record, whatever the keys.
/// </remarks>
internal static class KeySort<TKernels>
    where TKernels : IKeyKernels
{
    private const int Handful = 12;
    private const int LeastRadixBits = 8;
    private const int MostRadixBits = 13;

    // Small leaves sort faster, until they are so many that filling them outruns the cache.
    private const int SmallLeaf = 512;
    private const int ManyLeaves = 512;

    // Beyond this many keys the leaves are sorted in place, which takes a copy of each but touches half as much memory.
    private const int MostInCache = 1 << 15;

    /// <inheritdoc cref="KeySort.Sort"/>
    public static void Sort<T>(ReadOnlySpan<T> values, bool descending, in Records sorted, in Records spare)
        where T : struct, INumber<T>
    {
        ReadOnlySpan<long> bits = Simd.Serves<T>() && !descending ? Simd.Cast<T, long>(values) : [];
        if (bits is [>= 0, ..] && TKernels.IndexOfDescent(bits, 0) < 0)
        {
            SortKeys.Write(values, descending, sorted);
        }
        else if (bits.Length > KeySort.LargestLeaf && TKernels.Range(bits) is { Least: >= 0 } range)
        {
            // Values that are their own keys need no copy, which matters once they outgrow the cache.
            bool isSmall = bits.Length <= MostInCache;
            SortByBuckets(bits, indices: [], range, isSmall ? spare : sorted, isSmall ? sorted : spare, endInSpare: isSmall);
        }
        else
        {
            SortKeys.Write(values, descending, spare);
            Sort(spare, sorted, inPlace: false);
        }
    }

    /// <summary>The result stays in the records, or goes to the other memory. Both are overwritten.</summary>
    public static void Sort(in Records records, in Records other, bool inPlace)
    {
        KeyRange range = records.Length <= Handful ? default : TKernels.Range(records.Keys);
        if (range.Width == 0)
        {
            if (records.Length <= Handful)
            {
                records.InsertionSort();
            }

            if (!inPlace)
            {
                records.CopyTo(other);
            }
        }
        else if (records.Length > KeySort.LargestLeaf)
        {
            SortByBuckets(records.Keys, records.Indices, range, other, records, endInSpare: inPlace);
        }
        else if (inPlace)
        {
            records.CopyTo(other);
            SortLeaf(other, records, range);
        }
        else
        {
            SortLeaf(records, other, range);
        }
    }

    private static void SortLeaf(in Records source, in Records destination, KeyRange range)
    {
        int positionBits = BitOperations.Log2((uint)source.Length - 1) + 1;
        int shift = range.ShiftFor(32 - positionBits);
        TKernels.SortByPrefix(source, destination, range, shift, positionBits);
        if (shift == range.SharedLowBits)
        {
            return;
        }

        ReadOnlySpan<long> keys = destination.Keys;
        for (int start = TKernels.IndexOfDescent(keys, 0), end; start >= 0; start = TKernels.IndexOfDescent(keys, end))
        {
            nuint prefix = range.Prefix(keys[start], shift);
            end = start + 2;
            while (end < keys.Length && range.Prefix(keys[end], shift) == prefix)
            {
                end++;
            }

            while (start > 0 && range.Prefix(keys[start - 1], shift) == prefix)
            {
                start--;
            }

            Sort(destination.Slice(start, end - start), source.Slice(start, end - start), inPlace: true);
        }
    }

    [SkipLocalsInit]
    private static void SortByBuckets(
        ReadOnlySpan<long> keys, ReadOnlySpan<int> indices, KeyRange range, in Records buckets, in Records spare, bool endInSpare)
    {
        int shift = range.ShiftFor(Math.Clamp(BitOperations.Log2((uint)keys.Length) - 4, LeastRadixBits, MostRadixBits));
        Span<int> prefixes = stackalloc int[(int)(range.Width >> shift) + 1];
        Buckets.Count(keys, range, shift, prefixes);
        if (shift == range.SharedLowBits)
        {
            Buckets.FillWithEqualKeys(keys, indices, range, prefixes, buckets);
            if (endInSpare)
            {
                buckets.CopyTo(spare);
            }

            return;
        }

        // Any two neighbours hold more than a leaf, which bounds the number of buckets.
        int leaf = Math.Clamp(
            (int)BitOperations.RoundUpToPowerOf2((uint)keys.Length / ManyLeaves), SmallLeaf, KeySort.LargestLeaf);
        Span<int> ends = Buckets.Share(prefixes, leaf, stackalloc int[Math.Min(prefixes.Length, (keys.Length / (leaf / 2)) + 2)]);
        Buckets.Fill(keys, indices, range, shift, prefixes, ends, buckets);
        for (int bucket = 0, start = 0; bucket < ends.Length; start = ends[bucket++])
        {
            // Buckets that are sorted in place all borrow the same spare memory, which so stays in cache.
            int length = ends[bucket] - start;
            Sort(buckets.Slice(start, length), spare.Slice(endInSpare ? start : 0, length), inPlace: !endInSpare);
        }
    }
}
