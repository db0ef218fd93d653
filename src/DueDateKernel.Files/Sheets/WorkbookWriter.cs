using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace DueDateKernel.Files.Sheets;

/// <summary>Writes an .xlsx workbook row by row, to a stream that need not seek. A text is never taken for a formula.</summary>
internal sealed partial class WorkbookWriter(Stream stream) : IDisposable
{
    private const int MaxRows = 1 << 20;
    private const int MaxColumns = 1 << 14;
    private const int MaxCharacters = short.MaxValue;

    private readonly Spreadsheet _workbook =
        Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null }).AsTask().GetAwaiter().GetResult();

    private readonly Dictionary<CellFormat, StyleId> _styles = [];
    private readonly List<StyledCell> _row = [];
    private int _rows;

    /// <summary>Spells what XML cannot hold as workbooks do, <c>_x001B_</c>, and guards a text that looks like that.</summary>
    public static string Escaped(string text) => Unwritable.Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    /// <summary>Begins the next sheet. The widths of its first columns are in characters.</summary>
    public void StartSheet(string name, params ReadOnlySpan<double> widths)
    {
        WorksheetOptions options = new();
        for (int column = 0; column < Math.Min(widths.Length, MaxColumns); column++)
        {
            options.Column(column + 1).Width = Math.Clamp(widths[column], 1, byte.MaxValue);
        }

        Wait(_workbook.StartWorksheetAsync(name, options));
        _rows = 0;
    }

    public void WriteHeader(params ReadOnlySpan<Cell> cells) =>
        Write(cells, _workbook.AddStyle(new() { Font = { Bold = true } }));

    public void WriteRow(params ReadOnlySpan<Cell> cells) => Write(cells, textStyle: null);

    /// <summary>Completes the file. Without this it does not open.</summary>
    public void Finish() => Wait(_workbook.FinishAsync());

    public void Dispose() => _workbook.Dispose();

    // The library spells an int several times as fast as the same double.
    private static StyledCell NumberCell(double number, StyleId? style) =>
        (int)number is var whole && whole == number ? new(whole, style) : new StyledCell(number, style);

    private static void Wait(ValueTask step) => step.AsTask().GetAwaiter().GetResult();

    [GeneratedRegex(@"[\0-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable { get; }

    private void Write(ReadOnlySpan<Cell> cells, StyleId? textStyle)
    {
        Limits.Check(++_rows, MaxRows, "rows for one sheet of a workbook");
        Limits.Check(cells.Length, MaxColumns, "columns for one sheet of a workbook");
        _row.Clear();
        foreach (Cell cell in cells)
        {
            Limits.Check(cell.Text?.Length ?? 0, MaxCharacters, "characters for one cell of a workbook");
            _row.Add(
                cell.Format is { } format ? NumberCell(cell.Number, StyleOf(format))
                : cell.Text is { } text ? new(Escaped(text), textStyle)
                : default);
        }

        Wait(_workbook.AddRowAsync(_row));
    }

    private StyleId? StyleOf(CellFormat format) =>
        format == CellFormat.General ? null
        : _styles.TryGetValue(format, out StyleId? style) ? style
        : _styles[format] = _workbook.AddStyle(new() { Format = NumberFormat.Custom(format.Code) });
}
