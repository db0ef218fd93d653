namespace DueDateKernel;

// Between fractions and numbers with a fixed count of binary or decimal digits.
public readonly partial struct Rational
{
    private const int Int128Digits = 38;

    // digits / 10^scale, for a scale of at most Int128Digits.
    private static Rational FromDecimalDigits(Int128 digits, int scale)
    {
        Int128 denominator = Int128.One;
        for (int place = 0; place < scale; place++)
        {
            (digits, denominator) = Int128.IsEvenInteger(digits) ? (digits >> 1, denominator) : (digits, denominator << 1);
            (digits, denominator) = digits % 5 == 0 ? (digits / 5, denominator) : (digits, denominator * 5);
        }

        return FromReduced(digits, denominator);
    }

    // The value times 10^places, to the nearest whole number, ties to even.
    private BigInteger RoundToPlaces(int places) =>
        Sign(this) * DivideToNearest(BigInteger.Abs(Numerator) * BigInteger.Pow(10, places), Denominator);

    // Rounds once, so the conversion never reverses the order of two values. The index sort relies on that.
    private double RoundToBinary(int precision, int leastExponent) => Sign(this) * (_large is null
        ? RoundToBinary<UInt128>(Magnitude(_numerator), (ulong)SmallDenominator, precision, leastExponent)
        : RoundToBinary(BigInteger.Abs(_large.Numerator), _large.Denominator, precision, leastExponent));

    private static double RoundToBinary<TWhole>(TWhole numerator, TWhole denominator, int precision, int leastExponent)
        where TWhole : IBinaryInteger<TWhole>
    {
        int magnitude = int.CreateChecked(TWhole.Log2(numerator)) - int.CreateChecked(TWhole.Log2(denominator));
        if (magnitude >= 0 ? numerator < denominator << magnitude : numerator << -magnitude < denominator)
        {
            magnitude--;
        }

        int exponent = Math.Max(magnitude + 1 - precision, leastExponent);
        TWhole digits = exponent >= 0
            ? DivideToNearest(numerator, denominator << exponent)
            : DivideToNearest(numerator << -exponent, denominator);
        return Math.ScaleB(long.CreateChecked(digits), exponent);
    }

    private static TWhole DivideToNearest<TWhole>(TWhole numerator, TWhole denominator)
        where TWhole : IBinaryInteger<TWhole>
    {
        (TWhole quotient, TWhole remainder) = TWhole.DivRem(numerator, denominator);
        int pastHalf = remainder.CompareTo(denominator - remainder);
        return pastHalf > 0 || (pastHalf == 0 && TWhole.IsOddInteger(quotient)) ? quotient + TWhole.One : quotient;
    }
}
