using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing;

/// <summary>
/// Turns values into whole multiples of one unit, where that loses nothing. A double stands for the fraction that rounds to it,
/// so sums that are equal in decimals become equal, and fractions become as quick as built-in numbers.
/// </summary>
internal static class CommonUnit
{
    // Six decimals, thirds, sevenths, and the seconds of an hour.
    private const long FinestParts = 63_000_000;

    private const double Largest = 1L << 50;

    /// <summary>Writes the multiples, and returns how many units make 1; or 0 if there is no such unit.</summary>
    public static long TryCount<T>(ReadOnlySpan<T> values, Span<long> multiples)
        where T : struct, INumber<T> => typeof(T) == typeof(float) || !NumberType<T>.ConvertsToDouble ? 0
            : TryCount(values, 1, multiples) ? 1
            : !NumberType<T>.IsInteger && TryCount(values, FinestParts, multiples) ? FinestParts
            : 0;

    /// <summary>The most units that are not above a value, where beyond any sum of the multiples all are alike.</summary>
    public static long Floor<T>(T value, long parts)
        where T : struct, INumber<T>
    {
        double nearest = Nearest(value, parts);
        return nearest < 0 ? -1
            : nearest > Largest ? long.MaxValue
            : (long)nearest - (ValueOf<T>(nearest, parts) > value ? 1 : 0);
    }

    private static bool TryCount<T>(ReadOnlySpan<T> values, long parts, Span<long> multiples)
        where T : struct, INumber<T>
    {
        double total = 0;
        for (int at = 0; at < values.Length; at++)
        {
            double nearest = Nearest(values[at], parts);
            if ((total += nearest) > Largest || ValueOf<T>(nearest, parts) != values[at])
            {
                return false;
            }

            multiples[at] = (long)nearest;
        }

        return true;
    }

    private static double Nearest<T>(T value, long parts)
        where T : struct, INumber<T> => Math.Round(double.CreateSaturating(value) * parts);

    private static T ValueOf<T>(double multiple, long parts)
        where T : struct, INumber<T> => T.CreateChecked((long)multiple) / T.CreateChecked(parts);
}
