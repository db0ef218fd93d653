using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>The size of a <see cref="TwoSidedAssignment{T}"/>.</summary>
internal static class TwoSidedAssignment
{
    public static WorkspaceSize WorkspaceFor(int jobCount)
    {
        int nodes = (2 * jobCount) + 1;
        return WorkspaceSize.OfNumbers(nodes, 2) + WorkspaceSize.OfInts(nodes, 6) + WorkspaceSize.Max(
            IndexSort.WorkspaceFor(jobCount), WorkspaceSize.OfNumbers(nodes) + WorkspaceSize.OfInts(nodes, 2));
    }

    /// <summary>About the work of placing one job.</summary>
    public static long WorkPerJob(int jobCount) => 60L * jobCount;
}

/// <summary>
/// Assigns jobs to early places, which cost α·0, α·1, …, and tardy ones, which cost β·1, β·2, …, in O(n² log n).
/// </summary>
/// <remarks>
/// On either side the dearer job takes the nearer place. So list a side's jobs by falling cost: if x of the first i are on that
/// side, the drop in cost from job i to job i + 1 is paid for the x nearest places, which is convex in x. That makes each side
/// a chain of a min-cost flow, into which every job sends one unit. Units are added along shortest paths.
/// </remarks>
internal ref struct TwoSidedAssignment<T>
    where T : struct, INumber<T>
{
    private const int Source = -1;

    // Nodes 0 to n − 1 are the early chain, n to 2n − 1 the tardy chain, and 2n is the sink at the end of both.
    private readonly int _count;
    private readonly Span<int> _jobAt;
    private readonly Span<int> _twin;
    private readonly Span<int> _holdsJob;
    private readonly Span<int> _flow;
    private readonly Span<int> _cameFrom;
    private readonly Span<T> _drop;
    private readonly Span<T> _potential;
    private IndexHeap<T> _heap;

    public TwoSidedAssignment(scoped ReadOnlySpan<T> earlinessCosts, scoped ReadOnlySpan<T> tardinessCosts, Scratch<T> scratch)
    {
        _count = earlinessCosts.Length;
        _jobAt = scratch.TakeInts(Sink);
        _twin = scratch.TakeInts(Sink);
        _holdsJob = scratch.TakeInts(Sink);
        _flow = scratch.TakeInts(Sink);
        _cameFrom = scratch.TakeInts(Sink + 1);
        _drop = scratch.TakeNumbers(Sink);
        _potential = scratch.TakeNumbers(Sink + 1);
        _holdsJob.Clear();
        _flow.Clear();
        _potential.Clear();

        Span<int> earlyNodeOf = scratch.TakeInts(_count);
        BuildChain(earlinessCosts, 0, scratch);
        BuildChain(tardinessCosts, _count, scratch);
        for (int node = 0; node < _count; node++)
        {
            earlyNodeOf[_jobAt[node]] = node;
        }

        for (int node = _count; node < Sink; node++)
        {
            _twin[node] = earlyNodeOf[_jobAt[node]];
            _twin[_twin[node]] = node;
        }

        _heap = new(Sink + 1, ref scratch);
    }

    /// <summary>What every early place costs on top.</summary>
    public T EarlyFee { get; init; }

    /// <summary>Whether the due date halves a job, so that both sides' places cost as 1, 3, 5, … do.</summary>
    public bool IsHalfway { get; init; }

    /// <summary>How many jobs are early or on time.</summary>
    public readonly int EarlyCount => _flow[_count - 1];

    private readonly int Sink => 2 * _count;

    /// <summary>Places every job. False if the budget ran out first.</summary>
    public bool Solve(Budget? budget)
    {
        for (int node = 0; node < _count; node++)
        {
            if (budget?.SpendOn<T>(TwoSidedAssignment.WorkPerJob(_count)) == false)
            {
                return false;
            }

            FindShortestPath(node, _twin[node], Sink);
            _holdsJob[Augment(Sink)] = 1;
        }

        return true;
    }

    /// <summary>Moves on to the best assignment with one early job more, or one fewer. The other side must have a job.</summary>
    public void Shift(bool moreEarly)
    {
        (int from, int to) = moreEarly ? (Sink - 1, _count - 1) : (_count - 1, Sink - 1);
        FindShortestPath(from, from, to);
        Augment(to);
        (_flow[from], _flow[to]) = (_flow[from] - 1, _flow[to] + 1);
    }

    /// <summary>Writes the jobs in order of time.</summary>
    public readonly void Write(scoped Span<int> order)
    {
        (int before, int after) = (EarlyCount, EarlyCount);
        for (int node = 0; node < Sink; node++)
        {
            if (_holdsJob[node] == 1)
            {
                order[node < _count ? --before : after++] = _jobAt[node];
            }
        }
    }

    private readonly void BuildChain(scoped ReadOnlySpan<T> costs, int first, Scratch<T> scratch)
    {
        Span<int> jobs = _jobAt.Slice(first, _count);
        IndexSort.Descending(costs, jobs, scratch);
        for (int i = 0; i < _count; i++)
        {
            _drop[first + i] = costs[jobs[i]] - (i + 1 < _count ? costs[jobs[i + 1]] : T.Zero);
        }
    }

    // Dijkstra's method. The potentials keep every reduced cost from being negative.
    private void FindShortestPath(int start, int otherStart, int target)
    {
        _heap.Clear();
        Reach(start, Source, T.Zero);
        Reach(otherStart, Source, T.Zero);
        for (int node = _heap.RemoveMin(); node != target; node = _heap.RemoveMin())
        {
            T distance = _heap.KeyOf(node) + _potential[node];
            if (target == Sink || Next(node) != Sink)
            {
                Reach(Next(node), node, distance + UnitCost(node, _flow[node] + 1));
            }

            if (node != 0 && node != _count && _flow[node - 1] > 0)
            {
                Reach(node - 1, node, distance - UnitCost(node - 1, _flow[node - 1]));
            }

            if (_holdsJob[node] == 1)
            {
                Reach(_twin[node], node, distance);
            }
        }

        for (int node = 0; node <= Sink; node++)
        {
            _potential[node] += _heap.KeyOf(_heap.WasRemoved(node) ? node : target);
        }
    }

    private void Reach(int node, int from, T distance)
    {
        if (_heap.Offer(node, distance - _potential[node]))
        {
            _cameFrom[node] = from;
        }
    }

    // Sends a unit along the path that ends at a node, and returns the node at which it begins.
    private readonly int Augment(int node)
    {
        for (int from = _cameFrom[node]; from != Source; (node, from) = (from, _cameFrom[from]))
        {
            if (node == _twin[from])
            {
                (_holdsJob[from], _holdsJob[node]) = (0, 1);
            }
            else if (node == Next(from))
            {
                _flow[from]++;
            }
            else
            {
                _flow[node]--;
            }
        }

        return node;
    }

    private readonly int Next(int node) => node == _count - 1 ? Sink : node + 1;

    // What the given unit, counted from 1, pays on the arc that leaves a node. The first early place is on time, and free.
    private readonly T UnitCost(int node, int unit)
    {
        T cost = _drop[node] * T.CreateChecked(IsHalfway ? (2 * unit) - 1 : node < _count ? unit - 1 : unit);
        return node == _count - 1 ? cost + EarlyFee : cost;
    }
}
