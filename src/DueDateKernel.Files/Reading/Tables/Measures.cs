using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>What a table says beside its times about what they count: a column of units, and a quantity for each job.</summary>
internal sealed class Measures
{
    private const int SecondsInMinute = 60;

    private static readonly string[] VagueQuantities = ["units", "parts", "items", "count"];

    private readonly Table _table;
    private readonly Column _duration;
    private readonly Column? _quantity;
    private readonly int? _pieces;

    // For each column, that which gives its unit row by row.
    private readonly Column?[] _unitsOf;

    public Measures(Table table)
    {
        (_table, _duration) = (table, table.Header.Duration);
        string? chosen = table.Options.Quantity;
        _quantity = QuantitiesOf(table);
        _pieces = _duration.Pieces ?? (chosen is null ? null : 1);
        Units = table.Header.Columns.Where(HoldsUnitsOfTime).MinBy(column => column.Index != _duration.Index + 1);
        DurationUnit = _duration.Unit ?? (Units is null && CountsSeconds() ? TimeUnit.Seconds : null);
        table.Ledger.Enter(Units, "the unit of the times");
        _unitsOf =
            Array.ConvertAll(
                table.Header.Columns, each => (each.Field == JobField.Setup ? UnitsBeside(table, each) : null) ?? Units);
        bool namesPieces = _duration.Formula is null
            && new[] { _duration, Units }.OfType<Column>().SelectMany(table.Sample).Any(Pieces.AreNamedIn);
        if (_quantity is not null && (_pieces is not null || namesPieces))
        {
            table.Ledger.Enter(chosen is null ? OnlyQuantity(_quantity) : _quantity, "multiplies the duration");
        }
    }

    /// <summary>The column that gives each row's unit of time.</summary>
    public Column? Units { get; }

    /// <summary>The unit of the durations, as far as the header shows it.</summary>
    public TimeUnit? DurationUnit { get; }

    /// <summary>The column that counts each job's pieces, if one does.</summary>
    public static Column? QuantitiesOf(Table table) => table.Options.Quantity is { } chosen
        ? table.Header.Named(chosen)
        : table.Header[ColumnRole.Quantity] ?? Array.Find(table.Header.Columns, MayCountPieces);

    /// <summary>Whether texts are all units of time, and not all metres, sizes or the like.</summary>
    public static bool AreUnitsOfTime(List<string> texts) =>
        texts.TrueForAll(text => TimeUnits.Named(Pieces.Without(text, out _)) is not null)
        && texts.Exists(text => text.Length > 1 || text is "h" or "H");

    /// <summary>The column after a column of times, if it holds their units.</summary>
    public static Column? UnitsBeside(Table table, Column times)
    {
        Column? units = table.Header.Unused.FirstOrDefault(column => column.Index == times.Index + 1);
        units = units is not null && AreUnitsOfTime(table.Sample(units)) ? units : null;
        table.Ledger.Enter(units, $"the unit of {Quote(times.Header)}");
        return units;
    }

    /// <summary>The unit that a cell names, and for how many pieces it is.</summary>
    public static (TimeUnit? Unit, int? Pieces) UnitIn(Grid grid, Column units) => (
        TimeUnits.Named(Pieces.Without(grid[units.Index], out int? pieces)) ?? throw new InputException(
            Fault.InvalidValue,
            $"{Quote(grid[units.Index])} is not a unit of time such as min, h or days.",
            grid.PlaceOf(units.Index)),
        pieces);

    /// <summary>The unit of a plain number in the current row, and for how many pieces it is.</summary>
    public (TimeUnit? Unit, int? Pieces) Of(Grid grid, Column column)
    {
        bool isDuration = column.Field == JobField.Duration;
        (TimeUnit? unit, int? pieces) = isDuration ? (DurationUnit, _pieces) : (column.Unit, null);
        if (_unitsOf[column.Index] is not { } units || grid[units.Index].IsEmpty || (unit is not null && !isDuration))
        {
            return (unit, pieces);
        }

        (unit, int? own) = UnitIn(grid, units);
        return (unit, isDuration ? own ?? pieces : null);
    }

    /// <summary>The number of pieces in the current row.</summary>
    public Rational QuantityOf(Grid grid, TableNumbers numbers, RowNotices notices)
    {
        if (_quantity is null)
        {
            notices.Add(
                "This time is for each piece, but no column is known to give the quantity, so it is 1. Name one with --quantity",
                grid.PlaceOf(_duration.Index));
            return 1;
        }

        ReadOnlySpan<char> text = Pieces.Counted(grid[_quantity.Index]);
        try
        {
            return text.IsEmpty
                ? throw new InputException(Fault.MissingValue, "It is missing, and the time is for each piece.")
                : NumberText.NotNegative(numbers.Read<Rational>(text, grid, _quantity), text);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(grid.PlaceOf(_quantity.Index), "quantity");
        }
    }

    private static bool MayCountPieces(Column column) =>
        Array.Exists(VagueQuantities, name => ColumnNames.AreSame(name, column.Header));

    // A plain 'Unit' may be that of the material, where M means metres, or a department called D.
    private bool HoldsUnitsOfTime(Column column)
    {
        if (_table.Header[ColumnRole.TimeUnit] is { Rank: Column.Chosen } chosen)
        {
            return column == chosen;
        }

        bool isBeside = column.Index == _duration.Index + 1 && _duration.Formula is null;
        if (column.Role is not (ColumnRole.Unit or ColumnRole.TimeUnit) || (!isBeside && _duration.Unit is not null))
        {
            return false;
        }

        List<string> sample = _table.Sample(column);
        List<string> times = sample.FindAll(text => TimeUnits.Named(Pieces.Without(text, out _)) is not null);
        if (column.Role == ColumnRole.TimeUnit)
        {
            // One unknown unit throughout, such as shifts, leaves the numbers as they are.
            return times.Count > 0 || sample.Distinct(StringComparer.OrdinalIgnoreCase).Count() > 1;
        }

        bool mayBeMetres = times.TrueForAll(text => text is "m" or "M");
        bool isClear = times.Exists(text => text.Length > 1 || text is "h" or "H");
        return !isBeside ? 2 * times.Count > sample.Count && !mayBeMetres
            : mayBeMetres ? times.Count > 0 && times.Count == sample.Count && (_duration.Unit ?? _table.Options.Unit) is null
            : isClear || 2 * times.Count > sample.Count;
    }

    // Jira exports its estimates in seconds, and does not say so.
    private bool CountsSeconds()
    {
        bool isJira = _table.Header[ColumnRole.IssueKey] is not null && _duration.Rank > 0
            && _duration.Header.Contains("estimate", StringComparison.OrdinalIgnoreCase)
            && _table.Sample(_duration).TrueForAll(
                text => int.TryParse(text, CultureInfo.InvariantCulture, out int seconds) && seconds % SecondsInMinute == 0);
        if (isJira)
        {
            _table.Options.Notice(_table.Header.Place, $"{Quote(_duration.Header)} is read in seconds, as Jira exports it.");
        }

        return isJira;
    }

    private Column OnlyQuantity(Column first) =>
        Array.FindLast(_table.Header.Columns, column => column.Role == ColumnRole.Quantity) is { } last && last != first
            ? throw new InputException(
                Fault.Ambiguous,
                $"Both {Quote(first.Header)} and {Quote(last.Header)} could be the quantity. Choose with --quantity HEADER.",
                _table.Header.PlaceOf(last))
            : first;
}
