using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using DueDateKernel.Numerics;

namespace DueDateKernel;

public readonly partial struct Rational
{
    /// <summary>The largest exponent that parsing accepts, so that a short text cannot ask for a huge number.</summary>
    public const int MaxParsedExponent = 10_000;

    private enum ParseOutcome
    {
        Parsed,
        Malformed,
        ExponentTooLarge,
    }

    /// <summary>Reads a fraction of whole numbers (<c>7/3</c>) or a decimal (<c>0.1</c>, <c>1e-3</c>), exactly.</summary>
    /// <remarks>
    /// The culture is the invariant one unless a provider is passed, and the style is <see cref="NumberStyles.Float"/> unless
    /// one is. Every style but hexadecimal and binary allows a fraction.
    /// </remarks>
    /// <exception cref="FormatException">The text is not such a number, or its denominator is zero.</exception>
    /// <exception cref="OverflowException">The exponent is beyond <see cref="MaxParsedExponent"/>.</exception>
    public static Rational Parse(string s) => Parse(s, null);

    /// <inheritdoc cref="Parse(string)"/>
    public static Rational Parse(string s, IFormatProvider? provider) => Parse(s, NumberStyles.Float, provider);

    /// <inheritdoc cref="Parse(string)"/>
    public static Rational Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s, NumberStyles.Float, provider);

    /// <inheritdoc cref="Parse(string)"/>
    public static Rational Parse(string s, NumberStyles style, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(s);
        return Parse(s.AsSpan(), style, provider);
    }

    /// <inheritdoc cref="Parse(string)"/>
    public static Rational Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Read(s, style, provider, out Rational result) switch
        {
            ParseOutcome.Parsed => result,
            ParseOutcome.Malformed => throw new FormatException($"'{s}' is not a number such as 7/3, 0.1 or 1e-3."),
            _ => throw new OverflowException($"The exponent of '{s}' is beyond {MaxParsedExponent}."),
        };

    /// <summary>Reads as <see cref="Parse(string)"/> does, and returns whether that succeeded.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rational result) => TryParse(s.AsSpan(), null, out result);

    /// <inheritdoc cref="TryParse(string, out Rational)"/>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc cref="TryParse(string, out Rational)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, NumberStyles.Float, provider, out result);

    /// <inheritdoc cref="TryParse(string, out Rational)"/>
    public static bool TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s.AsSpan(), style, provider, out result);

    /// <inheritdoc cref="TryParse(string, out Rational)"/>
    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        Read(s, style, provider, out result) == ParseOutcome.Parsed;

    private static ParseOutcome Read(ReadOnlySpan<char> text, NumberStyles style, IFormatProvider? provider, out Rational result)
    {
        result = Zero;
        NumberFormatInfo culture = CultureOf(provider);
        if ((style & (NumberStyles.AllowHexSpecifier | NumberStyles.AllowBinarySpecifier)) != 0
            || NumberAffixes.Strip(ref text, style, culture) is not { } negative)
        {
            return ParseOutcome.Malformed;
        }

        ReadOnlySpan<char> whole = TakeWhole(ref text, style, culture);
        ParseOutcome outcome = text.StartsWith('/')
            ? ReadFraction(whole, text[1..], out result)
            : ReadDecimal(whole, text, style, culture, out result);
        result = negative ? -result : result;
        return outcome;
    }

    private static ParseOutcome ReadFraction(ReadOnlySpan<char> numerator, ReadOnlySpan<char> rest, out Rational result)
    {
        ReadOnlySpan<char> denominator = TakeDigits(ref rest);
        bool valid = !numerator.IsEmpty && rest.IsEmpty && denominator.ContainsAnyExcept('0');
        result = valid ? FromDigits(numerator, [], 0) / FromDigits(denominator, [], 0) : Zero;
        return valid ? ParseOutcome.Parsed : ParseOutcome.Malformed;
    }

    private static ParseOutcome ReadDecimal(
        ReadOnlySpan<char> whole, ReadOnlySpan<char> rest, NumberStyles style, NumberFormatInfo culture, out Rational result)
    {
        result = Zero;
        ReadOnlySpan<char> decimals = [];
        if ((style & NumberStyles.AllowDecimalPoint) != 0
            && SkipSeparator(ref rest, style, culture.NumberDecimalSeparator, culture.CurrencyDecimalSeparator))
        {
            decimals = TakeDigits(ref rest);
        }

        ReadOnlySpan<char> exponentDigits = "0";
        bool negativeExponent = false;
        if ((style & NumberStyles.AllowExponent) != 0 && rest is ['e' or 'E', ..])
        {
            rest = rest[1..];
            negativeExponent = NumberAffixes.Sign(ref rest, culture, atEnd: false) ?? false;
            exponentDigits = TakeDigits(ref rest);
        }

        if (!rest.IsEmpty || exponentDigits.IsEmpty || (whole.IsEmpty && decimals.IsEmpty))
        {
            return ParseOutcome.Malformed;
        }

        if (!int.TryParse(exponentDigits, CultureInfo.InvariantCulture, out int exponent) || exponent > MaxParsedExponent)
        {
            return ParseOutcome.ExponentTooLarge;
        }

        result = FromDigits(whole, decimals.TrimEnd('0'), negativeExponent ? -exponent : exponent);
        return ParseOutcome.Parsed;
    }

    private static Rational FromDigits(ReadOnlySpan<char> whole, ReadOnlySpan<char> decimals, int exponent)
    {
        int scale = decimals.Length - exponent;
        int padding = Math.Max(0, -scale);
        int length = whole.Length + decimals.Length + padding;
        if (length > Int128Digits || scale > Int128Digits)
        {
            BigInteger large = BigInteger.Parse(string.Concat("0", whole, decimals), CultureInfo.InvariantCulture);
            return new(large * BigInteger.Pow(10, padding), BigInteger.Pow(10, scale + padding));
        }

        Span<char> digits = stackalloc char[Int128Digits + 1];
        digits.Fill('0');
        whole.CopyTo(digits[1..]);
        decimals.CopyTo(digits[(1 + whole.Length)..]);
        return FromDecimalDigits(Int128.Parse(digits[..(length + 1)], CultureInfo.InvariantCulture), scale + padding);
    }

    // A plain space stands for the no-break one that many cultures group with.
    private static ReadOnlySpan<char> TakeWhole(scoped ref ReadOnlySpan<char> text, NumberStyles style, NumberFormatInfo culture)
    {
        ReadOnlySpan<char> whole = TakeDigits(ref text);
        while ((style & NumberStyles.AllowThousands) != 0 && !whole.IsEmpty && !text.StartsWith(culture.NumberDecimalSeparator)
            && whole.Length <= MaxParsedExponent
            && (SkipSeparator(ref text, style, culture.NumberGroupSeparator, culture.CurrencyGroupSeparator)
                || (culture.NumberGroupSeparator is "\u00A0" or "\u202F" && NumberAffixes.Skip(ref text, " ", atEnd: false))))
        {
            whole = string.Concat(whole, TakeDigits(ref text));
        }

        return whole;
    }

    private static bool SkipSeparator(ref ReadOnlySpan<char> text, NumberStyles style, string ofNumbers, string ofCurrency) =>
        NumberAffixes.Skip(ref text, ofNumbers, atEnd: false)
        || ((style & NumberStyles.AllowCurrencySymbol) != 0 && NumberAffixes.Skip(ref text, ofCurrency, atEnd: false));

    private static ReadOnlySpan<char> TakeDigits(scoped ref ReadOnlySpan<char> text)
    {
        int end = 0;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
        {
            end++;
        }

        ReadOnlySpan<char> digits = text[..end];
        text = text[end..];
        return digits;
    }
}
