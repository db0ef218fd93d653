using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using DueDateKernel.Numerics;

namespace DueDateKernel.Formats;

/// <summary>
/// Reads <c>7</c>, <c>0.1</c>, <c>1e-3</c> and <c>7/3</c> in any number type, and refuses what that cannot hold.
/// </summary>
internal static partial class NumberText
{
    /// <summary>From here on a double no longer holds every whole number.</summary>
    public const double WholeNumberLimit = 1L << 53;

    /// <summary>Stands for a formula of a workbook that has no result yet.</summary>
    public const string NotComputed = "#NOT-COMPUTED!";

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

    /// <summary>Reads a number of an answer. A type that rounds wrote it in its own form, and reads that back.</summary>
    public static T ParseResult<T>(ReadOnlySpan<char> text)
        where T : struct, INumber<T> =>
        Rounds<T>() && T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T value) && T.IsFinite(value)
            ? value
            : Parse<T>(text, Limits.AnswerDigits);

    /// <summary>Converts the value of a text, unless the type would lose more of it than the far digits of a fraction.</summary>
    public static T Narrow<T>(Rational exact, ReadOnlySpan<char> text)
        where T : struct, INumber<T>
    {
        if (typeof(T) == typeof(Rational) || exact == 0)
        {
            return T.CreateChecked(exact);
        }

        T rounded;
        try
        {
            rounded = T.CreateChecked(exact);
        }
        catch (OverflowException)
        {
            throw Loss<T>(text, "is too large for");
        }

        bool isWrittenWhole = Rational.IsInteger(exact) && !text.ContainsAny('e', 'E');
        return T.IsInfinity(rounded) ? throw Loss<T>(text, "is too large for")
            : (isWrittenWhole || NumberType<T>.IsInteger) && Rational.CreateChecked(rounded) != exact
                ? throw Loss<T>(text, "would be rounded in")
            : !T.IsNormal(rounded) ? throw Loss<T>(text, "is too close to 0 for")
            : rounded;
    }

    public static T NotNegative<T>(T value, ReadOnlySpan<char> text)
        where T : struct, INumber<T> => value >= T.Zero
            ? value
            : throw new InputException(Fault.InvalidValue, $"{InputException.Quote(text)} is negative.");

    /// <summary>The error for a text that is no number, which says what it looks like instead.</summary>
    public static InputException NotANumber(ReadOnlySpan<char> text)
    {
        string cause = CalendarDate.IsMatch(text)
            ? "is a calendar date, but a number belongs here. A release or a due date may be a date such as "
                + "2027-03-25 or 2027-03-25T08:00."
            : NonFinite.IsMatch(text) ? "is not a finite number."
            : text is NotComputed
                ? "is a formula without a result: it was never computed. Open the file in a spreadsheet and save it."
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

    private static bool Rounds<T>() => typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(decimal);

    private static InputException Loss<T>(ReadOnlySpan<char> text, string loss) => new(
        Fault.Overflow,
        $"{InputException.Quote(text)} {loss} {(typeof(T) == typeof(double) ? "a double" : $"the type {typeof(T).Name}")}. "
        + "Pass --exact to keep it as it is, or in C# use Rational.");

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
