using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>A table without a header: durations in one column or in one row.</summary>
internal static partial class BareList
{
    public static Table Find(Func<Grid> open, ReadOptions options)
    {
        using Grid grid = open();
        MoveToFirstNumber(grid, options);
        (Place first, int column) = (grid.Place, grid.FirstFilled);
        Header header = Header.OfBareList(first, column);
        if (grid.NextFilled(column + 1) < 0)
        {
            return new(open, header, options);
        }

        string[] cells = grid.Cells();
        Cell[] stored = [.. Enumerable.Range(0, grid.Width).Select(grid.Stored)];
        (char? separator, Sheet? sheet) = (grid.Separator, grid.Sheet);
        Grid Turned() => new RowAsColumn(stored, first, separator, sheet);
        return grid.MoveNext() ? throw NoHeader(cells, first) : new(Turned, Header.OfBareList(first, 0), options);
    }

    /// <summary>A comment, or the line by which Excel is told the separator.</summary>
    [GeneratedRegex("^(#( |$)|sep=)")]
    public static partial Regex Remark { get; }

    // A line of words above the list is a title only if a blank line follows. Otherwise it names some other column.
    private static void MoveToFirstNumber(Grid grid, ReadOptions options)
    {
        List<(string[] Cells, Place Place)> words = [];
        bool hasNumber = false;
        while (!hasNumber && words.Count <= Limits.TitleRows && grid.MoveNext())
        {
            hasNumber = Header.LooksLikeNumber(grid[grid.FirstFilled]);
            if (!hasNumber && !Remark.IsMatch(grid[grid.FirstFilled]))
            {
                words.Add((grid.Cells(), grid.Place));
            }
        }

        bool isTitled =
            words is [var title] && title.Cells.Count(cell => cell != "") == 1 && grid.Place.Line > title.Place.Line + 1;
        if (words.Count > 0 && !(hasNumber && isTitled && options.Columns.Count == 0))
        {
            (string[] cells, Place place) = words.MaxBy(row => row.Cells.Count(cell => cell != ""));
            throw NoHeader(cells, place);
        }

        if (!hasNumber)
        {
            throw new InputException(Fault.MissingValue, "It has no header and no durations.", grid.Place with { Line = 0 });
        }
    }

    private static InputException NoHeader(string[] cells, Place place) => new(
        Fault.MissingValue,
        $"No column is headed 'duration' or the like; "
        + $"this row has {InputException.QuoteAll(cells.Where(cell => cell != "").Take(30))}. "
        + "Add such a header, or name the column with --column duration=HEADER.",
        place);

    private sealed class RowAsColumn(Cell[] cells, Place place, char? separator, Sheet? sheet) : Grid
    {
        private int _cell = -1;

        public override Place Place => place with { Column = _cell + 1 };

        public override int MaxRows => cells.Length;

        public override char? Separator => separator;

        public override Sheet? Sheet => sheet;

        public override Cell Stored(int column) => column == 0 ? cells[_cell] : default;

        public override bool Advance()
        {
            Width = ++_cell < cells.Length ? 1 : 0;
            return Width > 0;
        }

        public override void Dispose()
        {
        }

        protected override ReadOnlySpan<char> Text(int column) => cells[_cell].ToString();
    }
}
