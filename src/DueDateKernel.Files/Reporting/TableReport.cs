using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The answer for a person: the quote first, then the jobs.</summary>
internal sealed class TableReport<T>(Stream stream) : IReport<SolvedRequest<T>>
    where T : struct, INumber<T>
{
    private const int MostRowsInFull = 1_000;
    private const int RowsAtEachEnd = 20;

    private readonly StreamWriter _output = Utf8Text.Writer(stream);
    private bool _hasWritten;

    public void Write(SolvedRequest<T> solved, long? number)
    {
        Summary<T> summary = new(solved);
        List<(string Name, T Cost)> terms = summary.Breakdown();
        string breakdown = terms is [var only]
            ? $" ({only.Name})"
            : " = " + string.Join(" + ", terms.Select(term => $"{term.Name} {Figures.Short(term.Cost)}"));
        _output.Write(_hasWritten ? "\n" : "");
        _hasWritten = true;
        TextColumns.WriteFacts(
            _output,
            ("Request", number?.ToString(CultureInfo.InvariantCulture)),
            ("Due date", summary.Quote),
            ("As good", summary.EqualQuotes),
            ("Cost", Figures.Short(solved.Plan.Objective) + breakdown),
            ("Status", summary.Status),
            ("Class", $"{solved.Plan.Class.Name}: {solved.Plan.Class.Notation}"),
            ("Times in", solved.Request.Unit is { } unit ? Spelling.Of(unit) : null));
        WriteJobs(solved.Plan.Jobs, solved.Problem.Preemption);
        if (solved.Front is { } front)
        {
            WriteRows(">><<", ["q", "Earliness cost", "Last job", ""], front, "point", (point, _) =>
            [
                Figures.Short(point.Q), Figures.Short(point.Earliness), solved.Request.IdOf(point.LastJob),
                point.Q == solved.Plan.Parameters.Q ? "<- quoted" : "",
            ]);
        }

        _output.Flush();
    }

    public void Dispose() => _output.Dispose();

    private static string UnlessZero(T time) => T.IsZero(time) ? "" : Summary<T>.Time(time);

    private void WriteJobs(IReadOnlyList<ScheduledJob<T>> jobs, bool mayInterrupt)
    {
        string pieces = mayInterrupt && jobs.Any(job => job.Pieces is not null) ? "Runs" : "";
        WriteRows("><>>>>><", ["#", "Job", "Start", "End", "Due", "Early", "Tardy", pieces], jobs, "job", (job, index) =>
        [
            (index + 1).ToString(CultureInfo.InvariantCulture), job.Id,
            Summary<T>.Time(job.Start), Summary<T>.Time(job.Completion), Summary<T>.Time(job.Due.GetValueOrDefault()),
            UnlessZero(Summary<T>.Deviation(job).Early), UnlessZero(Summary<T>.Deviation(job).Tardy), Summary<T>.Pieces(job),
        ]);
    }

    private void WriteRows<TRow>(
        string alignment, string[] header, IReadOnlyList<TRow> rows, string noun, Func<TRow, int, string[]> cells)
    {
        IEnumerable<string[]> Cells(int first, int count) =>
            Enumerable.Range(first, count).Select(index => cells(rows[index], index));

        _output.WriteLine();
        string gap = $"... {Figures.Count(rows.Count - (2 * RowsAtEachEnd), "more " + noun)}; --format csv gives them all ...";
        TextColumns.Write(_output, alignment, rows.Count switch
        {
            0 => [[$"There are no {noun}s."]],
            <= MostRowsInFull => [header, .. Cells(0, rows.Count)],
            _ => [header, .. Cells(0, RowsAtEachEnd), [gap], .. Cells(rows.Count - RowsAtEachEnd, RowsAtEachEnd)],
        });
    }
}
