using System.Globalization;
using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Catalog;

/// <summary>Finds a job by its id, in pooled memory. A job without one is found by its number, and no text is made for it.</summary>
internal readonly ref struct IdIndex : IDisposable
{
    private readonly ReadOnlySpan<string?> _ids;
    private readonly int _count;

    // Open addressing, at most half full. A slot holds an index plus one.
    private readonly SpanOwner<int> _slots;

    /// <param name="ids">The id of each job; empty if none has one.</param>
    /// <param name="count">The number of jobs.</param>
    /// <exception cref="DueDateException">Two jobs are called the same.</exception>
    public IdIndex(ReadOnlySpan<string?> ids, int count)
    {
        _ids = ids;
        _count = count;
        _slots = SpanOwner<int>.Allocate((int)BitOperations.RoundUpToPowerOf2((uint)(2 * ids.Length) + 1), AllocationMode.Clear);
        for (int job = 0; job < ids.Length; job++)
        {
            if (ids[job] is { } id)
            {
                ref int slot = ref SlotOf(id);
                int other = slot > 0 ? slot - 1 : UnnamedJob(id);
                slot = other < 0 ? job + 1 : throw Duplicate(Math.Min(other, job), Math.Max(other, job));
            }
        }
    }

    /// <summary>The index of a job, or −1.</summary>
    public int Find(string id) => SlotOf(id) is > 0 and int slot ? slot - 1 : UnnamedJob(id);

    public void Dispose() => _slots.Dispose();

    private static DueDateException Duplicate(int first, int second) => new(
        ErrorCode.DuplicateId,
        "id",
        [first, second],
        nameOf => $"Jobs number {first + 1} and {second + 1} are both called {nameOf(second)}. Give each its own id.");

    private ref int SlotOf(string id)
    {
        Span<int> slots = _slots.Span;
        int at = id.GetHashCode(StringComparison.Ordinal) & (slots.Length - 1);
        while (slots[at] > 0 && _ids[slots[at] - 1] != id)
        {
            at = (at + 1) & (slots.Length - 1);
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
