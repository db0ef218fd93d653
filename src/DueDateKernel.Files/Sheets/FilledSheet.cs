using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Sheets.Editing;
using nietras.SeparatedValues;

namespace DueDateKernel.Files.Sheets;

/// <summary>Writes a table back with its new due dates and all else kept, so that it can be read again the next day.</summary>
internal static class FilledSheet
{
    /// <param name="stream">Where it goes. It need not seek.</param>
    /// <param name="format">A workbook, text with tabs, or CSV, which keeps the separator of the table.</param>
    /// <param name="quoted">The jobs that got a due date, of all the groups.</param>
    /// <param name="request">Any request of the table, read for a quote.</param>
    /// <param name="machines">The machine of every job in the plan, if there was a choice.</param>
    public static void Write<T>(
        Stream stream,
        OutputFormat format,
        IEnumerable<(Request<T> Request, int Job, T Due)> quoted,
        Request<T> request,
        IEnumerable<(Request<T> Request, int Job, string Machine)>? machines = null)
        where T : struct, INumber<T>
    {
        Table table = request.Source ?? throw new ArgumentException("This request is not from a table.", nameof(request));
        using Grid grid = table.Open();
        bool asWorkbook = format == OutputFormat.Xlsx;
        DueCells cells = new(table, asWorkbook, grid.Separator);
        ColumnChanges columns = new(table, grid.Sheet);
        columns.SetDues(quoted.OrderBy(job => job.Job)
            .Select(job => (job.Request.PlaceOfJob(job.Job).Line, cells.Of(job.Due, job.Request.Problem)))
            .Concat(cells.Unpadded(request.Problem.Calendar)));
        columns.SetMachines(
        [
            .. (machines ?? []).OrderBy(job => job.Job).Select(job => (job.Request.PlaceOfJob(job.Job).Line, (Cell)job.Machine)),
        ]);
        Func<Grid, int, Cell> cellOf = asWorkbook && grid.Sheet is null ? new TypedCells(table).Of : (row, at) => row.Stored(at);
        IEnumerable<List<Cell>> rows = Rows(table.Header, grid, cellOf, columns);
        if (!asWorkbook)
        {
            char kept = grid.Separator is ';' or '\t' or '|' ? grid.Separator.Value : ',';
            WriteText(stream, rows, format == OutputFormat.Tsv ? '\t' : kept, table.HadOtherEncoding);
        }
        else if (table.Header.IsImplied
            || !(grid.Sheet is XlsxSheet sheet && XlsxEditor.TryWrite(stream, table, sheet, columns.Changes)))
        {
            if (grid.Sheet is not null)
            {
                table.Options.Notice(
                    table.Place, "Only the values of this sheet are written: no formulas, looks or other sheets.");
            }

            WriteWorkbook(stream, [.. rows], grid.Sheet?.Name ?? "Orders");
        }
    }

    private static IEnumerable<List<Cell>> Rows(Header header, Grid grid, Func<Grid, int, Cell> cellOf, ColumnChanges columns)
    {
        // A bare list may have several jobs in one line, each of which becomes a row.
        Queue<CellChange>[] pending =
        [
            .. columns.Changes.OrderBy(change => change.Line)
                .GroupBy(change => change.Column, (_, all) => new Queue<CellChange>(all)),
        ];
        for ((long above, bool needsHeader) = (0, header.IsImplied); grid.Advance(); above = grid.Place.Line)
        {
            for (; grid.Sheet is not null && above + 1 < grid.Place.Line; above++)
            {
                yield return [];
            }

            if (needsHeader && grid.Place.Line == header.Place.Line)
            {
                needsHeader = false;
                IEnumerable<string> names = header.Columns.Select(named => named.Header);
                yield return [.. names.Concat(columns.NewHeaders.Select(name => name.ToLowerInvariant()))];
            }

            int width = grid.Sheet is null ? grid.Width : Math.Max(grid.Width, header.NamedWidth);
            List<Cell> row = [.. Enumerable.Range(0, width).Select(at => cellOf(grid, at))];
            foreach (Queue<CellChange> column in pending)
            {
                if (column.TryPeek(out CellChange next) && next.Line == grid.Place.Line)
                {
                    row.Put(next.Column, column.Dequeue().Value);
                }
            }

            yield return row;
        }
    }

    private static void WriteText(Stream stream, IEnumerable<List<Cell>> rows, char separator, bool hasMark)
    {
        // Without the mark, a spreadsheet takes the file to be in its own code page.
        using StreamWriter text = new(stream, new UTF8Encoding(hasMark), leaveOpen: true) { NewLine = "\n" };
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

    private static void WriteWorkbook(Stream stream, List<List<Cell>> rows, string sheet)
    {
        const int Narrowest = 8, Widest = 40, MeasuredRows = 1_000;
        IEnumerable<double> widths =
            from row in rows.Take(MeasuredRows)
            from cell in row.Index()
            group cell.Item.ToString().Length by cell.Index into lengths
            select Math.Clamp(lengths.Max(), Narrowest, Widest) + 2.0;
        using WorkbookWriter writer = new(stream);
        writer.StartSheet(sheet, [.. widths]);
        foreach (List<Cell> row in rows)
        {
            writer.WriteRow([.. row]);
        }

        writer.Finish();
    }
}
