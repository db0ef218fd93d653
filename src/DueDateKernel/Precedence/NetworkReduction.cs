namespace DueDateKernel.Precedence;

/// <summary>
/// Shrinks a network of jobs to one edge by joining edges in series and in parallel, and records the joins as a tree.
/// </summary>
internal sealed class NetworkReduction(int jobCount)
{
    private readonly List<Composition> _compositions = new(jobCount);
    private readonly Dictionary<Edge, int> _nodeOfEdge = new(jobCount);
    private readonly Junction[] _junctions = new Junction[jobCount + 2];
    private readonly Stack<int> _changed = new(Enumerable.Range(0, jobCount));

    /// <summary>Returns <see langword="null"/> when more than one edge is left.</summary>
    public DecompositionTree? Reduce(ReadOnlySpan<int> jobs, int[] tail, int[] head)
    {
        foreach (int job in jobs)
        {
            Add(tail[job], head[job], job);
        }

        while (_changed.TryPop(out int middle))
        {
            if (_junctions[middle] is { Entering: 1, Leaving: 1, XorOfTails: int from, XorOfHeads: int to })
            {
                Add(from, to, Compose(Remove(from, middle), Remove(middle, to), inSeries: true));
                _changed.Push(from);
                _changed.Push(to);
            }
        }

        return _nodeOfEdge.Count <= 1 ? new(jobCount, [.. _compositions]) : null;
    }

    private void Add(int tail, int head, int node)
    {
        if (_nodeOfEdge.TryAdd(new(tail, head), node))
        {
            Count(tail, head, 1);
        }
        else
        {
            _nodeOfEdge[new(tail, head)] = Compose(_nodeOfEdge[new(tail, head)], node, inSeries: false);
        }
    }

    private int Remove(int tail, int head)
    {
        _nodeOfEdge.Remove(new(tail, head), out int node);
        Count(tail, head, -1);
        return node;
    }

    private void Count(int tail, int head, int change)
    {
        _junctions[tail].Leaving += change;
        _junctions[tail].XorOfHeads ^= head;
        _junctions[head].Entering += change;
        _junctions[head].XorOfTails ^= tail;
    }

    private int Compose(int first, int second, bool inSeries)
    {
        _compositions.Add(new(first, second, inSeries));
        return jobCount + _compositions.Count - 1;
    }

    private readonly record struct Edge(int Tail, int Head);

    // A neighbour matters only when it is the last one, and then the XOR of all neighbours is that one.
    private record struct Junction(int Entering, int Leaving, int XorOfTails, int XorOfHeads);
}
