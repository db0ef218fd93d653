using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The jobs of all the answers to a file as one table, or their machines, or the points of their fronts.</summary>
internal sealed class PlanSheet<T>(ISheetWriter<T> sheet, Action<Place, string> notice)
    where T : struct, INumber<T>
{
    private bool _hasHeader;
    private Parts _parts;

    // Neighbouring rows mostly share their due date.
    private (WorkingCalendar? Calendar, T Due, When? Written, When Date) _lastDue;

    [Flags]
    private enum Parts
    {
        Dates = 1,
        Machines = 2,
        Windows = 4,
    }

    /// <summary>Gives the table the columns of an answer. That is of no use once the header is written.</summary>
    public void Expect(AnsweredRequest<T> answer) => _parts |= _hasHeader ? 0 : PartsOf(answer);

    /// <summary>Writes the jobs in order of completion, or machine by machine if there are machines or set-ups.</summary>
    public void WriteJobs(AnsweredRequest<T> answer, long? number)
    {
        // The header of a batch is written before its later requests are read, so it has the columns that they may need.
        bool hasPieces = answer.Problem.Preemption || (number is not null && answer.Request.Group is null);
        Expect(answer);
        if ((PartsOf(answer) & ~_parts) is var missing && missing != 0)
        {
            string what = string.Join(" and ", Enum.GetValues<Parts>().Where(part => missing.HasFlag(part)).Select(Spelling.Of));
            notice(answer.Request.Place, $"Its {what} are left out, since the first request has none. --format json gives them.");
        }

        (bool hasDates, bool hasMachines) = (_parts.HasFlag(Parts.Dates), _parts.HasFlag(Parts.Machines));
        bool hasWindows = _parts.HasFlag(Parts.Windows);
        string[] names =
        [
            "id", "due", "start", "completion", "earliness", "tardiness",
            .. If(hasDates, "dueAt", "startAt", "completionAt"), .. If(hasPieces, "pieces"),
            .. If(hasMachines, "machine", "setup", "idle"),
            .. If(hasWindows, "dueFrom"), .. If(hasWindows && hasDates, "dueFromAt"),
        ];
        (int Position, T Idle)[]? turns = hasMachines ? WorkList<T>.Of(answer)?.SelectMany(list => list.Jobs).ToArray() : null;
        WriteRows(answer, number, names, answer.Positions(), row =>
        {
            int position = turns?[row].Position ?? row;
            ScheduledJob<T> job = answer.Row(position);
            sheet.Text(job.Id);
            sheet.Number(job.Due.GetValueOrDefault());
            sheet.Number(job.Start);
            sheet.Number(job.Completion);
            sheet.Number(job.Earliness);
            sheet.Number(job.Tardiness);
            if (hasDates)
            {
                WriteDates(answer, job, position);
            }

            if (hasPieces)
            {
                sheet.Text(job.Pieces is null ? "" : string.Join(' ', job.Pieces.Select(Spell)));
            }

            if (hasMachines)
            {
                sheet.Text(job.Machine ?? "");
                WriteIfAny(job.Setup);
                WriteIfAny(turns?[row].Idle);
            }

            if (hasWindows)
            {
                WriteWindow(answer, job.DueFrom, position);
            }
        });
    }

    /// <summary>Writes how the time of each machine divides.</summary>
    public void WriteMachines(AnsweredRequest<T> answer, WorkList<T>[] lists, long? number) =>
        WriteRows(answer, number, ["machine", "jobs", "work", "setup", "idle"], Enumerable.Range(0, lists.Length), index =>
        {
            sheet.Text(lists[index].Machine.Id);
            sheet.Number(T.CreateChecked(lists[index].Jobs.Count));
            sheet.Number(lists[index].Work);
            sheet.Number(lists[index].Setup);
            sheet.Number(lists[index].Idle);
        });

    public void WriteFront(SolvedRequest<T> solved, IReadOnlyList<FrontPoint<T>> front, long? number) =>
        WriteRows(solved, number, ["q", "earliness", "lastJob"], Enumerable.Range(0, front.Count), index =>
        {
            sheet.Number(front[index].Q);
            sheet.Number(front[index].Earliness);
            sheet.Text(solved.Problem.IdOf(front[index].LastJob));
        });

    private static string Spell((T Start, T End) piece) => $"{Figures.Full(piece.Start)}..{Figures.Full(piece.End)}";

    private static string[] If(bool isWanted, params string[] names) => isWanted ? names : [];

    private static Parts PartsOf(AnsweredRequest<T> answer) => (answer.Calendar is null ? 0 : Parts.Dates)
        | (answer.Count == 0 || answer.Row(0) is { Machine: null, Setup: null } ? 0 : Parts.Machines)
        | (answer.Problem.HasWindows ? Parts.Windows : 0);

    private void WriteIfAny(T? number)
    {
        if (number is { } value)
        {
            sheet.Number(value);
        }
        else
        {
            sheet.Text("");
        }
    }

    private void WriteWindow(AnsweredRequest<T> answer, T? dueFrom, int position)
    {
        WriteIfAny(dueFrom);
        if (!_parts.HasFlag(Parts.Dates))
        {
            return;
        }

        if (dueFrom is { } time && answer.Calendar is { } calendar)
        {
            sheet.Date(calendar.DueFromOf(time, answer.WrittenDueFrom(position)));
        }
        else
        {
            sheet.Text("");
        }
    }

    private void WriteDates(AnsweredRequest<T> answer, in ScheduledJob<T> job, int position)
    {
        if (answer.Calendar is { } calendar)
        {
            (T due, When? written) = (job.Due.GetValueOrDefault(), answer.WrittenDue(position));
            if (due != _lastDue.Due || written != _lastDue.Written || calendar != _lastDue.Calendar)
            {
                _lastDue = (calendar, due, written, calendar.DueOf(due, written));
            }

            sheet.Date(_lastDue.Date);
            sheet.Date(calendar.StartOf(job.Start));
            sheet.Date(calendar.EndOf(job.Completion));
        }
        else
        {
            sheet.Text("");
            sheet.Text("");
            sheet.Text("");
        }
    }

    private void WriteRows(AnsweredRequest<T> answer, long? number, string[] names, IEnumerable<int> rows, Action<int> writeCells)
    {
        string? group = answer.Request.Group;
        string? unit = answer.Request.Unit is { } known ? Spelling.Of(known) : number is null ? null : "";
        if (!_hasHeader)
        {
            _hasHeader = true;
            string? first = group is not null ? "group" : number is not null ? "request" : null;
            sheet.Header([.. names.Prepend(first).Append(unit is null ? null : "unit").OfType<string>()]);
        }

        foreach (int row in rows)
        {
            if (group is not null)
            {
                sheet.Text(group);
            }
            else if (number is { } request)
            {
                sheet.Number(T.CreateChecked(request));
            }

            writeCells(row);
            if (unit is not null)
            {
                sheet.Text(unit);
            }

            sheet.EndRow();
        }
    }
}
