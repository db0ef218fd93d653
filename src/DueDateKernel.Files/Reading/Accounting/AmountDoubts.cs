using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges an unread column of numbers. Unless they are prices or codes, they may be times, quantities or work done.</summary>
internal static partial class AmountDoubts
{
    private const int ShortestCode = 5;

    public static Verdict? On(Contents contents)
    {
        Column column = contents.Column;
        if (Measures.AreUnitsOfTime(contents.Values))
        {
            Column duration = contents.Table.Header.Duration;
            return duration.Formula is null && (column.Index == duration.Index + 1 || duration.Unit is null) && !contents.IsLabelled
                ? contents.Doubt(WarningCode.UnreadTime, "units of time", $"If they are the duration's, pass {Choice("unit", column.Header)}")
                : new("units");
        }

        bool hasUnits = contents.IsMostly(IsTime);
        if (!hasUnits && !contents.IsMostly(text => Number.IsMatch(Pieces.Counted(text))))
        {
            return null;
        }

        List<string> amounts = contents.Values.FindAll(text => IsTime(text) || Number.IsMatch(Pieces.Counted(text)));
        bool isTime = hasUnits || ColumnNames.IsTime(column) || column.Field == JobField.Duration || column.Role == ColumnRole.SetUp;
        bool isShare = amounts.Exists(text => text.EndsWith('%')) || column.Header.Contains('%');
        bool isNamed = isTime || column.Role == ColumnRole.Quantity || HeaderWords.Measure.IsMatch(column.Header)
            || HeaderWords.Done.IsMatch(column.Header) || ColumnNames.IsRate(column);
        return amounts.TrueForAll(text => DurationText.IsZero(text)) && !HeaderWords.Left.IsMatch(column.Header) ? new("only 0")
            : contents.IsLabelled && !hasUnits ? new(HeaderWords.Money.IsMatch(column.Header) ? "prices" : "codes or measures")
            : !isNamed && AreCodes(contents, amounts) ? new("codes")
            : !isNamed && ArePrices(contents, amounts) ? new("prices")
            : contents.Table.Header.Duration.Index < 0 ? new("numbers, which may be the durations")
            : isShare || ShowsProgress(contents, isTime) ? WorkDone(contents, isShare, isTime)
            : isTime || (column.Role != ColumnRole.Quantity && amounts.Exists(Fraction.IsMatch)) ? Time(contents)
            : amounts is ["1"] ? new("only 1")
            : Quantity(contents);
    }

    [GeneratedRegex(@"^[-−]?[.,]?[0-9][0-9.,'’\s]*%?\z")]
    private static partial Regex Number { get; }

