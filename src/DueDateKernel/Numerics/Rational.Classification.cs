namespace DueDateKernel;

// The predicates that INumber<T> asks for. Those with one answer for every fraction stay off the public surface.
public readonly partial struct Rational
{
    static int INumberBase<Rational>.Radix => 2;

    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    /// <inheritdoc/>
    public static bool IsZero(Rational value) => value._numerator == 0 && value._large is null;

    /// <inheritdoc/>
    public static bool IsNegative(Rational value) => value._large is null
        ? value._numerator < 0
        : value._large.Numerator.Sign < 0;

    /// <summary>Whether the value is zero or above, as for the built-in integers.</summary>
    public static bool IsPositive(Rational value) => !IsNegative(value);

    /// <inheritdoc/>
    public static bool IsInteger(Rational value) => value._large?.Denominator.IsOne ?? value._denominatorLessOne == 0;

    /// <inheritdoc/>
    public static bool IsEvenInteger(Rational value) => IsInteger(value) && IsZero(value % 2);

    /// <inheritdoc/>
    public static bool IsOddInteger(Rational value) => IsInteger(value) && !IsZero(value % 2);

    /// <inheritdoc/>
    public static Rational Max(Rational x, Rational y) => x >= y ? x : y;

    /// <inheritdoc/>
    public static Rational Min(Rational x, Rational y) => x <= y ? x : y;

    /// <inheritdoc/>
    public static Rational MaxMagnitude(Rational x, Rational y) => Abs(x) == Abs(y) ? Max(x, y) : Abs(x) > Abs(y) ? x : y;

    /// <inheritdoc/>
    public static Rational MinMagnitude(Rational x, Rational y) => Abs(x) == Abs(y) ? Min(x, y) : Abs(x) < Abs(y) ? x : y;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => MaxMagnitude(x, y);

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => MinMagnitude(x, y);

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => !IsZero(value);

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;
}
