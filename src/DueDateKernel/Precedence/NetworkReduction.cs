using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Precedence;

/// <summary>
/// Shrinks a network of jobs to one edge by joining edges in series and in parallel, and records the joins as a tree.
/// It joins them as soon as it can, so a long narrow network never has many at once.
/// </summary>
internal ref struct NetworkReduction
{
    public const int IntsPerJunction = 5;

    private readonly int _jobCount;
    private readonly Composition[] _compositions;
    private readonly Dictionary<Edge, int> _nodeOfEdge = [];
    private readonly Stack<int> _changed = new();
    private readonly Span<Junction> _junctions;
    private int _composed;

    public NetworkReduction(int jobCount, int edgeCount, Span<int> scratch)
    {
        (_jobCount, _compositions) = (jobCount, new Composition[Math.Max(edgeCount - 1, 0)]);
        _junctions = scratch.Cast<int, Junction>()[..(jobCount + 2)];
        _junctions.Clear();
    }

    /// <summary>Returns <see langword="null"/> when more than one edge is left.</summary>
    public DecompositionTree? Reduce(scoped ReadOnlySpan<int> jobs, scoped ReadOnlySpan<int> tail, scoped ReadOnlySpan<int> head)
    {
        foreach (int job in jobs)
        {
            _junctions[tail[job]].Awaited++;
            _junctions[head[job]].Awaited++;
        }

        foreach (int job in jobs)
        {
            _junctions[tail[job]].Awaited--;
            _junctions[head[job]].Awaited--;
            Add(tail[job], head[job], job);
            while (_changed.TryPop(out int middle))
            {
                if (_junctions[middle] is { Awaited: 0, Entering: 1, Leaving: 1, XorOfTails: int from, XorOfHeads: int to })
                {
                    Add(from, to, Compose(Remove(from, middle), Remove(middle, to), inSeries: true));
                }
            }
        }

        return _nodeOfEdge.Count <= 1 ? new(_jobCount, _compositions) : null;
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

        _changed.Push(tail);
        _changed.Push(head);
    }

    private readonly int Remove(int tail, int head)
    {
        _nodeOfEdge.Remove(new(tail, head), out int node);
        Count(tail, head, -1);
        return node;
    }

    private readonly void Count(int tail, int head, int change)
    {
        _junctions[tail].Leaving += change;
        _junctions[tail].XorOfHeads ^= head;
        _junctions[head].Entering += change;
        _junctions[head].XorOfTails ^= tail;
    }

    private int Compose(int first, int second, bool inSeries)
    {
        _compositions[_composed] = new(first, second, inSeries);
        return _jobCount + _composed++;
    }

    private readonly record struct Edge(int Tail, int Head);

    // A neighbour matters only when it is the last one, and then the XOR of all neighbours is that one.
    private record struct Junction(int Awaited, int Entering, int Leaving, int XorOfTails, int XorOfHeads);
}
