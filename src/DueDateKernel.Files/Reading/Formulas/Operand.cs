using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Formulas;

/// <summary>A column as a formula reads it: dates, times, rates, shares or plain numbers.</summary>
internal sealed class Operand(Table table, Column column, TableNumbers numbers, TimeScale scale, RowNotices notices)
{
    private readonly Column? _units = Measures.UnitsBeside(table, column);
    private readonly TimeUnit? _unit = ColumnNames.UnitOf(column);
    private readonly int _power = ColumnNames.IsRate(column) ? -1 : 1;
    private readonly List<(Range Amount, TimeUnit Unit)> _parts = [];

    private readonly DateColumn? _dates =
        table.Sample(column).Exists(text => DateText.LatestDay(text, table.Options.Calendar.Start) is not null)
            ? new(table, column.As(JobField.Due), notices)
            : null;

    public Column Column => column;

    /// <summary>The unit that its header names.</summary>
    public TimeUnit? Unit => _dates is null ? _unit : null;

    public bool IsDated => _dates is not null;

    public bool IsEmpty(Grid row) => row[column.Index].IsEmpty || (IsDated && DateWords.IsNone(row[column.Index]));

    /// <summary>The cell of the current row. A date alone is the end of its day, unless it begins something.</summary>
    public Amount Read(Grid row, bool isBeginning)
    {
        ReadOnlySpan<char> text = row[column.Index];
        return IsEmpty(row)
            ? throw new InputException(Fault.MissingValue, $"{Quote(column.Header)} is empty, and the formula needs it.")
            : _dates is null ? Measure(row, text)
            : Date(_dates.Read(row, text) ?? throw DateColumn.NotADate(text), isBeginning);
    }

    // As a deadline, since only those go on counting before the start.
    private Amount Date(When date, bool isBeginning) => new(
        scale.Date<Rational>(isBeginning && date.IsDate ? date.DateTime : date, JobField.Due), scale.Unit!.Value, 1, Dates: 1);

    private Amount Measure(Grid row, ReadOnlySpan<char> text)
    {
        if (text is [.. var share, '%'])
        {
            return new(numbers.Read<Rational>(share.TrimEnd(), row, column) / 100);
        }

        (TimeUnit? unit, int? pieces) =
            _units is null || row[_units.Index].IsEmpty ? (_unit, null) : Measures.UnitIn(row, _units);
        text = Pieces.Counted(Pieces.Without(text, out int? own));
        DurationText.Split(text, _parts);
        Amount amount = _parts.Count == 0 ? Part(row, text, unit, _power) : Part(row, text[_parts[0].Amount], _parts[0].Unit, 1);
        for (int part = 1; part < _parts.Count; part++)
        {
            amount = amount.Plus(Part(row, text[_parts[part].Amount], _parts[part].Unit, 1), scale);
        }

        return amount with { Value = amount.Value / (own ?? pieces ?? column.Pieces ?? 1) };
    }

    private Amount Part(Grid row, ReadOnlySpan<char> text, TimeUnit? unit, int power) => text.Contains(':')
        ? new(scale.Clock<Rational>(text, unit), scale.Unit!.Value, 1)
        : new(numbers.Read<Rational>(text, row, column), unit.GetValueOrDefault(), unit is null ? 0 : power);
}
