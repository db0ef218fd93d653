using DueDateKernel.Catalog;
using DueDateKernel.Verification;

namespace DueDateKernel.Files.Checking;

/// <summary>The dates that an answer states, held against its numbers by the request's calendar, to the second.</summary>
internal sealed class DateClaims(Problem<Rational> problem, WorkingCalendar calendar, Answer<Rational> answer)
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    public IEnumerable<Violation> Faults()
    {
        Definitions<Rational> definitions = new(problem, answer.AsParameters());
        Dictionary<string, int> indices = Enumerable.Range(0, problem.Jobs.Count).ToDictionary(problem.IdOf);
        foreach (AnswerRow<Rational> row in answer.Jobs.Where(row => indices.ContainsKey(row.Job.Id)))
        {
            (ScheduledJob<Rational> job, int index) = (row.Job, indices[row.Job.Id]);
            JobTable<Rational>? table = problem.Jobs as JobTable<Rational>;
            (Rational from, Rational due) = definitions.Window(problem.Jobs[index], job);
            (string Name, When? Stated, Rational Time, bool IsEnd, When? Written)[] dates =
            [
                ("startAt", row.StartAt, job.Start, false, null),
                ("completionAt", row.CompletionAt, job.Completion, true, null),
                ("dueFromAt", row.DueFromAt, job.DueFrom ?? from, true, table?.DateOf(index, JobField.DueFrom)),
                ("dueAt", row.DueAt, job.Due ?? due, true, table?.DueDateOf(index)),
            ];
            foreach ((string name, When? stated, Rational time, bool isEnd, When? agreed) in dates)
            {
                if (stated is not { } date || date == agreed)
                {
                    continue;
                }

                // A double that lies a hair past the end of a shift still means that end.
                DateTimeOffset real = name == "dueFromAt" ? PlanDates<Rational>.DueFromAt(calendar, time, agreed)
                    : isEnd ? PlanDates<Rational>.DueAt(calendar, time, agreed)
                    : calendar.ToStart(time);
                if (!IsNear(date, real) && !Fits(date, time, isEnd) && !(answer.MayBeRounded && Fits(date, (double)time, isEnd)))
                {
                    string message = $"Job '{job.Id}' has the {name} {(When)When.UpToSecond(real)}, not {date}.";
                    yield return new(ViolationKind.Date, job.Id, message);
                }
            }
        }
    }

    private static bool IsNear(When stated, DateTimeOffset real) => !stated.IsDate
        && (stated.DateTime - real.DateTime - ((stated.Offset ?? real.Offset) - real.Offset)).Duration() <= Second;

    private bool Fits<T>(When stated, T time, bool isEnd)
        where T : struct, INumber<T> => stated.IsDate
            ? stated == (isEnd ? calendar.ToEndDay(time) : calendar.ToStartDay(time))
            : IsNear(stated, isEnd ? calendar.ToEnd(time) : calendar.ToStart(time));
}
