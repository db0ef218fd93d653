using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>An exact fraction, always in lowest terms. The default value is zero.</summary>
/// <remarks>
/// Nothing is allocated while numerator and denominator each fit a <see cref="long"/>. Beyond that the value moves
/// into <see cref="BigInteger"/>s, and it moves back as soon as it fits again. There is no NaN and no infinity.
/// </remarks>
[TypeConverter(typeof(Numerics.RationalTypeConverter))]
public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    private readonly long _numerator;

    // Stored less one, so that default(Rational) is 0/1.
    private readonly long _denominatorLessOne;

    // Set exactly when the value does not fit the two fields above, so every value has one representation.
    private readonly Large? _large;

    /// <summary>Creates <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(long numerator, long denominator) => this = (Rational)numerator / denominator;

    /// <inheritdoc cref="Rational(long, long)"/>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = FromReduced(numerator / divisor, denominator / divisor);
    }

    private Rational(long numerator, long denominatorLessOne, Large? large)
    {
        _numerator = numerator;
        _denominatorLessOne = denominatorLessOne;
        _large = large;
    }

    /// <inheritdoc/>
    public static Rational Zero => default;

    /// <inheritdoc/>
    public static Rational One => 1;

    /// <inheritdoc/>
    public static Rational NegativeOne => -1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator => _large?.Numerator ?? _numerator;

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => _large?.Denominator ?? SmallDenominator;

    private long SmallDenominator => unchecked(_denominatorLessOne + 1);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Sign(Rational value) => value._large is null ? Math.Sign(value._numerator) : value._large.Numerator.Sign;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(Rational other) =>
        _large is null && other._large is null && _denominatorLessOne == other._denominatorLessOne
            ? _numerator.CompareTo(other._numerator)
            : CompareCrosswise(this, other);

    /// <inheritdoc/>
    public int CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException("A Rational can only be compared with a Rational.", nameof(obj)),
    };

    /// <inheritdoc/>
    public bool Equals(Rational other) =>
        _numerator == other._numerator && _denominatorLessOne == other._denominatorLessOne && _large == other._large;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _large?.GetHashCode() ?? HashCode.Combine(_numerator, _denominatorLessOne);

    /// <inheritdoc/>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>Gives the two parts without allocating, if they fit 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetParts(out long numerator, out long denominator)
    {
        numerator = _numerator;
        denominator = SmallDenominator;
        return _large is null;
    }

    /// <summary>The quick way to a fraction whose numerator is not negative and whose denominator is positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Rational Reduced(long numerator, long denominator)
    {
        unchecked
        {
            ulong shared = Numerics.Divisors.Greatest((ulong)numerator, (ulong)denominator);
            return new((long)((ulong)numerator / shared), (long)((ulong)denominator / shared) - 1, null);
        }
    }

    private static int CompareCrosswise(Rational left, Rational right) => left._large is null && right._large is null
        ? Math.BigMul(left._numerator, right.SmallDenominator).CompareTo(Math.BigMul(right._numerator, left.SmallDenominator))
        : (left.Numerator * right.Denominator).CompareTo(right.Numerator * left.Denominator);

    private static Rational FromReduced(BigInteger numerator, BigInteger denominator) =>
        numerator >= long.MinValue && numerator <= long.MaxValue && denominator <= long.MaxValue
            ? new((long)numerator, (long)denominator - 1, null)
            : new(0, 0, new Large(numerator, denominator));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Rational FromReduced(Int128 numerator, Int128 denominator) => FitsLong(numerator) && FitsLong(denominator)
        ? unchecked(new((long)numerator, (long)denominator - 1, null))
        : FromReduced((BigInteger)numerator, (BigInteger)denominator);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsLong(Int128 value) => unchecked((long)value) == value;

    private sealed record Large(BigInteger Numerator, BigInteger Denominator);
}
