using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// Spells out what a pruned <see cref="DenseRelaxation"/> has left, without the pairs that a swap would improve. Nodes are found
/// forward and links backward, so that a link is stored only when both directions have had their say. That spares most of them.
/// </summary>
internal sealed class NetworkBuilder(
    GridProblem problem, GridMultipliers multipliers, DenseRelaxation dense, Network network, Budget budget)
{
    private readonly Dominance _dominance = new(problem);
    private readonly int[] _firstEndingAt = new int[problem.Horizon + 2];

    // The jobs of no duration come last among the nodes of a time, by their index.
    private readonly int[] _firstInstantAt = new int[problem.Horizon + 1];
    private readonly double[] _keys = new double[problem.Jobs.Length];
    private readonly int[] _found = new int[problem.Jobs.Length];
    private readonly BestTwo[] _reach = new BestTwo[problem.Jobs.Length];
    private long _work;

    /// <summary>Keeps every path below <paramref name="ceiling"/>. False if the memory or the budget runs out.</summary>
    public bool TryBuild(double ceiling)
    {
        network.Begin(problem.Idle);
        for (int end = 0; end <= problem.Horizon; end++)
        {
            _firstEndingAt[end] = end == 0 ? 0 : network.NodeCount;
            if (!network.TryReserve(problem.Jobs.Length + 1, 0) || !budget.Spend(AddNodes(end, ceiling - 1)))
            {
                return false;
            }
        }

        _firstEndingAt[^1] = network.NodeCount;
        network.AddNode(problem.Idle, problem.Horizon + 1, 0, BestTwo.None);
        return TryLink(ceiling - 1 - multipliers.Constant);
    }

    // The nodes of one time are sorted by cost, so that a search among them can stop early. Returns the work.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long AddNodes(int end, double limit)
    {
        (int count, _work) = (0, 2 * dense.Pieces.Length);
        foreach (ref readonly SweepPiece piece in dense.Pieces)
        {
            if (end >= piece.First && end <= piece.Last
                && Reach((int)piece.Job, end, limit - dense.Onward(piece, end)) is var reach
                && double.IsFinite(reach.Best))
            {
                _reach[(int)piece.Job] = reach.Plus(piece.Cost.At(end));
                (_found[count], _keys[count]) = ((int)piece.Job, _reach[(int)piece.Job].Best);
                count++;
            }
        }

        Array.Sort(_keys, _found, 0, count);
        foreach (int job in _found.AsSpan(0, count))
        {
            network.AddNode(job, end, problem.Jobs[job].CostAt(end), _reach[job]);
        }

        _firstInstantAt[end] = network.NodeCount;
        foreach (int job in problem.Instants)
        {
            (_firstEndingAt[end + 1], double cost) = (network.NodeCount, problem.Jobs[job].CostAt(end));
            if (end >= problem.Jobs[job].Earliest && end <= problem.Jobs[job].Latest
                && Reach(job, end, limit - cost - dense.Onward(end)) is var reach && double.IsFinite(reach.Best))
            {
                network.AddNode(job, end, cost, reach.Plus(cost));
            }
        }

        return _work + (80 * count);
    }

    // The cheapest two ways to a job's start that cost no more than the allowance.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BestTwo Reach(int job, int end, double allowance)
    {
        (NetworkNode[] nodes, BestTwo[] forward, BestTwo reach) = (network.Nodes, network.Forward, BestTwo.None);
        (int start, double cost, double avoided) =
            (end - problem.Jobs[job].Duration, problem.Jobs[job].CostAt(end), problem.Avoided(job));
        _work += 25;
        for (int before = _firstEndingAt[start], until = _firstEndingAt[start + 1]; before < until; before++, _work += 10)
        {
            if (forward[before].Best > allowance || forward[before].Best >= reach.Second)
            {
                before = Math.Max(before, _firstInstantAt[start] - 1);
            }
            else if (forward[before].Avoiding(avoided) is var value && value <= allowance
                && (before == 0 || _dominance.Allows(nodes[before].Job, job, start, nodes[before].Cost + cost)))
            {
                reach.Offer(value, nodes[before].Job);
            }
        }

        return reach;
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
            BestTwo onward = backward[node] = backward[node].Plus(next.CostAt(multipliers));
            int start = next.End - problem.Jobs[next.Job].Duration;
            (int before, int until) = (_firstEndingAt[start], Math.Min(node, _firstEndingAt[start + 1]));
            double avoided = problem.Avoided(next.Job);
            if (!network.TryReserve(0, until - before))
            {
                return false;
            }

            for (_work = 15; before < until; before++, _work += 10)
            {
                if (forward[before].Best + onward.Best > limit)
                {
                    before = Math.Max(before, _firstInstantAt[start] - 1);
                    continue;
                }

                int job = nodes[before].Job;
                double rest = onward.Avoiding(problem.Avoided(job));
                if (forward[before].Avoiding(avoided) + rest <= limit
                    && (before == 0 || node == last || _dominance.Allows(job, next.Job, start, nodes[before].Cost + next.Cost)))
                {
                    network.AddLink(before);
                    backward[before].Offer(rest, next.Job);
                }
            }

            if (!budget.Spend(_work))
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
