using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>The paths through a <see cref="Search.Network"/> in which no job comes twice within three, in O(links).</summary>
internal sealed class NetworkRelaxation(GridProblem problem, GridMultipliers multipliers, Network network, Budget budget)
    : IRelaxation
{
    private const int Dropped = -1;

    private readonly Dominance _dominance = new(problem);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(RelaxedPath path)
    {
        (NetworkNode[] nodes, BestTwo[] forward, int[] links) = (network.Nodes, network.Forward, network.Links);
        int count = network.NodeCount;
        unchecked
        {
            for (int node = 1, link = 0; node < count; node++)
            {
                (int job, int linksEnd) = (nodes[node].Job, nodes[node].LinksEnd);
                double avoided = problem.Avoided(job);
                BestTwo reach = BestTwo.None;
                for (; link < linksEnd; link++)
                {
                    int before = links[link];
                    reach.Offer(forward[before].Avoiding(avoided), nodes[before].Job);
                }

                forward[node] = reach.Plus(nodes[node].CostAt(multipliers));
            }
        }

        budget.Spend((12L * count) + (3L * network.LinkCount) + (30 * problem.JobCount));
        path.Clear();
        if (double.IsFinite(forward[count - 1].Best))
        {
            Trace(path);
        }

        return forward[count - 1].Best + multipliers.Constant;
    }

    /// <summary>It also drops a link that is part of no run of three which <see cref="Dominance"/> allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prune(double ceiling)
    {
        (NetworkNode[] nodes, BestTwo[] forward, BestTwo[] backward) = (network.Nodes, network.Forward, network.Backward);
        double limit = ceiling - 1 - multipliers.Constant;
        int last = network.NodeCount - 1;
        network.ClearBackward();
        for (int node = last; node > 0; node--)
        {
            int job = nodes[node].Job;
            BestTwo onward = backward[node] = backward[node].Plus(nodes[node].CostAt(multipliers));
            if (double.IsInfinity(onward.Best))
            {
                continue;
            }

            if (!budget.Spend(30 + (40L * network.LinksOf(node).Length)))
            {
                return;
            }

            double avoided = problem.Avoided(job);
            foreach (ref int before in network.LinksOf(node))
            {
                double rest = onward.Avoiding(problem.Avoided(nodes[before].Job));
                if (forward[before].Avoiding(avoided) + rest <= limit
                    && (node == last || before == 0 || HasThird(before, node, limit - rest)))
                {
                    backward[before].Offer(rest, job);
                }
                else
                {
                    before = Dropped;
                }
            }
        }

        Compact();
    }

    // Whether some node before the two makes a run of three that is allowed, on a path that is cheap enough.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasThird(int middle, int last, double limit)
    {
        (NetworkNode[] nodes, BestTwo[] forward) = (network.Nodes, network.Forward);
        (NetworkNode b, NetworkNode c) = (nodes[middle], nodes[last]);
        (double avoided, double allowance) = (problem.Avoided(b.Job), limit - b.CostAt(multipliers));
        foreach (int first in network.LinksOf(middle))
        {
            ref readonly NetworkNode a = ref nodes[first];
            if (forward[first].Avoiding(avoided) <= allowance && (a.Job != c.Job || a.Job == problem.Idle)
                && (first == 0 || _dominance.Allows(a.Job, b.Job, c.Job, b.End, a.Cost + b.Cost + c.Cost)))
            {
                return true;
            }
        }

        return false;
    }

    // Removes the dropped links, and the nodes that lie on no path.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compact()
    {
        (NetworkNode[] nodes, BestTwo[] backward, int[] links) = (network.Nodes, network.Backward, network.Links);
        int[] newNumbers = network.Memory.Numbers;
        newNumbers[0] = 0;
        (int nodeCount, int linkCount, int last) = (1, 0, network.NodeCount - 1);
        for (int node = 1, link = 0; node <= last; node++)
        {
            (NetworkNode kept, int firstLink) = (nodes[node], linkCount);
            for (link = double.IsFinite(backward[node].Best) ? link : kept.LinksEnd; link < kept.LinksEnd; link++)
            {
                if (links[link] != Dropped && newNumbers[links[link]] != Dropped)
                {
                    links[linkCount++] = newNumbers[links[link]];
                }
            }

            newNumbers[node] = linkCount > firstLink || node == last ? nodeCount : Dropped;
            if (newNumbers[node] != Dropped)
            {
                (nodes[nodeCount], backward[nodeCount]) = (kept with { LinksEnd = linkCount }, backward[node]);
                nodeCount++;
            }
        }

        network.Truncate(nodeCount, linkCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trace(RelaxedPath path)
    {
        (NetworkNode[] nodes, BestTwo[] forward) = (network.Nodes, network.Forward);
        double avoidedByNext = -1;
        for (int node = network.NodeCount - 1; node > 0;)
        {
            double avoided = problem.Avoided(nodes[node].Job);
            (double least, int chosen) = (double.PositiveInfinity, 0);
            foreach (int before in network.LinksOf(node))
            {
                double value = forward[before].Avoiding(avoided);
                (least, chosen) = value < least && nodes[before].Job != avoidedByNext ? (value, before) : (least, chosen);
            }

            path.Add(nodes[node].Job, nodes[node].End);
            (node, avoidedByNext) = (chosen, avoided);
        }
    }
}
