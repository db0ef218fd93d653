using DueDateKernel.Catalog;
using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>A request with the schedule that answers it: all that a report is made from.</summary>
internal abstract class AnsweredRequest<T>(Request<T> request)
    where T : struct, INumber<T>
{
    public Request<T> Request { get; } = request;

    public Problem<T> Problem => Request.Problem;

    public int Count => Problem.Jobs.Count;

    public WorkingCalendar? Calendar => Problem.Calendar;

    public bool HasReleases => Problem.Jobs.Any(job => !T.IsZero(job.Release));

    /// <summary>What the file says that the answer leaves out, and why the answer may be of no use.</summary>
    public abstract IReadOnlyList<PlanWarning> Warnings { get; }

    /// <summary>The jobs, in order of completion.</summary>
    public IEnumerable<ScheduledJob<T>> Rows => Enumerable.Range(0, Count).Select(Row);

    /// <summary>The job at a position in the order of completion, without its dates.</summary>
    public abstract ScheduledJob<T> Row(int position);

    /// <summary>The index in the request of the job at a position.</summary>
    public abstract int IndexAt(int position);

    /// <summary>The due date at a position as the request wrote it. Working time cannot tell a Sunday from its Friday.</summary>
    public When? WrittenDue(int position) =>
        Calendar is not null && Problem.Jobs is JobTable<T> table && table.DueDateOf(IndexAt(position)) is { } date
            && table[IndexAt(position)].Due == Row(position).Due
            ? date
            : null;

    /// <summary>The instant at which the job at a position is due, if there is a calendar.</summary>
    public DateTimeOffset? DueAt(int position) => Calendar is null
        ? null
        : PlanDates<T>.DueAt(Calendar, Row(position).Due.GetValueOrDefault(), WrittenDue(position));
}
