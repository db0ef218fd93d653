namespace DueDateKernel;

/// <summary>How long the solver of a hard class may search. However it stops, it returns the best schedule found.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed record SearchOptions<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// The amount of work, as a multiple of the default. Work is counted, not timed, so the same effort gives the same
    /// answer on every run. When it is not set it is 1, or unlimited if there is a <see cref="TimeLimit"/>.
    /// </summary>
    public double? Effort { get; init; }

    /// <summary>The longest that the solve may take, its set-up included.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// The most bytes that the search may take for its tables, beside what grows with the jobs and arcs. A search that runs short
    /// may prove less. When it is not set it is 256 MB, or a twelfth of the memory that the runtime may use if that is less.
    /// </summary>
    public long? MemoryLimit { get; init; }

    /// <summary>Ends the search early. The solve does not throw.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// An order to start from, such as yesterday's plan: the index of every job, once. The answer costs no more than this
    /// order does at its best times and parameters. A job that stands before a predecessor is moved behind it.
    /// </summary>
    public IReadOnlyList<int>? StartOrder { get; init; }

    /// <summary>Called on the solving thread whenever the cost falls or the bound rises.</summary>
    public Action<SearchProgress<T>>? OnProgress { get; init; }

    internal SearchAudit? Audit { get; init; }
}
