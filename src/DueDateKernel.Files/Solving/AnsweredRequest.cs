using System.Runtime.CompilerServices;
using DueDateKernel.Catalog;
using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>A request with the schedule that answers it: all that a report is made from.</summary>
internal abstract class AnsweredRequest<T>(Request<T> request)
    where T : struct, INumber<T>
{
    private const int RowsReadAhead = 256;

    public Request<T> Request { get; } = request;

    public Problem<T> Problem => Request.Problem;

    public int Count => Problem.Jobs.Count;

    public WorkingCalendar? Calendar => Problem.Calendar;

    public bool HasReleases => JobTable<T>.Of(Problem.Jobs).Column(JobField.Release).Span.ContainsAnyExcept(T.Zero);

    /// <summary>What the file says that the answer leaves out, and why the answer may be of no use.</summary>
    public abstract IReadOnlyList<PlanWarning> Warnings { get; }

    /// <summary>The jobs, in order of completion.</summary>
    public IEnumerable<ScheduledJob<T>> Rows => Enumerable.Range(0, Count).Select(Row);

    /// <summary>For each position in the order of completion, the index of its job in the request.</summary>
    public abstract ReadOnlySpan<int> Indices { get; }

    /// <summary>Whether the due dates that the request states are those of the answer.</summary>
    protected abstract bool KeepsDueDates { get; }

    /// <summary>Every position in turn, for a report that writes all the jobs.</summary>
    public IEnumerable<int> Positions()
    {
        for (int position = 0; position < Count; position++)
        {
            if (position % RowsReadAhead == 0 && Problem.Jobs is JobTable<T> table)
            {
                ReadAhead(table, Indices[position..Math.Min(Count, position + RowsReadAhead)]);
            }

            yield return position;
        }
    }

    /// <summary>The job at a position in the order of completion, without its dates.</summary>
    public abstract ScheduledJob<T> Row(int position);

    /// <summary>The due date at a position as the request wrote it. Working time cannot tell a Sunday from its Friday.</summary>
    public When? WrittenDue(int position) =>
        Calendar is not null && KeepsDueDates ? (Problem.Jobs as JobTable<T>)?.DueDateOf(Indices[position]) : null;

    /// <summary>The instant at which the job at a position is due, if there is a calendar.</summary>
    public DateTimeOffset? DueAt(int position) => Calendar is null
        ? null
        : PlanDates<T>.DueAt(Calendar, Row(position).Due.GetValueOrDefault(), WrittenDue(position));

    // In order of completion the names and dates of a million jobs lie all over the memory. A tight loop waits for many of
    // them at once, where a report would wait for each in turn. Its result only keeps the reads from being optimised away.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ReadAhead(JobTable<T> table, ReadOnlySpan<int> jobs)
    {
        int sum = 0;
        ReadOnlySpan<string?> ids = table.Ids.Span;
        if (!ids.IsEmpty)
        {
            // First the references and then the texts, so that no read waits for another.
            foreach (int job in jobs)
            {
                sum += ids[job] is null ? 0 : 1;
            }

            foreach (int job in jobs)
            {
                sum += ids[job] is [.., char last] ? last : 0;
            }
        }

        if (Calendar is not null)
        {
            foreach (int job in jobs)
            {
                sum += table.DueDateOf(job) is null ? 0 : 1;
            }
        }

        return sum;
    }
}
