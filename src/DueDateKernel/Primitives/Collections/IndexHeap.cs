namespace DueDateKernel.Primitives;

/// <summary>A binary min-heap of indices whose keys can be lowered, over scratch memory.</summary>
internal ref struct IndexHeap<T>
    where T : struct, INumber<T>
{
    private const int Unseen = -1;
    private const int Removed = -2;

    private readonly Span<T> _keys;
    private readonly Span<int> _heap;
    private readonly Span<int> _slots;
    private int _count;

    public IndexHeap(int capacity, scoped ref Scratch<T> scratch)
    {
        _keys = scratch.TakeNumbers(capacity);
        _heap = scratch.TakeInts(capacity);
        _slots = scratch.TakeInts(capacity);
        Clear();
    }

    public static WorkspaceSize WorkspaceFor(int capacity) =>
        WorkspaceSize.OfNumbers(capacity) + WorkspaceSize.OfInts(capacity, 2);

    public void Clear()
    {
        _slots.Fill(Unseen);
        _count = 0;
    }

    public readonly T KeyOf(int index) => _keys[index];

    public readonly bool WasRemoved(int index) => _slots[index] == Removed;

    /// <summary>Adds an index or lowers its key, and returns whether it did. An index that was removed stays out.</summary>
    public bool Offer(int index, T key)
    {
        int slot = _slots[index];
        if (slot == Removed || (slot != Unseen && !(key < _keys[index])))
        {
            return false;
        }

        _keys[index] = key;
        slot = slot == Unseen ? _count++ : slot;
        for (int parent = (slot - 1) >> 1; slot > 0 && key < _keys[_heap[parent]]; parent = (slot - 1) >> 1)
        {
            Place(_heap[parent], slot);
            slot = parent;
        }

        Place(index, slot);
        return true;
    }

    public int RemoveMin()
    {
        int least = _heap[0];
        int last = _heap[--_count];
        int slot = 0;
        for (int child = 1; child < _count; child = (2 * slot) + 1)
        {
            child += child + 1 < _count && _keys[_heap[child + 1]] < _keys[_heap[child]] ? 1 : 0;
            if (!(_keys[_heap[child]] < _keys[last]))
            {
                break;
            }

            Place(_heap[child], slot);
            slot = child;
        }

        Place(last, slot);
        _slots[least] = Removed;
        return least;
    }

    private readonly void Place(int index, int slot)
    {
        _heap[slot] = index;
        _slots[index] = slot;
    }
}
