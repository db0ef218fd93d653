namespace DueDateKernel;

/// <summary>Arcs between jobs, checked and packed once. It is immutable, so any number of solves and threads may share it.</summary>
public sealed class PrecedenceGraph
{
    private readonly Adjacency _successors;
    private readonly Adjacency _predecessors;
    private readonly int[] _topologicalOrder;

    /// <summary>Builds the graph in O(n + arcs). Repeated and redundant arcs are allowed.</summary>
    /// <exception cref="DueDateException">An arc names a job that does not exist, or the arcs form a cycle.</exception>
    public PrecedenceGraph(int jobCount, ReadOnlySpan<Arc> arcs)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(jobCount);
        foreach (Arc arc in arcs)
        {
            if (Math.Min(arc.Before, arc.After) < 0 || Math.Max(arc.Before, arc.After) >= jobCount)
            {
                throw new DueDateException(
                    ErrorCode.UnknownJob,
                    $"The arc from job [{arc.Before}] to job [{arc.After}] names a job that is not among the {jobCount}.",
                    nameof(arcs));
            }
        }

        JobCount = jobCount;
        ArcCount = arcs.Length;
        _successors = new(jobCount, arcs, forward: true);
        _predecessors = new(jobCount, arcs, forward: false);
        _topologicalOrder = TopologicalSort.Order(this);
    }

    /// <summary>The number of jobs.</summary>
    public int JobCount { get; }

    /// <summary>The number of arcs.</summary>
    public int ArcCount { get; }

    /// <summary>All jobs, each after its predecessors.</summary>
    public ReadOnlySpan<int> TopologicalOrder => _topologicalOrder;

    /// <summary>The jobs with an arc from <paramref name="job"/>.</summary>
    public ReadOnlySpan<int> Successors(int job) => _successors[job];

    /// <summary>The jobs with an arc to <paramref name="job"/>.</summary>
    public ReadOnlySpan<int> Predecessors(int job) => _predecessors[job];

    // Compressed rows: the neighbours of job j are _neighbours[_offsets[j].._offsets[j + 1]].
    private readonly struct Adjacency
    {
        private readonly int[] _offsets;
        private readonly int[] _neighbours;

        public Adjacency(int jobCount, ReadOnlySpan<Arc> arcs, bool forward)
        {
            _offsets = new int[jobCount + 1];
            _neighbours = new int[arcs.Length];
            foreach (Arc arc in arcs)
            {
                _offsets[forward ? arc.Before : arc.After]++;
            }

            for (int job = 1; job <= jobCount; job++)
            {
                _offsets[job] += _offsets[job - 1];
            }

            for (int i = arcs.Length - 1; i >= 0; i--)
            {
                (int job, int neighbour) = forward ? (arcs[i].Before, arcs[i].After) : (arcs[i].After, arcs[i].Before);
                _neighbours[--_offsets[job]] = neighbour;
            }
        }

        public ReadOnlySpan<int> this[int job] => _neighbours.AsSpan(_offsets[job].._offsets[job + 1]);
    }
}
