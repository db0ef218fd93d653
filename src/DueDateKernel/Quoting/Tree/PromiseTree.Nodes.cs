namespace DueDateKernel.Quoting;

// Keeps every node but the root at least half full. Levels count up from the leaves, which are level 0.
internal sealed partial class PromiseTree<T>
{
    private const int Half = Width / 2;

    private int _usedNodes;
    private int _freeNodes;
    private uint _firstFree;

    // Growing by a quarter keeps a book that was given no capacity under 100 bytes an order too.
    private static int Grown(int size) => size + (size / 4) + 4;

    // Insert and Delete copy every part, some onto themselves. A loop that ended at the place would mostly be mispredicted.
    private void Insert(int node, int place, in PromiseBlock<T> part, int level)
    {
        if (_nodes[node].Count == Width)
        {
            int right = Split(node, level);
            (node, place) = place > Half ? (right, place - Half) : (node, place);
        }

        _nodes[node].Count++;
        Span<PromiseBlock<T>> parts = PartsOf(node);
        for (int to = parts.Length - 1; to > 0; to--)
        {
            parts[to] = parts[unchecked(to - (to > place ? 1 : 0))];
        }

        parts[place] = part;
        Adopt(node, level, place..(level == 0 ? place + 1 : parts.Length));
        Refresh(node);
    }

    private void Delete(int node, int place, int level)
    {
        Span<PromiseBlock<T>> parts = PartsOf(node);
        for (int from = 1; from < parts.Length; from++)
        {
            parts[unchecked(from - 1)] = parts[unchecked(from - (from <= place ? 1 : 0))];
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
        Span<PromiseBlock<T>> leftParts = _nodes[left].Parts, rightParts = _nodes[right].Parts;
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
        Span<PromiseBlock<T>> parts = PartsOf(node);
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
            _nodes[changed.Parent].Parts[changed.Place] = PromiseBlock<T>.Join(changed.Parts[..changed.Count], node);
            node = changed.Parent;
        }
    }

    private PromiseBlock<T> Summary(int node) => PromiseBlock<T>.Join(PartsOf(node), node);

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
