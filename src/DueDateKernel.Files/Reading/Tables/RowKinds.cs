using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Tells the jobs of a table from its titles, comments and side notes, and from a second table below it.</summary>
internal sealed class RowKinds(Table table, RowNotices notices)
{
    private readonly Header _header = table.Header;

    public void NoteTitles()
    {
        using Grid grid = table.Open();
        while (grid.MoveNext() && grid.Place.Line < _header.Place.Line)
        {
            ReadOnlySpan<char> title = grid[grid.FirstFilled];
            if (!title.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                notices.LeaveOut($"{Quote(title)} stands above the table and is not read", grid.Place, "title");
            }
        }
    }

    /// <summary>No fewer than the jobs. Counting first refuses too many before they take any memory.</summary>
    public int Count()
    {
        using Grid grid = table.Open();
        int rows = grid.MaxRows;
        if (rows > Limits.Jobs / 4)
        {
            rows = 0;
            foreach (Grid row in table.Rows())
            {
                Limits.Check(rows += IsComment(row) ? 0 : 1, Limits.Jobs, "jobs", table.Place);
            }
        }

        return rows;
    }

    public bool HoldsJob(Grid grid)
    {
        if (IsComment(grid))
        {
            notices.LeaveOut("This comment is not read", grid.Place);
            return false;
        }

        bool hasOnlyNamedCells = _header.IsGapless && grid.Width <= _header.NamedWidth;
        bool holdsJob = hasOnlyNamedCells || HasNamedCell(grid);
        if (holdsJob && grid.IsHidden && table.Filter.Rejects(grid) is null)
        {
            notices.Add("This row is hidden or filtered out, but is read as a job", grid.Place);
        }

        return holdsJob;
    }

    /// <summary>The error to give instead of a row's own, if the row is the title or the header of another table.</summary>
    /// <param name="grid">The row, from which this may move on.</param>
    public InputException? SecondTable(Grid grid)
    {
        (Place place, string[] cells, bool isSetOff) = (grid.Place, Filled(grid), grid.FollowsBlankRow);
        bool isTitle = isSetOff && cells.Length == 1 && !Header.LooksLikeNumber(cells[0]) && grid.MoveNext();
        string[] names = isTitle ? Filled(grid) : cells;
        int known = names.Count(name => ColumnNames.Read(name, 0, table.Options).Field is not null);
        bool isHeader = names.Length > 1 && !Array.Exists(names, name => Header.LooksLikeNumber(name))
            && known + (isSetOff ? 1 : 0) + (isSetOff && names.Length > 2 ? 1 : 0) > 1;
        return isHeader && !_header.IsImplied
            ? new(
                Fault.Ambiguous,
                $"A second table begins here, headed {QuoteAll(names.Take(6))}. Give each table a file or a sheet of its own, "
                + "or if these are more jobs, delete the second header.",
                place)
            : null;
    }

    private static string[] Filled(Grid grid) => Array.FindAll(grid.Cells(), cell => cell != "");

    // A job may well be called #1042, so a comment needs a space after its sign, and must have no duration.
    private bool IsComment(Grid grid) => grid.Opening == '#'
        && grid[grid.FirstFilled] is ['#', ' ', ..] or "#" && !Header.LooksLikeNumber(grid[_header.Duration.Index]);

    private bool HasNamedCell(Grid grid)
    {
        bool hasNamedCell = false;
        for (int column = grid.FirstFilled; column >= 0; column = grid.NextFilled(column + 1))
        {
            if (_header.IsNamed(column))
            {
                hasNamedCell = true;
            }
            else if (_header.IsImplied || (column >= _header.NamedWidth && grid.Separator is not null))
            {
                string advice = _header.IsImplied
                    ? "A list without a header has one duration in each row."
                    : $"Quote a name or a number that contains '{grid.Separator}', or give the column a header.";
                throw new InputException(
                    Fault.Ambiguous, $"{Quote(grid[column])} stands in a column with no header. {advice}", grid.PlaceOf(column));
            }
            else
            {
                notices.Add("This cell has no header and is not read", grid.PlaceOf(column));
            }
        }

        return hasNamedCell;
    }
}
