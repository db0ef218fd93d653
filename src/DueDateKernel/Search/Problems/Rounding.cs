namespace DueDateKernel.Search;

/// <summary>Heuristics and relaxations run on a copy of the data in doubles. This makes the copy and bounds its error.</summary>
internal static class Rounding
{
    // Within this range no product of three values, nor a sum of such products, overflows or underflows.
    private const double Least = 1e-90;
    private const double Greatest = 1e90;

    private const double Epsilon = 1.0 / (1L << 52);

    /// <summary>A generous bound on the relative error of nested sums of <paramref name="terms"/> positive products.</summary>
    public static double Error(double terms) => 4 * (terms + 4) * Epsilon;

    /// <summary>
    /// The nearest double, or a lower one that is in range. A bound on a cost that grows with the value stays true.
    /// </summary>
    public static double ToDouble<T>(T value)
        where T : struct, INumber<T>
    {
        double nearest = double.CreateSaturating(value);
        return nearest < Least ? 0 : Math.Min(nearest, Greatest);
    }

    /// <inheritdoc cref="ToDouble"/>
    public static double[] ToDoubles<T>(T[] values)
        where T : struct, INumber<T> => Array.ConvertAll(values, ToDouble);

    /// <summary>Whether <see cref="ToDouble"/> only rounds the value.</summary>
    public static bool IsInRange<T>(T value)
        where T : struct, INumber<T> => T.IsZero(value) || ToDouble(value) is > 0 and < Greatest;
}
