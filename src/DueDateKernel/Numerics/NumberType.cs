namespace DueDateKernel.Numerics;

/// <summary>What a number type can do, found by trying its arithmetic so that callers' own types work too.</summary>
internal static class NumberType<T>
    where T : struct, INumber<T>
{
    /// <summary>Division truncates, so the type cannot hold an answer that needs it.</summary>
    public static readonly bool IsInteger = T.IsZero(T.One / (T.One + T.One));

    /// <summary>Sums and products never round.</summary>
    public static readonly bool IsExact = IsInteger || typeof(T) == typeof(Rational);

    /// <summary>The relative rounding error of one operation, within a factor of two. It is zero for an exact type.</summary>
    public static readonly T Epsilon = IsExact ? T.Zero : MeasureEpsilon();

    /// <summary>A caller's type need not convert to double. Without that it is sorted by comparisons alone.</summary>
    public static readonly bool ConvertsToDouble = TryConversion();

    /// <summary>Why the type cannot hold a schedule and what to use instead, or <see langword="null"/> if it can.</summary>
    public static readonly string? Unfitness = FindUnfitness();

    private static string? FindUnfitness() =>
        !HasNegatives() ? $"{typeof(T).Name} is unsigned, but lateness can be negative. Use long, Rational or double."
        : !IsExact && Epsilon * T.CreateChecked(1024) * T.CreateChecked(1024) > T.One
            ? $"{typeof(T).Name} has too few digits to add up times and costs. Use double."
            : null;

    private static bool HasNegatives()
    {
        try
        {
            return T.Zero - T.One < T.Zero;
        }
        catch (OverflowException)
        {
            return false;
        }
    }

    private static bool TryConversion()
    {
        try
        {
            return double.CreateSaturating(T.One) == 1;
        }
        catch (Exception error) when (error is NotSupportedException or NotImplementedException)
        {
            return false;
        }
    }

    // The cap ends the loop for a caller's type that never rounds.
    private static T MeasureEpsilon()
    {
        T two = T.One + T.One;
        T epsilon = T.One;
        for (int bits = 0; bits < 90 && T.One + (epsilon / two) > T.One; bits++)
        {
            epsilon /= two;
        }

        return epsilon;
    }
}
