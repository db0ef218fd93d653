using System.Collections;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Finds whether any id stands twice. A set of a million would take more memory than the jobs, so one bit for each hash first
/// leaves only a few to compare.
/// </summary>
internal static class RepeatedIds
{
    private const int BitsForEach = 16;
    private const int Block = 1024;

    public static bool AreIn(List<ReadOnlyMemory<string?>> lists)
    {
        int bits = (int)BitOperations.RoundUpToPowerOf2((uint)(1 + (BitsForEach * lists.Sum(ids => ids.Length))));
        (BitArray once, BitArray twice) = (new(bits), new(bits));
        ForEach(lists, bits, (_, hash) => (once[hash] ? twice : once)[hash] = true);

        (HashSet<string> suspects, bool hasRepeat) = ([], false);
        ForEach(lists, bits, (id, hash) => hasRepeat |= twice[hash] && id is not null && !suspects.Add(id));
        return hasRepeat;
    }

    // The ids lie all over the memory. With a block's hashes made in a tight loop, the processor fetches many at once.
    private static void ForEach(List<ReadOnlyMemory<string?>> lists, int bits, Action<string?, int> visit)
    {
        Span<int> hashes = stackalloc int[Block];
        foreach (ReadOnlyMemory<string?> list in lists)
        {
            for (int first = 0; first < list.Length; first += Block)
            {
                ReadOnlySpan<string?> ids = list.Span.Slice(first, Math.Min(Block, list.Length - first));
                for (int at = 0; at < ids.Length; at++)
                {
                    hashes[at] = (ids[at]?.GetHashCode() ?? 0) & (bits - 1);
                }

                for (int at = 0; at < ids.Length; at++)
                {
                    visit(ids[at], hashes[at]);
                }
            }
        }
    }
}
