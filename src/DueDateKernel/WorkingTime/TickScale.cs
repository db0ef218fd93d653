using DueDateKernel.Numerics;

namespace DueDateKernel.WorkingTime;

/// <summary>Converts between ticks and numbers of a unit. An exact type never passes through a double.</summary>
/// <param name="Ticks">The length of <paramref name="Units"/> units.</param>
/// <param name="Units">The fewest units that take a whole number of ticks.</param>
/// <param name="PastMinute">How far zero lies past a whole minute.</param>
internal readonly record struct TickScale(long Ticks, long Units = 1, long PastMinute = 0)
{
    // What the sums of a long schedule can be out by: half a millisecond, and a part of the time itself.
    private const double NoiseTicks = TimeSpan.TicksPerMillisecond / 2;
    private const double RelativeNoise = 1e-11;

    public double TicksPerUnit => (double)Ticks / Units;

    public T ToNumber<T>(long ticks)
        where T : struct, INumber<T>
    {
        (long whole, long rest) = Math.DivRem(ticks, Ticks);
        return rest == 0 ? T.CreateChecked(whole * Units)
            : !NumberType<T>.IsInteger ? T.CreateChecked(ticks) / T.CreateChecked(Ticks) * T.CreateChecked(Units)
            : throw new DueDateException(
                ErrorCode.UnsupportedNumberType,
                $"{typeof(T).Name} cannot hold {new Rational(ticks, Ticks) * Units} of the calendar's units. "
                + "Use a smaller unit, or Rational.");
    }

    /// <summary>An exact time between two ticks goes the way that <paramref name="roundUp"/> says.</summary>
    /// <exception cref="OverflowException">The time is not finite, or too long for ticks.</exception>
    public long ToTicks<T>(T time, bool roundUp)
        where T : struct, INumber<T>
    {
        if (NumberType<T>.IsInteger && Units == 1)
        {
            return long.CreateChecked(time) * Ticks;
        }

        if (NumberType<T>.IsInteger || NumberType<T>.IsExact)
        {
            Rational exact = Rational.CreateChecked(time);
            return roundUp ? -Floor(-exact) : Floor(exact);
        }

        T half = T.CopySign(T.One / (T.One + T.One), time);
        long ticks = long.CreateChecked((time * T.CreateChecked(Ticks) / T.CreateChecked(Units)) + half);
        double noise = Noise(time);

        // This is what makes 8.000000000000002 hours the end of today's shift, and not tomorrow morning.
        return Snap(ticks, TimeSpan.TicksPerMinute, noise) ?? Snap(ticks, TimeSpan.TicksPerSecond, noise) ?? ticks;
    }

    /// <summary>The most ticks by which <see cref="ToTicks"/> moves a time of a type that rounds.</summary>
    public double Noise<T>(T time)
        where T : struct, INumber<T>
    {
        double relative = Math.Max(RelativeNoise, 4 * double.CreateChecked(NumberType<T>.Epsilon));
        return NoiseTicks + (relative * Math.Abs(double.CreateChecked(time)) * TicksPerUnit);
    }

    private long? Snap(long ticks, long grain, double noise)
    {
        long past = Ascending.Split(ticks + PastMinute + (grain / 2), grain).Remainder - (grain / 2);
        return Math.Abs(past) <= noise && ticks != 0 ? ticks - past : null;
    }

    private long Floor(Rational time)
    {
        if (!time.TryGetParts(out long numerator, out long denominator))
        {
            return (long)Rational.Floor(time * Ticks / Units);
        }

        (Int128 ticks, Int128 rest) = Int128.DivRem(Math.BigMul(numerator, Ticks), Math.BigMul(denominator, Units));
        return (long)(rest < 0 ? ticks - 1 : ticks);
    }
}
