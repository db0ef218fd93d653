using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Sheets;

/// <summary>Makes real dates and numbers of the cells of a text file, where that loses nothing. All else stays text.</summary>
internal sealed class TypedCells(Table table)
{
    private readonly DecimalMark? _mark = new TableNumbers(table).Mark;

    private readonly Dictionary<int, DateColumn> _dates = table.Header.Used.Where(column => column.Kind.MayBeDate())
        .ToDictionary(column => column.Index, column => new DateColumn(table, column, new()));

    public Cell Of(Grid grid, int index)
    {
        Cell text = grid.Stored(index);
        Column? column = table.Header.Columns.ElementAtOrDefault(index);
        if (text.IsEmpty || column?.Field is JobField.Id or JobField.After)
        {
            return text;
        }

        // A midnight would come back from a workbook as a date alone.
        if (DateIn(grid, index) is { } date)
        {
            return date.IsDate ? DateOnly.FromDateTime(date.DateTime)
                : date.Offset is null && date.DateTime.TimeOfDay != default ? date.DateTime
                : text;
        }

        // In a column that is not read, a number must look the same afterwards: 007 and 1.10 are names.
        bool isAmount = column is not null && (column.Kind.IsNumber() || column.Role == ColumnRole.Quantity);
        string? plain = NumberSpelling.Plain(grid[index], _mark ?? DecimalMark.Point);
        return plain is { Length: <= 15 } && double.TryParse(plain, CultureInfo.InvariantCulture, out double number)
            && ((isAmount && _mark is not null && !_dates.ContainsKey(index)) || ((Cell)number).ToString() == text.Text)
                ? number
                : text;
    }

    private When? DateIn(Grid grid, int index)
    {
        try
        {
            return _dates.TryGetValue(index, out DateColumn? dates) ? dates.Read(grid, grid[index])
                : When.TryParse(grid[index], out When date) && date.DateTime.Year > Cell.LastYearAsText ? date
                : null;
        }
        catch (InputException)
        {
            // The jobs were all read, so this is a title or a comment.
            return null;
        }
    }
}
