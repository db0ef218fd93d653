using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace DueDateKernel.Formats;

/// <summary>
/// Reads <c>7</c>, <c>0.1</c>, <c>1e-3</c> and <c>7/3</c> as a <see cref="double"/> or a <see cref="Rational"/>.
/// </summary>
internal static partial class NumberText
{
    /// <summary>From here on a double no longer holds every whole number.</summary>
    public const double WholeNumberLimit = 1L << 53;

    private static readonly SearchValues<char> DecimalCharacters = SearchValues.Create("0123456789.+-eE");

    public static T Parse<T>(ReadOnlySpan<char> text, int maxDigits = Limits.Digits)
        where T : struct, INumber<T>
    {
        text = text.Trim();
        if (typeof(T) == typeof(double) && text.Length <= maxDigits && !text.ContainsAnyExcept(DecimalCharacters)
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double ordinary)
            && (double.IsNormal(ordinary) || text is "0") && Math.Abs(ordinary) < WholeNumberLimit)
        {
            return T.CreateChecked(ordinary);
        }

        return Narrow<T>(ParseExactly(text, maxDigits), text);
    }

    /// <summary>Converts the value of a text, unless a double would lose more of it than the far digits of a fraction.</summary>
    public static T Narrow<T>(Rational exact, ReadOnlySpan<char> text)
        where T : struct, INumber<T>
    {
        if (typeof(T) == typeof(double) && exact != 0)
        {
            double rounded = (double)exact;
            bool isWrittenWhole = Rational.IsInteger(exact) && !text.ContainsAny('e', 'E');
            string? loss = double.IsInfinity(rounded) ? "is too large for a double"
                : !double.IsNormal(rounded) ? "is too close to 0 for a double"
                : isWrittenWhole && (Rational)rounded != exact ? "would be rounded in a double"
                : null;
            if (loss is not null)
            {
                throw new InputException(
                    Fault.Overflow, $"{InputException.Quote(text)} {loss}. Pass --exact to keep it as it is.");
            }
        }

        return T.CreateChecked(exact);
    }

    public static T NotNegative<T>(T value, ReadOnlySpan<char> text)
        where T : struct, INumber<T> => value >= T.Zero
            ? value
            : throw new InputException(Fault.InvalidValue, $"{InputException.Quote(text)} is negative.");

    /// <summary>The error for a text that is no number, which says what it looks like instead.</summary>
    public static InputException NotANumber(ReadOnlySpan<char> text)
    {
        string cause = CalendarDate.IsMatch(text)
            ? "is a calendar date, but a number belongs here. "
                + "Give the time from the start of the plan, in the unit of the durations."
            : NonFinite.IsMatch(text) ? "is not a finite number."
            : text is ['#', >= 'A' and <= 'Z', ..] ? "is a formula without a result. Repair or recalculate it in the spreadsheet."
            : "is not a number such as 12, 0.5 or 7/3.";
        return new(Fault.InvalidValue, $"{InputException.Quote(text)} {cause}");
    }

    [GeneratedRegex(
        @"^(\d{4}[-/.]\d\d?([-/.]\d\d?|$)|\d\d?[-/.]\d\d?[-/.]\d\d(\d\d)?\b|0\d/\d|\d\d?/0\d"
        + @"|(\d\d?[-. ]+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*([-., ]+\d|$))",
        RegexOptions.IgnoreCase)]
    public static partial Regex CalendarDate { get; }

    [GeneratedRegex(@"^[+-]?(nan|inf|infinity|∞)$", RegexOptions.IgnoreCase)]
    private static partial Regex NonFinite { get; }

    [GeneratedRegex(@"^[+-]?[0-9.]+[eE][+-]?[0-9]+$")]
    private static partial Regex Scientific { get; }

    private static Rational ParseExactly(ReadOnlySpan<char> text, int maxDigits)
    {
        Limits.Check(text.Length, maxDigits, "characters in this number");
        if (Scientific.IsMatch(text)
            && Math.Abs(double.Parse(text[(text.IndexOfAny('e', 'E') + 1)..], CultureInfo.InvariantCulture)) > Limits.Exponent)
        {
            throw new InputException(
                Fault.TooLarge, $"The exponent of {InputException.Quote(text)} is beyond ±{Limits.Exponent}, the limit.");
        }

        return Rational.TryParse(text, null, out Rational value) ? value : throw NotANumber(text);
    }
}
