using DueDateKernel.Precedence;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>The size of a <see cref="SeriesParallelSequencer{T, TShape}"/>.</summary>
internal static class SeriesParallelSequencer
{
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfNumbers(2 * jobCount, 5) + WorkspaceSize.OfInts(2 * jobCount, 9);
}

/// <summary>Lawler's method on the reversed order, in O(n log n) for each last job.</summary>
/// <remarks>
/// Each node of the tree becomes a set of composites for which falling ratio is a feasible and optimal order. Parallel sets
/// simply unite. For sets in series, the composites that the ratios would put the wrong way round are joined into one. A set
/// is two heaps, one for each end; a composite that is absorbed stays in them until it surfaces.
/// </remarks>
internal ref struct SeriesParallelSequencer<T, TShape>
    where T : struct, INumber<T>
    where TShape : struct, IEarlinessShape<T>
{
    private const int Empty = SkewHeaps<RatioOrder<T>>.Empty;

    private readonly TShape _shape;
    private readonly DecompositionTree _tree;
    private readonly CompositeTable<T, TShape> _table;
    private readonly SkewHeaps<RatioOrder<T>> _highFirst;
    private readonly SkewHeaps<RatioOrder<T>> _lowFirst;

    // By tree node.
    private readonly Span<int> _highest;
    private readonly Span<int> _lowest;

    // By composite: its jobs as a linked list. The head is Empty once the composite is absorbed.
    private readonly Span<int> _head;
    private readonly Span<int> _tail;
    private readonly Span<int> _nextJob;
    private int _compositeCount;

    public SeriesParallelSequencer(
        TShape shape, ReadOnlySpan<T> durations, JobCosts<T> earlinessCost, DecompositionTree tree, Scratch<T> scratch)
    {
        int capacity = 2 * durations.Length;
        _shape = shape;
        _tree = tree;
        _table = new(shape, durations, earlinessCost, capacity, ref scratch);
        _highFirst = new(scratch.TakeInts(capacity), scratch.TakeInts(capacity), _table.Falling);
        _lowFirst = new(scratch.TakeInts(capacity), scratch.TakeInts(capacity), _table.Rising);
        _highest = scratch.TakeInts(capacity);
        _lowest = scratch.TakeInts(capacity);
        _head = scratch.TakeInts(capacity);
        _tail = scratch.TakeInts(capacity);
        _nextJob = scratch.TakeInts(capacity);
    }

    /// <summary>The best composite of all jobs but <paramref name="last"/>.</summary>
    public Composite<T> Without(int last)
    {
        Composite<T> all = _shape.None;
        for (int heap = Reduce(last); Highest(ref heap) != Empty; _head[heap] = Empty)
        {
            all = _shape.Join(all, _table[heap]);
        }

        return all;
    }

    /// <summary>Writes that order forwards in time, and <paramref name="last"/> after it.</summary>
    public void WriteOrder(int last, scoped Span<int> order)
    {
        int position = order.Length - 1;
        order[position] = last;
        for (int heap = Reduce(last); Highest(ref heap) != Empty; _head[heap] = Empty)
        {
            for (int job = _head[heap]; job != Empty; job = _nextJob[job])
            {
                order[--position] = job;
            }
        }
    }

    // Returns the root's heap of highest ratios.
    private int Reduce(int last)
    {
        int node = 0;
        for (; node < _tree.JobCount; node++)
        {
            _highFirst.Reset(node);
            _lowFirst.Reset(node);
            (_highest[node], _lowest[node], _tail[node], _nextJob[node]) = (node, node, node, Empty);
            _head[node] = node == last ? Empty : node;
        }

        _compositeCount = node;
        foreach ((int earlier, int later, bool inSeries) in _tree.Compositions)
        {
            int joined = inSeries ? JoinConflicts(first: later, second: earlier) : Empty;
            _highest[node] = _highFirst.Merge(_highFirst.Merge(_highest[later], joined), _highest[earlier]);
            _lowest[node] = _lowFirst.Merge(_lowFirst.Merge(_lowest[later], joined), _lowest[earlier]);
            node++;
        }

        return _highest[node - 1];
    }

    // Returns the new composite, or Empty if every ratio of the first set is already above every ratio of the second.
    private int JoinConflicts(int first, int second)
    {
        int joined = Lowest(ref _lowest[first]);
        if (!Conflict(joined, Highest(ref _highest[second])))
        {
            return Empty;
        }

        joined = Join(joined, _highest[second]);
        while (true)
        {
            if (Conflict(Lowest(ref _lowest[first]), joined))
            {
                joined = Join(_lowest[first], joined);
            }
            else if (Conflict(joined, Highest(ref _highest[second])))
            {
                joined = Join(joined, _highest[second]);
            }
            else
            {
                return joined;
            }
        }
    }

    private readonly bool Conflict(int first, int second) =>
        first != Empty && second != Empty && _table.Falling.Compare(first, second) >= 0;

    private int Join(int first, int second)
    {
        int joined = _compositeCount++;
        _table[joined] = _shape.Join(_table[first], _table[second]);
        _nextJob[_tail[first]] = _head[second];
        (_head[joined], _tail[joined]) = (_head[first], _tail[second]);
        _head[first] = _head[second] = Empty;
        _highFirst.Reset(joined);
        _lowFirst.Reset(joined);
        return joined;
    }

    private readonly int Highest(scoped ref int heap) => Surface(_highFirst, ref heap);

    private readonly int Lowest(scoped ref int heap) => Surface(_lowFirst, ref heap);

    private readonly int Surface(in SkewHeaps<RatioOrder<T>> heaps, scoped ref int heap)
    {
        while (heap != Empty && _head[heap] == Empty)
        {
            heap = heaps.RemoveTop(heap);
        }

        return heap;
    }
}
