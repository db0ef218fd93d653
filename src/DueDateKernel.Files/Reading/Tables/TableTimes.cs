using DueDateKernel.Files.Reading.Dates;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Reads the durations, releases and due dates of one table, and brings them to one unit.</summary>
internal sealed class TableTimes
{
    private readonly Table _table;
    private readonly Measures _measures;
    private readonly TableNumbers _numbers;
    private readonly RowNotices _notices;
    private readonly DateColumn?[] _dates;
    private readonly bool[] _hasPlainNumbers;
    private readonly List<(Range Amount, TimeUnit Unit)> _parts = [];
    private readonly bool _isUnitStated;
    private (Column Column, Place Place)? _firstPlain;
    private bool _hasToldDay;

    public TableTimes(Table table, Measures measures, TableNumbers numbers, RowNotices notices)
    {
        (_table, _measures, _numbers, _notices) = (table, measures, numbers, notices);
        _dates =
            [.. table.Header.Columns.Select(column => column.Kind.MayBeDate() ? new DateColumn(table, column, notices) : null)];
        _hasPlainNumbers = new bool[_dates.Length];
        TimeUnit? stated = table.Options.Unit ?? measures.DurationUnit
            ?? Array.Find(table.Header.Used, column => column.Kind.IsTime() && column.Unit is not null)?.Unit;
        (Scale, _isUnitStated) = (new(stated, table.Options.Calendar), stated is not null);
    }

    public TimeScale Scale { get; }

    /// <summary>The columns in which a number stood with nothing to say its unit.</summary>
    public IEnumerable<Column> OfPlainNumbers => _table.Header.Used.Where(column => _hasPlainNumbers[column.Index]);

    /// <summary>The date in a cell, or <see langword="null"/> if it is to be read as an amount of time.</summary>
    public When? DateIn(Grid grid, Column column, ReadOnlySpan<char> text) => _dates[column.Index]?.Read(grid, text);

    /// <summary>A date in working time. If that needs the unit of a plain number, the fault is that number's.</summary>
    public T Date<T>(When date, JobField field)
        where T : struct, INumber<T> => !_isUnitStated && _firstPlain is var (column, place)
            ? throw new InputException(
                Fault.MissingValue,
                $"{Quote(column.Header)} has no unit. With dates, plain numbers need one, such as --unit hours or --unit days.",
                place)
            : Scale.Date<T>(date, field);

    /// <summary>What a column of units or <c>--unit</c> says of the current row.</summary>
    public TimeUnit? UnitOfPlainNumbers(Grid grid) =>
        _measures.Units is { } units && !grid[units.Index].IsEmpty ? Measures.UnitIn(grid, units).Unit : _table.Options.Unit;

    /// <summary>Takes the result of a formula.</summary>
    public T Computed<T>(Grid grid, Column column, Rational amount, TimeUnit? unit)
        where T : struct, INumber<T>
    {
        if (column.Field == JobField.Duration && _table.Options.Quantity is not null)
        {
            amount *= _measures.QuantityOf(grid, _numbers, _notices);
        }

        return (unit ?? UnitOfPlainNumbers(grid)) is { } known ? Scale.Measured<T>(amount, known, column.Header)
            : Scale.Unit is { } other ? throw new InputException(
                Fault.Ambiguous,
                $"The formula {Quote(column.Header)} gives a plain number, and other times are in {Spelling.Of(other)}. "
                + "Say what it counts with --unit.")
            : Plain(NumberText.Narrow<T>(amount, column.Header), grid, column);
    }

