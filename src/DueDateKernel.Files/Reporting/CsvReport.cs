using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;
using nietras.SeparatedValues;

namespace DueDateKernel.Files.Reporting;

/// <summary>One row for each job, or for each point of the front when that is asked for: a CSV file holds one table.</summary>
internal sealed class CsvReport<T>(Stream stream, Action<Place, string> notice) : IReport<SolvedRequest<T>>
    where T : struct, INumber<T>
{
    private readonly SepWriter _output =
        new SepWriterOptions(Sep.New(',')) { WriteHeader = false, Escape = true }.To(Utf8Text.Writer(stream));
    private bool _hasHeader;

    public void Write(SolvedRequest<T> solved, long? number)
    {
        string[] header = solved.Front is null
            ? ["id", "due", "start", "completion", "earliness", "tardiness"]
            : ["q", "earliness", "lastJob"];
        IEnumerable<string[]> rows = solved.Front is null
            ? solved.Plan.Jobs.Select(JobCells)
            : solved.Front.Select(point => PointCells(point, solved.Request.IdOf(point.LastJob)));

        // The header of a batch is written before its later requests are read, so it has every column.
        bool hasPieces = solved.Front is null && (number is not null || solved.Problem.Preemption);
        string? unit = solved.Request.Unit is { } known ? Spelling.Of(known) : number is null ? null : "";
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
        if (solved.Plan.Status != SolveStatus.Optimal)
        {
            notice(solved.Request.Place, $"The cost is {Figures.Short(solved.Plan.Objective)}, {new Summary<T>(solved).Status}.");
        }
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
