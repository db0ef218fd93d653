using System.Buffers;
using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>The closed sets of one size, in pooled memory: a hash table from a set to its ready jobs and its tally.</summary>
internal sealed class ClosedSetLayer<T>(ClosedSets sets) : IDisposable
{
    private readonly int _words = sets.Words;
    private readonly int _slotBits = BitOperations.Log2((uint)sets.Widest) + 2;

    // A row for each set: its hash, its jobs, and the jobs that may come next.
    private readonly ulong[] _rows = ArrayPool<ulong>.Shared.Rent(sets.Widest * (1 + (2 * sets.Words)));
    private readonly SetTally<T>[] _tallies = ArrayPool<SetTally<T>>.Shared.Rent(sets.Widest);

    // The number of a set, plus one.
    private readonly int[] _slots = ArrayPool<int>.Shared.Rent(4 << BitOperations.Log2((uint)sets.Widest));

    public int Count { get; private set; }

    public ref SetTally<T> Tally(int set) => ref _tallies[set];

    public Span<ulong> Done(int set) => Row(set).Slice(1, _words);

    public Span<ulong> Ready(int set) => Row(set)[(1 + _words)..];

    public void Clear()
    {
        Count = 0;
        _slots.AsSpan(0, 1 << _slotBits).Clear();
    }

    /// <summary>Holds only the empty set, with no job ready yet.</summary>
    public void BeginEmpty()
    {
        Row(0).Clear();
        (Count, _tallies[0]) = (1, default);
    }

    /// <summary>Finds a set of the layer before with one more job. True if it had to be added.</summary>
    public bool Reach(ClosedSetLayer<T> before, int set, int bit, out int grown)
    {
        // The row is made in place, compared, and put back as it was.
        Span<ulong> row = before.Row(set);
        Toggle(row, bit);
        int slot = (int)(row[0] >> (64 - _slotBits));
        while (_slots[slot] != 0 && !Matches(Row(_slots[slot] - 1), row))
        {
            slot = (slot + 1) & ((1 << _slotBits) - 1);
        }

        bool isNew = _slots[slot] == 0;
        if (isNew)
        {
            row.CopyTo(Row(Count));
            _slots[slot] = ++Count;
        }

        grown = _slots[slot] - 1;
        Toggle(row, bit);
        return isNew;
    }

    public void Dispose()
    {
        ArrayPool<ulong>.Shared.Return(_rows);
        ArrayPool<SetTally<T>>.Shared.Return(_tallies, clearArray: RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        ArrayPool<int>.Shared.Return(_slots);
    }

    private Span<ulong> Row(int set) => _rows.AsSpan(set * (1 + (2 * _words)), 1 + (2 * _words));

    private bool Matches(Span<ulong> row, Span<ulong> other) =>
        row[0] == other[0] && row[..(1 + _words)].SequenceEqual(other[..(1 + _words)]);

    private void Toggle(Span<ulong> row, int bit)
    {
        unchecked
        {
            ulong mixed = (ulong)(bit + 1) * 0x9E3779B97F4A7C15;
            row[0] ^= (mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9;
        }

        row[1 + (bit >> 6)] ^= 1UL << bit;
        row[1 + _words + (bit >> 6)] ^= 1UL << bit;
    }
}
