using System.ComponentModel;
using DueDateKernel.Catalog;

namespace DueDateKernel.CompilerServices;

/// <summary>For generated code on a job type with dates: the calendar's conversions, naming the job at fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dated
{
    /// <summary>An amount of working time.</summary>
    /// <exception cref="DueDateException">An integer type cannot hold it.</exception>
    public static T Duration<T>(WorkingCalendar calendar, TimeSpan value, int job)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(calendar);
        try
        {
            return calendar.FromDuration<T>(value);
        }
        catch (DueDateException error)
        {
            throw error.OfJob(job);
        }
    }

    /// <summary>A time such as a release. A date alone is the beginning of that day.</summary>
    /// <exception cref="DueDateException">The clocks skip that time, or an integer type cannot hold it.</exception>
    public static T Beginning<T>(WorkingCalendar calendar, When value, int job)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(calendar);
        try
        {
            return calendar.FromRelease<T>(value);
        }
        catch (DueDateException error)
        {
            throw error.OfJob(job);
        }
    }

    /// <summary>A time such as a due date. A date alone is the end of that day.</summary>
    /// <inheritdoc cref="Beginning" path="/exception"/>
    public static T Deadline<T>(WorkingCalendar calendar, When value, int job)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(calendar);
        try
        {
            return calendar.FromDue<T>(value);
        }
        catch (DueDateException error)
        {
            throw error.OfJob(job);
        }
    }

    /// <summary>Checks the arguments that only a solve in dates has, before anything is written.</summary>
    /// <exception cref="DueDateException">There is room for some dates, but not for all.</exception>
    public static void Require(WorkingCalendar calendar, ReadOnlySpan<JobDates> dates, int jobCount)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        if (!dates.IsEmpty && dates.Length < jobCount)
        {
            throw new DueDateException(
                ErrorCode.BufferTooShort, $"dates has room for {dates.Length} values, but needs {jobCount}.", nameof(dates));
        }
    }

    /// <summary>The dates of a position of the schedule.</summary>
    /// <param name="calendar">The calendar that gave the numbers.</param>
    /// <param name="schedule">The schedule.</param>
    /// <param name="position">The position.</param>
    /// <param name="agreed">The due date as the job has it, which working time forgets if the shop is closed then.</param>
    /// <exception cref="DueDateException">A date lies outside the years 1 to 9999.</exception>
    public static JobDates At<T>(WorkingCalendar calendar, in ScheduleSpans<T> schedule, int position, When? agreed = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(calendar);
        (T start, T completion, T due) = (schedule.Starts[position], schedule.Completions[position], schedule.DueDates[position]);
        try
        {
            DateTimeOffset dueAt = PlanDates<T>.DueAt(calendar, due, agreed);
            return new()
            {
                Job = schedule.Order[position],
                StartAt = calendar.ToStart(start),
                CompletionAt = calendar.ToEnd(completion),
                DueAt = dueAt,
                StartDay = calendar.ToStartDay(start),
                CompletionDay = calendar.ToEndDay(completion),
                DueDay = agreed is { } date
                    ? DateOnly.FromDateTime(date.IsDate ? date.DateTime : dueAt.DateTime)
                    : calendar.ToEndDay(due),
            };
        }
        catch (DueDateException error)
        {
            throw error.OfJob(schedule.Order[position]);
        }
    }
}
