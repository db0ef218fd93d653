using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// The step in which costs move when the data are whole numbers or simple fractions. It lets a bound that was computed
/// in doubles round up, and so prove an exact optimum. The default value stands for data without such a step.
/// </summary>
/// <param name="Denominator">Every candidate optimum is a multiple of one over this; zero if that is not known.</param>
/// <param name="Separation">Two candidate optima that differ do so by at least this.</param>
internal readonly record struct Grain(double Denominator, double Separation)
{
    private const double LargestWhole = 1L << 52;

    /// <summary>For a cost that is a sum of times, each multiplied by one of the rates.</summary>
    public static Grain Of<T>(ReadOnlySpan<T> times, params ReadOnlySpan<T[]> rates)
        where T : struct, INumber<T>
    {
        long rateDenominator = 1;
        foreach (T[] values in rates)
        {
            rateDenominator = CommonDenominator<T>(values, rateDenominator);
        }

        double denominator = (double)CommonDenominator(times) * rateDenominator;
        return denominator is > 0 and < LargestWhole ? new(denominator, 1 / denominator) : default;
    }

    /// <summary>The least common denominator, with <paramref name="common"/>. Zero if it is large or the type binary.</summary>
    public static long CommonDenominator<T>(ReadOnlySpan<T> values, long common = 1)
        where T : struct, INumber<T>
    {
        foreach (T value in values)
        {
            if (common == 0 || T.IsInteger(value))
            {
                continue;
            }

            bool isFraction = typeof(T) == typeof(Rational) || typeof(T) == typeof(decimal);
            if (!isFraction || !Rational.CreateChecked(value).TryGetParts(out _, out long denominator))
            {
                return 0;
            }

            long missing = denominator / (long)Divisors.Greatest((ulong)common, (ulong)denominator);
            common = (double)common * missing < LargestWhole ? common * missing : 0;
        }

        return common;
    }

    /// <summary>Carries a positive bound into <typeparamref name="T"/> so that it stays true.</summary>
    public T ToBound<T>(double bound)
        where T : struct, INumber<T>
    {
        // The conversion to decimal keeps 15 digits, and that to a narrow binary type fewer.
        bool isNarrow = !NumberType<T>.IsExact && T.One + T.CreateSaturating(1e-14) == T.One;
        bound *= 1 - (isNarrow ? 1e-3 : 1e-14);
        double steps = Math.Ceiling(bound * Denominator);
        return Denominator > 0 && steps < LargestWhole
            ? T.CreateSaturating((long)steps) / T.CreateSaturating((long)Denominator)
            : T.CreateSaturating(bound);
    }
}
