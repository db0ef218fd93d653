using DueDateKernel.Catalog;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The cells of the table of jobs for a person. It has a column only where some job needs it.</summary>
internal sealed class JobTableText<T>
    where T : struct, INumber<T>
{
    private readonly AnsweredRequest<T> _answer;
    private readonly TimeText<T> _times;
    private readonly (string Header, char Alignment, Func<Line, string> Cell)[] _columns;

    /// <param name="answer">The answer.</param>
    /// <param name="isWorkList">Whether the rows are the work of one machine, so that its idle time is shown.</param>
    public JobTableText(AnsweredRequest<T> answer, bool isWorkList)
    {
        (_answer, _times) = (answer, new(answer));
        char time = answer.Calendar is null ? '>' : '<';
        bool hasSetups = answer.Count > 0 && answer.Row(0).Setup is not null;
        bool hasFamilies = hasSetups && answer.Problem.Jobs.Any(job => job.Family is not null);
        bool hasPieces = answer.Problem.Preemption && answer.Rows.Any(job => job.Pieces is not null);
        (bool IsShown, string Header, char Alignment, Func<Line, string> Cell)[] columns =
        [
            (true, "#", '>', line => line.Number.ToString(CultureInfo.InvariantCulture)),
            (true, "Job", '<', line => line.Job.Id),
            (hasFamilies, "Family", '<', line => answer.Problem.Jobs[answer.Indices[line.Position]].Family ?? ""),
            (isWorkList, "Idle", '>', line => UnlessZero(line.Idle)),
            (hasSetups, "Set-up", '>', line => UnlessZero(line.Job.Setup ?? T.Zero)),
            (true, "Start", time, line => _times.Start(line.Job.Start)),
            (true, "End", time, line => _times.End(line.Job.Completion)),
            (answer.Problem.HasWindows, "Due from", time, line => _times.DueFrom(line.Position)),
            (true, "Due", time, line => _times.Due(line.Position)),
            (true, "Early", '>', line => UnlessZero(PlanCosts.Deviation(line.Job).Early)),
            (true, "Tardy", '>', line => UnlessZero(PlanCosts.Deviation(line.Job).Tardy)),
            (hasPieces, "Runs", '<', line => _times.Pieces(line.Job)),
        ];
        _columns = [.. columns.Where(each => each.IsShown).Select(each => (each.Header, each.Alignment, each.Cell))];
    }

    public string Alignment => string.Concat(_columns.Select(column => column.Alignment));

    public string[] Header => [.. _columns.Select(column => column.Header)];

    /// <summary>The row with an index from 0, for the job at a position of the answer.</summary>
    public string[] Row(int index, int position, T idle = default)
    {
        Line line = new(index + 1, position, _answer.Row(position), idle);
        return [.. _columns.Select(column => column.Cell(line))];
    }

    /// <summary>What stands above a work list, such as <c>Machine L1: 4 jobs, work 12, set-up 3, idle 2</c>.</summary>
    public string Title(WorkList<T> list)
    {
        string name = _answer.Problem.Machines is null ? "Machine" : $"Machine {list.Machine.Id}";
        string setup = _answer.Row(0).Setup is null ? "" : $", set-up {_times.Span(list.Setup)}";
        return list.Jobs.Count == 0
            ? $"{name}: no jobs"
            : $"{name}: {Figures.Count(list.Jobs.Count, "job")}, "
                + $"work {_times.Span(list.Work)}{setup}, idle {_times.Span(list.Idle)}";
    }

    private string UnlessZero(T length) => T.IsZero(length) ? "" : _times.Span(length);

    private readonly record struct Line(int Number, int Position, ScheduledJob<T> Job, T Idle);
}
