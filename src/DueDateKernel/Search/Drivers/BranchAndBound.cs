namespace DueDateKernel.Search;

/// <summary>A tree of decisions. It holds one current node, which the driver moves.</summary>
internal interface IBranchingScheme
{
    /// <summary>
    /// Bounds the current node and offers any solution in it. Returns its number of children: none if it is done with.
    /// </summary>
    int Expand(int depth);

    /// <summary>Goes to a child of the node at <paramref name="depth"/>, unless that child is ruled out.</summary>
    bool TryEnter(int depth, int child);

    /// <summary>Comes back from that child.</summary>
    void Leave(int depth, int child);
}

/// <summary>The one branch and bound: depth first, in memory for one path. It can be left and resumed.</summary>
internal sealed class BranchAndBound(IBranchingScheme scheme, Budget budget)
{
    private readonly Stack<(int Child, int Count)> _path = new(64);
    private bool _isAtNewNode = true;

    /// <summary>The nodes since the start.</summary>
    public long Nodes { get; private set; }

    /// <summary>Starts again at the root, which the scheme must be at.</summary>
    public void Restart()
    {
        _path.Clear();
        (_isAtNewNode, Nodes) = (true, 0);
    }

    /// <summary>Searches until the turn ends or there have been <paramref name="mostNodes"/>. True if no node is left.</summary>
    public bool Run(long mostNodes = long.MaxValue)
    {
        while (_isAtNewNode || _path.Count > 0)
        {
            if (!budget.Spend(10) || Nodes >= mostNodes)
            {
                return false;
            }

            (int child, int count) = _isAtNewNode ? (-1, scheme.Expand(_path.Count)) : _path.Pop();
            Nodes += _isAtNewNode ? 1 : 0;
            if (child >= 0)
            {
                scheme.Leave(_path.Count, child);
            }

            while (++child < count && !scheme.TryEnter(_path.Count, child))
            {
            }

            if (_isAtNewNode = child < count)
            {
                _path.Push((child, count));
            }
        }

        return true;
    }
}
