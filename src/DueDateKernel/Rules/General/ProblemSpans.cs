namespace DueDateKernel;

/// <summary>
/// A whole problem as the general solver takes it: spans by job index, with the arcs and the shop packed beforehand. What is
/// left out has the default that it has in a <see cref="Problem{T}"/>.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct ProblemSpans<T>()
    where T : struct, INumber<T>
{
    /// <inheritdoc cref="Problem{T}.Rule"/>
    public Rule Rule { get; init; }

    /// <inheritdoc cref="Problem{T}.Objective"/>
    public Objective Objective { get; init; }

    /// <summary>
    /// Which hold of <see cref="ProblemFeatures.FixedOrder"/>, <see cref="ProblemFeatures.Preemption"/>,
    /// <see cref="ProblemFeatures.FromRelease"/> and <see cref="ProblemFeatures.NonNegativeQ"/>. The data shows the others.
    /// </summary>
    public ProblemFeatures Features { get; init; }

    /// <summary>The duration of each job.</summary>
    public required ReadOnlySpan<T> Durations { get; init; }

    /// <summary>The release of each job, or an empty span for none.</summary>
    public ReadOnlySpan<T> Releases { get; init; }

    /// <summary>The agreed due date of each job, or an empty span for none.</summary>
    public ReadOnlySpan<T> DueDates { get; init; }

    /// <summary>Which of those dates count, the rule dating the other jobs; or an empty span if all do.</summary>
    public ReadOnlySpan<bool> HasDueDate { get; init; }

    /// <summary>
    /// For each job with an agreed date, the beginning of its window, which is that date if it has none; or an empty span.
    /// </summary>
    public ReadOnlySpan<T> DueFroms { get; init; }

    /// <summary>The arcs, if there are any.</summary>
    public PrecedenceGraph? Precedence { get; init; }

    /// <summary>The machines and the set-ups, or <see langword="null"/> for one machine without set-ups.</summary>
    public Shop<T>? Shop { get; init; }

    /// <summary>α, the cost of a unit of earliness. Only an objective that prices earliness reads it.</summary>
    public JobCosts<T> EarlinessCost { get; init; } = T.One;

    /// <summary>β, the cost of a unit of tardiness. Only an objective that prices tardiness reads it.</summary>
    public JobCosts<T> TardinessCost { get; init; } = T.One;

    /// <summary>The cost of a tardy job. Only <see cref="Objective.TardyJobs"/> reads it.</summary>
    public JobCosts<T> TardyJobCost { get; init; } = T.One;

    /// <inheritdoc cref="Problem{T}.DueDateCost"/>
    public T DueDateCost { get; init; }

    /// <summary>The cost of k.</summary>
    public ParameterCost<T> KCost { get; init; }

    /// <summary>The cost of q.</summary>
    public ParameterCost<T> QCost { get; init; }

    /// <inheritdoc cref="Problem{T}.WindowCost"/>
    public T? WindowCost { get; init; }

    /// <inheritdoc cref="Problem{T}.FreeLeadTime"/>
    public T FreeLeadTime { get; init; }
}
