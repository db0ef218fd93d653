namespace DueDateKernel;

// Between dates and numbers.
public sealed partial class WorkingCalendar
{
    private const long WidestOffset = 14 * TimeSpan.TicksPerHour;

    /// <summary>An amount of work as a number. A <see cref="TimeSpan"/> of one day is 24 hours of work.</summary>
    /// <exception cref="DueDateException">An integer type cannot hold it.</exception>
    public T FromDuration<T>(TimeSpan duration)
        where T : struct, INumber<T> => _durations.ToNumber<T>(duration.Ticks);

    /// <summary>A release as a number. A date alone is the beginning of that day, and a time before the start is 0.</summary>
    /// <exception cref="DueDateException">The clocks skip that time, or an integer type cannot hold it.</exception>
    public T FromRelease<T>(When release)
        where T : struct, INumber<T> =>
        _times.ToNumber<T>(Math.Max(0, _open.OpenBefore(_open.InstantOf(release, endOfDay: false))));

    /// <summary>A due date as a number. A date alone is the end of that day, and a time before the start is negative.</summary>
    /// <inheritdoc cref="FromRelease" path="/exception"/>
    public T FromDue<T>(When due)
        where T : struct, INumber<T> => _times.ToNumber<T>(_open.OpenBefore(_open.InstantOf(due, endOfDay: true)));

    /// <summary>A number as an amount of work.</summary>
    /// <exception cref="OverflowException">It is too long for a <see cref="TimeSpan"/>.</exception>
    public TimeSpan ToDuration<T>(T duration)
        where T : struct, INumber<T> => new(_durations.ToTicks(duration, roundUp: false));

    /// <summary>The date of a start. On a break it is the next opening.</summary>
    /// <exception cref="DueDateException">It lies outside the years 1 to 9999.</exception>
    public DateTimeOffset ToStart<T>(T time)
        where T : struct, INumber<T> => InZone(Locate(time, isEnd: false).Instant);

    /// <summary>
    /// The date of a completion or a due date. On a break it is the close before it, but 0 is the first opening.
    /// </summary>
    /// <inheritdoc cref="ToStart" path="/exception"/>
    public DateTimeOffset ToEnd<T>(T time)
        where T : struct, INumber<T> => InZone(Locate(time, isEnd: true).Instant);

    /// <summary>The day of <see cref="ToStart"/>.</summary>
    /// <inheritdoc cref="ToStart" path="/exception"/>
    public DateOnly ToStartDay<T>(T time)
        where T : struct, INumber<T> => Locate(time, isEnd: false).Day;

    /// <summary>The day of <see cref="ToEnd"/>. Midnight belongs to the day that it ends.</summary>
    /// <inheritdoc cref="ToStart" path="/exception"/>
    public DateOnly ToEndDay<T>(T time)
        where T : struct, INumber<T> => Locate(time, isEnd: true).Day;

    /// <summary>
    /// The instant, with the zone's offset. A date alone is the beginning of that day, and a time that the clocks show twice
    /// is the first.
    /// </summary>
    /// <exception cref="DueDateException">The clocks skip that time.</exception>
    public DateTimeOffset InstantOf(When when) => InZone(_open.InstantOf(when, endOfDay: false));

    /// <summary>The stretches between two instants in which the shop is closed, in order of time.</summary>
    public IEnumerable<(DateTimeOffset From, DateTimeOffset To)> ClosedBetween(DateTimeOffset from, DateTimeOffset to) =>
        (HasPlainDates ? new(Start, TimeUnit.Hours, Shifts, TimeZone, Closed) { Open = Open, ClosedHours = ClosedHours } : this)
            .Breaks(from.UtcTicks, to.UtcTicks);

    /// <summary>The date of a due date that was agreed earlier. Last Friday is 0, so here 0 is the close before it too.</summary>
    internal DateTimeOffset ToAgreed<T>(T time)
        where T : struct, INumber<T> => InZone(Locate(time, isEnd: true, beforeStart: true).Instant);

    /// <summary>How far a time of a type that rounds can move on its way to a date and back.</summary>
    internal T RoundingAt<T>(T time)
        where T : struct, INumber<T> => T.CreateChecked(2 * _times.Noise(time) / _times.TicksPerUnit);

    private IEnumerable<(DateTimeOffset From, DateTimeOffset To)> Breaks(long from, long to)
    {
        for (long close = NextClose(from, to); close < to;)
        {
            long opening = Math.Min(to, _open.TickAfter(_open.OpenBefore(close)));
            yield return (InZone(close), InZone(opening));
            close = NextClose(opening, to);
        }
    }

    // Open time keeps pace with real time up to the next close, and lags ever after.
    private long NextClose(long from, long limit)
    {
        long lag = from - _open.OpenBefore(from);
        while (from < limit)
        {
            long middle = limit - ((limit - from) / 2);
            (from, limit) = middle - _open.OpenBefore(middle) == lag ? (middle, limit) : (from, middle - 1);
        }

        return from;
    }

    // An end is the far side of the last tick of work, which is also the tick that tells its day.
    private (long Instant, DateOnly Day) Locate<T>(T time, bool isEnd, bool beforeStart = false)
        where T : struct, INumber<T>
    {
        try
        {
            long open = _times.ToTicks(time, roundUp: isEnd);
            int back = isEnd && (open != 0 || beforeStart) ? 1 : 0;
            long tick = _open.TickAfter(open - back);
            long clockTime = tick + _open.OffsetAt(tick);
            return clockTime >= 0 && clockTime <= DateTime.MaxValue.Ticks
                ? (tick + back, DateOnly.FromDayNumber((int)(clockTime / TimeSpan.TicksPerDay)))
                : throw new OverflowException();
        }
        catch (OverflowException error)
        {
            string message = FormattableString.Invariant(
                $"The time {time} has no date: it lies outside the years 1 to 9999. Check the unit and the size of the times.");
            throw new DueDateException(ErrorCode.Overflow, message, nameof(time), error);
        }
    }

    // A DateTimeOffset holds neither the odd offsets of local mean time nor the very end of 9999-12-31, which stands for "never".
    private DateTimeOffset InZone(long instant)
    {
        long offset = Math.Clamp(_open.OffsetAt(instant), -WidestOffset, WidestOffset);
        offset -= offset % TimeSpan.TicksPerMinute;
        long lastSecond = DateTime.MaxValue.Ticks + 1 - TimeSpan.TicksPerSecond;
        return new(Math.Clamp(instant + offset, Math.Max(0, offset), lastSecond + Math.Min(0, offset)), new TimeSpan(offset));
    }
}
