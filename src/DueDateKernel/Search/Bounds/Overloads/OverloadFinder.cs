using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

/// <summary>
/// Finds jobs that cannot all meet their deadlines even with interruptions: they and the jobs that they wait for hold more
/// work than fits. Pre-emptive earliest due date meets all deadlines unless there are such jobs. O(n log n + arcs).
/// </summary>
internal sealed class OverloadFinder<T>
    where T : struct, INumber<T>
{
    private readonly T[] _durations;
    private readonly T[] _heads;
    private readonly PrecedenceGraph _graph;
    private readonly T[] _tightened;

    // The job whose deadline a job has taken over: itself or one that waits for it.
    private readonly int[] _owners;
    private readonly int[] _culprits;
    private readonly Schedule<T> _schedule;
    private readonly Workspace<T> _workspace;
    private int _culpritCount;

    public OverloadFinder(T[] durations, T[] heads, PrecedenceGraph graph)
    {
        int count = durations.Length;
        (_durations, _heads, _graph) = (durations, heads, graph);
        (Deadlines, _tightened, _owners, _culprits) = (new T[count], new T[count], new int[count], new int[count]);
        (_schedule, _workspace) = (new(count, preemptive: true), new(PreemptiveSchedule.WorkspaceFor(count)));
    }

    /// <summary>By job. The caller fills them before each <see cref="Find"/>.</summary>
    public T[] Deadlines { get; }

    /// <summary>The jobs of which one ends at <see cref="End"/> or later, in every schedule. A job may stand twice.</summary>
    public ReadOnlySpan<int> Culprits => _culprits.AsSpan(0, _culpritCount);

    public T End { get; private set; }

    /// <summary>The order in which the jobs end with interruptions.</summary>
    public ReadOnlySpan<int> Order => _schedule.Order;

    /// <summary>Several machines are relaxed to one that has the sum of their speeds, and set-ups to none.</summary>
    public static OverloadFinder<T> Of(SearchProblem<T> problem)
    {
        T speed = problem.Machines.Speeds.Aggregate(T.Zero, (sum, each) => sum + each);
        return new(Array.ConvertAll(problem.Durations, work => work / speed), problem.Heads, problem.Graph);
    }

    /// <summary>Finds the worst overload, and returns by how much it misses the latest of its deadlines.</summary>
    public T Find()
    {
        Tighten();
        PreemptiveSchedule.ForLateness<T>(
            _durations, _heads, _tightened, _graph, LatenessMethod.EarliestDueDate, _schedule, _workspace);
        ReadOnlySpan<int> order = Order;
        ReadOnlySpan<T> ends = _schedule.Completions;
        int last = 0;
        for (int place = 1; place < order.Length; place++)
        {
            last = ends[place] - _tightened[order[place]] > ends[last] - _tightened[order[last]] ? place : last;
        }

        // The machine has run nothing less urgent since the first of them arrived.
        (T deadline, T head, T work, int first) = (_tightened[order[last]], _heads[order[last]], T.Zero, last);
        for (int place = last; place >= 0 && _tightened[order[place]] <= deadline; place--)
        {
            (head, work) = (T.MinNative(head, _heads[order[place]]), work + _durations[order[place]]);
            (first, End) = place == last || head + work > End ? (place, head + work) : (first, End);
        }

        _culpritCount = last + 1 - first;
        for (int place = first; place <= last; place++)
        {
            _culprits[place - first] = _owners[order[place]];
        }

        return End - deadline;
    }

    private void Tighten()
    {
        for (int job = 0; job < _owners.Length; job++)
        {
            (_tightened[job], _owners[job]) = (Deadlines[job], job);
        }

        ReadOnlySpan<Arc> arcs = _graph.SortedArcs;
        for (int arc = arcs.Length - 1; arc >= 0; arc--)
        {
            (int before, int after) = arcs[arc];
            if (_tightened[after] <= _tightened[before])
            {
                (_tightened[before], _owners[before]) = (_tightened[after], _owners[after]);
            }
        }
    }
}
