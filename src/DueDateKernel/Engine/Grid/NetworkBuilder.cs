using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// Spells out what a pruned <see cref="DenseRelaxation"/> has left, without the pairs that a swap would improve. Nodes are found
/// forward and links backward, so that a link is stored only when both directions have had their say. That spares most of them.
/// </summary>
internal sealed class NetworkBuilder(
    GridProblem problem, GridPrices prices, DenseRelaxation dense, Network network, Budget budget)
{
    private readonly Dominance _dominance = new(problem);
    private readonly int[] _firstEndingAt = new int[problem.Horizon + 2];
    private readonly double[] _keys = new double[problem.Jobs.Length];
    private readonly int[] _found = new int[problem.Jobs.Length];
    private readonly BestTwo[] _reach = new BestTwo[problem.Jobs.Length];

    /// <summary>Keeps every path below <paramref name="ceiling"/>. False if the memory or the budget runs out.</summary>
    public bool TryBuild(double ceiling)
    {
        network.Begin(problem.Idle);
        for (int end = 1; end <= problem.Horizon; end++)
        {
            _firstEndingAt[end] = network.NodeCount;
            if (!network.TryReserve(problem.Jobs.Length + 1, 0) || !budget.Spend(AddNodes(end, ceiling - 1)))
            {
                return false;
            }
        }

        _firstEndingAt[^1] = network.NodeCount;
        network.AddNode(problem.Idle, problem.Horizon + 1, 0, BestTwo.None);
        return TryLink(ceiling - 1 - prices.Fee);
    }

    // The nodes of one time are sorted by cost, so that a search among them can stop early. Returns the work.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long AddNodes(int end, double limit)
    {
        (NetworkNode[] nodes, BestTwo[] forward) = (network.Nodes, network.Forward);
        (int count, long work) = (0, 2 * dense.Pieces.Length);
        foreach (ref readonly SweepPiece piece in dense.Pieces)
        {
            if (end < piece.First || end > piece.Last)
            {
                continue;
            }

            (int job, int start) = ((int)piece.Job, end - piece.Duration);
            (double cost, double allowance) = (problem.Jobs[job].CostAt(end), limit - dense.Onward(piece, end));
            (int before, int until, BestTwo reach) = (_firstEndingAt[start], _firstEndingAt[start + 1], BestTwo.None);
            for (; before < until && forward[before].Best <= allowance && forward[before].Best < reach.Second; before++)
            {
                double value = forward[before].Avoiding(piece.Avoids);
                if (value <= allowance
                    && (before == 0 || _dominance.Allows(nodes[before].Job, job, start, nodes[before].Cost + cost)))
                {
                    reach.Offer(value, nodes[before].Job);
                }
            }

            work += 25 + (10 * (before - _firstEndingAt[start]));
            if (double.IsFinite(reach.Best))
            {
                _reach[job] = reach.Plus(piece.Cost.At(end));
                (_found[count], _keys[count]) = (job, _reach[job].Best);
                count++;
            }
        }

        Array.Sort(_keys, _found, 0, count);
        foreach (int job in _found.AsSpan(0, count))
        {
            network.AddNode(job, end, problem.Jobs[job].CostAt(end), _reach[job]);
        }

        return work + (80 * count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryLink(double limit)
    {
        (NetworkNode[] nodes, BestTwo[] forward, BestTwo[] backward) = (network.Nodes, network.Forward, network.Backward);
        int last = network.NodeCount - 1;
        network.ClearBackward();
        for (int node = last; node > 0; node--)
        {
            ref NetworkNode next = ref nodes[node];
            next.LinksEnd = network.LinkCount;
            BestTwo onward = backward[node] = backward[node].Plus(next.PricedAt(prices));
            int start = next.End - problem.Jobs[next.Job].Duration;
            (int before, int until) = (_firstEndingAt[start], _firstEndingAt[start + 1]);
            double avoided = problem.Avoided(next.Job);
            if (!network.TryReserve(0, until - before))
            {
                return false;
            }

            for (; before < until && forward[before].Best + onward.Best <= limit; before++)
            {
                int job = nodes[before].Job;
                double rest = onward.Avoiding(problem.Avoided(job));
                if (forward[before].Avoiding(avoided) + rest <= limit
                    && (before == 0 || node == last || _dominance.Allows(job, next.Job, start, nodes[before].Cost + next.Cost)))
                {
                    network.AddLink(before);
                    backward[before].Offer(rest, next.Job);
                }
            }

            if (!budget.Spend(15 + (10 * (before - _firstEndingAt[start]))))
            {
                return false;
            }
        }

        // The links were written from the last node to the first.
        network.Links.AsSpan(0, network.LinkCount).Reverse();
        foreach (ref NetworkNode node in nodes.AsSpan(1, last))
        {
            node.LinksEnd = network.LinkCount - node.LinksEnd;
        }

        return true;
    }
}
