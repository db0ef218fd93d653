namespace DueDateKernel.Formats;

/// <summary>
/// Writes the times and costs of an ordinary plan as the runtime does, with the fewest digits that read back as the same
/// double. The runtime's method serves any exponent, and would take longer over a million jobs than all the rest of a run.
/// </summary>
internal static class DoubleText
{
    /// <summary>The room that <see cref="TryWrite"/> needs.</summary>
    public const int LongestText = 20;

    private const double Limit = 1e15;
    private const int FractionBits = 52;

    /// <summary>Writes zero or a number from 1 to 1e15. It declines the others, and a few whose last digit is a tie.</summary>
    public static bool TryWrite<TChar>(double value, Span<TChar> text, out int length)
        where TChar : IBinaryInteger<TChar>
    {
        length = 0;
        if (value is not (0 or (>= 1 and < Limit)))
        {
            return false;
        }

        long whole = (long)value;
        for (long left = whole; left > 0 || length == 0; left /= 10)
        {
            text[length++] = TChar.CreateTruncating('0' + (left % 10));
        }

        text[..length].Reverse();
        if (whole == value)
        {
            return true;
        }

        // The fraction is exact in units of half the last place. Any text within one such unit reads back as the value.
        int shift = FractionBits + 1 - Math.ILogB(value);
        long one = 1L << shift, rest = (long)((value - whole) * one), leeway = 1, digit;
        text[length++] = TChar.CreateTruncating('.');
        while (true)
        {
            (digit, rest, leeway) = ((rest * 10) >> shift, (rest * 10) & (one - 1), leeway * 10);
            if (rest < leeway || one - rest < leeway)
            {
                text[length++] = TChar.CreateTruncating('0' + digit + (2 * rest > one ? 1 : 0));
                return 2 * rest != one;
            }

            text[length++] = TChar.CreateTruncating('0' + digit);
        }
    }
}
