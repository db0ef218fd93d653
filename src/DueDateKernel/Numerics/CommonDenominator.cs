namespace DueDateKernel.Numerics;

/// <summary>Turns fractions into whole numbers of one unit. Prices and hours usually share a small denominator.</summary>
internal static class CommonDenominator
{
    // Two such numbers can be multiplied, and their product is still a long.
    private const long Largest = int.MaxValue;

    /// <summary>
    /// Writes the numerators over the least common denominator, and returns that. It returns 0 if a value is negative, or if the
    /// denominator or a numerator would be large. <paramref name="greatest"/> is the greatest numerator.
    /// </summary>
    public static long Of(ReadOnlySpan<Rational> values, Span<long> numerators, out long greatest)
    {
        (long common, greatest) = (1, 0);
        for (int index = 0; index < values.Length; index++)
        {
            if (!values[index].TryGetParts(out long numerator, out long denominator) || numerator < 0 || denominator > Largest)
            {
                return 0;
            }

            (uint factor, uint rest) = Math.DivRem((uint)common, (uint)denominator);
            if (rest != 0)
            {
                // It at least doubles, so the list is begun again 31 times at most, and nearly always within its first values.
                common *= denominator / (long)Divisors.Greatest((ulong)common, (ulong)denominator);
                (index, greatest) = (-1, 0);
                if (common > Largest)
                {
                    return 0;
                }
            }
            else if (Math.BigMul(numerator, factor, out long scaled) == 0 && scaled >= 0)
            {
                (numerators[index], greatest) = (scaled, Math.Max(greatest, scaled));
            }
            else
            {
                return 0;
            }
        }

        return common;
    }
}
