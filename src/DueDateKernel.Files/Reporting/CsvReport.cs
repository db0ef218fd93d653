using DueDateKernel.Files.Reading;
using nietras.SeparatedValues;

namespace DueDateKernel.Files.Reporting;

/// <summary>One row for each job, or for each point of the front when that is asked for: a CSV file holds one table.</summary>
internal sealed class CsvReport<T>(Stream stream) : IReport<T>
    where T : struct, INumber<T>
{
    private readonly SepWriter _output =
        new SepWriterOptions(Sep.New(',')) { WriteHeader = false, Escape = true }.To(Utf8Text.Writer(stream));
    private bool _hasHeader;

    public void Write(Outcome<T> outcome, long? number)
    {
        string[] header = outcome.Front is null
            ? ["id", "due", "start", "completion", "earliness", "tardiness"]
            : ["q", "earliness", "lastJob"];
        IEnumerable<string[]> rows = outcome.Front is null
            ? outcome.Plan.Jobs.Select(JobCells)
            : outcome.Front.Select(point => PointCells(point, outcome.Request.IdOf(point.LastJob)));

        // The header of a batch is written before its later requests are read, so it has every column.
        bool hasPieces = outcome.Front is null && (number is not null || outcome.Problem.Preemption);
        string? unit = outcome.Request.Unit is { } known ? Spelling.Of(known) : number is null ? null : "";
        if (!_hasHeader)
        {
            _hasHeader = true;
            WriteRow(number is null ? null : "request", hasPieces ? [.. header, "pieces"] : header, unit is null ? null : "unit");
        }

        string? request = number?.ToString(CultureInfo.InvariantCulture);
        foreach (string[] cells in rows)
        {
            WriteRow(request, cells.AsSpan(0, header.Length + (hasPieces ? 1 : 0)), unit);
        }

        _output.Flush();
    }

    public void Dispose() => _output.Dispose();

    private static string[] JobCells(ScheduledJob<T> job) =>
    [
        SafeText.ForSpreadsheet(job.Id), Figures.Full(job.Due.GetValueOrDefault()),
        Figures.Full(job.Start), Figures.Full(job.Completion), Figures.Full(job.Earliness), Figures.Full(job.Tardiness),
        job.Pieces is null
            ? ""
            : string.Join(' ', job.Pieces.Select(piece => $"{Figures.Full(piece.Start)}..{Figures.Full(piece.End)}")),
    ];

    private static string[] PointCells(FrontPoint<T> point, string lastJob) =>
        [Figures.Full(point.Q), Figures.Full(point.Earliness), SafeText.ForSpreadsheet(lastJob)];

    private void WriteRow(string? first, ReadOnlySpan<string> cells, string? last)
    {
        using SepWriter.Row row = _output.NewRow();
        int column = 0;
        foreach (string? cell in (ReadOnlySpan<string?>)[first, .. cells, last])
        {
            if (cell is not null)
            {
                row[column++].Set(cell);
            }
        }
    }
}
