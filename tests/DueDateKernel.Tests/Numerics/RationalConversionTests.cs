using CsCheck;

namespace DueDateKernel.Tests.Numerics;

public sealed class RationalConversionTests
{
    [Fact]
    public void Every_finite_double_and_decimal_survives_a_round_trip()
    {
        Gen<double> anyBits = Gen.Long.Select(BitConverter.Int64BitsToDouble);
        Gen.OneOf(anyBits, Gen.Double[-1e6, 1e6], Gen.Const(double.Epsilon), Gen.Const(double.MaxValue))
            .Where(double.IsFinite).Seeded(5_000, value => Assert.Equal(value, (double)(Rational)value));
        Gen.Decimal.Seeded(5_000, value => Assert.Equal(value, decimal.CreateChecked(Rational.CreateChecked(value))));
    }

    [Fact]
    public void Conversion_to_binary_floating_point_gives_the_nearest_value() =>
        RationalArithmeticTests.Fraction.Seeded(5_000, parts =>
    {
        Rational value = new(parts.Top, parts.Bottom);
        IsNearest<double>(value);
        IsNearest<double>(value / BigInteger.Pow(2, 1060));
        IsNearest<float>(value / 16);
    });

    [Fact]
    public void A_tie_rounds_to_even()
    {
        Assert.Equal(9007199254740992, (double)(Rational)9007199254740993);
        Assert.Equal(9007199254740996, (double)(Rational)9007199254740995);
    }

    [Fact]
    public void Integers_truncate_and_report_overflow()
    {
        Rational huge = BigInteger.Pow(10, 400);
        Assert.Equal((2, -2L), (int.CreateChecked(new Rational(7, 3)), (long)new Rational(-7, 3)));
        Assert.Throws<OverflowException>(() => long.CreateChecked(huge));
        Assert.Throws<OverflowException>(() => byte.CreateChecked((Rational)256));
        Assert.Throws<OverflowException>(() => decimal.CreateChecked(huge));
        Assert.Equal(
            (long.MaxValue, decimal.MinValue, double.PositiveInfinity),
            (long.CreateSaturating(huge), decimal.CreateSaturating(-huge), (double)huge));
        Assert.Equal(1, byte.CreateTruncating((Rational)257));
        Assert.Equal(UInt128.MaxValue, UInt128.CreateChecked(Rational.CreateChecked(UInt128.MaxValue)));
        Assert.Equal(ulong.MaxValue, ulong.CreateChecked(Rational.CreateChecked(ulong.MaxValue)));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void What_is_not_a_number_is_refused(double value) =>
        Assert.Throws<OverflowException>(() => Rational.CreateChecked(value));

    private static void IsNearest<T>(Rational value)
        where T : IFloatingPointIeee754<T>
    {
        T rounded = T.CreateChecked(value);
        Rational Distance(T other) => Rational.Abs(Rational.CreateChecked(other) - value);
        Assert.True(Distance(rounded) <= Distance(T.BitIncrement(rounded)) && Distance(rounded) <= Distance(
            T.BitDecrement(rounded)), $"{value}");
    }
}
