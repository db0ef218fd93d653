using DueDateKernel.Catalog;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The parts of a report for a person, with a blank line between them.</summary>
internal sealed class TableWriter(Stream stream) : IDisposable
{
    private const int MostRowsInFull = 1_000;
    private const int RowsAtEachEnd = 20;

    private readonly StreamWriter _output = Utf8Text.Writer(stream);
    private bool _hasWritten;

    /// <summary>The fact that tells one answer from the others in its file.</summary>
    public static (string Label, string? Value) Heading(string? group, long? number) =>
        group is not null ? ("Group", group) : ("Request", number?.ToString(CultureInfo.InvariantCulture));

    public void WriteFacts(params IEnumerable<(string Label, string? Value)> facts) => TextColumns.WriteFacts(NextPart(), facts);

    public void WriteJobs<T>(AnsweredRequest<T> answer)
        where T : struct, INumber<T>
    {
        TimeText<T> times = new(answer);
        string pieces = answer.Problem.Preemption && answer.Rows.Any(job => job.Pieces is not null) ? "Runs" : "";
        string[] header = ["#", "Job", "Start", "End", "Due", "Early", "Tardy", pieces];
        WriteRows(answer.Calendar is null ? "><>>>>><" : "><<<<>><", header, answer.Count, "job", position =>
        {
            ScheduledJob<T> job = answer.Row(position);
            (T early, T tardy) = PlanCosts.Deviation(job);
            return
            [
                (position + 1).ToString(CultureInfo.InvariantCulture), job.Id,
                times.Start(job.Start), times.End(job.Completion), times.Due(position),
                T.IsZero(early) ? "" : TimeText<T>.Length(early), T.IsZero(tardy) ? "" : TimeText<T>.Length(tardy),
                times.Pieces(job),
            ];
        });
    }

    /// <summary>Writes rows below their header, or of very many only both ends.</summary>
    public void WriteRows(string alignment, string[] header, int count, string noun, Func<int, string[]> cells)
    {
        IEnumerable<string[]> Cells(int first, int length) => Enumerable.Range(first, length).Select(cells);

        string gap = $"... {Figures.Count(count - (2 * RowsAtEachEnd), "more " + noun)}; --format csv gives them all ...";
        TextColumns.Write(NextPart(), alignment, count switch
        {
            0 => [[$"There are no {noun}s."]],
            <= MostRowsInFull => [header, .. Cells(0, count)],
            _ => [header, .. Cells(0, RowsAtEachEnd), [gap], .. Cells(count - RowsAtEachEnd, RowsAtEachEnd)],
        });
    }

    public void Flush() => _output.Flush();

    public void Dispose() => _output.Dispose();

    private StreamWriter NextPart()
    {
        _output.Write(_hasWritten ? "\n" : "");
        _hasWritten = true;
        return _output;
    }
}
