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
