using CsCheck;

namespace DueDateKernel.Tests.Numerics;

/// <summary>Rational against plain BigInteger arithmetic.</summary>
public sealed class RationalArithmeticTests
{
    // Small numbers, and numbers near each size at which a product or a sum stops fitting.
    internal static readonly Gen<BigInteger> Whole = Gen.OneOf(
        Gen.Int[-12, 12].Select(value => new BigInteger(value)),
        Gen.Long.Select(value => new BigInteger(value)),
        Gen.Select(
            Gen.Int[0, 10].Select(i => new[] { 31, 32, 53, 62, 63, 63, 63, 64, 126, 127, 128 }[i]), Gen.Int[-2, 2], Gen.Bool)
            .Select((bits, offset, negative) => ((BigInteger.One << bits) + offset) * (negative ? -1 : 1)));

    internal static readonly Gen<(BigInteger Top, BigInteger Bottom)> Fraction =
        Gen.Select(Whole, Gen.OneOf(Gen.Const(BigInteger.One), Whole.Where(value => !value.IsZero)));

    [Fact]
    public void The_four_operations_are_exact_and_in_lowest_terms() => Gen.Select(Fraction, Fraction).Seeded(30_000, pair =>
    {
        ((BigInteger a, BigInteger b), (BigInteger c, BigInteger d)) = pair;
        (Rational left, Rational right) = (new(a, b), new(c, d));
        Is((a * d) + (c * b), b * d, left + right);
        Is((a * d) - (c * b), b * d, left - right);
        Is(a * c, b * d, left * right);
        Is(-a, b, -left);
        if (!c.IsZero)
        {
            Is(a * d, b * c, left / right);
            Is(a * d % (b * c), b * d, left % right);
        }
    });

    [Fact]
    public void Order_and_equality_follow_the_value() => Gen.Select(Fraction, Fraction).Seeded(20_000, pair =>
    {
        ((BigInteger a, BigInteger b), (BigInteger c, BigInteger d)) = pair;
        (Rational left, Rational right) = (new(a, b), new(c, d));
        int sign = ((a * d) - (c * b)).Sign * b.Sign * d.Sign;
        Assert.Equal(sign, Math.Sign(left.CompareTo(right)));
        Assert.Equal((sign < 0, sign <= 0, sign == 0, sign > 0), (left < right, left <= right, left == right, left > right));

        // A value that was large on the way is the same value.
        Rational detour = left + right - right;
        Assert.Equal((left, left.GetHashCode()), (detour, detour.GetHashCode()));
    });

    [Fact]
    public void Rounding_to_whole_numbers_brackets_the_value() => Fraction.Seeded(5_000, parts =>
    {
        Rational value = new(parts.Top, parts.Bottom);
        (Rational floor, Rational ceiling) = (Rational.Floor(value), Rational.Ceiling(value));
        Assert.True(Rational.IsInteger(floor) && floor <= value && value < floor + 1);
        Assert.True(Rational.IsInteger(ceiling) && ceiling >= value && value > ceiling - 1);
        Assert.Equal(parts.Top / parts.Bottom, (BigInteger)Rational.Truncate(value));
        Assert.Equal(Rational.IsInteger(value) && value.Numerator.IsEven, Rational.IsEvenInteger(value));
    });

    [Fact]
    public void Nothing_is_allocated_while_the_parts_fit_64_bits()
    {
        Rational nearlyOne = new(long.MaxValue - 1, long.MaxValue);
        Func<bool>[] facts =
        [
            () => nearlyOne + new Rational(1, long.MaxValue) == 1,
            () => nearlyOne / nearlyOne * long.MinValue == long.MinValue,
            () => nearlyOne > new Rational(long.MaxValue - 2, long.MaxValue - 1),
            () => (double)nearlyOne == 1,
            () => (Rational)0.125 * 8 == 1,
            () => Rational.CreateChecked(0.1m) * 10 == 1,
            () => Rational.Parse("0.1") == Rational.Parse("1/10"),
        ];
        Assert.All(facts, fact => Expect.NoAllocation(() => Assert.True(fact())));
    }

    [Fact]
    public void Division_by_zero_throws()
    {
        Assert.Throws<DivideByZeroException>(() => Rational.One / default(Rational));
        Assert.Throws<DivideByZeroException>(() => (Rational)BigInteger.Pow(10, 30) / 0);
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 0));
    }

    private static void Is(BigInteger top, BigInteger bottom, Rational actual)
    {
        BigInteger divisor = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        Assert.Equal((top / divisor, bottom / divisor), (actual.Numerator, actual.Denominator));
        Assert.Equal(
            top / divisor == (long)(ulong)((top / divisor) & ulong.MaxValue) && bottom / divisor <= long.MaxValue,
            actual.TryGetParts(out _, out _));
    }
}
