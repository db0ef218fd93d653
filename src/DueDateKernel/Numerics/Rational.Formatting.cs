using System.Globalization;

namespace DueDateKernel;

public readonly partial struct Rational
{
    /// <summary>Writes the exact value, as <c>34</c> or <c>7/3</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// Writes the exact value for no format, <c>G</c> or <c>R</c>; a decimal rounded to n places, ties to even, for
    /// <c>Fn</c>.
    /// </summary>
    /// <exception cref="FormatException">The format is none of these.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        if (IsExactFormat(format))
        {
            return IsInteger(this)
                ? Numerator.ToString(CultureInfo.InvariantCulture)
                : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");
        }

        if (format is not ['F' or 'f', ..] || !ushort.TryParse(format.AsSpan(1), NumberStyles.None, null, out ushort places))
        {
            throw new FormatException($"A Rational has the formats G, R and Fn (such as F2), but not '{format}'.");
        }

        BigInteger rounded = RoundToPlaces(places);
        string digits = BigInteger.Abs(rounded).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        string unsigned = places == 0 ? digits : digits.Insert(digits.Length - places, DecimalSeparator(formatProvider));
        return rounded.Sign < 0 ? "-" + unsigned : unsigned;
    }

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        if (IsExactFormat(format) && TryGetParts(out long numerator, out long denominator))
        {
            return denominator == 1
                ? numerator.TryFormat(destination, out charsWritten, default, CultureInfo.InvariantCulture)
                : destination.TryWrite(CultureInfo.InvariantCulture, $"{numerator}/{denominator}", out charsWritten);
        }

        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    private static bool IsExactFormat(ReadOnlySpan<char> format) => format is [] or ['G' or 'g' or 'R' or 'r'];
}
