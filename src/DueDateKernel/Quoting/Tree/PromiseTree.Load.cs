namespace DueDateKernel.Quoting;

// Builds the tree from the leaves up.
internal sealed partial class PromiseTree<T>
{
    // A loaded node has room to gain and to lose some parts before it splits or merges.
    private const int LoadedWidth = Width * 3 / 4;

    /// <summary>Replaces all orders, in O(n).</summary>
    /// <param name="orders">The orders.</param>
    /// <param name="byPromise">The indices of those that wait, in the order of their promises.</param>
    /// <param name="machine">The machine.</param>
    /// <param name="capacity">How many orders it must hold without growing, in whatever way they come and go.</param>
    public void Load(ReadOnlySpan<BookedOrder<T>> orders, ReadOnlySpan<int> byPromise, in SingleMachine<T> machine, int capacity)
    {
        capacity = Math.Max(capacity, byPromise.Length);
        _nodes = _nodes.Length < MostNodes(capacity) ? new Node[MostNodes(capacity)] : _nodes;
        _leaves.Reset(capacity);
        (_machine, Count, _usedNodes, _freeNodes, _height) = (machine, byPromise.Length, 0, 0, 0);

        // Gathering and indexing are loops of their own, so that their cache misses overlap.
        int width = AddLevel(Count);
        for (int leaf = 0, next = 0; leaf < width; leaf++)
        {
            foreach (ref PromiseBlock<T> part in PartsOf(leaf))
            {
                ref readonly BookedOrder<T> order = ref orders[byPromise[next++]];
                part = PromiseBlock<T>.OfOrder(order.Id, order.Duration, order.Due);
            }
        }

        for (int leaf = 0; leaf < width; leaf++)
        {
            foreach (ref readonly PromiseBlock<T> part in PartsOf(leaf))
            {
                if (!_leaves.TryAdd(part.Link, leaf) || _machine.Runs(part.Link))
                {
                    throw OrderChecks.Duplicate(part.Link);
                }
            }
        }

        for (int child = 0; width > 1;)
        {
            (width, _height) = (AddLevel(width), _height + 1);
            for (int node = _usedNodes - width; node < _usedNodes; node++)
            {
                foreach (ref PromiseBlock<T> part in PartsOf(node))
                {
                    part = Summary(child++);
                }

                Adopt(node, _height, ..);
            }
        }

        _root = _usedNodes - 1;
        Work = WorkOf(PartsOf(_root));
    }

    private static int MostNodes(int orders) => orders < Width ? 1 : (orders / Half) + MostNodes(orders / Half);

    // Takes nodes for so many parts, shared out evenly, and returns how many it took.
    private int AddLevel(int parts)
    {
        int width = parts <= Width ? 1 : ((parts - 1) / LoadedWidth) + 1;
        for (int node = 0; node < width; node++)
        {
            _nodes[_usedNodes++].Count = (parts / width) + (node < parts % width ? 1 : 0);
        }

        return width;
    }
}
