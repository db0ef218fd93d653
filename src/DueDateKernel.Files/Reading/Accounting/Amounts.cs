using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>What the spelling of a cell shows about an amount of unknown meaning.</summary>
internal static partial class Amounts
{
    private const int ShortestCode = 5;

    /// <summary>A number, a share such as <c>50%</c>, a count such as <c>20 pcs</c>, or a time.</summary>
    public static bool IsAmount(string text) => Number.IsMatch(Pieces.Counted(text)) || IsTime(text);

    /// <summary>A time that says so. 5 m are metres, and 3D, 12W and 316S are no times either.</summary>
    public static bool IsTime(string text) => Clock.IsMatch(text)
        || (WithUnit.Match(text).Groups["unit"].Value is not ("m" or "M" or "D" or "W" or "S") and var unit
            && TimeUnits.Named(unit) is not null);

    public static bool HasFraction(string text) => Fraction.IsMatch(text);

    public static double ValueOf(string? text) => DurationText.Roughly(text);

    /// <summary>A running number, numbers with leading zeros, or long ones of one length that are not round.</summary>
    public static bool AreCodes(List<string> values, IReadOnlyDictionary<int, string> byRow)
    {
        bool areLong = values.TrueForAll(text => text.Length >= ShortestCode && text.Length == values[0].Length);
        return values.TrueForAll(text => text.All(char.IsAsciiDigit))
            && (values.Exists(text => text is ['0', _, ..]) || (areLong && values.Exists(text => !text.EndsWith('0')))
                || (byRow.Count > (values[0] is "0" or "1" ? 2 : 4)
                    && !byRow.DistinctBy(cell => ValueOf(cell.Value) - cell.Key).Skip(1).Any()));
    }

    /// <summary>Numbers with cents. Hours have two decimals as well, so these must be larger, or end as prices do.</summary>
    public static bool ArePrices(List<string> values, IEnumerable<string> durations)
    {
        const double LongSetUp = 10;
        if (!values.TrueForAll(HasCents) || !values.Exists(HasFraction))
        {
            return false;
        }

        double longest = durations.Select(ValueOf).Append(LongSetUp).Max();
        return values.Exists(text => !(ValueOf(text) <= longest) || text[^2..] is "99" or "95" or "49");
    }

    [GeneratedRegex(@"^[-−]?[.,]?[0-9][0-9.,'’\s]*%?\z")]
    private static partial Regex Number { get; }

    [GeneratedRegex(@"^([0-9]+:[0-5][0-9](:[0-9.]+)?( ?[ap]m)?|PT?[0-9][0-9.DTHMS]*[DHMS])\z", RegexOptions.IgnoreCase)]
    private static partial Regex Clock { get; }

    [GeneratedRegex(@"^[0-9][0-9.,]* ?(?<unit>\p{L}+)\.?([ 0-9/?].*)?\z")]
    private static partial Regex WithUnit { get; }

    // Three digits after the mark may be thousands.
    [GeneratedRegex(@"[.,]([0-9]?[1-9]|[1-9]0)\z|^0?[.,]0*[1-9]|[.,](?!0+\z)[0-9]{4,}\z")]
    private static partial Regex Fraction { get; }

    private static bool HasCents(string text) => text is [.., '.' or ',', >= '0' and <= '9', >= '0' and <= '9'];
}
