using System.Runtime.CompilerServices;

namespace DueDateKernel.Quoting;

/// <summary>
/// The orders of a plain book, sorted by promise, which is optimal for them; equal promises keep the sequence in which
/// they came. It is a B+ tree of <see cref="PromiseBlock{T}"/>s in one array, so every operation is O(log n).
/// </summary>
/// <remarks>Searches run over a whole node and do not stop at their place, which no branch predictor can foresee.</remarks>
internal sealed partial class PromiseTree<T>
    where T : struct, INumber<T>
{
    private const int Width = 16;

    private readonly LeafIndex _leaves = new();
    private Node[] _nodes = [];
    private int _root;
    private int _height;
    private SingleMachine<T> _machine;

    public SingleMachine<T> Machine => _machine;

    public T FreeAt => _machine.FreeAt;

    public T Now => _machine.Now;

    public int Count { get; private set; }

    /// <summary>The sum of the durations, to within rounding.</summary>
    public T Work { get; private set; }

    public bool Knows(long id) => _leaves[id] != LeafIndex.None || _machine.Runs(id);

    public BookedOrder<T>? Find(long id) =>
        _leaves[id] is not LeafIndex.None and int leaf ? OrderOf(PartsOf(leaf)[PlaceOf(id, leaf)]) : null;

    public void Add(long id, T duration, T promise)
    {
        if (Count == _leaves.Capacity)
        {
            _leaves.Reserve(Grown(Count));
        }

        int node = _root;
        for (int level = _height; level > 0; level--)
        {
            Span<PromiseBlock<T>> parts = PartsOf(node);
            node = parts[CountUpTo(promise, parts[1..])].Child;
        }

        Insert(node, CountUpTo(promise, PartsOf(node)), PromiseBlock<T>.OfOrder(id, duration, promise), level: 0);
        (Count, Work) = (Count + 1, Work + duration);
    }

    public bool Remove(long id)
    {
        int leaf = _leaves.Remove(id);
        if (leaf == LeafIndex.None)
        {
            return false;
        }

        int place = PlaceOf(id, leaf);
        (Count, Work) = (Count - 1, Work - _nodes[leaf].Parts[place].Work);
        Delete(leaf, place, level: 0);
        return true;
    }

    public Slip<T>? SetDuration(long id, T duration)
    {
        Barrier<T> lastLate = LastBarrier(T.Zero);
        int leaf = _leaves[id];
        ref PromiseBlock<T> order = ref PartsOf(leaf)[PlaceOf(id, leaf)];
        T growth = duration - order.Work;
        (order, Work) = (PromiseBlock<T>.OfOrder(id, duration, order.Promise), Work + growth);
        Refresh(leaf);
        return growth > T.Zero ? SlipSince(lastLate) : null;
    }

    public Slip<T>? SetMachine(in SingleMachine<T> machine)
    {
        bool delays = machine.FreeAt > FreeAt;
        Barrier<T> lastLate = delays ? LastBarrier(T.Zero) : default;
        _machine = machine;
        return delays ? SlipSince(lastLate) : null;
    }

    private static BookedOrder<T> OrderOf(in PromiseBlock<T> order) => new(order.Link, order.Work, order.Promise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountUpTo(T promise, ReadOnlySpan<PromiseBlock<T>> parts)
    {
        int count = 0;
        foreach (ref readonly PromiseBlock<T> part in parts)
        {
            count = unchecked(count + (part.Promise <= promise ? 1 : 0));
        }

        return count;
    }

    // A delay moves everything behind it, so it has done harm exactly if it has moved the last late order.
    private Slip<T>? SlipSince(in Barrier<T> before) =>
        LastBarrier(T.Zero) is { Id: { } id } after && (id != before.Id || after.End > Tolerance.After(before.End))
            ? new(id, after.End - after.Promise)
            : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<PromiseBlock<T>> PartsOf(int node)
    {
        ref Node found = ref _nodes[node];
        return found.Parts[..found.Count];
    }

    private int PlaceOf(long id, int leaf)
    {
        Span<PromiseBlock<T>> orders = PartsOf(leaf);
        uint found = 0;
        for (int place = 0; place < orders.Length; place++)
        {
            found |= (orders[place].Link == id ? 1u : 0u) << place;
        }

        return BitOperations.TrailingZeroCount(found);
    }

    private struct Node
    {
        public int Count;

        /// <summary>Its parent times <see cref="Width"/>, plus its place there. In a free node it is the next free one.</summary>
        public uint Seat;

        public Row<PromiseBlock<T>> Parts;

        public readonly int Parent => (int)(Seat / Width);

        public readonly int Place => (int)(Seat % Width);
    }

    [InlineArray(Width)]
    private struct Row<TItem>
    {
        private TItem _first;
    }
}
