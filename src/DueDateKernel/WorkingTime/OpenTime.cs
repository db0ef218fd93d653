namespace DueDateKernel.WorkingTime;

/// <summary>
/// A calendar in ticks: the open time between its start and any instant, and back. The clock changes of the decades around
/// the start are tabled at once. The 16,000 that a zone can have up to the year 9999 wait until a date needs them.
/// </summary>
internal sealed class OpenTime
{
    private const long Year = 366 * TimeSpan.TicksPerDay;
    private const long YearsBack = 10, YearsAhead = 60;

    // More than any offset, so that a table serves both the instants and the clock times of its range.
    private const long Margin = 2 * TimeSpan.TicksPerDay;

    private readonly Table _near;
    private readonly Lazy<Table> _all;
    private readonly (long From, long To) _nearTimes;
    private readonly (long From, long To) _nearOpen;
    private readonly string? _zone;

    public OpenTime(When start, LocalHours local, Stretch[] open, Stretch[] closed, string? zone, bool byTheClock)
    {
        _zone = zone;
        long around = start.DateTime.Ticks;
        _nearTimes = (around - (YearsBack * Year), around + (YearsAhead * Year));
        _near = Tabulate(_nearTimes.From, _nearTimes.To);
        _nearOpen = (_near.OpenBefore(_nearTimes.From), _near.OpenBefore(_nearTimes.To));
        _all = new(() => Tabulate(0, DateTime.MaxValue.Ticks));

        Table Tabulate(long from, long to)
        {
            List<(long, long)> offsets = Zones.Offsets(zone, Math.Max(0, from - Margin), to + Margin);
            ZonedHours clock = new(local, offsets, byTheClock);
            ZonedHours elapsed = open.Length == 0 ? clock : new(LocalHours.AlwaysOpen, offsets, byTheClock);
            AdjustedHours hours =
                new(clock, elapsed, Instants(clock, open, nameof(open)), Instants(clock, closed, nameof(closed)));
            return new(clock, hours, hours.OpenBefore(InstantOf(clock, start, endOfDay: false, ErrorCode.InvalidCalendar)));
        }
    }

    /// <summary>How far the start lies past a whole minute of open time. Breaks fall on whole minutes.</summary>
    public long PastMinute => _near.OpenBeforeStart % TimeSpan.TicksPerMinute;

    public long InstantOf(When when, bool endOfDay) =>
        InstantOf(Around(when.DateTime.Ticks).Clock, when, endOfDay, ErrorCode.InvalidValue);

    public long OffsetAt(long instant) => Around(instant).Clock.OffsetAt(instant);

    /// <summary>The open time from the start to an instant, which is negative before the start.</summary>
    public long OpenBefore(long instant) => Around(instant).OpenBefore(instant);

    /// <summary>The open tick that has <paramref name="open"/> others between the start and itself.</summary>
    public long TickAfter(long open)
    {
        Table table = open >= _nearOpen.From && open < _nearOpen.To ? _near : _all.Value;
        return table.Hours.TickAfter(open + table.OpenBeforeStart);
    }

    // Like a shift, a stretch begins or ends when the clock first reaches or passes its time.
    private static long FirstReached(ZonedHours clock, When when, bool endOfDay) => when.Offset is { } offset
        ? when.DateTime.Ticks - offset.Ticks
        : clock.InstantOf(when.DateTime.Ticks + (when.IsDate && endOfDay ? TimeSpan.TicksPerDay : 0));

    private static (long From, long To)[] Instants(ZonedHours clock, Stretch[] stretches, string setting) =>
        Array.ConvertAll(stretches, stretch =>
        {
            long from = FirstReached(clock, stretch.From, endOfDay: false);
            long to = FirstReached(clock, stretch.To, endOfDay: true);
            return from <= to
                ? (from, to)
                : throw new DueDateException(
                    ErrorCode.InvalidCalendar, $"The {setting} hours {stretch} end before they begin. Check the dates.", setting);
        });

    private Table Around(long time) => time >= _nearTimes.From && time <= _nearTimes.To ? _near : _all.Value;

    private long InstantOf(ZonedHours hours, When when, bool endOfDay, ErrorCode code)
    {
        (long written, long instant) = (when.DateTime.Ticks, FirstReached(hours, when, endOfDay));
        long shown = when.IsDate || when.Offset is not null ? written : instant + hours.OffsetAt(instant);
        return shown == written
            ? instant
            : throw new DueDateException(
                code,
                $"{when} does not exist in {_zone}: the clocks skip it. Write {(When)new DateTime(shown)}, or add an offset.",
                code == ErrorCode.InvalidCalendar ? "start" : null);
    }

    private readonly record struct Table(ZonedHours Clock, AdjustedHours Hours, long OpenBeforeStart)
    {
        public long OpenBefore(long instant) => Hours.OpenBefore(instant) - OpenBeforeStart;
    }
}
