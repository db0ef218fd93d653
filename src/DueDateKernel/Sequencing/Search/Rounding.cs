namespace DueDateKernel.Sequencing.Search;

/// <summary>Heuristics and relaxations run on a copy of the data in doubles. This makes the copy and bounds its error.</summary>
internal static class Rounding
{
    // Within this range no product of three values, nor a sum of such products, overflows or underflows.
    private const double Least = 1e-90;
    private const double Greatest = 1e90;

    private const double Epsilon = 1.0 / (1L << 52);

    /// <summary>A generous bound on the relative error of nested sums of <paramref name="terms"/> positive products.</summary>
    public static double Error(double terms) => 4 * (terms + 4) * Epsilon;

    /// <summary>Copies values. One that is out of range is clamped and clears <paramref name="faithful"/>: no bound holds then.</summary>
    public static double[] ToDoubles<T>(ReadOnlySpan<T> values, ref bool faithful)
        where T : struct, INumber<T>
    {
        double[] copy = new double[values.Length];
        for (int i = 0; i < copy.Length; i++)
        {
            copy[i] = ToDouble(values[i], ref faithful);
        }

        return copy;
    }

    /// <inheritdoc cref="ToDoubles"/>
    public static double ToDouble<T>(T value, ref bool faithful)
        where T : struct, INumber<T>
    {
        double rough = double.CreateSaturating(value);
        if (rough is >= Least and <= Greatest || T.IsZero(value))
        {
            return Math.Abs(rough);
        }

        faithful = false;
        return Math.Clamp(rough, Least, Greatest);
    }
}
