using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// Nodes in the order of time, each with links to the nodes that may come just before it. The first and the last node stand for
/// the two ends of the horizon. The arrays are used again for the next network.
/// </summary>
internal sealed class Network(NetworkPair memory, int mostNodes, int mostLinks)
{
    private NetworkNode[] _nodes = [];
    private int[] _links = [];

    public int NodeCount { get; private set; }

    public int LinkCount { get; private set; }

    public NetworkNode[] Nodes => _nodes;

    public int[] Links => _links;

    public NetworkPair Memory => memory;

    /// <summary>The cheapest paths from the first node, each node's own cost and charge included.</summary>
    public BestTwo[] Forward => memory.Forward;

    /// <summary>The cheapest paths to the last node, each node's own cost and charge included.</summary>
    public BestTwo[] Backward => memory.Backward;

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
        Forward[NodeCount] = forward;
        _nodes[NodeCount++] = new() { Job = job, End = end, LinksEnd = LinkCount, Cost = cost };
    }

    /// <summary>The nodes that may come just before <paramref name="node"/>, which is not the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> LinksOf(int node) => unchecked(_links.AsSpan(_nodes[node - 1].LinksEnd.._nodes[node].LinksEnd));

    /// <summary>Forgets every path to the last node.</summary>
    public void ClearBackward()
    {
        Backward.AsSpan(0, NodeCount).Fill(BestTwo.None);
        Backward[NodeCount - 1].Best = 0;
    }

    public void Truncate(int nodes, int links) => (NodeCount, LinkCount) = (nodes, links);

    private bool TryGrow(int nodes, int links)
    {
        if (nodes > mostNodes || links > mostLinks)
        {
            return false;
        }

        NetworkPair.Grow(ref _nodes, nodes, mostNodes);
        NetworkPair.Grow(ref _links, links, mostLinks);
        memory.ReserveLabels(_nodes.Length);
        return true;
    }
}
