using System.Buffers;
using DueDateKernel.Files.Reading.Formulas;
using DueDateKernel.Files.Reading.Options;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The header row of a table: which column holds which field.</summary>
internal sealed class Header
{
    private const int MaxColumns = 1 << 14;

    // A sheet that a quote has written back has an apostrophe before them, as before any sign of a formula.
    private static readonly SearchValues<char> Dashes = SearchValues.Create("-–—=:+'");

    private readonly Column[] _formulas;

    private Header(Place place, Column[] columns, Column[] formulas, bool isImplied = false)
    {
        (Place, Columns, _formulas, IsImplied) = (place, columns, formulas, isImplied);
        Used = [.. formulas.Concat(columns).Where(column => column.Field is not null).GroupBy(column => column.Field)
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

    /// <summary>The other columns, but for those that the user leaves out.</summary>
    public IEnumerable<Column> Unused => Columns.Except(Used).Where(column => !column.IsIgnored);

    /// <summary>The columns that formulas read.</summary>
    public IEnumerable<Column> Operands => _formulas.SelectMany(column => column.Formula?.Headers ?? []).Select(Named);

    /// <summary>The number of columns up to the last that has a name.</summary>
    public int NamedWidth { get; }

    /// <summary>Whether all of those have a name.</summary>
    public bool IsGapless { get; }

    /// <summary>Orders the readings of a file by how well they explain its header.</summary>
    public (int Known, int Explained, int Width) Score => Duration.Index < 0
        ? (0, 0, Columns.Length)
        : (Used.Length, -Columns.Count(column => column is { Field: null, Header: not "" }), Columns.Length);

    /// <summary>Its index is −1 in a table that lacks one, which can only be inspected.</summary>
    public Column Duration { get; }

    private IEnumerable<string> Names => Columns.Select(column => column.Header).Where(name => name != "");

    public Column? this[JobField field] => Array.Find(Used, column => column.Field == field);

    /// <summary>The column that the user has given a role, or else the first that has it.</summary>
    public Column? this[ColumnRole role] =>
        Columns.Where(column => column.Role == role).MinBy(column => column.Rank != Column.Chosen);

    public static Header OfBareList(Place first, int column) => new(
        first,
        [.. Enumerable.Range(0, column).Select(index => new Column("", index)), new("duration", column, JobField.Duration)],
        formulas: [],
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
            Header header = Of(grid.Place, cells, options);

            // A row such as 'P,5' is a job of a table that has no header.
            bool isData = header.Used.Length == 1 && cells.Any(cell => NumberSpelling.IsNumber(cell));
            if (header[JobField.Duration] is not null && !isData && header.Used.Length >= (best?.Used.Length ?? 0))
            {
                best = header;
            }
            else if (!options.NeedsDuration && cells.Length > (best?.Columns.Length ?? 0)
                && !cells.Any(cell => LooksLikeNumber(cell)))
            {
                best = new(header.Place, header.Columns, [.. header._formulas, new("", -1, JobField.Duration)]);
            }
        }

        return best;
    }

    /// <summary>What a row means as a header. It may lack a duration.</summary>
    public static Header Of(Place place, string[] cells, ReadOptions options)
    {
        Column[] columns = [.. cells.Select((cell, index) => ColumnNames.Read(cell, index, options))];
        ChainChoices(columns, options);
        List<Column> formulas = [];
        foreach (ColumnChoice choice in options.Columns.Where(choice => !cells.Any(choice.Names)))
        {
            Column[] operands =
            [
                .. Formula.HeadersIn(choice.Text)
                    .SelectMany(name => columns.Where(column => ColumnNames.AreSame(column.Header, name)).Take(1)),
            ];
            if (operands is [var first, ..] && choice.Field?.IsNumber() == true)
            {
                formulas.Add(new(choice.Text, first.Index, choice.Field, Column.Chosen) { Formula = new(choice.Text) });
            }

            // What goes into a formula is not counted a second time.
            foreach (Column part in operands.Where(column => column is { Kind: ValueKind.Duration, Rank: not Column.Chosen }))
            {
                columns[part.Index] = part.As(null);
            }
        }

        return new(place, columns, [.. formulas]);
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

    /// <summary>The same header, with another reading of one column.</summary>
    public Header With(Column changed) =>
        new(Place, [.. Columns.Select(column => column.Index == changed.Index ? changed : column)], _formulas, IsImplied);

    public Header WithUnitsOf(Grid row) => new(
        Place,
        [
            .. Columns.Select(column => column with
            {
                Unit = TimeUnits.Named(Pieces.Without(row[column.Index], out int? pieces)) ?? column.Unit,
                Pieces = pieces ?? column.Pieces,
            }),
        ],
        _formulas);

    // Of several columns that are chosen for one field, the first with a value counts: a revised date, or else the first one.
    private static void ChainChoices(Column[] columns, ReadOptions options)
    {
        IEnumerable<IGrouping<JobField?, int>> chains =
            from choice in options.Columns
            let index = Array.FindIndex(columns, column => column.Field == choice.Field && choice.Names(column.Header))
            where index >= 0 && choice.Field is not (null or JobField.Id or JobField.Duration)
            group index by choice.Field;
        foreach ((int first, int next) in chains.SelectMany(chain => chain.Distinct().Zip(chain.Distinct().Skip(1))))
        {
            (columns[first], columns[next]) = (columns[first] with { Otherwise = next }, columns[next] with { Rank = 0 });
        }
    }

    private static bool NamesUnit(ReadOnlySpan<char> cell) => TimeUnits.Named(Pieces.Without(cell, out _)) is not null;
}