    public T Read<T>(Grid grid, Column column, ReadOnlySpan<char> text)
        where T : struct, INumber<T>
    {
        (TimeUnit? unit, int? pieces) = _measures.Of(grid, column);
        if (pieces is null && !text.ContainsAnyExceptInRange('+', '9') && (unit is null || Scale.TryTakeAsIs(unit.Value)))
        {
            T number = _numbers.Read<T>(text, grid, column);
            return unit is null ? Plain(number, grid, column) : number;
        }

        // Most other cells are like '90 min', which needs no search for parts or pieces.
        int end = text.IndexOfAnyExceptInRange('.', '9');
        if (pieces is null && end > 0 && TimeUnits.Named(text[end..]) is { } named
            && (IsMilestone(text[..end], named) || Scale.TryTakeAsIs(named)))
        {
            return _numbers.Read<T>(text[..end], grid, column);
        }

        Rational time = Exactly(grid, column, Pieces.Without(text, out int? own), unit);
        return NumberText.Narrow<T>(
            (own ?? pieces) is { } count ? time * _measures.QuantityOf(grid, _numbers, _notices) / count : time, text);
    }

    // '0 days' stands among hours in many exports, and needs no length of day.
    private static bool IsMilestone(ReadOnlySpan<char> amount, TimeUnit unit) => amount is "0" && unit >= TimeUnit.Days;

    private T Plain<T>(T number, Grid grid, Column column)
        where T : struct, INumber<T>
    {
        if (_firstPlain is null && !T.IsZero(number))
        {
            _firstPlain = (column, grid.PlaceOf(column.Index));
        }

        _hasPlainNumbers[column.Index] = true;
        return Scale.Bare(number);
    }

    private Rational Exactly(Grid grid, Column column, ReadOnlySpan<char> text, TimeUnit? unit)
    {
        DurationText.Split(text, _parts);
        if (_parts.Count == 0)
        {
            return Amount(grid, column, text, unit);
        }

        Rational sum = 0;
        foreach ((Range amount, TimeUnit own) in _parts)
        {
            sum += IsMilestone(text[amount], own) ? 0 : Amount(grid, column, text[amount].TrimStart("-−"), own);
        }

        return text is ['-' or '−', ..] ? -sum : sum;
    }

    private Rational Amount(Grid grid, Column column, ReadOnlySpan<char> text, TimeUnit? unit)
    {
        if (text.Contains(':'))
        {
            return Clock(grid, column, text, unit);
        }

        Rational amount = _numbers.Read<Rational>(text, grid, column);
        if (unit is not { } known)
        {
            return Plain(amount, grid, column);
        }

        amount = Scale.Measured<Rational>(amount, known, text);
        if (!_hasToldDay && (known >= TimeUnit.Days) != (Scale.Unit >= TimeUnit.Days))
        {
            _hasToldDay = true;
            string hours = ((double)Scale.Ratio(TimeUnit.Days, TimeUnit.Hours)).ToString("0.##", CultureInfo.InvariantCulture);
            _notices.Add($"A day counts as {hours} hours of work. --day-length sets another length", grid.PlaceOf(column.Index));
        }

        return amount;
    }

    private Rational Clock(Grid grid, Column column, ReadOnlySpan<char> text, TimeUnit? unit)
    {
        TimeUnit? asked = column.Field == JobField.Duration ? _table.Options.Unit : null;
        Rational time = Scale.Clock<Rational>(text, unit ?? asked);
        if (column.Unit is null && Scale.HasStart && column.Kind.MayBeDate())
        {
            throw new InputException(
                Fault.Ambiguous,
                $"{Quote(text)} may be a time of day, or the working time from the start. "
                + "Write the date before it, or put a unit in the header.");
        }

        if (unit is null && asked != TimeUnit.Hours && text.Count(':') == 1 && !_notices.Counted("clock"))
        {
            string reading = asked is TimeUnit.Minutes or TimeUnit.Seconds
                ? "minutes and seconds. For hours and minutes, put (h) in the header"
                : "hours and minutes. For minutes and seconds, put (min) in the header";
            _notices.Add("clock", grid.PlaceOf(column.Index), $"{Quote(text)} is read as {reading}");
        }

        return time;
    }
}
