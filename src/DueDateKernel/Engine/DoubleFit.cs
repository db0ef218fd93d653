namespace DueDateKernel.Engine;

/// <summary>Whether doubles have the range and the digits for a general problem, and what differences they must show.</summary>
internal static class DoubleFit<T>
    where T : struct, INumber<T>
{
    private const double WidestSpread = 1e10;

    // The slopes and heights of the cuts are sums of many such products, and must not round.
    private const double GreatestWholeProduct = 1L << 46;

    /// <summary>Whether a copy in doubles only rounds the values, and a product of four of them stays in range.</summary>
    public static bool IsInRange(GeneralInput<T> input) =>
        Values(input).All(value => T.IsZero(value) || Math.Abs(double.CreateSaturating(value)) is > 1e-60 and < 1e60);

    /// <summary>
    /// Whether the rounding of the dearest job's cost leaves the others in sight: the cheap jobs, and a difference of 1 between
    /// whole costs. Among very many random rates one or two are always tiny, so one in a hundred may be.
    /// </summary>
    public static bool HasDigits(GeneralInput<T> input)
    {
        double[] rates = [.. JobRates(input).Where(rate => rate > T.Zero).Select(double.CreateSaturating)];
        double dearest = rates.DefaultIfEmpty().Max();
        return rates.Count(rate => rate * WidestSpread < dearest) <= rates.Length / 100
            && (dearest * input.Durations.Sum(double.CreateSaturating) < GreatestWholeProduct || !IsWhole(input));
    }

    /// <summary>The most by which two costs may differ and count as the same: a small part of any real difference.</summary>
    public static T GreatestTolerance(GeneralInput<T> input)
    {
        T tolerance = LeastPositive(input.Durations) * LeastPositive(JobRates(input)) / T.CreateChecked(1024);
        return IsWhole(input) ? T.Min(tolerance, T.One / T.CreateChecked(4)) : tolerance;
    }

    private static bool IsWhole(GeneralInput<T> input) => Values(input).All(T.IsInteger);

    private static T LeastPositive(IEnumerable<T> values) => values.Where(value => value > T.Zero).DefaultIfEmpty(T.One).Min();

    private static IEnumerable<T> JobRates(GeneralInput<T> input) => input.EarlinessCosts.Concat(input.TardinessCosts);

    private static IEnumerable<T> Values(GeneralInput<T> input) => input.Durations
        .Concat(input.Releases)
        .Concat(input.AgreedDates.Select(date => date ?? T.Zero))
        .Concat(JobRates(input))
        .Concat([input.DueDateCost, input.KCost.Linear, input.KCost.Squared, input.QCost.Linear, input.QCost.Squared]);
}
