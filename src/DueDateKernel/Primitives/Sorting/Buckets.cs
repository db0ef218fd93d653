using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Primitives;

/// <summary>One stable pass of a radix sort. Empty indices stand for 0, 1, 2, …</summary>
internal static class Buckets
{
    /// <summary>Counts the keys of each prefix.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Count(ReadOnlySpan<long> keys, KeyRange range, int shift, Span<int> counts)
    {
        unchecked
        {
            counts.Clear();
            foreach (long key in keys)
            {
                counts[(int)range.Prefix(key, shift)]++;
            }
        }
    }

    /// <summary>
    /// Lets neighbouring prefixes share a bucket of up to <paramref name="size"/> keys, since the fewer places a pass writes to,
    /// the faster it is. Each count becomes the number of its bucket. Returns a cursor at the start of each bucket.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static Span<int> Share(Span<int> prefixes, int size, Span<int> cursors)
    {
        (int bucket, int start, int total) = (0, 0, 0);
        cursors[0] = 0;
        foreach (ref int prefix in prefixes)
        {
            if (prefix > size - (total - start) && total > start)
            {
                cursors[++bucket] = start = total;
            }

            (prefix, total) = (bucket, total + prefix);
        }

        return cursors[..(bucket + 1)];
    }

    /// <summary>Moves the records into their buckets, and each cursor to the end of its own.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Fill(
        ReadOnlySpan<long> keys,
        ReadOnlySpan<int> indices,
        KeyRange range,
        int shift,
        ReadOnlySpan<int> bucketOfPrefix,
        Span<int> cursors,
        in Records buckets)
    {
        Scatter scatter = new(range.Least, shift, bucketOfPrefix, cursors, buckets.Slice(0, keys.Length));
        unchecked
        {
            // Two at a time, so that a cursor does not wait for the stores before it. More would run out of registers.
            int i = 0;
            for (int end = indices.IsEmpty ? keys.Length & ~1 : 0; i < end; i += 2)
            {
                (long first, long second) = (keys.DangerousGetReferenceAt(i), keys.DangerousGetReferenceAt(i + 1));
                (nuint a, nuint b) = (scatter.BucketOf(first), scatter.BucketOf(second));
                (a, b) = (scatter.NextSlot(a), scatter.NextSlot(b));
                scatter.PutAndPrefetch(a, first, i);
                scatter.Put(b, second, i + 1);
            }

            for (; i < keys.Length; i++)
            {
                scatter.PutAndPrefetch(scatter.NextSlot(scatter.BucketOf(keys[i])), keys[i], indices.IsEmpty ? i : indices[i]);
            }
        }
    }

    /// <summary>
    /// Sorts by the counts alone when each prefix has just one key, as for small whole numbers. Only the indices need scattering.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static void FillWithEqualKeys(
        ReadOnlySpan<long> keys, ReadOnlySpan<int> indices, KeyRange range, Span<int> counts, in Records buckets)
    {
        unchecked
        {
            int shift = range.SharedLowBits;
            for (int prefix = 0, start = 0; prefix < counts.Length; prefix++)
            {
                buckets.Keys.Slice(start, counts[prefix]).Fill(range.Least + ((long)prefix << shift));
                (counts[prefix], start) = (start, start + counts[prefix]);
            }

            Span<int> movedIndices = buckets.Indices;
            for (int i = 0; i < keys.Length; i++)
            {
                int index = (uint)i < (uint)indices.Length ? indices[i] : i;
                Memory.StoreAndPrefetch(ref movedIndices[counts[(int)range.Prefix(keys[i], shift)]++], index);
            }
        }
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref struct Scatter(
        long least, int shift, ReadOnlySpan<int> bucketOfPrefix, Span<int> cursors, Records buckets)
    {
        private readonly ReadOnlySpan<int> _bucketOfPrefix = bucketOfPrefix;
        private readonly ref int _cursors = ref cursors.DangerousGetReference();
        private readonly Span<long> _keys = buckets.Keys;
        private readonly ref int _indices = ref buckets.Indices.DangerousGetReference();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public nuint BucketOf(long key) => unchecked((uint)_bucketOfPrefix[(int)((key - least) >>> shift)]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public nuint NextSlot(nuint bucket) => unchecked((uint)Unsafe.Add(ref _cursors, bucket)++);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Put(nuint slot, long key, int index)
        {
            _keys[unchecked((int)slot)] = key;
            Unsafe.Add(ref _indices, slot) = index;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void PutAndPrefetch(nuint slot, long key, int index)
        {
            Memory.StoreAndPrefetch(ref _keys[unchecked((int)slot)], key);
            Memory.StoreAndPrefetch(ref Unsafe.Add(ref _indices, slot), index);
        }
    }
}
