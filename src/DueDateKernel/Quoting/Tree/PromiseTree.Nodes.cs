namespace DueDateKernel.Quoting;

// Keeps every node but the root at least half full. Levels count up from the leaves, which are level 0.
internal sealed partial class PromiseTree<T>
{
    private const int Half = Width / 2;
    private const int LoadedWidth = Width * 3 / 4;

    private int _usedNodes;
    private int _freeNodes;
    private uint _firstFree;

    /// <summary>Replaces all orders, in O(n).</summary>
    /// <param name="orders">The orders.</param>
    /// <param name="byPromise">The indices of those that wait, in the order of their promises.</param>
    /// <param name="machine">The machine.</param>
    /// <param name="capacity">How many orders it must hold without growing, in whatever way they come and go.</param>
    public void Load(ReadOnlySpan<BookedOrder<T>> orders, ReadOnlySpan<int> byPromise, in Machine<T> machine, int capacity)
    {
        capacity = Math.Max(capacity, byPromise.Length);
        _nodes = _nodes.Length < MostNodes(capacity) ? new Node[MostNodes(capacity)] : _nodes;
        _leaves.Reset(capacity);
        (_machine, Count, _usedNodes, _freeNodes, _height) = (machine, byPromise.Length, 0, 0, 0);

        // Gathering and indexing are loops of their own, so that their cache misses overlap.
        int width = AddLevel(Count);
        for (int leaf = 0, next = 0; leaf < width; leaf++)
        {
            foreach (ref Stretch<T> part in PartsOf(leaf))
            {
                ref readonly BookedOrder<T> order = ref orders[byPromise[next++]];
                part = Stretch<T>.OfOrder(order.Id, order.Duration, order.Due);
            }
        }

        for (int leaf = 0; leaf < width; leaf++)
        {
            foreach (ref readonly Stretch<T> part in PartsOf(leaf))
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
                foreach (ref Stretch<T> part in PartsOf(node))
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

    // Growing by a quarter keeps a book that was given no capacity under 100 bytes an order too.
    private static int Grown(int size) => size + (size / 4) + 4;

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

    private void Insert(int node, int place, in Stretch<T> part, int level)
    {
        if (_nodes[node].Count == Width)
        {
            int right = Split(node, level);
            (node, place) = place > Half ? (right, place - Half) : (node, place);
        }

        _nodes[node].Count++;
        Span<Stretch<T>> parts = PartsOf(node);
        for (int to = parts.Length - 1; to > place; to--)
        {
            parts[to] = parts[unchecked(to - 1)];
        }

        parts[place] = part;
        Adopt(node, level, place..(level == 0 ? place + 1 : parts.Length));
        Refresh(node);
    }

    private void Delete(int node, int place, int level)
    {
        Span<Stretch<T>> parts = PartsOf(node);
        for (int from = place + 1; from < parts.Length; from++)
        {
            parts[unchecked(from - 1)] = parts[from];
        }

        int count = --_nodes[node].Count;
        if (level > 0)
        {
            Adopt(node, level, place..);
        }

        if (node == _root && level > 0 && count == 1)
        {
            (_root, _height) = (parts[0].Child, _height - 1);
            Free(node);
        }
        else if (node != _root && count < Half)
        {
            Refill(node, level);
        }
        else
        {
            Refresh(node);
        }
    }

    // Returns the new right half.
    private int Split(int node, int level)
    {
        if (node == _root)
        {
            (_root, _height) = (NewNode(), _height + 1);
            Insert(_root, 0, Summary(node), _height);
        }

        int right = NewNode();
        Share(node, right, Half, level);
        Insert(_nodes[node].Parent, _nodes[node].Place + 1, Summary(right), level + 1);
        return right;
    }

    // Merges a node with a neighbour, or evens the two out.
    private void Refill(int node, int level)
    {
        (int parent, int rightPlace) = (_nodes[node].Parent, Math.Max(1, _nodes[node].Place));
        (int left, int right) = (PartsOf(parent)[rightPlace - 1].Child, PartsOf(parent)[rightPlace].Child);
        int total = _nodes[left].Count + _nodes[right].Count;
        Share(left, right, total < Width ? total : total / 2, level);
        if (total < Width)
        {
            Free(right);
            Delete(parent, rightPlace, level + 1);
        }
        else
        {
            Refresh(right);
        }
    }

    // Moves parts between two neighbours until the left has so many, and refreshes the left.
    private void Share(int left, int right, int leftCount, int level)
    {
        Span<Stretch<T>> leftParts = _nodes[left].Parts, rightParts = _nodes[right].Parts;
        (int had, int rightHad) = (_nodes[left].Count, _nodes[right].Count);
        int moved = Math.Abs(had - leftCount);
        if (had > leftCount)
        {
            rightParts[..rightHad].CopyTo(rightParts[moved..]);
            leftParts[leftCount..had].CopyTo(rightParts);
        }
        else
        {
            rightParts[..moved].CopyTo(leftParts[had..]);
            rightParts[moved..rightHad].CopyTo(rightParts);
        }

        (_nodes[left].Count, _nodes[right].Count) = (leftCount, had + rightHad - leftCount);
        Adopt(left, level, had > leftCount ? ..0 : had..);
        Adopt(right, level, level > 0 ? .. : ..Math.Max(0, had - leftCount));
        Refresh(left);
    }

    // Tells some parts of a node where they are. An order knows its leaf, and a node its parent and its place there.
    private void Adopt(int node, int level, Range places)
    {
        Span<Stretch<T>> parts = PartsOf(node);
        for (int place = places.Start.Value; place < places.End.GetOffset(parts.Length); place++)
        {
            if (level == 0)
            {
                _leaves[parts[place].Link] = node;
            }
            else
            {
                _nodes[parts[place].Child].Seat = (uint)((node * (long)Width) + place);
            }
        }
    }

    // Carries a change in a node up to the root.
    private void Refresh(int node)
    {
        while (node != _root)
        {
            ref Node changed = ref _nodes[node];
            _nodes[changed.Parent].Parts[changed.Place] = Stretch<T>.Join(changed.Parts[..changed.Count], node);
            node = changed.Parent;
        }
    }

    private Stretch<T> Summary(int node) => Stretch<T>.Join(PartsOf(node), node);

    private int NewNode()
    {
        if (_freeNodes == 0 && _usedNodes == _nodes.Length)
        {
            Array.Resize(ref _nodes, Grown(_usedNodes));
        }

        int node = _freeNodes > 0 ? (int)_firstFree : _usedNodes++;
        (_firstFree, _freeNodes, _nodes[node].Count) = (_nodes[node].Seat, Math.Max(0, _freeNodes - 1), 0);
        return node;
    }

    private void Free(int node) => (_nodes[node].Seat, _firstFree, _freeNodes) = (_firstFree, (uint)node, _freeNodes + 1);
}
