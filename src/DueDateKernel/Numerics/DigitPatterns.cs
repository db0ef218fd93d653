using System.Globalization;
using System.Text;

namespace DueDateKernel.Numerics;

/// <summary>
/// Writes a fraction by a custom numeric format. A comma before the decimal point divides by a thousand, so the runtime can
/// write any number of exact decimals from a whole number.
/// </summary>
internal static class DigitPatterns
{
    public static string Format(Rational value, string pattern, NumberFormatInfo culture)
    {
        // More digits than the pattern can show, even under an exponent. Cutting off the rest moves no value across a half.
        int thousands = ((pattern.Length * 4) + (int)BigInteger.Log10(value.Denominator) + 6) / 3;
        BigInteger scaled = value.Numerator * BigInteger.Pow(1000, thousands) / value.Denominator;
        return scaled.ToString(Scaled(pattern, new string(',', thousands)), culture);
    }

    /// <summary>Writes so many significant digits, with an exponent only where a <see cref="decimal"/> would have one.</summary>
    public static string Significant(Rational value, int digits, char exponentLetter, NumberFormatInfo culture)
    {
        string scientific = $"0.{new string('#', digits - 1)}{exponentLetter}+00";
        string probe = Format(value, scientific, NumberFormatInfo.InvariantInfo);
        int exponent = int.Parse(probe.AsSpan(probe.IndexOf(exponentLetter) + 1), CultureInfo.InvariantCulture);
        return Format(
            value, exponent < -4 || exponent >= digits ? scientific : $"0.{new string('#', digits - 1 - exponent)}", culture);
    }

    // Puts the commas after the last whole digit of each section.
    private static string Scaled(string pattern, string commas)
    {
        StringBuilder scaled = new();
        (int digitsEnd, bool isScaled) = (-1, false);
        void Scale(bool needsDigit)
        {
            if (!isScaled && (digitsEnd >= 0 || needsDigit))
            {
                scaled.Insert(digitsEnd >= 0 ? digitsEnd : scaled.Length, digitsEnd >= 0 ? commas : "#" + commas);
                isScaled = true;
            }
        }

        for (int at = 0, length; at < pattern.Length; at += length)
        {
            ReadOnlySpan<char> rest = pattern.AsSpan(at);
            length = TokenLength(rest);
            if (rest is ['.' or ';', ..] or ['E' or 'e', '0', ..] or ['E' or 'e', '+' or '-', '0', ..])
            {
                Scale(needsDigit: rest[0] == '.');
            }

            scaled.Append(rest[..length]);
            (digitsEnd, isScaled) = rest[0] == ';' ? (-1, false) : (rest[0] is '0' or '#' ? scaled.Length : digitsEnd, isScaled);
        }

        Scale(needsDigit: false);
        return scaled.ToString();
    }

    private static int TokenLength(ReadOnlySpan<char> rest) => rest switch
    {
        ['\\', _, ..] => 2,
        ['\'' or '"', .. var quoted] => quoted.IndexOf(rest[0]) is >= 0 and int end ? end + 2 : rest.Length,
        _ => 1,
    };
}
