using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;

namespace DueDateKernel;

// Each operator tries whole numbers inline, then 128-bit intermediates, and only then BigInteger.
public readonly partial struct Rational
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator +(Rational left, Rational right)
    {
        long sum = unchecked(left._numerator + right._numerator);
        bool wrapped = ((sum ^ left._numerator) & (sum ^ right._numerator)) < 0;
        return AreSmallIntegers(left, right) && !wrapped ? sum : AddFractions(left, right, 1);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator -(Rational left, Rational right)
    {
        long difference = unchecked(left._numerator - right._numerator);
        bool wrapped = ((left._numerator ^ right._numerator) & (left._numerator ^ difference)) < 0;
        return AreSmallIntegers(left, right) && !wrapped ? difference : AddFractions(left, right, -1);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator *(Rational left, Rational right)
    {
        long high = Math.BigMul(left._numerator, right._numerator, out long low);
        return AreSmallIntegers(left, right) && high == low >> 63 ? low : MultiplyFractions(left, right);
    }

    /// <inheritdoc/>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is zero.</exception>
    public static Rational operator /(Rational left, Rational right)
    {
        if (!left.TryGetParts(out long a, out long b) || !right.TryGetParts(out long c, out long d))
        {
            return new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);
        }

        if (c == 0)
        {
            throw new DivideByZeroException();
        }

        // Magnitudes are unsigned here because long.MinValue has no positive twin.
        ulong top = Divisors.Greatest(Magnitude(a), Magnitude(c));
        ulong bottom = Divisors.Greatest((ulong)b, (ulong)d);
        var numerator = (Int128)Math.BigMul(Magnitude(a) / top, (ulong)d / bottom);
        var denominator = (Int128)Math.BigMul((ulong)b / bottom, Magnitude(c) / top);
        return FromReduced((a ^ c) < 0 ? -numerator : numerator, denominator);
    }

    /// <summary>The remainder of truncated division, which has the sign of <paramref name="left"/>.</summary>
    public static Rational operator %(Rational left, Rational right) => left - (Truncate(left / right) * right);

    /// <inheritdoc/>
    public static Rational operator -(Rational value) => Zero - value;

    /// <inheritdoc/>
    public static Rational operator +(Rational value) => value;

    /// <inheritdoc/>
    public static Rational operator ++(Rational value) => value + One;

    /// <inheritdoc/>
    public static Rational operator --(Rational value) => value - One;

    /// <inheritdoc/>
    public static Rational Abs(Rational value) => IsNegative(value) ? -value : value;

    /// <summary>Rounds towards zero.</summary>
    public static Rational Truncate(Rational value) =>
        value.TryGetParts(out long numerator, out long denominator) ? numerator / denominator : (Rational)(BigInteger)value;

    /// <summary>The greatest whole number that is not above <paramref name="value"/>.</summary>
    public static Rational Floor(Rational value) =>
        IsNegative(value) && !IsInteger(value) ? Truncate(value) - One : Truncate(value);

    /// <summary>The least whole number that is not below <paramref name="value"/>.</summary>
    public static Rational Ceiling(Rational value) => IsInteger(value) ? value : Floor(value) + One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSmallIntegers(Rational left, Rational right) =>
        (left._denominatorLessOne | right._denominatorLessOne) == 0 && left._large is null && right._large is null;

    private static ulong Magnitude(long value) => unchecked((ulong)(value < 0 ? -value : value));

    private static Rational AddFractions(Rational left, Rational right, int sign)
    {
        if (!left.TryGetParts(out long a, out long b) || !right.TryGetParts(out long c, out long d))
        {
            return new(
                (left.Numerator * right.Denominator) + (sign * right.Numerator * left.Denominator),
                left.Denominator * right.Denominator);
        }

        // Only a factor that the denominators share can cancel from the sum.
        long shared = (long)Divisors.Greatest((ulong)b, (ulong)d);
        Int128 sum = Math.BigMul(a, d / shared) + Math.BigMul(c, sign * (b / shared));
        bool fits = FitsLong(sum);
        long cancelled = (long)Divisors.Greatest(Magnitude((long)(fits ? sum : sum % shared)), (ulong)shared);
        return FromReduced(fits ? (long)sum / cancelled : sum / cancelled, Math.BigMul(b / shared, d / cancelled));
    }

    private static Rational MultiplyFractions(Rational left, Rational right)
    {
        if (!left.TryGetParts(out long a, out long b) || !right.TryGetParts(out long c, out long d))
        {
            return new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);
        }

        long first = (long)Divisors.Greatest(Magnitude(a), (ulong)d);
        long second = (long)Divisors.Greatest(Magnitude(c), (ulong)b);
        return FromReduced(Math.BigMul(a / first, c / second), Math.BigMul(b / second, d / first));
    }
}
