using System.Globalization;
using DueDateKernel.Numerics;

namespace DueDateKernel;

public readonly partial struct Rational
{
    /// <summary>Writes the exact value, as <c>34</c> or <c>7/3</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <inheritdoc cref="ToString(string, IFormatProvider)"/>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>
    /// Writes the exact value for no format, <c>G</c> or <c>R</c>. <c>F</c>, <c>N</c>, <c>C</c> and <c>P</c> round to their
    /// places, ties to even. <c>E</c>, <c>Gn</c> and a pattern such as <c>0.##</c> round as a <see cref="decimal"/> does.
    /// </summary>
    /// <remarks>Every digit is exact. Without a provider the culture is the invariant one.</remarks>
    /// <exception cref="FormatException">The format is unknown, or is <c>D</c> and the value is not whole.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        NumberFormatInfo culture = CultureOf(formatProvider);
        if (IsExactFormat(format))
        {
            return IsInteger(this) ? Numerator.ToString(culture) : string.Create(culture, $"{Numerator}/{Denominator}");
        }

        int? digits = ushort.TryParse(format.AsSpan(1), NumberStyles.None, null, out ushort stated) ? stated : null;
        bool isStandard = char.IsAsciiLetter(format![0]) && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9');
        return !isStandard ? DigitPatterns.Format(this, format, culture) : char.ToUpperInvariant(format[0]) switch
        {
            _ when digits is null && format.Length > 1 => throw UnknownFormat(format),
            'F' => WithPlaces('F', digits ?? culture.NumberDecimalDigits, culture),
            'N' => WithPlaces('N', digits ?? culture.NumberDecimalDigits, culture),
            'C' => WithPlaces('C', digits ?? culture.CurrencyDecimalDigits, culture),
            'P' => (this * 100).WithPlaces('P', digits ?? culture.PercentDecimalDigits, culture),
            'E' => DigitPatterns.Format(this, $"0.{new string('0', digits ?? 6)}{format[0]}+000", culture),
            'G' when digits > 0 => DigitPatterns.Significant(this, digits.Value, format[0] == 'G' ? 'E' : 'e', culture),
            'G' or 'R' => ToString(null, culture),
            'D' when IsInteger(this) => Numerator.ToString(format, culture),
            _ => throw UnknownFormat(format),
        };
    }

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        if (IsExactFormat(format) && TryGetParts(out long numerator, out long denominator))
        {
            return denominator == 1
                ? numerator.TryFormat(destination, out charsWritten, default, CultureOf(provider))
                : destination.TryWrite(CultureOf(provider), $"{numerator}/{denominator}", out charsWritten);
        }

        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    private static bool IsExactFormat(ReadOnlySpan<char> format) => format is [] or ['G' or 'g' or 'R' or 'r'];

    private static NumberFormatInfo CultureOf(IFormatProvider? provider) =>
        provider is null ? NumberFormatInfo.InvariantInfo : NumberFormatInfo.GetInstance(provider);

    private static FormatException UnknownFormat(string format) => new(
        $"A Rational has the formats G, R, F, N, C, P and E, patterns such as 0.##, and D if it is whole, but not '{format}'.");

    // The runtime writes a 1 with the culture's signs and symbols around it, and the digits then take its place.
    private string WithPlaces(char style, int places, NumberFormatInfo culture)
    {
        (string point, string comma, int[] groups) = style switch
        {
            'C' => (culture.CurrencyDecimalSeparator, culture.CurrencyGroupSeparator, culture.CurrencyGroupSizes),
            'P' => (culture.PercentDecimalSeparator, culture.PercentGroupSeparator, culture.PercentGroupSizes),
            _ => (culture.NumberDecimalSeparator, style == 'N' ? culture.NumberGroupSeparator : "", culture.NumberGroupSizes),
        };
        BigInteger rounded = RoundToPlaces(places);
        (BigInteger whole, BigInteger part) = BigInteger.DivRem(BigInteger.Abs(rounded), BigInteger.Pow(10, places));
        string digits = whole.ToString("N0", new NumberFormatInfo { NumberGroupSeparator = comma, NumberGroupSizes = groups })
            + (places == 0 ? "" : point + part.ToString(CultureInfo.InvariantCulture).PadLeft(places, '0'));
        decimal one = (style == 'P' ? 0.01m : 1) * (rounded.Sign < 0 ? -1 : 1);
        return one.ToString($"{style}0", culture).Replace("1", digits, StringComparison.Ordinal);
    }
}
