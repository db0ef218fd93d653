using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// How finely the costs of one problem can differ. Whole numbers and simple fractions move them in steps, so a bound in
/// doubles rounds up and a proof needs no tolerance. Other data get one that no offset of the times can inflate.
/// The default value knows no step and allows no tolerance.
/// </summary>
internal readonly record struct CostScale
{
    private const double LargestWhole = 1L << 52;

    /// <summary>For a cost that has no step and no fixed part, such as an exponential one.</summary>
    public static CostScale Relative => new() { Changeable = double.PositiveInfinity, Ceiling = double.PositiveInfinity };

    /// <summary>Every candidate optimum is a multiple of one over this; zero if that is not known.</summary>
    public double Denominator { get; private init; }

    /// <summary>Two candidate optima that differ do so by at least this.</summary>
    public double Separation { get; private init; }

    // All the rates times all the work: the size of what an order decides, wherever in time the jobs lie.
    private double Changeable { get; init; }

    // All the rates times the latest date: the size of the terms that round.
    private double Magnitude { get; init; }

    // A small part of what the shortest duration costs at the lowest rate. No tolerance exceeds it.
    private double Ceiling { get; init; }

    /// <summary>For a cost that is a sum of times, each multiplied by one of the rates.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="dates">Any releases and given due dates.</param>
    /// <param name="rates">The cost of a unit of time, once for each term that pays it.</param>
    public static CostScale Of<T>(ReadOnlySpan<T> durations, ReadOnlySpan<T> dates, params ReadOnlySpan<T[]> rates)
        where T : struct, INumber<T>
    {
        (long rateDenominator, double allRates, double lowestRate) = (1, 0, double.MaxValue);
        foreach (T[] values in rates)
        {
            (double sum, double least, _) = Sizes<T>(values);
            rateDenominator = CommonDenominator<T>(values, rateDenominator);
            (allRates, lowestRate) = (allRates + sum, Math.Min(lowestRate, least));
        }

        double denominator = (double)CommonDenominator(dates, CommonDenominator(durations)) * rateDenominator;
        bool hasStep = denominator is > 0 and < LargestWhole;
        (double work, double shortest, _) = Sizes(durations);
        return new()
        {
            Denominator = hasStep ? denominator : 0,
            Separation = hasStep ? 1 / denominator : 0,
            Changeable = hasStep ? 0 : allRates * work,
            Magnitude = allRates * (work + Sizes(dates).Greatest),
            Ceiling = shortest * lowestRate / 1024,
        };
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

    /// <summary>The same data when each rate is paid by many jobs.</summary>
    public CostScale PaidBy(int jobCount) => this with { Changeable = Changeable * jobCount, Magnitude = Magnitude * jobCount };

    /// <summary>The same data when a parameter is a quotient, which may round and takes the costs off their steps.</summary>
    /// <param name="greatestDivisor">In steps of time. Two costs then differ by at least one over its square.</param>
    /// <param name="stretch">How many times later than the data a due date can be.</param>
    public CostScale WithQuotients(double greatestDivisor = double.PositiveInfinity, double stretch = 1) => this with
    {
        Denominator = 0,
        Separation = Separation / (greatestDivisor * greatestDivisor),
        Magnitude = Magnitude * stretch,
    };

    /// <summary>How far rounding alone may part two costs of this size that are equal.</summary>
    public T Noise<T>(T cost)
        where T : struct, INumber<T> => Allow(cost, share: 0);

    /// <summary>
    /// How far a bound may stay below a cost that it proves: the noise, and 1e-10 of what the schedule can change, or 1e-5 in
    /// a type that is too narrow for that.
    /// </summary>
    public T Tolerance<T>(T cost)
        where T : struct, INumber<T> => Allow(cost, share: IsNarrow<T>() ? 1e-5 : 1e-10);

    /// <summary>Carries a positive bound into <typeparamref name="T"/> so that it stays true.</summary>
    public T ToBound<T>(double bound)
        where T : struct, INumber<T>
    {
        // The conversion to decimal keeps 15 digits, and that to a narrow binary type fewer.
        bound *= 1 - (IsNarrow<T>() ? 1e-3 : 1e-14);
        double steps = Math.Ceiling(bound * Denominator);
        return Denominator > 0 && steps < LargestWhole
            ? T.CreateSaturating((long)steps) / T.CreateSaturating((long)Denominator)
            : T.CreateSaturating(bound);
    }

    private static bool IsNarrow<T>()
        where T : struct, INumber<T> => double.CreateSaturating(NumberType<T>.Epsilon) > 1e-14;

    // Exact types need no tolerance, so they skip the conversions.
    private static (double Sum, double LeastPositive, double Greatest) Sizes<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        (double sum, double least, double greatest) = (0, double.MaxValue, 0);
        foreach (T value in NumberType<T>.IsExact ? [] : values)
        {
            double size = Math.Abs(double.CreateSaturating(value));
            (sum, least, greatest) = (sum + size, size > 0 && size < least ? size : least, size > greatest ? size : greatest);
        }

        return (sum, least, greatest);
    }

    private T Allow<T>(T cost, double share)
        where T : struct, INumber<T>
    {
        if (NumberType<T>.IsExact || Denominator > 0)
        {
            return T.Zero;
        }

        double size = Math.Abs(double.CreateSaturating(cost));
        double noise = 4 * double.CreateSaturating(NumberType<T>.Epsilon) * (Magnitude + size);
        double allowed = Math.Min(Ceiling, noise + (share * Math.Min(size, Changeable)));
        return double.IsFinite(allowed + size) ? T.CreateSaturating(allowed) : T.Zero;
    }
}
