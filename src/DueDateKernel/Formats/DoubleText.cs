using System.Globalization;

namespace DueDateKernel.Formats;

/// <summary>
/// Writes the times and costs of an ordinary plan as the runtime does, with the fewest digits that read back as the same
/// double. The runtime's method serves any exponent, and would take longer over a million jobs than all the rest of a run.
/// </summary>
internal static class DoubleText
{
    /// <summary>The room that <see cref="Write"/> needs.</summary>
    public const int LongestText = 24;

    private const double Limit = 1e15;
    private const int FractionBits = 52;

    /// <summary>Writes a number as UTF-8, and gives its length. Zero has no sign.</summary>
    public static int Write(double value, Span<byte> text)
    {
        if (!TryWriteOrdinary(value, text, out int length))
        {
            value.TryFormat(text, out length, default, CultureInfo.InvariantCulture);
        }

        return length;
    }

    // Takes zero and the numbers from 1 to the limit, but for a few whose last digit is a tie.
    private static bool TryWriteOrdinary(double value, Span<byte> text, out int length)
    {
        length = 0;
        if (value is not (0 or (>= 1 and < Limit)))
        {
            return false;
        }

        unchecked
        {
            long whole = double.ConvertToIntegerNative<long>(value);
            ((ulong)whole).TryFormat(text, out int at, default, CultureInfo.InvariantCulture);
            if (whole == value)
            {
                length = at;
                return true;
            }

            // The fraction is exact in units of half the last place. Any text within one such unit reads back as the value.
            int shift = FractionBits + 1 - BitOperations.Log2((ulong)whole);
            long one = 1L << shift, rest = double.ConvertToIntegerNative<long>((value - whole) * one), leeway = 1, digit;
            text[at++] = (byte)'.';
            while (true)
            {
                (digit, rest, leeway) = ((rest * 10) >> shift, (rest * 10) & (one - 1), leeway * 10);
                if (rest < leeway || one - rest < leeway)
                {
                    text[at] = (byte)('0' + digit + (2 * rest > one ? 1 : 0));
                    length = at + 1;
                    return 2 * rest != one;
                }

                text[at++] = (byte)('0' + digit);
            }
        }
    }
}
