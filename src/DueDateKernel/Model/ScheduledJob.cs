namespace DueDateKernel;

/// <summary>When one job runs, and what it was promised.</summary>
/// <param name="Id">The job's id.</param>
/// <param name="Start">When it first runs.</param>
/// <param name="Completion">When it ends.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct ScheduledJob<T>(string Id, T Start, T Completion)
    where T : struct, INumber<T>
{
    /// <summary>Its due date. A solver always sets it; a schedule that is handed to the verifier may leave it out.</summary>
    public T? Due { get; init; }

    /// <summary>The stretches in which it runs, in order of time, or <see langword="null"/> if it is not interrupted.</summary>
    public IReadOnlyList<(T Start, T End)>? Pieces { get; init; }

    /// <summary>How long before its due date it ends, or zero.</summary>
    public T Earliness => Due is { } due && due > Completion ? due - Completion : T.Zero;

    /// <summary>How long after its due date it ends, or zero.</summary>
    public T Tardiness => Due is { } due && Completion > due ? Completion - due : T.Zero;
}
