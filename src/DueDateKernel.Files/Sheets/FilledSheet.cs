using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Reporting;
using nietras.SeparatedValues;

namespace DueDateKernel.Files.Sheets;

/// <summary>Writes a table back with its new due dates and all else kept, so that it can be read again the next day.</summary>
internal static class FilledSheet
{
    /// <param name="stream">Where it goes. It need not seek.</param>
    /// <param name="asWorkbook">Whether to write .xlsx, and not text with separators.</param>
    /// <param name="quoted">The jobs that got a due date, of all the groups.</param>
    /// <param name="request">Any request of the table, read for a quote.</param>
    public static void Write<T>(
        Stream stream, bool asWorkbook, IEnumerable<(Request<T> Request, int Job, T Due)> quoted, Request<T> request)
        where T : struct, INumber<T>
    {
        Table table = request.Source ?? throw new ArgumentException("This request is not from a table.", nameof(request));
        using Grid grid = table.Open();
        DueCells cells = new(table, asWorkbook, grid.Separator);
        List<(long Line, Cell Cell)> changes =
        [
            .. from job in quoted
               let line = job.Request.PlaceOfJob(job.Job).Line
               orderby line, job.Job
               select (line, cells.Of(job.Due, job.Request.Problem)),
        ];
        int column = table.Header[JobField.Due]?.Index
            ?? table.Rows().Select(FilledWidth).Append(table.Header.NamedWidth).Max();
        if (table.Header is { IsImplied: false } header && header[JobField.Due] is null)
        {
            changes.Insert(0, (header.Place.Line, "Due"));
        }

        if (!asWorkbook)
        {
            WriteText(stream, Rows(table, grid, column, changes), grid.Separator is ';' or '\t' or '|' ? grid.Separator.Value : ',', table);
        }
        else if (grid.Sheet is not XlsxSheet sheet || table.Header.IsImplied || !XlsxEditor.TryWrite(stream, sheet, column, changes))
        {
            WriteWorkbook(stream, [.. Rows(table, grid, column, changes)], grid.Sheet?.Name, table);
        }
    }

    private static int FilledWidth(Grid row) => Array.FindLastIndex(row.Cells(), cell => cell != "") + 1;

    private static IEnumerable<List<Cell>> Rows(Table table, Grid grid, int column, List<(long Line, Cell Cell)> changes)
    {
        int next = 0;
        for ((long above, bool needsHeader) = (0, table.Header.IsImplied); grid.Advance(); above = grid.Place.Line)
        {
            for (; grid.Sheet is not null && above + 1 < grid.Place.Line; above++)
            {
                yield return [];
            }

            if (needsHeader && grid.Place.Line == table.Header.Place.Line)
            {
                needsHeader = false;
                yield return [.. table.Header.Columns.Select(named => (Cell)named.Header), "due"];
            }

            int width = grid.Sheet is null ? grid.Width : Math.Max(grid.Width, table.Header.NamedWidth);
            List<Cell> row = [.. Enumerable.Range(0, width).Select(grid.Stored)];
            if (next < changes.Count && changes[next].Line == grid.Place.Line)
            {
                row.Put(column, changes[next++].Cell);
            }

            yield return row;
        }
    }

    private static void WriteText(Stream stream, IEnumerable<List<Cell>> rows, char separator, Table table)
    {
        // Without the mark, a spreadsheet takes the file to be in its own code page.
        using StreamWriter text = new(stream, new UTF8Encoding(table.HadOtherEncoding), leaveOpen: true) { NewLine = "\n" };
        SepWriterOptions options = new(Sep.New(separator))
        {
            WriteHeader = false,
            Escape = true,
            DisableColCountCheck = true,
            ColNotSetOption = SepColNotSetOption.Skip,
        };
        using SepWriter writer = options.To(text, leaveOpen: true);
        foreach (List<Cell> cells in rows)
        {
            using SepWriter.Row row = writer.NewRow();
            for (int column = 0; column < Math.Max(1, cells.Count); column++)
            {
                row[column].Set(column < cells.Count ? Harmless(cells[column].ToString()) : "");
            }
        }
    }

    private static string Harmless(string text) => text is "-" || NumberSpelling.IsNumber(text)
        ? text
        : string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(SafeText.ForSpreadsheet));

    private static void WriteWorkbook(Stream stream, List<List<Cell>> rows, string? sheet, Table table)
    {
        const int Narrowest = 8, Widest = 40, MeasuredRows = 1_000;
        IEnumerable<double> widths =
            from row in rows.Take(MeasuredRows)
            from cell in row.Index()
            group cell.Item.ToString().Length by cell.Index into lengths
            select Math.Clamp(lengths.Max(), Narrowest, Widest) + 2.0;
        HashSet<int> names = [.. table.Header.Used.Where(column => !column.Kind.IsNumber()).Select(column => column.Index)];
        using WorkbookWriter writer = new(stream);
        writer.StartSheet(sheet ?? "Orders", [.. widths]);
        foreach (List<Cell> row in rows)
        {
            writer.WriteRow([.. row.Select((cell, at) => sheet is null && !names.Contains(at) ? Typed(cell, table, at) : cell)]);
        }

        writer.Finish();
    }

    // A text of a text file becomes a date or a number only if nothing is lost by that, and it can be read in no other way.
    private static Cell Typed(Cell cell, Table table, int column)
    {
        bool mayBeDate = table.Header.Columns.ElementAtOrDefault(column)?.Kind.MayBeDate() == true;
        if (When.TryParse(cell.Text, out When when) && when is { Offset: null, DateTime.Year: > 1900 }
            && (when.IsDate || when.DateTime.TimeOfDay != default))
        {
            return when.IsDate ? DateOnly.FromDateTime(when.DateTime) : (Cell)when.DateTime;
        }

        return NumberSpelling.TryReadShort(cell.Text, table.Options.DecimalMark, out int digits, out int divisor)
            && (Cell)((double)digits / divisor) is var number && number.ToString() == cell.Text
            && !(mayBeDate && DateColumn.MayBeNumber(cell.Text))
                ? number
                : cell;
    }
}
