using System.Collections;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Finds whether any id stands twice. A set of a million would take more memory than the jobs, so one bit for each hash first
/// leaves only a few to compare.
/// </summary>
internal static class RepeatedIds
{
    private const int BitsForEach = 16;

    public static bool AreIn(List<ReadOnlyMemory<string?>> lists)
    {
        // The ids lie all over the memory. A tight loop waits for many of them at once, and they are read only here.
        int mask = (int)BitOperations.RoundUpToPowerOf2((uint)(1 + (BitsForEach * lists.Sum(ids => ids.Length)))) - 1;
        List<int[]> hashes = lists.ConvertAll(ids => HashesOf(ids.Span, mask));
        (BitArray once, BitArray twice) = (new(mask + 1), new(mask + 1));
        foreach (int[] some in hashes)
        {
            foreach (int hash in some)
            {
                (once[hash] ? twice : once)[hash] = true;
            }
        }

        HashSet<string> suspects = [];
        foreach ((ReadOnlyMemory<string?> ids, int[] some) in lists.Zip(hashes))
        {
            for (int at = 0; at < some.Length; at++)
            {
                if (twice[some[at]] && ids.Span[at] is { } id && !suspects.Add(id))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static int[] HashesOf(ReadOnlySpan<string?> ids, int mask)
    {
        int[] hashes = new int[ids.Length];
        for (int at = 0; at < ids.Length; at++)
        {
            hashes[at] = (ids[at]?.GetHashCode() ?? 0) & mask;
        }

        return hashes;
    }
}
