using System.Buffers;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The header row of a table: which column holds which field.</summary>
internal sealed class Header
{
    private const int MaxColumns = 1 << 14;

    // A sheet that a quote has written back has an apostrophe before them, as before any sign of a formula.
    private static readonly SearchValues<char> Dashes = SearchValues.Create("-–—=:+'");

    private Header(Place place, Column[] columns, bool isImplied = false)
    {
        (Place, Columns, IsImplied) = (place, columns, isImplied);
        Used = [.. columns.Where(column => column.Field is not null).GroupBy(column => column.Field)
            .Select(rivals => rivals.MinBy(column => column.Rank)!)
            .OrderBy(column => column.Field!.Value.Position())];
        Duration = this[JobField.Duration]!;
        NamedWidth = Array.FindLastIndex(columns, column => column.Header != "") + 1;
        IsGapless = Array.TrueForAll(columns[..NamedWidth], column => column.Header != "");
    }

    public Place Place { get; }

    public Column[] Columns { get; }

    /// <summary>Whether this stands for the missing header of a bare list. <see cref="Place"/> is then the first job's.</summary>
    public bool IsImplied { get; }

    /// <summary>
    /// The column of each field that the table has. The id and the duration come first, for the others to refer to.
    /// </summary>
    public Column[] Used { get; }

    /// <summary>The number of columns up to the last that has a name.</summary>
    public int NamedWidth { get; }

    /// <summary>Whether all of those have a name.</summary>
    public bool IsGapless { get; }

    /// <summary>Orders the readings of a file by how well they explain its header.</summary>
    public (int Known, int Explained, int Width) Score =>
        (Used.Length, -Columns.Count(column => column is { Field: null, Header: not "" }), Columns.Length);

    public Column Duration { get; }

    private IEnumerable<string> Names => Columns.Select(column => column.Header).Where(name => name != "");

    public Column? this[JobField field] => Array.Find(Used, column => column.Field == field);

    /// <summary>The first column that has a role.</summary>
    public Column? this[ColumnRole role] => Array.Find(Columns, column => column.Role == role);

    public static Header OfBareList(Place first, int column) => new(
        first,
        [.. Enumerable.Range(0, column).Select(index => new Column("", index)), new("duration", column, JobField.Duration)],
        isImplied: true);

    /// <summary>Finds the row that names the most fields, the duration among them, before the numbers begin.</summary>
    public static Header? Find(Grid grid, ReadOptions options)
    {
        Header? best = null;
        for (int row = 0; row <= Limits.TitleRows && grid.MoveNext(); row++)
        {
            if (best is not null && (LooksLikeNumber(grid[best.Duration.Index]) || best.IsUnitRow(grid)))
            {
                break;
            }

            string[] cells = [.. grid.Cells().Take(MaxColumns)];
            Header header = new(grid.Place, [.. cells.Select((cell, index) => ColumnNames.Read(cell, index, options))]);

            // A row such as 'P,5' is a job of a table that has no header.
            bool isData = header.Used.Length == 1 && cells.Any(cell => NumberSpelling.IsNumber(cell));
            if (header[JobField.Duration] is not null && !isData && header.Used.Length >= (best?.Used.Length ?? 0))
            {
                best = header;
            }
        }

        return best;
    }

    public static bool LooksLikeNumber(ReadOnlySpan<char> cell) =>
        cell.TrimStart("+-−.,") is [>= '0' and <= '9', ..] or ['P', 'T', >= '0' and <= '9', .., 'H' or 'M' or 'S'];

    /// <summary>Whether the row gives units, as <c>h</c> under <c>duration</c>, and not a job.</summary>
    public bool IsUnitRow(Grid grid) =>
        NamesUnit(grid[Duration.Index]) && !Used.Any(column => LooksLikeNumber(grid[column.Index]));

    /// <summary>Whether the row has only dashes, with at most the units of other columns than the duration.</summary>
    public bool IsUnderline(Grid grid)
    {
        bool IsDashes(int column) => !grid[column].ContainsAnyExcept(Dashes);

        // Where jobs have no names, one dash may be a job whose duration is not known.
        return (this[JobField.Id] is { } ids ? IsDashes(ids.Index) : grid[Duration.Index].Length > 1)
            && Enumerable.Range(0, grid.Width).All(column => IsDashes(column) || NamesUnit(grid[column]));
    }

    public Place PlaceOf(Column column) => Place with { Column = column.Index + 1 };

    public bool IsNamed(int column) => column < Columns.Length && Columns[column].Header != "";

    /// <summary>The column that an option names.</summary>
    public Column Named(string header) => Array.Find(Columns, column => ColumnNames.AreSame(column.Header, header))
        ?? throw new InputException(
            Fault.InvalidOption,
            $"No column is headed {InputException.Quote(header)}. "
            + $"The table has {InputException.QuoteAll(Names.Take(30))}.",
            Place);

    /// <summary>The same header, with a column that is not to be read as a field.</summary>
    public Header Without(Column unread) =>
        new(Place, [.. Columns.Select(column => column == unread ? column with { Field = null } : column)]);

    public Header WithUnitsOf(Grid row) => new(Place, [.. Columns.Select(column => column with
    {
        Unit = TimeUnits.Named(Pieces.Without(row[column.Index], out int? pieces)) ?? column.Unit,
        Pieces = pieces ?? column.Pieces,
    })]);

    private static bool NamesUnit(ReadOnlySpan<char> cell) => TimeUnits.Named(Pieces.Without(cell, out _)) is not null;
}
