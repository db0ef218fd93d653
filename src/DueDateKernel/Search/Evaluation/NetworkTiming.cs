namespace DueDateKernel.Search;

/// <summary>
/// Optimal timing where arcs join machines. Each constraint says that one job ends at least some time after another, so the
/// timing is the dual of a min-cost flow, which the primal-dual method solves one job at a time.
/// </summary>
/// <remarks>
/// A new job that is tardy sends flow along tight constraints, to jobs that pay for ending sooner or that cannot. If it reaches
/// none, all the jobs that it reaches move earlier together. A job's net flow is the slope of its cost.
/// </remarks>
internal sealed class NetworkTiming<T>(SearchProblem<T> problem)
    where T : struct, INumber<T>
{
    private const int None = -1;

    private readonly Constraint[] _constraints = new Constraint[problem.Count + problem.Graph.ArcCount];
    private readonly Node[] _nodes = new Node[problem.Count];
    private readonly int[] _topological = new int[problem.Count];
    private readonly int[] _reached = new int[problem.Count];
    private (int Nodes, int Constraints) _count;
    private int _search;
    private T _error;

    /// <summary>By place, as of the last <see cref="Optimise"/> that finished.</summary>
    public T[] Slopes { get; } = new T[problem.Count];

    /// <summary>The operations of the last <see cref="Optimise"/>.</summary>
    public long Work { get; private set; }

    public void Clear(int places)
    {
        _count = (places, 0);
        _nodes.AsSpan(0, places).Fill(new() { FirstIn = None, FirstOut = None });
    }

    /// <summary>Makes the job at one place end at least <paramref name="lag"/> after that at another.</summary>
    public void Require(int before, int after, T lag)
    {
        _constraints[_count.Constraints] = new()
        {
            Before = before,
            After = after,
            Lag = lag,
            NextIn = _nodes[after].FirstIn,
            NextOut = _nodes[before].FirstOut,
        };
        _nodes[after].FirstIn = _nodes[before].FirstOut = _count.Constraints++;
        _nodes[after].Waiting++;
    }

    /// <summary>Raises the earliest completions along the constraints. False if those make a cycle.</summary>
    public bool Propagate(T[] earliest)
    {
        int sorted = 0;
        for (int place = 0; place < _count.Nodes; place++)
        {
            _topological[sorted] = place;
            sorted += _nodes[place].Waiting == 0 ? 1 : 0;
        }

        for (int next = 0; next < sorted; next++)
        {
            for (int arc = _nodes[_topological[next]].FirstOut; arc != None; arc = _constraints[arc].NextOut)
            {
                ref Constraint constraint = ref _constraints[arc];
                earliest[constraint.After] =
                    T.MaxNative(earliest[constraint.After], earliest[constraint.Before] + constraint.Lag);
                if (--_nodes[constraint.After].Waiting == 0)
                {
                    _topological[sorted++] = constraint.After;
                }
            }
        }

        return sorted == _count.Nodes;
    }

    /// <summary>A quick timing: from the last job back, an early one waits as long as that delays no other.</summary>
    public void Postpone(CompletionCost<T>[] costs, T[] earliest, T[] ends)
    {
        for (int rank = _count.Nodes - 1; rank >= 0; rank--)
        {
            int place = _topological[rank];
            T end = costs[place].From;
            for (int arc = _nodes[place].FirstOut; arc != None; arc = _constraints[arc].NextOut)
            {
                end = T.MinNative(end, ends[_constraints[arc].After] - _constraints[arc].Lag);
            }

            ends[place] = T.MaxNative(end, earliest[place]);
        }
    }

    /// <summary>Finds the best times. False if that takes more than <paramref name="mostWork"/>.</summary>
    public bool Optimise(CompletionCost<T>[] costs, Predicate<int> isDeadline, T[] earliest, T[] ends, long mostWork)
    {
        (Work, _search) = (0, 0);
        foreach (ref Constraint constraint in _constraints.AsSpan(0, _count.Constraints))
        {
            constraint.Flow = T.Zero;
        }

        foreach (int place in _topological.AsSpan(0, _count.Nodes))
        {
            CompletionCost<T> cost = costs[place];
            (Slopes[place], _nodes[place].Visit) = (T.Zero, 0);
            ends[place] = cost.EarlyRate > T.Zero ? T.Max(earliest[place], cost.From) : earliest[place];
            for (int arc = _nodes[place].FirstIn; arc != None; arc = _constraints[arc].NextIn)
            {
                ends[place] = T.Max(ends[place], ends[_constraints[arc].Before] + _constraints[arc].Lag);
            }

            _error = problem.TimeError(ends[place]);
            while (ends[place] > cost.Until + _error && (isDeadline(place) || Slopes[place] < cost.LateRate))
            {
                T? excess = isDeadline(place) ? null : cost.LateRate - Slopes[place];
                if (Work > mostWork)
                {
                    return false;
                }

                if (!AugmentOrShift(place, excess, costs, earliest, ends))
                {
                    break;
                }
            }
        }

        return true;
    }

    // One breadth-first search from the source. False if its deadline is out of reach.
    private bool AugmentOrShift(int source, T? excess, CompletionCost<T>[] costs, T[] earliest, T[] ends)
    {
        (_reached[0], _nodes[source].Visit, _nodes[source].Via) = (source, ++_search, None);
        int count = 1;
        for (int next = 0; next < count; next++, Work += 30)
        {
            int place = _reached[next];
            T leftSlope = costs[place].SlopeBefore(ends[place] - _error);
            bool isPinned = ends[place] <= earliest[place] + _error;
            if (isPinned || (place != source && Slopes[place] > leftSlope))
            {
                return Augment(source, place, excess, isPinned ? null : leftSlope, costs[source].LateRate);
            }

            for (int arc = _nodes[place].FirstIn; arc != None; arc = _constraints[arc].NextIn)
            {
                Visit(_constraints[arc].Before, arc, when: Slack(arc, ends) <= _error);
            }

            for (int arc = _nodes[place].FirstOut; arc != None; arc = _constraints[arc].NextOut)
            {
                Visit(_constraints[arc].After, arc, when: _constraints[arc].Flow > T.Zero);
            }
        }

        Shift(_reached.AsSpan(0, count), costs, earliest, ends);
        return true;

        void Visit(int place, int arc, bool when)
        {
            if (when && _nodes[place].Visit != _search)
            {
                (_reached[count++], _nodes[place].Visit, _nodes[place].Via) = (place, _search, arc);
            }
        }
    }

    // The sink's slope may fall to `leastSlope`. Without one, a release takes any flow.
    private bool Augment(int source, int sink, T? excess, T? leastSlope, T lateRate)
    {
        T? room = Slopes[sink] - leastSlope;
        T? most = room < excess || excess is null ? room : excess;
        for (int place = sink; place != source; place = Other(place))
        {
            ref Constraint constraint = ref _constraints[_nodes[place].Via];
            most = constraint.After == place && !(most < constraint.Flow) ? constraint.Flow : most;
        }

        if (most is not { } amount)
        {
            return false;
        }

        for (int place = sink; place != source; place = Other(place))
        {
            ref Constraint constraint = ref _constraints[_nodes[place].Via];
            constraint.Flow += constraint.After == place ? -amount : amount;
        }

        // Bounds that are reached are set, since a difference could round and leave a remainder for ever.
        Slopes[sink] = leastSlope is not { } least ? Slopes[sink] : amount == room ? least : Slopes[sink] - amount;
        Slopes[source] = amount == excess ? lateRate : Slopes[source] + amount;
        return true;
    }

    // As far as the next breakpoint, release or constraint.
    private void Shift(ReadOnlySpan<int> places, CompletionCost<T>[] costs, T[] earliest, T[] ends)
    {
        T shift = ends[places[0]] - earliest[places[0]];
        foreach (int place in places)
        {
            (T end, CompletionCost<T> cost) = (ends[place], costs[place]);
            T stop = end - _error > cost.Until ? cost.Until : end - _error > cost.From ? cost.From : earliest[place];
            shift = T.Min(shift, end - T.Max(stop, earliest[place]));
            for (int arc = _nodes[place].FirstIn; arc != None; arc = _constraints[arc].NextIn)
            {
                shift = _nodes[_constraints[arc].Before].Visit == _search ? shift : T.Min(shift, Slack(arc, ends));
            }
        }

        foreach (int place in places)
        {
            ends[place] -= shift;
        }
    }

    private T Slack(int arc, T[] ends) => ends[_constraints[arc].After] - ends[_constraints[arc].Before] - _constraints[arc].Lag;

    private int Other(int place) => _constraints[_nodes[place].Via].Before + _constraints[_nodes[place].Via].After - place;

    private struct Constraint
    {
        public int Before;
        public int After;
        public int NextIn;
        public int NextOut;
        public T Lag;
        public T Flow;
    }

    private struct Node
    {
        public int FirstIn;
        public int FirstOut;
        public int Waiting;

        // The last search that reached it, and by which constraint.
        public int Visit;
        public int Via;
    }
}
