using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reading.Workbooks;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>A small table that an option names, held whole: a text file, or the first visible sheet of a workbook.</summary>
internal sealed class SideTable
{
    private const string Separators = "\t;,|";

    private readonly DecimalMark? _mark;

    public SideTable(InputFile file, ReadOptions options)
    {
        (Place, _mark) = (file.Place, options.DecimalMark);
        using Grid grid = file.IsWorkbook ? FirstSheet(file) : Separated(file);
        List<Row> rows = [];
        for (long cells = 0; grid.MoveNext();)
        {
            Limits.Check(cells += grid.Width, Limits.SetupEntries, "cells in this table", Place);
            if (!BareList.Remark.IsMatch(grid[grid.FirstFilled]))
            {
                rows.Add(new(grid.Cells(), grid.Place, IsOfSheet: grid.Sheet is not null));
            }
        }

        // Rows of one cell above the first of several are titles, and empty columns before the table are a margin.
        int first = Math.Max(0, rows.FindIndex(row => row.Cells.Count(cell => cell != "") > 1));
        Title = string.Join(' ', rows.Take(first).SelectMany(row => row.Cells)).Trim();
        Rows = rows.Count > 0 ? rows[first..] : throw new InputException(Fault.MissingValue, "It is empty.", Place);
        FilledColumns =
            [.. Enumerable.Range(0, Rows.Max(row => row.Cells.Length)).Where(column => Rows.Exists(row => row[column] != ""))];
    }

    public Place Place { get; }

    public string Title { get; }

    public List<Row> Rows { get; }

    public int[] FilledColumns { get; }

    /// <summary>The first column that holds anything.</summary>
    public int Margin => FilledColumns[0];

    /// <summary>A number that is not negative, with either decimal mark.</summary>
    public Rational Number(string text, Row row)
    {
        (string? withPoint, string? withComma) =
            (NumberSpelling.Plain(text, DecimalMark.Point), NumberSpelling.Plain(text, DecimalMark.Comma));
        string plain = row.IsOfSheet && !text.Contains(',') ? text
            : withPoint is null || withComma is null || withPoint == withComma ? withPoint ?? withComma ?? text
            : _mark is { } mark ? (mark == DecimalMark.Point ? withPoint : withComma)
            : throw new InputException(
                Fault.Ambiguous,
                $"{Quote(text)} may be {withPoint} or {withComma}. Say which with --decimal point or --decimal comma.");
        return NumberText.NotNegative(NumberText.Parse<Rational>(plain), text);
    }

    /// <summary>A length of time such as <c>20</c>, <c>20 min</c>, <c>1h 30m</c> or <c>0:20</c>.</summary>
    public Length Length(Row row, int column, TimeUnit? unit) => row.Read(column, text =>
    {
        List<(Range Amount, TimeUnit Unit)> parts = [];
        DurationText.Split(text, parts);
        (Rational, TimeUnit?) Part(string amount, TimeUnit? own) => amount.Contains(':')
            ? (new TimeScale(TimeUnit.Hours).Clock<Rational>(amount, own), TimeUnit.Hours)
            : (Number(amount, row), own);

        return new Length(
            parts.Count == 0 ? [Part(text, unit)] : [.. parts.Select(part => Part(text[part.Amount], part.Unit))],
            row.PlaceOf(column));
    });

    private static SheetGrid FirstSheet(InputFile file) => new(
        Workbook.SheetsOf(file.ReadBytes(), file.Place).Find(sheet => sheet.IsVisible)
            ?? throw new InputException(Fault.MissingValue, "No sheet is visible.", file.Place),
        file.Place);

    // A comma may be a decimal mark, so any other separator that is there comes first.
    private static Grid Separated(InputFile file)
    {
        ReadOnlyMemory<byte> text = file.ReadText();
        bool Splits(char separator)
        {
            using Grid grid = TextGrid.Over(text, separator, file.Place)();
            (int rows, int split) = (0, 0);
            for (; rows < Table.SampleRows && grid.MoveNext(); rows++)
            {
                split += grid.Width > 1 ? 1 : 0;
            }

            return 2 * split > rows;
        }

        return TextGrid.Over(text, Separators.FirstOrDefault(Splits, ','), file.Place)();
    }

    /// <summary>One row that is not blank.</summary>
    public sealed record Row(string[] Cells, Place Place, bool IsOfSheet)
    {
        public string this[int column] => Cells.ElementAtOrDefault(column) ?? "";

        public Place PlaceOf(int column) => Place with { Column = column + 1 };

        /// <summary>Reads a cell, and gives an error its place.</summary>
        public TValue Read<TValue>(int column, Func<string, TValue> parse)
        {
            try
            {
                return parse(this[column]);
            }
            catch (InputException error) when (error.Place is null)
            {
                throw error.At(PlaceOf(column));
            }
        }
    }
}
