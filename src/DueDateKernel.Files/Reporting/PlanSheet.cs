using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The jobs of all the answers to a file as one table, or the points of their fronts.</summary>
internal sealed class PlanSheet<T>(ISheetWriter<T> sheet, Action<Place, string> notice)
    where T : struct, INumber<T>
{
    private bool _hasHeader;
    private bool _hasDates;

    // Neighbouring rows mostly share their due date.
    private (WorkingCalendar? Calendar, T Due, When? Written, When Date) _lastDue;

    // The header of a batch is written before its later requests are read, so it has the columns that they may need.
    public void WriteJobs(AnsweredRequest<T> answer, long? number)
    {
        bool hasPieces = answer.Problem.Preemption || (number is not null && answer.Request.Group is null);
        _hasDates |= !_hasHeader && answer.Calendar is not null;
        if (answer.Calendar is not null && !_hasDates)
        {
            notice(answer.Request.Place, "Its dates are left out, since the first request has none. --format json gives them.");
        }

        string[] names =
        [
            "id", "due", "start", "completion", "earliness", "tardiness",
            .. _hasDates ? ["dueAt", "startAt", "completionAt"] : (string[])[], .. hasPieces ? ["pieces"] : (string[])[],
        ];
        WriteRows(answer, number, names, answer.Positions(), position =>
        {
            ScheduledJob<T> job = answer.Row(position);
            sheet.Text(job.Id);
            sheet.Number(job.Due.GetValueOrDefault());
            sheet.Number(job.Start);
            sheet.Number(job.Completion);
            sheet.Number(job.Earliness);
            sheet.Number(job.Tardiness);
            if (_hasDates)
            {
                WriteDates(answer, job, position);
            }

            if (hasPieces)
            {
                sheet.Text(job.Pieces is null ? "" : string.Join(' ', job.Pieces.Select(Spell)));
            }
        });
    }

    public void WriteFront(SolvedRequest<T> solved, IReadOnlyList<FrontPoint<T>> front, long? number) =>
        WriteRows(solved, number, ["q", "earliness", "lastJob"], Enumerable.Range(0, front.Count), index =>
        {
            sheet.Number(front[index].Q);
            sheet.Number(front[index].Earliness);
            sheet.Text(solved.Problem.IdOf(front[index].LastJob));
        });

    private static string Spell((T Start, T End) piece) => $"{Figures.Full(piece.Start)}..{Figures.Full(piece.End)}";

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
