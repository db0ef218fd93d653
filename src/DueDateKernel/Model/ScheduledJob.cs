namespace DueDateKernel;

/// <summary>When one job runs, and what it was promised.</summary>
/// <param name="Id">The job's id.</param>
/// <param name="Start">When it first runs.</param>
/// <param name="Completion">When it ends.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly partial record struct ScheduledJob<T>(string Id, T Start, T Completion)
    where T : struct, INumber<T>
{
    // Behind one reference, so that the rows of a plain plan stay small.
    private readonly Details? _details;

    /// <summary>Its due date. A solver always sets it; a schedule that is handed to the verifier may leave it out.</summary>
    public T? Due { get; init; }

    /// <summary>The stretches in which it runs, in order of time, or <see langword="null"/> if it is not interrupted.</summary>
    public partial IReadOnlyList<(T Start, T End)>? Pieces { get => field; init; }

    /// <summary>The id of its machine, if the problem lists machines.</summary>
    public string? Machine { get => _details?.Values.Machine; init => _details = Stated(Current with { Machine = value }); }

    /// <summary>The set-up that its machine needs before it, if the problem has set-ups. It is over by the start.</summary>
    public T? Setup { get => _details?.Values.Setup; init => _details = Stated(Current with { Setup = value }); }

    /// <summary>The beginning of its window, if it has one. The window ends at <see cref="Due"/>.</summary>
    public T? DueFrom { get => _details?.Values.DueFrom; init => _details = Stated(Current with { DueFrom = value }); }

    /// <summary>The beginning of its window as a date, if it has one and the problem has a calendar.</summary>
    public DateTimeOffset? DueFromAt
    {
        get => _details?.Values.DueFromAt;
        init => _details = Stated(Current with { DueFromAt = value });
    }

    /// <summary>Its start as a date, if the problem has a calendar. On a break it is the next opening.</summary>
    public DateTimeOffset? StartAt { get; init; }

    /// <summary>Its completion as a date, if the problem has a calendar. On a break it is the close before it.</summary>
    public DateTimeOffset? CompletionAt { get; init; }

    /// <summary>Its due date as a date, if the problem has a calendar.</summary>
    public DateTimeOffset? DueAt { get; init; }

    /// <summary>The day of <see cref="DueAt"/>. Midnight belongs to the day that it ends.</summary>
    public DateOnly? DueDay => DueAt is { } at ? DateOnly.FromDateTime(new(Math.Max(0, at.Ticks - 1))) : null;

    /// <summary>How long before its window, or else its due date, it ends; or zero.</summary>
    public T Earliness => (DueFrom ?? Due) is { } due && due > Completion ? due - Completion : T.Zero;

    /// <summary>How long after its due date it ends, or zero.</summary>
    public T Tardiness => Due is { } due && Completion > due ? Completion - due : T.Zero;

    private Values Current => _details?.Values ?? default;

    private static Details? Stated(Values values) => values == default ? null : new(values);

    private readonly record struct Values(string? Machine, T? Setup, T? DueFrom, DateTimeOffset? DueFromAt);

    private sealed record Details(Values Values);
}
