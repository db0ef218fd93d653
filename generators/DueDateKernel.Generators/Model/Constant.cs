using System.Globalization;
using System.Numerics;

namespace DueDateKernel.Generators.Model;

/// <summary>A declared number, as a double and, when it is short enough to have been meant exactly, as a fraction.</summary>
/// <param name="Value">The nearest double.</param>
/// <param name="Numerator">Of the fraction in lowest terms.</param>
/// <param name="Denominator">Of the fraction, or zero if there is none.</param>
internal readonly record struct Constant(double Value, long Numerator, long Denominator)
{
    public const string ExactRange = "a decimal of up to 15 digits between 1e-12 and 1e18";

    public static Constant Zero => new(0, 0, 1);

    public static Constant One => new(1, 1, 1);

    public bool IsFraction => Denominator != 0;

    public bool IsWhole => Denominator == 1;

    /// <summary>Whether the decimal digits of <see cref="Value"/> are the whole truth, as they are not for 1/3.</summary>
    public bool IsDecimal => this == Of(Value);

    public string Digits => Value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A double keeps 15 significant digits of its literal. One that needs more is rounded already.</summary>
    public static Constant Of(double value)
    {
        if (value == 0)
        {
            return Zero;
        }

        string digits = value.ToString("G15", CultureInfo.InvariantCulture);
        if (!(Math.Abs(value) is >= 1e-12 and < 1e18) || double.Parse(digits, CultureInfo.InvariantCulture) != value)
        {
            return new(value, 0, 0);
        }

        decimal scaled = decimal.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);
        BigInteger denominator = 1;
        for (; scaled != decimal.Truncate(scaled); scaled *= 10)
        {
            denominator *= 10;
        }

        return denominator > long.MaxValue ? new(value, 0, 0) : Of((long)scaled, (long)denominator) with { Value = value };
    }

    public static Constant Of(long numerator, long denominator)
    {
        long divisor = (long)BigInteger.GreatestCommonDivisor(numerator, denominator);
        return new((double)numerator / denominator, numerator / divisor, denominator / divisor);
    }

    public override string ToString() =>
        IsFraction && !IsDecimal ? FormattableString.Invariant($"{Numerator}/{Denominator}") : Digits;
}
