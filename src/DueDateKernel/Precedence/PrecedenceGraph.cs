using DueDateKernel.Precedence;

namespace DueDateKernel;

/// <summary>
/// Arcs between jobs, checked and packed once. It is immutable, so any number of solves and threads may share it.
/// </summary>
public sealed class PrecedenceGraph
{
    private readonly Adjacency _successors;
    private readonly Adjacency _predecessors;
    private readonly int[] _topologicalOrder;
    private readonly Arc[] _sortedArcs;
    private readonly Lazy<DecompositionTree?> _decomposition;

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
        _sortedArcs = new Arc[arcs.Length];
        int count = 0;
        foreach (int job in _topologicalOrder)
        {
            foreach (int successor in Successors(job))
            {
                _sortedArcs[count++] = new(job, successor);
            }
        }

        _decomposition = new(() => SeriesParallel.Decompose(jobCount, _topologicalOrder, _sortedArcs));
    }

    /// <summary>The number of jobs.</summary>
    public int JobCount { get; }

    /// <summary>The number of arcs.</summary>
    public int ArcCount { get; }

    /// <summary>All jobs, each after its predecessors.</summary>
    public ReadOnlySpan<int> TopologicalOrder => _topologicalOrder;

    /// <summary>
    /// Whether the order that the arcs imply can be built from single jobs by putting parts in series and in parallel.
    /// Redundant arcs make no difference. The first call takes O(n + arcs) and allocates about 50 bytes a job. The solvers for
    /// series-parallel orders make that call, so read this once beforehand if their first solve must not allocate.
    /// </summary>
    public bool IsSeriesParallel => Decomposition is not null;

    internal DecompositionTree? Decomposition => _decomposition.Value;

    /// <summary>
    /// The arcs, in the topological order of their first jobs: one pass over them carries a value along every path.
    /// </summary>
    internal ReadOnlySpan<Arc> SortedArcs => _sortedArcs;

    /// <summary>
    /// Finds four jobs that show the order is not series-parallel, in O((n + arcs) log n): A and B precede C, B precedes D,
    /// and no other two of them are ordered. Returns <see langword="null"/> for a series-parallel order.
    /// </summary>
    public (int A, int B, int C, int D)? FindN() => IsSeriesParallel ? null : ForbiddenN.Find(this);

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
