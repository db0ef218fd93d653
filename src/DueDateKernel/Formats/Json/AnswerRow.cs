namespace DueDateKernel.Formats;

/// <summary>
/// One job of an <see cref="Answer{T}"/>, with the earliness, the tardiness and the dates that are stated for it.
/// </summary>
internal readonly record struct AnswerRow<T>(ScheduledJob<T> Job, T? Earliness, T? Tardiness)
    where T : struct, INumber<T>
{
    public When? StartAt { get; init; }

    public When? CompletionAt { get; init; }

    public When? DueAt { get; init; }

    public When? DueFromAt { get; init; }

    /// <summary>The job with its dates. One without an offset is taken to be in UTC.</summary>
    public ScheduledJob<T> Dated => Job with
    {
        StartAt = InstantOf(StartAt),
        CompletionAt = InstantOf(CompletionAt),
        DueAt = InstantOf(DueAt),
        DueFromAt = InstantOf(DueFromAt),
    };

    private static DateTimeOffset? InstantOf(When? when) =>
        when is { } date ? new DateTimeOffset(date.DateTime, date.Offset ?? TimeSpan.Zero) : null;
}
