using System.Globalization;
using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Catalog;

/// <summary>
/// Finds a job by its id, in pooled memory. A job without one is found by its number, and no text is made for it.
/// </summary>
internal readonly ref struct IdIndex : IDisposable
{
    private const int Block = 64;

    private readonly ReadOnlySpan<string?> _ids;
    private readonly int _count;

    // Open addressing, at most half full. A slot holds an index plus one, and above it the rest of the hash,
    // so that ids are seldom compared.
    private readonly SpanOwner<int> _slots;

    /// <param name="ids">The id of each job; empty if none has one.</param>
    /// <param name="count">The number of jobs.</param>
    /// <exception cref="DueDateException">Two jobs are called the same.</exception>
    public IdIndex(ReadOnlySpan<string?> ids, int count)
    {
        _ids = ids;
        _count = count;
        _slots = SpanOwner<int>.Allocate((int)BitOperations.RoundUpToPowerOf2((uint)(2 * ids.Length) + 1), AllocationMode.Clear);

        // The slots of a large index are not in the cache. With a block's hashes ready, the processor fetches many at once.
        Span<int> hashes = stackalloc int[Block];
        for (int first = 0; first < ids.Length; first += Block)
        {
            ReadOnlySpan<string?> block = ids.Slice(first, Math.Min(Block, ids.Length - first));
            for (int at = 0; at < block.Length; at++)
            {
                hashes[at] = block[at]?.GetHashCode() ?? 0;
            }

            for (int at = 0; at < block.Length; at++)
            {
                if (block[at] is { } id)
                {
                    Add(id, hashes[at], first + at);
                }
            }
        }
    }

    private int Mask => _slots.Length - 1;

    /// <summary>The index of a job, or −1.</summary>
    public int Find(string id) => JobIn(SlotOf(id, id.GetHashCode()), id);

    public void Dispose() => _slots.Dispose();

    private static DueDateException Duplicate(int first, int second) => new(
        ErrorCode.DuplicateId,
        "id",
        [first, second],
        nameOf => $"Jobs number {first + 1} and {second + 1} are both called {nameOf(second)}. Give each its own id.");

    private void Add(string id, int hash, int job)
    {
        ref int slot = ref SlotOf(id, hash);
        int other = JobIn(slot, id);
        slot = other < 0 ? (hash & ~Mask) | (job + 1) : throw Duplicate(Math.Min(other, job), Math.Max(other, job));
    }

    private int JobIn(int slot, string id) => slot != 0 ? (slot & Mask) - 1 : UnnamedJob(id);

    private ref int SlotOf(string id, int hash)
    {
        Span<int> slots = _slots.Span;
        int at = hash & Mask;
        while (slots[at] != 0 && (((slots[at] ^ hash) & ~Mask) != 0 || _ids[(slots[at] & Mask) - 1] != id))
        {
            at = (at + 1) & Mask;
        }

        return ref slots[at];
    }

    private int UnnamedJob(string id) =>
        id is [>= '1' and <= '9', ..] && char.IsAsciiDigit(id[^1])
        && int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && number <= _count && (_ids.IsEmpty || _ids[number - 1] is null)
            ? number - 1
            : -1;
}
