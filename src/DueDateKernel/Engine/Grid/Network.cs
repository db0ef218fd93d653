using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// Nodes in the order of time, each with links to the nodes that may come just before it. The first and the last node stand for
/// the two ends of the horizon. The arrays grow up to a fixed size, and are used again for the next network.
/// </summary>
/// <param name="mostNodes">A power of two. The default takes about 100 MB with its links.</param>
internal sealed class Network(int mostNodes = 1 << 20)
{
    private const int LinksPerNode = 8;

    private NetworkNode[] _nodes = [];
    private BestTwo[] _forward = [];
    private BestTwo[] _backward = [];
    private int[] _links = [];

    public int NodeCount { get; private set; }

    public int LinkCount { get; private set; }

    public NetworkNode[] Nodes => _nodes;

    public int[] Links => _links;

    /// <summary>The cheapest paths from the first node, each node's own priced cost included.</summary>
    public BestTwo[] Forward => _forward;

    /// <summary>The cheapest paths to the last node, each node's own priced cost included.</summary>
    public BestTwo[] Backward => _backward;

    /// <summary>Leaves only the first node.</summary>
    public void Begin(int idle)
    {
        Truncate(0, 0);
        TryReserve(1, 0);
        AddNode(idle, 0, 0, BestTwo.None with { Best = 0 });
    }

    /// <summary>Makes room for so many more. False if the memory for a network is used up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReserve(int nodes, int links) =>
        (NodeCount + nodes <= _nodes.Length && LinkCount + links <= _links.Length)
        || TryGrow(NodeCount + nodes, LinkCount + links);

    /// <summary>Adds a link to the node that is added next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLink(int from) => _links[LinkCount++] = from;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNode(int job, int end, double cost, BestTwo forward)
    {
        _forward[NodeCount] = forward;
        _nodes[NodeCount++] = new() { Job = job, End = end, LinksEnd = LinkCount, Cost = cost };
    }

    /// <summary>The nodes that may come just before <paramref name="node"/>, which is not the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> LinksOf(int node) => unchecked(_links.AsSpan(_nodes[node - 1].LinksEnd.._nodes[node].LinksEnd));

    /// <summary>Forgets every path to the last node.</summary>
    public void ClearBackward()
    {
        _backward.AsSpan(0, NodeCount).Fill(BestTwo.None);
        _backward[NodeCount - 1].Best = 0;
    }

    public void Truncate(int nodes, int links) => (NodeCount, LinkCount) = (nodes, links);

    private static void Grow<TItem>(ref TItem[] items, int used, int needed)
    {
        if (needed > items.Length)
        {
            int length = (int)BitOperations.RoundUpToPowerOf2((uint)needed);
            TItem[] larger = GC.AllocateUninitializedArray<TItem>(length);
            items.AsSpan(0, used).CopyTo(larger);
            items = larger;
        }
    }

    private bool TryGrow(int nodes, int links)
    {
        if (nodes > mostNodes || links > LinksPerNode * mostNodes)
        {
            return false;
        }

        Grow(ref _nodes, NodeCount, nodes);
        Grow(ref _forward, NodeCount, nodes);
        Grow(ref _backward, 0, nodes);
        Grow(ref _links, LinkCount, links);
        return true;
    }
}
