namespace DueDateKernel.Engine;

/// <summary>Makes an order that keeps the arcs from a key for each job, the least first, in O(n log n + arcs).</summary>
internal sealed class ListScheduler(GeneralProblem<double> problem)
{
    private readonly int[] _order = new int[problem.Count];
    private readonly int[] _waitingFor = new int[problem.Count];
    private readonly PriorityQueue<int, double> _unreleased = new(problem.Count);
    private readonly PriorityQueue<int, double> _ready = new(problem.Count);

    /// <summary>By job. The caller fills them before each order.</summary>
    public double[] Keys { get; } = new double[problem.Count];

    public long Work => 5 * problem.PassWork;

    /// <summary>Treats the keys as deadlines: a job is as urgent as the jobs that wait for it make it.</summary>
    public void TightenAlongArcs()
    {
        ReadOnlySpan<Arc> arcs = problem.Graph.SortedArcs;
        for (int arc = arcs.Length - 1; arc >= 0; arc--)
        {
            (int before, int after) = arcs[arc];
            Keys[before] = Math.Min(Keys[before], Keys[after] - problem.Durations[after]);
        }
    }

    /// <summary>
    /// Builds the order. If <paramref name="avoidsIdling"/>, it waits for no release while another job could run.
    /// </summary>
    public int[] Build(bool avoidsIdling)
    {
        double clock = avoidsIdling ? 0 : double.PositiveInfinity;
        for (int job = 0; job < _order.Length; job++)
        {
            _waitingFor[job] = problem.Graph.Predecessors(job).Length + 1;
            Free(job, clock);
        }

        for (int place = 0; place < _order.Length; place++)
        {
            while (_unreleased.TryPeek(out int next, out double release) && (release <= clock || _ready.Count == 0))
            {
                clock = Math.Max(clock, release);
                _ready.Enqueue(_unreleased.Dequeue(), Keys[next]);
            }

            int job = _order[place] = _ready.Dequeue();
            clock += problem.Durations[job];
            foreach (int successor in problem.Graph.Successors(job))
            {
                Free(successor, clock);
            }
        }

        return _order;
    }

    private void Free(int job, double clock)
    {
        if (--_waitingFor[job] == 0)
        {
            bool isReleased = problem.Releases[job] <= clock;
            (isReleased ? _ready : _unreleased).Enqueue(job, isReleased ? Keys[job] : problem.Releases[job]);
        }
    }
}
