namespace DueDateKernel.WorkingTime;

/// <summary>
/// Reads ISO 8601 dates and times. The runtime's parser cannot tell which parts were written, and trying its formats in turn
/// would be most of the time that a dated file takes.
/// </summary>
internal ref struct IsoCursor(ReadOnlySpan<char> text)
{
    private const int WidestOffsetMinutes = 14 * 60;

    private ReadOnlySpan<char> _rest = text;

    public static bool TryRead(ReadOnlySpan<char> text, out When when)
    {
        var cursor = new IsoCursor(text.Trim());
        When? read = cursor.ReadWhen();
        bool isWhole = read.HasValue && cursor._rest.IsEmpty;
        when = isWhole ? read.GetValueOrDefault() : default;
        return isWhole;
    }

    private static bool IsInRange(long ticks) => ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;

    private When? ReadWhen()
    {
        if (!(Digits(4, 1, 9999, out int year) && Skip('-') && Digits(2, 1, 12, out int month) && Skip('-')
            && Digits(2, 1, DateTime.DaysInMonth(year, month), out int day)))
        {
            return null;
        }

        var date = new DateOnly(year, month, day);
        if (!(Skip('T') || Skip('t') || Skip(' ')))
        {
            return date;
        }

        if ((date.DayNumber * TimeSpan.TicksPerDay) + ReadTimeOfDay() is not { } ticks || !IsInRange(ticks))
        {
            return null;
        }

        if (_rest.IsEmpty)
        {
            return new DateTime(ticks);
        }

        return ReadOffset() is { } offset && IsInRange(ticks - offset.Ticks) ? new DateTimeOffset(ticks, offset) : null;
    }

    private long? ReadTimeOfDay()
    {
        int second = 0;
        if (!(Digits(2, 0, 24, out int hour) && Skip(':') && Digits(2, 0, 59, out int minute)))
        {
            return null;
        }

        bool hasSeconds = Skip(':');
        if (hasSeconds && !Digits(2, 0, 59, out second))
        {
            return null;
        }

        long? ticks = new TimeSpan(hour, minute, second).Ticks + (hasSeconds && (Skip('.') || Skip(',')) ? ReadFraction() : 0);
        return ticks <= TimeSpan.TicksPerDay ? ticks : null;
    }

    // Java and Go write nine digits. Those past the seventh are finer than any .NET time.
    private long? ReadFraction()
    {
        long? ticks = null;
        for (long place = TimeSpan.TicksPerSecond / 10; Digits(1, 0, 9, out int digit); place /= 10)
        {
            ticks = ticks.GetValueOrDefault() + (digit * place);
        }

        return ticks;
    }

    private TimeSpan? ReadOffset()
    {
        if (Skip('Z') || Skip('z'))
        {
            return TimeSpan.Zero;
        }

        Skip(' ');
        int sign = Skip('+') ? 1 : Skip('-') ? -1 : 0;
        if (sign == 0 || !Digits(2, 0, 14, out int hours))
        {
            return null;
        }

        int minutes = 0;
        bool hasMinutes = Skip(':') || !_rest.IsEmpty;
        return (!hasMinutes || Digits(2, 0, 59, out minutes)) && (hours * 60) + minutes <= WidestOffsetMinutes
            ? sign * new TimeSpan(hours, minutes, 0)
            : null;
    }

    private bool Skip(char expected)
    {
        bool found = _rest.StartsWith(expected);
        _rest = found ? _rest[1..] : _rest;
        return found;
    }

    private bool Digits(int count, int least, int most, out int value)
    {
        value = 0;
        for (int place = 0; place < count; place++)
        {
            if (place == _rest.Length || !char.IsAsciiDigit(_rest[place]))
            {
                return false;
            }

            value = (value * 10) + (_rest[place] - '0');
        }

        _rest = _rest[count..];
        return value >= least && value <= most;
    }
}
