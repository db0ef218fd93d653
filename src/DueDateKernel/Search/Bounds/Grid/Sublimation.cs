using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// Puts back the rule that a job runs once, for a few jobs. Each node is split by which of them have run, so that every path
/// of the new network runs each of them once, after its predecessors and before its successors.
/// </summary>
internal sealed class Sublimation
{
    /// <summary>The sets of so many jobs fit the bits of one word.</summary>
    public const int MostJobs = 6;

    private readonly GridProblem _problem;
    private readonly int _everyJob;

    // For each job: its own bit if it is chosen, and the sets of chosen jobs that it may follow.
    private readonly int[] _bits;
    private readonly ulong[] _mayFollow;

    public Sublimation(GridProblem problem, ReadOnlySpan<int> chosen)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(chosen.Length, MostJobs);
        (_problem, _everyJob) = (problem, (1 << chosen.Length) - 1);
        (_bits, _mayFollow) = (new int[problem.Jobs.Length], new ulong[problem.Jobs.Length]);
        for (int index = 0; index < _bits.Length; index++)
        {
            (int job, int required, int barred) = (problem.Jobs[index].Job, 0, 0);
            for (int i = 0; i < chosen.Length; i++)
            {
                _bits[index] |= chosen[i] == job ? 1 << i : 0;
                required |= problem.Arcs.Precedes(chosen[i], job) ? 1 << i : 0;
                barred |= chosen[i] == job || problem.Arcs.Precedes(job, chosen[i]) ? 1 << i : 0;
            }

            for (int set = 0; set <= _everyJob; set++)
            {
                _mayFollow[index] |= (set & (required | barred)) == required ? 1UL << set : 0;
            }
        }
    }

    /// <summary>
    /// Splits a network that was just pruned at <paramref name="multipliers"/>. False if memory or budget runs out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySplit(Network source, Network target, GridMultipliers multipliers, double ceiling, Budget budget)
    {
        double limit = ceiling - 1 - multipliers.Constant;
        ulong[] sets = SetsThatCanFinish(source);
        int[] firstCopies = source.Memory.Numbers;
        target.Begin(_problem.Idle);
        (sets[0], firstCopies[0]) = (1, 0);
        for (int node = 1; node < source.NodeCount; node++)
        {
            (NetworkNode original, BestTwo onward) = (source.Nodes[node], source.Backward[node]);
            Span<int> links = source.LinksOf(node);
            ulong reached = 0;
            foreach (int before in links)
            {
                reached |= sets[before];
            }

            int bit = _bits[original.Job];
            double avoided = _problem.Avoided(original.Job);
            reached &= _mayFollow[original.Job] & (sets[node] >> bit);
            (sets[node], firstCopies[node]) = (0, target.NodeCount);
            int copies = BitOperations.PopCount(reached);
            if (!target.TryReserve(copies + 1, copies * links.Length)
                || !budget.Spend(40 + ((copies + 1) * (20 + (10L * links.Length)))))
            {
                return false;
            }

            for (; reached != 0; reached &= reached - 1)
            {
                ulong set = 1UL << BitOperations.TrailingZeroCount(reached);
                BestTwo reach = BestTwo.None;
                foreach (int before in links)
                {
                    if ((sets[before] & set) != 0)
                    {
                        int copy = firstCopies[before] + BitOperations.PopCount(sets[before] & (set - 1));
                        (double value, int job) = (target.Forward[copy].Avoiding(avoided), source.Nodes[before].Job);
                        if (value + onward.Avoiding(_problem.Avoided(job)) <= limit)
                        {
                            target.AddLink(copy);
                            reach.Offer(value, job);
                        }
                    }
                }

                if (double.IsFinite(reach.Best))
                {
                    sets[node] |= set << bit;
                    target.AddNode(original.Job, original.End, original.Cost, reach.Plus(original.CostAt(multipliers)));
                }
            }
        }

        if (sets[source.NodeCount - 1] == 0)
        {
            target.AddNode(_problem.Idle, _problem.Horizon + 1, 0, BestTwo.None);
        }

        return true;
    }

    // Bit s of a node's word tells whether a path can go on from it to the end, when the chosen jobs in s have run.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] SetsThatCanFinish(Network network)
    {
        ulong[] sets = network.Memory.Sets;
        sets.AsSpan(0, network.NodeCount).Clear();
        sets[network.NodeCount - 1] = 1UL << _everyJob;
        for (int node = network.NodeCount - 1; node > 0; node--)
        {
            int job = network.Nodes[node].Job;
            ulong earlier = (sets[node] >> _bits[job]) & _mayFollow[job];
            foreach (int before in network.LinksOf(node))
            {
                sets[before] |= earlier;
            }
        }

        return sets;
    }
}
