namespace DueDateKernel.Catalog;

/// <summary>Gives the rows of a plan their dates.</summary>
/// <param name="calendar">The calendar of the problem.</param>
/// <param name="agreed">Jobs whose due dates are shown as they were written, and not as the close before them.</param>
internal sealed class PlanDates<T>(WorkingCalendar calendar, JobTable<T>? agreed)
    where T : struct, INumber<T>
{
    /// <summary>Jobs whose windows begin as they were written.</summary>
    public JobTable<T>? Windows { get; init; }

    /// <param name="row">A row of the plan.</param>
    /// <param name="job">The index of its job in the problem.</param>
    public ScheduledJob<T> AddTo(in ScheduledJob<T> row, int job) => row with
    {
        DueFromAt = row.DueFrom is { } dueFrom ? DueFromAt(calendar, dueFrom, Windows?.DateOf(job, JobField.DueFrom)) : null,
        StartAt = calendar.ToStart(row.Start),
        CompletionAt = calendar.ToEnd(row.Completion),
        DueAt = row.Due is { } due ? DueAt(calendar, due, agreed?.DueDateOf(job)) : null,
    };

    /// <summary>Refuses now, and not when a row is read, a time that has no date.</summary>
    public void Check(Schedule<T> schedule)
    {
        if (schedule.Order.IsEmpty)
        {
            return;
        }

        (T least, T most, T lastStart) = (T.Zero, schedule.Completions[^1], schedule.Starts[^1]);
        foreach (T dueFrom in Windows is null ? [] : Windows.Column(JobField.DueFrom).Span)
        {
            (least, most) = (T.Min(least, dueFrom), T.Max(most, dueFrom));
        }

        for (int position = 0; position < schedule.Order.Length; position++)
        {
            lastStart = T.Max(lastStart, schedule.Starts[position]);
            if (schedule.DueDates[position] is var due && (due < least || due > most)
                && agreed?.DueDateOf(schedule.Order[position]) is null)
            {
                (least, most) = (T.Min(least, due), T.Max(most, due));
            }
        }

        _ = (calendar.ToEnd(least), calendar.ToEnd(most), calendar.ToStart(lastStart));
    }

    /// <summary>The beginning of a window as it was written, if it was. A day begins with its first shift.</summary>
    public static DateTimeOffset DueFromAt(WorkingCalendar calendar, T dueFrom, When? written) =>
        written is not { } date ? calendar.ToEnd(dueFrom)
        : date.IsDate && calendar.ToStart(dueFrom) is var opening && opening.Date == date.DateTime.Date ? opening
        : calendar.InstantOf(date);

    /// <summary>A due date as it was written, if it was. A day ends with its last shift, or else with its last second.</summary>
    public static DateTimeOffset DueAt(WorkingCalendar calendar, T due, When? written)
    {
        if (written is not { } date)
        {
            return calendar.ToEnd(due);
        }

        return !date.IsDate ? calendar.InstantOf(date)
            : !T.IsZero(due) && calendar.ToEndDay(due) == DateOnly.FromDateTime(date.DateTime) ? calendar.ToEnd(due)
            : new(date.DateTime + new TimeSpan(23, 59, 59), calendar.InstantOf(date.DateTime.AddHours(12)).Offset);
    }
}
