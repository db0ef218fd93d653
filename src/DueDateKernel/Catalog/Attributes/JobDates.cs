namespace DueDateKernel;

/// <summary>One position of a schedule in dates, as a generated <c>Solve</c> writes it for a job type with dates.</summary>
/// <remarks>The instants have the offset of the calendar's zone. An end at midnight belongs to the day that it ends.</remarks>
public readonly record struct JobDates
{
    /// <summary>The index of the job.</summary>
    public int Job { get; init; }

    /// <summary>When it first runs.</summary>
    public DateTimeOffset StartAt { get; init; }

    /// <summary>When it ends.</summary>
    public DateTimeOffset CompletionAt { get; init; }

    /// <summary>When it is due.</summary>
    public DateTimeOffset DueAt { get; init; }

    /// <summary>The day on which it first runs.</summary>
    public DateOnly StartDay { get; init; }

    /// <summary>The day on which it ends.</summary>
    public DateOnly CompletionDay { get; init; }

    /// <summary>The day on which it is due.</summary>
    public DateOnly DueDay { get; init; }
}
