namespace DueDateKernel.Numerics;

/// <summary>What a number type can do, found by trying its arithmetic so that callers' own types work too.</summary>
internal static class NumberType<T>
    where T : struct, INumber<T>
{
    /// <summary>Division truncates, so the type cannot hold an answer that needs it.</summary>
    public static readonly bool IsInteger = T.IsZero(T.One / (T.One + T.One));

    /// <summary>Sums and products never round.</summary>
    public static readonly bool IsExact = IsInteger || typeof(T) == typeof(Rational);
}
