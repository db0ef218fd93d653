using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace DueDateKernel;

// Conversions into Rational are exact. Those out of it round to nearest, or truncate for integer types.
public readonly partial struct Rational
{
    private enum OutOfRange
    {
        Throw,
        Saturate,
        Truncate,
    }

    /// <summary>Converts a whole number.</summary>
    public static implicit operator Rational(int value) => new(value, 0, null);

    /// <summary>Converts a whole number.</summary>
    public static implicit operator Rational(long value) => new(value, 0, null);

    /// <summary>Converts a whole number.</summary>
    public static implicit operator Rational(BigInteger value) => FromReduced(value, BigInteger.One);

    /// <summary>Converts exactly: <c>0.1m</c> is one tenth.</summary>
    public static implicit operator Rational(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        Int128 digits = unchecked(new Int128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]));
        return FromDecimalDigits(value < 0 ? -digits : digits, value.Scale);
    }

    /// <summary>Converts the exact binary value: <c>0.1</c> is not one tenth. Use <see cref="Parse(string)"/> for that.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static explicit operator Rational(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new OverflowException("A Rational cannot hold NaN or an infinity.");
        }

        if (value == 0)
        {
            return Zero;
        }

        int exponent = Math.ILogB(value) - 52;
        long digits = (long)Math.ScaleB(value, -exponent);
        int zeros = BitOperations.TrailingZeroCount(digits);
        (digits, exponent) = (digits >> zeros, exponent + zeros);
        Int128 power = Int128.One << Math.Min(Math.Abs(exponent), 64);
        return exponent switch
        {
            > 64 => new BigInteger(digits) << exponent,
            >= 0 => FromReduced(digits * power, Int128.One),
            >= -64 => FromReduced(digits, power),
            _ => FromReduced(digits, BigInteger.One << -exponent),
        };
    }

    /// <summary>The nearest <see cref="double"/>, ties to even; an infinity beyond its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static explicit operator double(Rational value) =>
        value.TryGetParts(out long numerator, out long denominator) && (Magnitude(numerator) | (ulong)denominator) <= 1UL << 53
            ? (double)numerator / denominator
            : value.RoundToBinary(precision: 53, leastExponent: -1074);

    /// <summary>The nearest <see cref="float"/>, ties to even; an infinity beyond its range.</summary>
    public static explicit operator float(Rational value) => (float)value.RoundToBinary(precision: 24, leastExponent: -149);

    /// <summary>The nearest <see cref="decimal"/>.</summary>
    /// <exception cref="OverflowException">The value is beyond the range of <see cref="decimal"/>.</exception>
    public static explicit operator decimal(Rational value)
    {
        if (value.TryGetParts(out long numerator, out long denominator))
        {
            return (decimal)numerator / denominator;
        }

        for (int scale = 28; ; scale--)
        {
            BigInteger digits = value.RoundToPlaces(scale);
            if (scale == 0 || BigInteger.Abs(digits).GetBitLength() <= 96)
            {
                return (decimal)digits / (decimal)BigInteger.Pow(10, scale);
            }
        }
    }

    /// <summary>Rounds towards zero.</summary>
    public static explicit operator BigInteger(Rational value) => value.Numerator / value.Denominator;

    /// <summary>Rounds towards zero.</summary>
    /// <exception cref="OverflowException">The result does not fit.</exception>
    public static explicit operator long(Rational value) =>
        value.TryGetParts(out long numerator, out long denominator) ? numerator / denominator : (long)(BigInteger)value;

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator int(Rational value) => (int)(long)value;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational CreateChecked<TOther>(TOther value)
        where TOther : INumberBase<TOther> =>
        TryConvertFrom(value, out Rational result) || TOther.TryConvertToChecked(value, out result)
            ? result
            : throw new NotSupportedException($"There is no conversion from {typeof(TOther)} to Rational.");

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result) =>
        TryConvertTo(value, OutOfRange.Throw, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result) =>
        TryConvertTo(value, OutOfRange.Saturate, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result) =>
        TryConvertTo(value, OutOfRange.Truncate, out result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryConvertFrom<TOther>(TOther value, out Rational result)
        where TOther : INumberBase<TOther>
    {
        Rational? converted =
            typeof(TOther) == typeof(Rational) ? Unsafe.BitCast<TOther, Rational>(value)
            : typeof(TOther) == typeof(int) || typeof(TOther) == typeof(long) ? long.CreateChecked(value)
            : typeof(TOther) == typeof(decimal) ? decimal.CreateChecked(value)
            : typeof(TOther) == typeof(BigInteger) || typeof(TOther) == typeof(UInt128) ? BigInteger.CreateChecked(value)
            : IsBinaryFloat<TOther>() ? (Rational)double.CreateChecked(value)
            : IsBuiltInInteger<TOther>() ? FromReduced(Int128.CreateChecked(value), Int128.One)
            : (Rational?)null;
        result = converted.GetValueOrDefault();
        return converted.HasValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryConvertTo<TOther>(Rational value, OutOfRange mode, [MaybeNullWhen(false)] out TOther result)
        where TOther : INumberBase<TOther>
    {
        if (IsBinaryFloat<TOther>())
        {
            result = TOther.CreateChecked(
                typeof(TOther) == typeof(double) ? (double)value
                : typeof(TOther) == typeof(float) ? (float)value
                : value.RoundToBinary(precision: 11, leastExponent: -24));
        }
        else if (typeof(TOther) == typeof(decimal))
        {
            bool clamps = mode != OutOfRange.Throw && value._large is not null;
            result = TOther.CreateChecked((decimal)(clamps ? Max(decimal.MinValue, Min(value, decimal.MaxValue)) : value));
        }
        else if (IsBuiltInInteger<TOther>())
        {
            result = value._large is null
                ? Narrow<long, TOther>((long)value, mode)
                : Narrow<BigInteger, TOther>((BigInteger)value, mode);
        }
        else
        {
            result = default;
            return false;
        }

        return true;
    }

    private static TOther Narrow<TWhole, TOther>(TWhole whole, OutOfRange mode)
        where TWhole : INumberBase<TWhole>
        where TOther : INumberBase<TOther> => mode switch
        {
            OutOfRange.Throw => TOther.CreateChecked(whole),
            OutOfRange.Saturate => TOther.CreateSaturating(whole),
            _ => TOther.CreateTruncating(whole),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBinaryFloat<TOther>() =>
        typeof(TOther) == typeof(double) || typeof(TOther) == typeof(float) || typeof(TOther) == typeof(Half);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBuiltInInteger<TOther>() =>
        (typeof(TOther).IsPrimitive && !IsBinaryFloat<TOther>())
        || typeof(TOther) == typeof(Int128) || typeof(TOther) == typeof(UInt128) || typeof(TOther) == typeof(BigInteger);
}
