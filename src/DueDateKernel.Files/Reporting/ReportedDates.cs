using DueDateKernel.Catalog;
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

    /// <summary>The date as which the request wrote the beginning of the window at a position, if it did.</summary>
    public static When? WrittenDueFrom<T>(this AnsweredRequest<T> answer, int position)
        where T : struct, INumber<T> => (answer.Problem.Jobs as JobTable<T>)?.DateOf(answer.Indices[position], JobField.DueFrom);

    /// <summary>The beginning of a window, which keeps the form in which it was written, if it was.</summary>
    public static When DueFromOf<T>(this WorkingCalendar calendar, T dueFrom, When? written)
        where T : struct, INumber<T> => written switch
        {
            null => calendar.EndOf(dueFrom),
            { IsDate: true } day when calendar.HasPlainDates => day,
            _ => When.UpToSecond(PlanDates<T>.DueFromAt(calendar, dueFrom, written)),
        };

    /// <summary>A due date, which keeps the form in which it was written, if it was.</summary>
    public static When DueOf<T>(this WorkingCalendar calendar, T due, When? written)
        where T : struct, INumber<T> => written switch
        {
            null => calendar.EndOf(due),
            { IsDate: true } day when calendar.HasPlainDates => day,
            _ => When.UpToSecond(PlanDates<T>.DueAt(calendar, due, written)),
        };
}
