using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges an unread column of numbers. But for prices and codes, they may be times, counts or work done.</summary>
internal sealed class AmountDoubts(Contents contents)
{
    private readonly Column _column = contents.Column;
    private readonly Column _duration = contents.Table.Header.Duration;
    private readonly List<string> _amounts = contents.Values.FindAll(Amounts.IsAmount);
    private readonly bool _isLeft = HeaderWords.Left.IsIn(contents.Header);

    private bool HasUnits => contents.IsMostly(Amounts.IsTime);

    private bool IsTime => ColumnNames.IsTime(_column) || _column.Field == JobField.Duration || HasUnits;

    private bool IsShare => _column.Header.Contains('%') || _amounts.Exists(text => text.EndsWith('%'));

    private bool IsQuantity => _column.Role == ColumnRole.Quantity;

    /// <summary>The column that counts each job's pieces, if that is another.</summary>
    private Column? Quantities =>
        (Measures.QuantitiesOf(contents.Table) ?? Array.Find(contents.Table.Header.Columns, MayCountPieces)) is { } other
        && other.Index != _column.Index ? other : null;

    private bool IsPerPiece => _duration is { Pieces: not null, Formula: null };

    /// <summary>The duration as it is read now, as a term of a formula.</summary>
    private string Work => _duration.Formula is { } formula ? $"({formula.Text})"
        : IsPerPiece && Quantities is { } quantity ? $"[{quantity.Header}]*[{_duration.Header}]"
        : $"[{_duration.Header}]";

    private string AddedToWork => Choice("duration", $"{Work}+[{_column.Header}]");

    public static Judgement? On(Contents contents) =>
        Measures.AreUnitsOfTime(contents.Values) ? new AmountDoubts(contents).Units()
        : contents.IsMostly(Amounts.IsAmount) ? new AmountDoubts(contents).Judge()
        : null;

    private static string Choice(string field, string source) => $"--column \"{field}={source}\"";

    private static bool MayCountPieces(Column column) =>
        HeaderWords.Count.IsIn(column.Header) && !HeaderWords.Done.IsIn(column.Header) && !HeaderWords.Left.IsIn(column.Header);

    private Judgement Judge() => Harmless() is { } holds ? new(holds)
        : IsShare || ShowsProgress() ? WorkDone()
        : IsTime || (!IsQuantity && _amounts.Exists(Amounts.HasFraction)) ? Times()
        : _amounts is ["1"] ? new("only 1")
        : Counts();

    private string? Harmless()
    {
        // The spelling of the numbers counts only where the header does not say that they are work.
        bool isNamed = IsTime || IsQuantity || ColumnNames.IsRate(_column) || _isLeft
            || HeaderWords.NamesMeasure(_column.Header) || HeaderWords.Done.IsIn(_column.Header);
        return _amounts.TrueForAll(text => DurationText.IsZero(text)) && !_isLeft ? "only 0"
            : contents.IsLabelled && !HasUnits ? (HeaderWords.NamesMoney(_column.Header) ? "prices" : "codes or measures")
            : !isNamed && Amounts.AreCodes(_amounts, contents.Cells) ? "codes"
            : !isNamed && (Amounts.ArePrices(_amounts, contents.Of(_duration).Values) || AreSumsOfMoney()) ? "prices"
            : _duration.Index < 0 ? "numbers, which may be the durations"
            : null;
    }

    // A total is money if its currency stands beside it, or if it is a multiple of a price in each row.
    private bool AreSumsOfMoney() => HeaderWords.Sum.IsIn(_column.Header) && contents.Table.Header.Columns.Any(other =>
        HeaderWords.Currency.IsIn(other.Header)
            ? Math.Abs(other.Index - _column.Index) == 1
            : HeaderWords.NamesMoney(other.Header)
                && Pairs(other).All(pair => double.IsInteger(Math.Round(pair.Own / pair.Other, 6))));

    private IEnumerable<(double Own, double Other)> Pairs(Column other) => contents.Cells.Select(
        cell => (Amounts.ValueOf(cell.Value), Amounts.ValueOf(contents.Of(other).GetValueOrDefault(cell.Key))));

    // Its header says so, or it counts up to the quantity in each row.
    private bool ShowsProgress() => _isLeft || HeaderWords.Done.IsIn(_column.Header)
        || (!IsTime && !_amounts.Exists(Amounts.HasFraction) && Quantities is { } quantity
            && Pairs(quantity).All(pair => pair.Own <= pair.Other));

    private Judgement WorkDone()
    {
        bool isInPercent = IsShare && _amounts.Exists(text => !text.EndsWith('%') && Amounts.ValueOf(text) > 1);
        string own = $"[{_column.Header}]" + (isInPercent ? "/100" : "");
        string RestOf(string whole) => _isLeft ? own : $"({whole}-{own})";

        string rest = IsShare ? $"{Work}*{RestOf("1")}"
            : IsTime || Quantities is not { Header: var pieces } ? RestOf(Work)
            : IsPerPiece ? $"{RestOf($"[{pieces}]")}*[{_duration.Header}]"
            : $"{Work}*{RestOf($"[{pieces}]")}/[{pieces}]";
        return contents.Doubt(
            WarningCode.WorkDone,
            $"what may be {(_isLeft ? "left to do" : "work done")}",
            $"If it is, pass {Choice("duration", rest)}");
    }

    private Judgement Times() => contents.Doubt(
        WarningCode.UnreadTime,
        "what may be times",
        $"If they are the work, pass {Choice("duration", _column.Header)}; if they add to it, {AddedToWork}");

    private Judgement Counts() => contents.Doubt(
        WarningCode.UnreadQuantity,
        "what may be quantities",
        $"If the durations are for one piece, pass --quantity \"{_column.Header}\""
        + (IsQuantity || HeaderWords.NamesMeasure(_column.Header) ? "" : $"; if these are more work, {AddedToWork}"));

    private Judgement Units() =>
        _duration.Formula is null && (_column.Index == _duration.Index + 1 || _duration.Unit is null) && !contents.IsLabelled
            ? contents.Doubt(
                WarningCode.UnreadTime, "units of time", $"If they are the duration's, pass {Choice("unit", _column.Header)}")
            : new("units");
}
