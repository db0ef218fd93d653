using System.Buffers;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Reads the numbers of one table as people write them: <c>1.234,5</c>, <c>1:30</c>, <c>90 min</c>, <c>$11</c>.
/// </summary>
internal sealed class CellReader<T>(Func<Grid> open, Header header, ReadOptions options)
    where T : struct, INumber<T>
{
    private const string Currencies = "$€£¥₽ \u00A0\u202F";

    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    private readonly TimeScale _scale = new(
        options.Unit ?? header.Used.FirstOrDefault(column => column.Unit is not null && column.Field!.Value.IsTime())?.Unit,
        options.Calendar);

    private DecimalMark[]? _shown;
    private bool _hasTold;

    public TimeScale Scale => _scale;

    public TimeUnit? Unit => _scale.Unit;

    public T Read(Grid grid, Column column)
    {
        ReadOnlySpan<char> text = grid[column.Index];
        if (!column.Field!.Value.IsTime())
        {
            return NumberText.Parse<T>(Plain(text.Trim(Currencies), grid, column));
        }

        if (text.Contains(':'))
        {
            return _scale.Clock<T>(text, column.Unit);
        }

        ReadOnlySpan<char> amount = WithoutUnit(text, out TimeUnit? own);
        amount = Plain(amount, grid, column);
        return (own ?? column.Unit) is { } unit && (own is not null || unit != Unit)
            ? _scale.Measured<T>(NumberText.Parse<Rational>(amount), unit, text)
            : _scale.Bare(NumberText.Parse<T>(amount));
    }

    private static ReadOnlySpan<char> WithoutUnit(ReadOnlySpan<char> text, out TimeUnit? unit)
    {
        int end = text.LastIndexOfAny(Digits) + 1;
        unit = end > 0 && end < text.Length ? TimeUnits.Named(text[end..].Trim()) : null;
        return unit is null ? text : text[..end];
    }

    private ReadOnlySpan<char> Plain(ReadOnlySpan<char> text, Grid grid, Column column)
    {
        if (grid.HoldsNumber(column.Index) || NumberSpelling.IsPlain(text, options.DecimalMark) || text.Length > Limits.Digits)
        {
            return text.IsEmpty ? grid[column.Index] : text;
        }

        (string? withPoint, string? withComma) =
            (NumberSpelling.Plain(text, DecimalMark.Point), NumberSpelling.Plain(text, DecimalMark.Comma));
        if (withPoint is null && withComma is null)
        {
            // Spreadsheets write a day and a month as 03/04, which would pass for a fraction.
            return NumberText.CalendarDate.IsMatch(text) ? throw NumberText.NotANumber(text) : text;
        }

        DecimalMark mark = options.DecimalMark ?? (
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
            options.Notice(
                grid.PlaceOf(column.Index),
                $"{InputException.Quote(text)} is read as {NumberSpelling.Plain(text, mark)}, with a decimal {Spelling.Of(mark)}. "
                + "If that is wrong, pass --decimal.");
        }

        return mark;
    }

    private DecimalMark[] Survey()
    {
        HashSet<DecimalMark> shown = [];
        Column[] columns = [.. header.Used.Where(column => column.Field!.Value.IsNumber())];
        using Grid grid = open();
        while (grid.MoveNext())
        {
            foreach (Column column in grid.Place.Line >= header.Place.Line ? columns : [])
            {
                ReadOnlySpan<char> text = WithoutUnit(grid[column.Index].Trim(Currencies), out _);
                if (text.ContainsAny('.', ',') && !grid.HoldsNumber(column.Index) && NumberSpelling.Evidence(text) is { } mark)
                {
                    shown.Add(mark);
                }
            }
        }

        return [.. shown];
    }
}
