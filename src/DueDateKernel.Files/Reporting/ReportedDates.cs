using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The dates that reports give: days where the calendar counts whole ones, and else instants to the second.</summary>
internal static class ReportedDates
{
    public static When StartOf<T>(this WorkingCalendar calendar, T time)
        where T : struct, INumber<T> =>
        calendar.HasPlainDates ? calendar.ToStartDay(time) : When.UpToSecond(calendar.ToStart(time));

    /// <summary>A completion, or a due date that was chosen.</summary>
    public static When EndOf<T>(this WorkingCalendar calendar, T time)
        where T : struct, INumber<T> => calendar.HasPlainDates ? calendar.ToEndDay(time) : When.UpToSecond(calendar.ToEnd(time));

    /// <summary>The due date of the job at a position.</summary>
    public static When DueOf<T>(this AnsweredRequest<T> answer, WorkingCalendar calendar, int position)
        where T : struct, INumber<T> => answer.WrittenDue(position) switch
        {
            null => calendar.EndOf(answer.Row(position).Due.GetValueOrDefault()),
            { IsDate: true } day when calendar.HasPlainDates => day,
            _ => When.UpToSecond(answer.DueAt(position).GetValueOrDefault()),
        };
}
