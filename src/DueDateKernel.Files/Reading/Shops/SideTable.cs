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
            rows.AddRange(BareList.Remark.IsMatch(grid[grid.FirstFilled]) ? [] : [new Row(grid.Cells(), grid.Place, grid.Sheet is not null)]);
        }

        // Rows of one cell above the first of several are titles, and empty columns before the table are a margin.
        int first = Math.Max(0, rows.FindIndex(row => row.Cells.Count(cell => cell != "") > 1));
        Title = string.Join(' ', rows.Take(first).SelectMany(row => row.Cells)).Trim();
        Rows = rows.Count > 0 ? rows[first..] : throw new InputException(Fault.MissingValue, "It is empty.", Place);
        Margin = Rows.Min(row => Array.FindIndex(row.Cells, cell => cell != ""));
    }

    public Place Place { get; }

    public string Title { get; }

    public List<Row> Rows { get; }

    /// <summary>The first column that holds anything.</summary>
    public int Margin { get; }

    /// <summary>Reads a cell, and gives an error its place.</summary>
    public static TValue Read<TValue>(Row row, int column, Func<string, TValue> parse)
    {
        try
        {
            return parse(row[column]);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(row.PlaceOf(column));
        }
    }

    /// <summary>A number that is not negative, with either decimal mark.</summary>
    public Rational Number(string text, Row row)
    {
        (string? withPoint, string? withComma) =
            (NumberSpelling.Plain(text, DecimalMark.Point), NumberSpelling.Plain(text, DecimalMark.Comma));
        string plain = row.IsOfSheet && !text.Contains(',') ? text
            : withPoint is null || withComma is null || withPoint == withComma ? withPoint ?? withComma ?? text
            : _mark is { } mark ? (mark == DecimalMark.Point ? withPoint : withComma)
            : throw new InputException(
                Fault.Ambiguous, $"{Quote(text)} may be {withPoint} or {withComma}. Say which with --decimal point or --decimal comma.");
        return NumberText.NotNegative(NumberText.Parse<Rational>(plain), text);
    }

    /// <summary>A length of time such as <c>20</c>, <c>20 min</c>, <c>1h 30m</c> or <c>0:20</c>.</summary>
    public Length Length(Row row, int column, TimeUnit? unit) => Read(row, column, text =>
    {
        List<(Range Amount, TimeUnit Unit)> parts = [];
        DurationText.Split(text, parts);
        (Rational, TimeUnit?) Part(string amount, TimeUnit? own) => amount.Contains(':')
            ? (new TimeScale(TimeUnit.Hours).Clock<Rational>(amount, own), TimeUnit.Hours)
            : (Number(amount, row), own);

        return new Length(
            parts.Count == 0 ? [Part(text, unit)] : [.. parts.Select(part => Part(text[part.Amount], part.Unit))], row.PlaceOf(column));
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
    }
}

/// <summary>A length of time as a <see cref="SideTable"/> has it. A part without a unit counts in that of the jobs.</summary>
internal sealed record Length((Rational Amount, TimeUnit? Unit)[] Parts, Place Place)
{
    public bool IsZero => Array.TrueForAll(Parts, part => part.Amount == 0);

    public T In<T>(TimeScale scale)
        where T : struct, INumber<T>
    {
        try
        {
            Rational sum = 0;
            foreach ((Rational amount, TimeUnit? unit) in Parts.Where(part => part.Amount != 0))
            {
                sum += unit is not { } own ? amount
                    : scale.Unit is { } known ? amount * scale.Ratio(own, known)
                    : throw new InputException(
                        Fault.Ambiguous, $"This is in {Spelling.Of(own)}, but the jobs' times have no unit. Give it with --unit.");
            }

            return NumberText.Narrow<T>(sum, sum.ToString());
        }
        catch (InputException error)
        {
            throw error.At(Place);
        }
    }
}
