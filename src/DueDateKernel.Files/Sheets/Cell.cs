namespace DueDateKernel.Files.Sheets;

/// <summary>What a cell of a workbook holds: nothing, a text, or a number, which its format may make a date or a time.</summary>
internal readonly record struct Cell
{
    /// <summary>Spreadsheets have no dates up to this year, or disagree about them.</summary>
    public const int LastYearAsText = 1904;

    public Cell(string? text) => Text = text is "" ? null : text;

    public Cell(double number, CellFormat format) => (Number, Format) = (number, format);

    public string? Text { get; }

    /// <summary>A date or a time is in days, and a date counts from 30 December 1899.</summary>
    public double Number { get; }

    /// <summary>Set exactly when the cell holds a number.</summary>
    public CellFormat? Format { get; }

    public bool IsEmpty => Text is null && Format is null;

    public static implicit operator Cell(string? text) => new(text);

    public static implicit operator Cell(double number) => new(number, CellFormat.General);

    public static implicit operator Cell(DateOnly date) => Dated(date.ToDateTime(default), CellFormat.Date);

    public static implicit operator Cell(DateTime time) =>
        Dated(time, time.Second == 0 ? CellFormat.DateAndMinute : CellFormat.DateAndSecond);

    /// <summary>The value as a text file would have it.</summary>
    public override string ToString() => Format?.Spell(Number) ?? Text ?? "";

    private static Cell Dated(DateTime time, CellFormat format) =>
        time.Year > LastYearAsText ? new Cell(time.ToOADate(), format) : time.ToString("s", CultureInfo.InvariantCulture);
}
