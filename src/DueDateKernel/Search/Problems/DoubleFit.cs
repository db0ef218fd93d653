using System.Numerics.Tensors;

namespace DueDateKernel.Search;

/// <summary>Whether doubles have the range and the digits for a general problem, and what differences they must show.</summary>
internal static class DoubleFit<T>
    where T : struct, INumber<T>
{
    private const double WidestSpread = 1e10;

    // The slopes and heights of the cuts are sums of many such products, and must not round.
    private const double GreatestWholeProduct = 1L << 46;

    /// <summary>Whether a copy in doubles only rounds the values, and a product of four of them stays in range.</summary>
    public static bool IsInRange(GeneralInput<T> input) =>
        AllValues(input, value => T.IsZero(value) || Math.Abs(double.CreateSaturating(value)) is > 1e-60 and < 1e60);

    /// <summary>
    /// Whether the rounding of the dearest job's cost leaves the others in sight: the cheap jobs, and a difference of 1 between
    /// whole costs. Among very many random rates one or two are always tiny, so one in a hundred may be.
    /// </summary>
    public static bool HasDigits(GeneralInput<T> input)
    {
        T[] rates = [.. input.EarlinessCosts, .. input.TardinessCosts];
        double dearest = rates.Length == 0 ? 0 : double.CreateSaturating(TensorPrimitives.Max<T>(rates));
        int lost = rates.Count(rate => rate > T.Zero && double.CreateSaturating(rate) * WidestSpread < dearest);
        return lost <= rates.Length / 100
            && (dearest * input.Durations.Sum(double.CreateSaturating) < GreatestWholeProduct || !IsWhole(input));
    }

    /// <summary>
    /// What rounding may always be blamed for, which is a small part of what the shortest duration costs at the lowest rate; and
    /// what it never may, where all costs are whole.
    /// </summary>
    public static (T Negligible, T? Most) ErrorLimits(GeneralInput<T> input) => (
        LeastPositive(input.Durations) * LeastPositive(input.EarlinessCosts, input.TardinessCosts) / T.CreateChecked(1024),
        IsWhole(input) ? T.One / T.CreateChecked(4) : null);

    private static bool IsWhole(GeneralInput<T> input) => AllValues(input, T.IsInteger);

    // One if there is none.
    private static T LeastPositive(params ReadOnlySpan<T[]> lists)
    {
        T? least = null;
        foreach (T[] values in lists)
        {
            foreach (T value in values)
            {
                least = value > T.Zero && !(value >= least) ? value : least;
            }
        }

        return least ?? T.One;
    }

    private static bool AllValues(GeneralInput<T> input, Predicate<T> holds)
    {
        var machines = MachineSet<T>.Of(input, T.Zero);
        T[] settings =
        [
            input.DueDateCost, input.KCost.Linear, input.KCost.Squared, input.QCost.Linear, input.QCost.Squared,
            input.WindowCost ?? T.Zero, input.FreeLeadTime, machines.SetupCost,
            .. machines.Speeds, .. machines.Ready, .. machines.SetupTimes,
        ];
        T[][] lists =
            [input.Durations, input.Releases, input.EarlinessCosts, input.TardinessCosts, input.TardyJobCosts, settings];
        return Array.TrueForAll(lists, values => Array.TrueForAll(values, holds))
            && Array.TrueForAll(input.AgreedDates, date => holds(date ?? T.Zero))
            && Array.TrueForAll(input.DueFroms, date => holds(date ?? T.Zero));
    }
}
