using DueDateKernel.Files.Reading.Dates;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Reads the numbers of one table as people write them: <c>1.234,5</c>, <c>1 234.5</c>, <c>$11</c>.</summary>
internal sealed class TableNumbers(Table table)
{
    private const string Currencies = "$€£¥₽ \u00A0\u202F";

    private readonly ReadOptions _options = table.Options;
    private DecimalMark[]? _shown;
    private bool _hasTold;

    /// <summary>The decimal mark that the user or the table's numbers give, if they give one.</summary>
    public DecimalMark? Mark => _options.DecimalMark ?? ((_shown ??= Survey()) is [DecimalMark shown] ? shown : null);

    public T Cost<T>(Grid grid, Column column)
        where T : struct, INumber<T> => Read<T>(grid[column.Index].Trim(Currencies), grid, column);

    /// <summary>Reads a number that is the whole or a part of a cell.</summary>
    public T Read<T>(ReadOnlySpan<char> text, Grid grid, Column column)
        where T : struct, INumber<T> => NumberSpelling.TryReadShort(text, _options.DecimalMark, out int digits, out int divisor)
            ? (divisor == 1 ? T.CreateChecked(digits) : T.CreateChecked(digits) / T.CreateChecked(divisor))
            : NumberText.Parse<T>(Plain(text, grid, column));

    private ReadOnlySpan<char> Plain(ReadOnlySpan<char> text, Grid grid, Column column)
    {
        if (grid.HoldsNumber(column.Index) || !text.ContainsAnyExceptInRange('0', '9') || text.Length > Limits.Digits)
        {
            return text.IsEmpty ? grid[column.Index] : text;
        }

        // East Asian keyboards type digits in full width.
        text = text.ContainsAnyInRange('０', '９')
            ? string.Concat(text.ToArray().Select(wide => wide is >= '，' and <= '９' ? (char)(wide - '０' + '0') : wide))
            : text;
        (string? withPoint, string? withComma) =
            (NumberSpelling.Plain(text, DecimalMark.Point), NumberSpelling.Plain(text, DecimalMark.Comma));
        if (withPoint is null && withComma is null)
        {
            // Spreadsheets write a day and a month as 03/04, which would pass for a fraction.
            return NumberText.CalendarDate.IsMatch(text) ? throw NumberText.NotANumber(text) : text;
        }

        DecimalMark mark = _options.DecimalMark ?? (
            withComma is null || withComma == withPoint ? DecimalMark.Point
            : withPoint is null ? DecimalMark.Comma
            : Infer(text, grid, column));
        return (mark == DecimalMark.Point ? withPoint : withComma)
            ?? throw new InputException(
                Fault.InvalidValue, $"{InputException.Quote(text)} is not a number with a decimal {Spelling.Of(mark)}.");
    }

    // For 1,234 and 1.234. The other numbers of the table decide, if they agree.
    private DecimalMark Infer(ReadOnlySpan<char> text, Grid grid, Column column)
    {
        _shown ??= Survey();
        bool hasPoint = text.Contains('.');
        DecimalMark mark = _shown switch
        {
            [DecimalMark shown] => shown,

            // Where semicolons separate, the decimal comma is usual, and 1.234 may well be a thousand and more.
            [] when hasPoint && grid.Separator != ';' => DecimalMark.Point,
            _ => throw new InputException(
                Fault.Ambiguous,
                $"{InputException.Quote(text)} may be {NumberSpelling.Plain(text, DecimalMark.Point)} or "
                + $"{NumberSpelling.Plain(text, DecimalMark.Comma)}. Say which with --decimal point or --decimal comma."),
        };

        // A decimal mark goes without saying where other numbers have it too, and a point between commas.
        bool isDecimal = hasPoint == (mark == DecimalMark.Point);
        if (!_hasTold && !(isDecimal && (_shown.Length > 0 || grid.Separator == ',')))
        {
            _hasTold = true;
            _options.Notice(
                grid.PlaceOf(column.Index),
                $"{InputException.Quote(text)} is read as {NumberSpelling.Plain(text, mark)}, "
                + $"with a decimal {Spelling.Of(mark)}. "
                + "If that is wrong, pass --decimal.");
        }

        return mark;
    }

    private DecimalMark[] Survey()
    {
        HashSet<DecimalMark> shown = [];
        Column[] columns =
        [
            .. table.Header.Columns.Where(column => column.Role == ColumnRole.Quantity),
            .. table.Header.Used.Where(column => column.Kind.IsNumber()),
            .. table.Header.Operands,
        ];
        foreach (Grid grid in table.AllRows())
        {
            foreach (Column column in columns)
            {
                ReadOnlySpan<char> text = grid[column.Index].Trim(Currencies);
                text = text[..(text.LastIndexOfAnyInRange('0', '9') + 1)];
                if (text.ContainsAny('.', ',') && !grid.HoldsNumber(column.Index) && NumberSpelling.Evidence(text) is { } mark
                    && !(column.Kind.MayBeDate() && table.ExpectsDates(column) && DateColumn.MayBeNumber(text)))
                {
                    shown.Add(mark);
                }
            }
        }

        return [.. shown];
    }
}
