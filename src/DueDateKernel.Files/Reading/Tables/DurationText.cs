using System.Text.RegularExpressions;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Takes apart a time that names its units: <c>90 min</c>, <c>2h 30m</c>, <c>1h30</c>, <c>PT1H30M</c>, <c>3 days?</c>.
/// </summary>
internal static partial class DurationText
{
    /// <summary>Finds each amount with its unit, the largest unit first. There are none in a text of another kind.</summary>
    public static void Split(ReadOnlySpan<char> text, List<(Range Amount, TimeUnit Unit)> parts)
    {
        parts.Clear();
        bool isIso = Iso.IsMatch(text);
        int from = isIso ? text.IndexOfAnyExcept("PTpt") : 0;
        foreach (ValueMatch match in Word.EnumerateMatches(text))
        {
            ReadOnlySpan<char> word = text.Slice(match.Index, match.Length);
            word = word[..(word.IndexOfAny(",&?") is >= 0 and int mark ? mark : word.Length)].Trim();
            word = isIso ? word[..1] : word.EndsWith(" and") || word.EndsWith(" und") ? word[..^4] : word;
            TimeUnit? unit = TimeUnits.Named(word);
            if (NoWorkingTime.IsMatch(word) || (isIso && word is "Y" or "M" && !text[..match.Index].ContainsAny('T', 't')))
            {
                throw new InputException(
                    Fault.InvalidValue,
                    $"{Quote(text)} counts months, years or elapsed time, which is no fixed amount of work. Give days or hours.");
            }

            if (unit is not { } known || (parts is [.., var last] && known >= last.Unit))
            {
                parts.Clear();
                return;
            }

            parts.Add((from..match.Index, known));
            from = match.Index + match.Length;
        }

        if (from < text.Length && parts is [.., var before])
        {
            AddRest(text, from, before.Unit, parts);
        }
    }

    public static bool IsZero(ReadOnlySpan<char> text) => text.Contains('0') && !text.ContainsAnyInRange('1', '9');

    /// <summary>The amount that a text begins with, to compare it with others of its kind; NaN if there is none.</summary>
    public static double Roughly(ReadOnlySpan<char> text)
    {
        string amount = text[..(text.IndexOfAnyExceptInRange(',', ':') is >= 0 and int end ? end : text.Length)].ToString();
        return amount.Replace(',', '.').Split(':')
            .Select((part, at) =>
                double.TryParse(part, CultureInfo.InvariantCulture, out double value) ? value / Math.Pow(60, at) : double.NaN)
            .Sum();
    }

    // The minutes of 2h 30, or the clock of '0 days 01:30:00'.
    private static void AddRest(ReadOnlySpan<char> text, int from, TimeUnit before, List<(Range Amount, TimeUnit Unit)> parts)
    {
        ReadOnlySpan<char> rest = text[from..];
        if (before is TimeUnit.Hours or TimeUnit.Minutes && rest is [>= '0' and <= '5', >= '0' and <= '9'])
        {
            parts.Add((from.., before == TimeUnit.Hours ? TimeUnit.Minutes : TimeUnit.Seconds));
            return;
        }

        // Other days than 0 would be of 24 hours there, and not working days.
        parts.Clear();
        if (before == TimeUnit.Days && text is ['0', ' ', ..] && rest.Count(':') == 2)
        {
            parts.Add((from.., TimeUnit.Hours));
        }
    }

    // All that follows a number up to the next one, unless it is the e of an exponent.
    [GeneratedRegex(@"(?<=[0-9])(?![eE][-+]?[0-9])\s*\p{L}[^0-9]*")]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"^P(?=T?[0-9])([0-9.,]+[YMWD])*(T([0-9.,]+[HMS])+)?$")]
    private static partial Regex Iso { get; }

    // The e is MS Project's mark for time that also runs while the shop is closed.
    [GeneratedRegex(
        @"^(mo|mons?|months?|monate?|y|yrs?|years?|e(m|mins?|h|hrs?|d|days?|w|wks?|mons?))\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex NoWorkingTime { get; }
}
