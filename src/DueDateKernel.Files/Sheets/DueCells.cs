using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Sheets;

/// <summary>Writes a due date into a table so that it is read back as the same, and never as an earlier one.</summary>
internal sealed class DueCells(Table table, bool asWorkbook, char? separator)
{
    private readonly bool _hasDecimalComma =
        new TableNumbers(table).Mark is { } mark ? mark == DecimalMark.Comma : separator == ';';

    public Cell Of<T>(T due, Problem<T> problem)
        where T : struct, INumber<T> => problem.Calendar is { } calendar ? Date(due, calendar) : Number(due, problem.Unit);

    /// <summary>
    /// The dates of a workbook that are all at 00:00, as dates alone. Beside a new date with a time, or in a text file, they
    /// would be read back as the beginnings of their days.
    /// </summary>
    public IEnumerable<(long Line, Cell Cell)> Unpadded(WorkingCalendar? calendar)
    {
        if (calendar is null || (asWorkbook && calendar.HasPlainDates) || table.Header[JobField.Due] is not { } column
            || !MidnightPadding.IsAllMidnight(table, column))
        {
            yield break;
        }

        foreach (Grid row in table.AllRows().TakeWhile(row => row.Sheet is not null))
        {
            if (When.TryParse(row[column.Index], out When when) && !when.IsDate && when.DateTime.TimeOfDay == default)
            {
                yield return (row.Place.Line, DateOnly.FromDateTime(when.DateTime));
            }
        }
    }

    private Cell Date<T>(T due, WorkingCalendar calendar)
        where T : struct, INumber<T>
    {
        When instant = When.UpToSecond(calendar.ToEnd(due));
        DateTime local = instant.DateTime;
        if (calendar.HasPlainDates || local.TimeOfDay == default)
        {
            return calendar.HasPlainDates ? calendar.ToEndDay(due) : DateOnly.FromDateTime(local).AddDays(-1);
        }

        // When the clocks go back, only the offset tells which of two equal times is meant.
        return calendar.InstantOf(local).Offset != instant.Offset ? instant.ToString()
            : asWorkbook ? local
            : (Cell)local.ToString(local.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }

    private Cell Number<T>(T due, TimeUnit? unit)
        where T : struct, INumber<T>
    {
        Column? column = table.Header[JobField.Due];
        bool hasUnitColumn = (table.Header[ColumnRole.Unit] ?? table.Header[ColumnRole.TimeUnit]) is not null;
        TimeUnit? implied = column?.Unit ?? (hasUnitColumn ? null : table.Options.Unit ?? table.Header.Duration.Unit);
        string label = unit is { } known && known != implied ? " " + Spelling.Of(known) : "";
        double rounded = double.CreateSaturating(due);
        string text = rounded.ToString(CultureInfo.InvariantCulture);
        bool isDecimal = T.TryParse(text, CultureInfo.InvariantCulture, out T back) && back == due;
        text = isDecimal ? text : due.ToString(null, CultureInfo.InvariantCulture);
        bool passesForDate = label == "" && column is not null && table.ExpectsDates(column) && DateColumn.MayBeNumber(text);
        if (asWorkbook && isDecimal && !passesForDate)
        {
            return new(rounded, label == "" ? CellFormat.General : new($"General\"{label}\""));
        }

        // More zeros keep 4.5 and 7/3 from being a day and a month, and 1.125 from being a thousand.
        text = !isDecimal ? (passesForDate ? text.Replace("/", "00/") + "00" : text)
            : passesForDate || text is [.., '.', _, _, _] ? text.PadRight(text.IndexOf('.') + 5, '0')
            : text;
        return (_hasDecimalComma ? text.Replace('.', ',') : text) + label;
    }
}
