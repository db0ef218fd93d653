namespace DueDateKernel.Cli.Reading.Tables;

/// <summary>The header row of a table: which column holds which field.</summary>
internal sealed class Header
{
    private const int MaxColumns = 1 << 14;

    private readonly Column[] _columns;

    private Header(Place place, Column[] columns, bool isImplied = false)
    {
        (Place, _columns, IsImplied) = (place, columns, isImplied);
        Used = [.. columns.Where(column => column.Field is not null).GroupBy(column => column.Field)
            .Select(rivals => rivals.MinBy(column => column.Rank)!).OrderBy(column => column.Field)];
        NamedWidth = Array.FindLastIndex(columns, column => column.Header != "") + 1;
    }

    public Place Place { get; }

    /// <summary>Whether this stands for the missing header of a bare list. <see cref="Place"/> is then the first job's.</summary>
    public bool IsImplied { get; }

    /// <summary>The column of each field that the table has.</summary>
    public Column[] Used { get; }

    /// <summary>The number of columns up to the last that has a name.</summary>
    public int NamedWidth { get; }

    /// <summary>Orders the readings of a file by how well they explain its header.</summary>
    public (int Known, int Explained, int Width) Score =>
        (Used.Length, -_columns.Count(column => column is { Field: null, Header: not "" }), _columns.Length);

    public Column? this[JobField field] => Array.Find(Used, column => column.Field == field);

    public static Header OfBareList(Place first, int column) =>
        new(first, [.. Enumerable.Range(0, column).Select(index => new Column("", index)), new("duration", column, JobField.Duration)], true);

    /// <summary>Finds the row that names the most fields, the duration among them, before the numbers begin.</summary>
    public static Header? Find(Grid grid, ReadOptions options)
    {
        Header? best = null;
        for (int row = 0; row <= Limits.TitleRows && grid.MoveNext(); row++)
        {
            if (best is not null && grid[best[JobField.Duration]!.Index] is var cell && (LooksLikeNumber(cell) || IsUnitRow(grid, best)))
            {
                break;
            }

            Header header = new(grid.Place, [.. grid.Cells().Take(MaxColumns).Select((cell, index) => ColumnNames.Read(cell, index, options))]);
            if (header[JobField.Duration] is not null && header.Used.Length >= (best?.Used.Length ?? 0))
            {
                best = header;
            }
        }

        return best;
    }

    public static bool LooksLikeNumber(ReadOnlySpan<char> cell) => cell.TrimStart("+-−.,") is [>= '0' and <= '9', ..];

    /// <summary>Whether the row gives units, as <c>h</c> under <c>duration</c>, and not a job.</summary>
    public static bool IsUnitRow(Grid grid, Header header)
    {
        bool hasNumber = false;
        foreach (Column column in header.Used)
        {
            hasNumber |= LooksLikeNumber(grid[column.Index]);
        }

        return !hasNumber && TimeUnits.Named(grid[header[JobField.Duration]!.Index]) is not null;
    }

    public bool IsNamed(int column) => column < _columns.Length && _columns[column].Header != "";

    public Header WithUnitsOf(Grid row) =>
        new(Place, [.. _columns.Select(column => column with { Unit = TimeUnits.Named(row[column.Index]) ?? column.Unit })]);

    /// <summary>Refuses a header that can be read in two ways, and names the columns that are not read.</summary>
    public void Check(ReadOptions options)
    {
        foreach ((string chosen, _) in options.Columns)
        {
            if (!_columns.Any(column => ColumnNames.Key(column.Header) == ColumnNames.Key(chosen)))
            {
                throw new InputException(Fault.InvalidOption, $"No column is headed {InputException.Quote(chosen)}.", Place);
            }
        }

        Column[] unread = [.. _columns.Where(column => column is { Header: not "" } and not { Field: null, Rank: Column.Chosen }).Except(Used)];
        foreach (Column column in unread)
        {
            if (column.Field is { } field && this[field] is { } used && used.Rank == column.Rank
                && (field != JobField.Id || ColumnNames.Key(used.Header) == ColumnNames.Key(column.Header)))
            {
                throw new InputException(
                    Fault.Ambiguous,
                    $"Both {InputException.Quote(used.Header)} and {InputException.Quote(column.Header)} could be the {field.Name()}. "
                    + $"Rename one, or choose with --column {field.Name()}=HEADER.",
                    Place with { Column = column.Index + 1 });
            }
        }

        if (unread.Length > 0)
        {
            options.Notice(Place, $"These columns are not read: {string.Join(", ", unread.Select(Describe))}.");
        }
    }

    private string Describe(Column column) => InputException.Quote(column.Header) + (
        column.Field is { } field ? $" (the {field.Name()} comes from {InputException.Quote(this[field]!.Header)})"
        : ColumnNames.Resembling(column.Header) is { } meant && this[meant] is null ? $" (did you mean '{meant.Name()}'?)"
        : "");
}