    [GeneratedRegex(@"^([0-9]+:[0-5][0-9](:[0-9.]+)?( ?[ap]m)?|PT?[0-9][0-9.DTHMS]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Clock { get; }

    [GeneratedRegex(@"^[0-9][0-9.,]* ?(?<unit>\p{L}+)\.?([ 0-9/?].*)?\z")]
    private static partial Regex WithUnit { get; }

    [GeneratedRegex(@"[.,]([0-9]?[1-9]|[1-9]0)\z|^0?[.,]0*[1-9]")]
    private static partial Regex Fraction { get; }

    [GeneratedRegex(@"[.,][0-9]{2}\z")]
    private static partial Regex Cents { get; }

    [GeneratedRegex(@"[.,](00|25|50|75)\z")]
    private static partial Regex Quarters { get; }

    // 5 m are metres, and 3D, 12W and 316S are no times either.
    private static bool IsTime(string text) => Clock.IsMatch(text)
        || (WithUnit.Match(text).Groups["unit"].Value is var unit && TimeUnits.Named(unit) is not null
            && (unit is not ("m" or "M" or "D" or "W" or "S") || text.Contains('h')));

    // A running number, numbers with leading zeros, or long ones of one length that are not round.
    private static bool AreCodes(Contents contents, List<string> amounts) =>
        amounts.TrueForAll(text => !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        && (amounts.Exists(text => text is ['0', _, ..])
            || (amounts[0].Length >= ShortestCode && amounts.TrueForAll(text => text.Length == amounts[0].Length)
                && amounts.Exists(text => !text.EndsWith('0')))
            || (contents.Cells.Count > 2 && contents.Cells.Select(cell => DurationText.Roughly(cell.Value) - cell.Key).Distinct().Count() == 1));

    // Some exports give every number two decimals, and quarters of hours are usual. Those must be too large for times.
    private static bool ArePrices(Contents contents, List<string> amounts)
    {
        IEnumerable<string> durations = contents.Of(contents.Table.Header.Duration).Values;
        double longest = durations.Select(text => DurationText.Roughly(text)).DefaultIfEmpty().Max();
        return amounts.TrueForAll(Cents.IsMatch) && amounts.Exists(Fraction.IsMatch)
            && (amounts.Exists(text => !(DurationText.Roughly(text) <= longest))
                || (!amounts.TrueForAll(Quarters.IsMatch) && !durations.All(Cents.IsMatch)));
    }

    // Its header says so, or it counts up to the quantity in each row.
    private static bool ShowsProgress(Contents contents, bool isTime) =>
        HeaderWords.Done.IsMatch(contents.Header) || HeaderWords.Left.IsMatch(contents.Header)
        || (!isTime && QuantityOf(contents) is { } quantity && !contents.Values.Exists(Fraction.IsMatch) && contents.Cells.All(cell =>
            DurationText.Roughly(cell.Value) <= DurationText.Roughly(contents.Of(quantity).GetValueOrDefault(cell.Key))));

    private static Verdict WorkDone(Contents contents, bool isShare, bool isTime)
    {
        (string own, string work) = ($"[{contents.Header}]", Work(contents));
        (Column duration, bool isLeft) = (contents.Table.Header.Duration, HeaderWords.Left.IsMatch(contents.Header));
        string Rest(string whole) => isLeft ? own : $"({whole}-{own})";

        own += isShare && contents.Values.Exists(text => !text.EndsWith('%') && DurationText.Roughly(text) > 1) ? "/100" : "";
        string rest = isShare ? $"{work}*{Rest("1")}"
            : isTime || QuantityOf(contents) is not { } quantity ? (isLeft ? own : $"{work}-{own}")
            : IsPerPiece(contents) ? $"{Rest($"[{quantity.Header}]")}*[{duration.Header}]"
            : $"{work}*{Rest($"[{quantity.Header}]")}/[{quantity.Header}]";
        return contents.Doubt(
            WarningCode.WorkDone,
            isLeft ? "what may be left to do" : "what may be work done",
            $"If it is, pass {Choice("duration", rest)}");
    }

    private static Verdict Time(Contents contents) => contents.Doubt(
        WarningCode.UnreadTime,
        "what may be times",
        $"If they are the work, pass {Choice("duration", contents.Header)}; "
        + $"if they add to it, {Choice("duration", $"{Work(contents)}+[{contents.Header}]")}");

    private static Verdict Quantity(Contents contents) => contents.Doubt(
        WarningCode.UnreadQuantity,
        "what may be quantities",
        $"If the durations are for one piece, pass --quantity \"{contents.Header}\""
        + (contents.Column.Role == ColumnRole.Quantity
            ? ""
            : $"; if these are more work, {Choice("duration", $"{Work(contents)}+[{contents.Header}]")}"));

    private static Column? QuantityOf(Contents contents) =>
        (contents.Table.Options.Quantity is { } name ? contents.Table.Header.Named(name) : contents.Table.Header[ColumnRole.Quantity])
            is { } quantity && quantity.Index != contents.Column.Index ? quantity : null;

    private static bool IsPerPiece(Contents contents) => contents.Table.Header.Duration is { Pieces: not null, Formula: null };

    // The duration as it is read now, as a term of a formula.
    private static string Work(Contents contents) => contents.Table.Header.Duration switch
    {
        { Formula: { } formula } => $"({formula.Text})",
        var duration when IsPerPiece(contents) && QuantityOf(contents) is { } quantity => $"[{quantity.Header}]*[{duration.Header}]",
        var duration => $"[{duration.Header}]",
    };

    private static string Choice(string field, string source) => $"--column \"{field}={source}\"";
}
