namespace DueDateKernel.Quoting;

/// <summary>What all answers about one machine share, so that each needs only one reference to it.</summary>
/// <param name="Calendar">The book's calendar.</param>
/// <param name="Machine">The machine's id, if the book names its machines.</param>
internal sealed record AnswerContext(WorkingCalendar? Calendar, string? Machine)
{
    public static AnswerContext None { get; } = new(null, null);

    /// <summary>The dates of an offer that came from JSON, and so has no calendar.</summary>
    public (DateTimeOffset? Due, DateTimeOffset? Earliest) StatedDates { get; init; }

    public static AnswerContext? Of(WorkingCalendar? calendar, string? machine) =>
        calendar is null && machine is null ? null : new(calendar, machine);
}
