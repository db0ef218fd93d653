using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Formulas;

/// <summary>Works out one field's formula for each row, in exact numbers and with their units.</summary>
internal sealed class FormulaColumn
{
    private readonly Column _column;
    private readonly Formula _formula;
    private readonly Operand[] _operands;
    private readonly TableTimes _times;
    private readonly TimeUnit? _onlyUnit;

    public FormulaColumn(Table table, Column column, TableNumbers numbers, TableTimes times, RowNotices notices)
    {
        (_column, _formula, _times) = (column, column.Formula!, times);
        _operands = [.. _formula.Headers.Select(name => new Operand(table, table.Header.Named(name), numbers, Scale, notices))];
        _onlyUnit = _operands.Select(operand => operand.Unit).OfType<TimeUnit>().Distinct().ToList() is [var unit] ? unit : null;
        foreach (Operand operand in _operands)
        {
            table.Ledger.Enter(operand.Column, $"in the formula for the {column.Field!.Value.Info().Noun}");
        }
    }

    /// <summary>The column that is being read, and so the one to blame for an error.</summary>
    public Column Current { get; private set; } = null!;

    private TimeScale Scale => _times.Scale;

    /// <summary>Whether the row gives no value for a field that may be left out: it lacks a date, or every operand.</summary>
    public bool IsEmpty(Grid row) => _column.Field != JobField.Duration
        && (_operands.All(operand => operand.IsEmpty(row)) || _operands.Any(operand => operand.IsDated && operand.IsEmpty(row)));

    public T Read<T>(Grid row)
        where T : struct, INumber<T>
    {
        Amount amount = Evaluate(_formula.Root, row, isBeginning: _column.Kind is ValueKind.Beginning or ValueKind.Opening);
        Current = _operands[0].Column;
        bool isTime = _column.Kind.IsTime();
        if (!(amount.Power == 0 || amount.Power == (isTime ? 1 : -1))
            || !(amount.Dates == 0 || (amount.Dates == 1 && _column.Kind.MayBeDate())))
        {
            throw Wrong($"gives {amount.Dimension}");
        }

        if (amount.Value < 0 && !_column.Kind.MayBeNegative() && amount.Dates == 0)
        {
            throw Wrong($"gives {amount.Value}, which is negative");
        }

        // A release before the start is at the start, as in a plain cell.
        Rational value = _column.Kind.MayBeNegative() ? amount.Value : Rational.Max(amount.Value, 0);
        return isTime
            ? _times.Computed<T>(row, _column, value, amount.Power == 0 ? null : amount.Unit)
            : NumberText.Narrow<T>(amount.In(Scale.Unit ?? amount.Unit, Scale).Value, _formula.Text);
    }

    private Amount Evaluate(Node term, Grid row, bool isBeginning)
    {
        switch (term)
        {
            case Node.Cell cell:
                Current = _operands[cell.Operand].Column;
                return _operands[cell.Operand].Read(row, isBeginning);
            case Node.Sum sum:
                return Sum(sum, row, isBeginning);
            case Node.Product product:
                return Product(product, row, isBeginning);
            default:
                return new(((Node.Number)term).Value);
        }
    }

    private Amount Sum(Node.Sum sum, Grid row, bool isBeginning)
    {
        (Amount total, bool isWritten) = (default, true);
        for (int at = 0; at < sum.Terms.Length; at++)
        {
            (bool isSubtracted, Node term) = sum.Terms[at];
            Amount next = Evaluate(term, row, isBeginning || isSubtracted);
            (next, bool isNextWritten) = (isSubtracted ? next.Negated : next, !HasCell(term));
            if (at > 0 && (total.Power, next.Power) is (0, 1) or (1, 0))
            {
                (total, next) = (AsTime(total, isWritten, row), AsTime(next, isNextWritten, row));
            }

            total = at == 0 ? next
                : total.Power == next.Power ? total.Plus(next, Scale)
                : throw Wrong($"adds {next.Dimension} to {total.Dimension}");
            isWritten &= isNextWritten;
        }

        return total;
    }

    // A number in the formula counts what its columns count. A column without a unit may count anything.
    private Amount AsTime(Amount amount, bool isWritten, Grid row) => amount.Power == 1 ? amount : new(
        amount.Value,
        (isWritten ? _onlyUnit : null) ?? _times.UnitOfPlainNumbers(row) ?? throw new InputException(
            Fault.Ambiguous,
            $"The formula {Quote(_formula.Text)} adds a plain number to a time. Say what plain numbers count with --unit."),
        Power: 1);

    private Amount Product(Node.Product product, Grid row, bool isBeginning)
    {
        if (product.Factors is [(_, var only)])
        {
            return Evaluate(only, row, isBeginning);
        }

        (Amount total, Rational sixties) = (new(1), 1);
        foreach ((bool isDivisor, Node term) in product.Factors)
        {
            Amount factor = Evaluate(term, row, isBeginning);
            factor = factor.Dates != 0 ? throw Wrong("multiplies or divides a date")
                : !isDivisor ? factor
                : factor.Value != 0 ? factor.Inverse
                : throw Wrong(term is Node.Cell ? $"divides by {Quote(Current.Header)}, which is 0" : "divides by 0");
            total = total.Times(factor, Scale);
            sixties *= term is Node.Number { Value: var number } && (number == 60 || number == 3600) ? factor.Value : 1;
        }

        // Minutes over 60 are hours: whoever writes that means to convert the time, not to shorten it.
        foreach (TimeUnit unit in (ReadOnlySpan<TimeUnit>)[TimeUnit.Seconds, TimeUnit.Minutes, TimeUnit.Hours])
        {
            if (total.Power == 1 && sixties != 1 && TimeUnits.FixedRatio(total.Unit, unit) == sixties)
            {
                return total with { Unit = unit };
            }
        }

        return total;
    }

    private static bool HasCell(Node term) => term switch
    {
        Node.Sum sum => Array.Exists(sum.Terms, part => HasCell(part.Term)),
        Node.Product product => Array.Exists(product.Factors, part => HasCell(part.Term)),
        _ => term is Node.Cell,
    };

    private InputException Wrong(string what) => new(Fault.InvalidValue, $"The formula {Quote(_formula.Text)} {what}.");
}
