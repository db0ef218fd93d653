using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Primitives;

/// <summary>One stable pass of a radix sort. Empty indices stand for 0, 1, 2, …</summary>
internal static class Buckets
{
    /// <summary>Sets each cursor to the start of its bucket.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Count(ReadOnlySpan<long> keys, KeyRange range, int shift, Span<int> cursors)
    {
        unchecked
        {
            cursors.Clear();
            foreach (long key in keys)
            {
                cursors[(int)range.Prefix(key, shift)]++;
            }

            int total = 0;
            foreach (ref int cursor in cursors)
            {
                (cursor, total) = (total, total + cursor);
            }
        }
    }

    /// <summary>Moves the records into their buckets, and each cursor to the end of its own.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Fill(
        ReadOnlySpan<long> keys, ReadOnlySpan<int> indices, KeyRange range, int shift, Span<int> cursors, in Records buckets)
    {
        unchecked
        {
            Span<long> movedKeys = buckets.Keys;
            ref int movedIndices = ref buckets.Indices[..movedKeys.Length].DangerousGetReference();
            for (int i = 0; i < keys.Length; i++)
            {
                (long key, int index) = (keys[i], (uint)i < (uint)indices.Length ? indices[i] : i);
                int slot = cursors[(int)range.Prefix(key, shift)]++;
                Memory.StoreAndPrefetch(ref movedKeys[slot], key);
                Memory.StoreAndPrefetch(ref Unsafe.Add(ref movedIndices, (uint)slot), index);
            }
        }
    }

    /// <summary>
    /// The same when each bucket has just one key, as for small whole numbers. Then only the indices need scattering.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static void FillWithEqualKeys(
        ReadOnlySpan<long> keys, ReadOnlySpan<int> indices, KeyRange range, Span<int> cursors, in Records buckets)
    {
        unchecked
        {
            int shift = range.SharedLowBits;
            Span<int> movedIndices = buckets.Indices;
            for (int i = 0; i < keys.Length; i++)
            {
                int index = (uint)i < (uint)indices.Length ? indices[i] : i;
                Memory.StoreAndPrefetch(ref movedIndices[cursors[(int)range.Prefix(keys[i], shift)]++], index);
            }

            for (int bucket = 0, start = 0; bucket < cursors.Length; start = cursors[bucket++])
            {
                buckets.Keys[start..cursors[bucket]].Fill(range.Least + ((long)bucket << shift));
            }
        }
    }
}
