using DueDateKernel.WorkingTime;

namespace DueDateKernel;

/// <summary>
/// Turns dates into the numbers that solvers take, and back. A number is the time for which the shop has been open since
/// <see cref="Start"/>, in <see cref="Unit"/>s. It is real elapsed time, so a night shift changes length with the clocks.
/// </summary>
/// <remarks>
/// It is immutable and safe from any thread. A conversion takes O(log n) in the shifts, exceptions and clock changes, and is
/// exact for <see cref="Rational"/>. None allocates, except the first that lies over 10 years before the start or 60 after it.
/// </remarks>
public sealed partial class WorkingCalendar
{
    private readonly WeeklyShifts _shifts;
    private readonly OpenTime _open;
    private readonly TickScale _times;
    private readonly TickScale _durations;
    private readonly Stretch[] _openHours = [];
    private readonly Stretch[] _closedHours = [];

    /// <summary>Creates a calendar. Without shifts or closed days it is always open.</summary>
    /// <param name="start">Time zero. A date alone is the beginning of that day.</param>
    /// <param name="unit">What the number 1 stands for.</param>
    /// <param name="shifts">Such as <c>Mon-Fri 07:30-12:00,12:45-16:15; Sat 08:00-12:00</c>, or <c>Mon-Fri</c>.</param>
    /// <param name="timeZone">An IANA name such as <c>Europe/Berlin</c>. The default is UTC.</param>
    /// <param name="closed">Days that lose the shifts that begin on them.</param>
    /// <param name="dayLength">The work in one day. The default is the length of the shifts' days, if they are all equal.</param>
    /// <exception cref="DueDateException">A setting is wrong, or the calendar is never open.</exception>
    public WorkingCalendar(
        When start,
        TimeUnit unit,
        string? shifts = null,
        string? timeZone = null,
        IEnumerable<DayRange>? closed = null,
        TimeSpan? dayLength = null)
    {
        (Start, Unit, Shifts, TimeZone, DayLength) = (start, unit, shifts, timeZone, dayLength);
        Closed = [.. closed ?? []];
        if (dayLength <= TimeSpan.Zero || dayLength > TimeSpan.FromDays(1))
        {
            throw Refusal($"A day cannot last {dayLength:c}. Give more than 0 and at most 24 hours.", nameof(dayLength));
        }

        _shifts = shifts is null ? WeeklyShifts.AlwaysOpen : new(shifts);
        _durations = new(TicksOf(unit));
        HasPlainDates = (unit is TimeUnit.Days or TimeUnit.Weeks || dayLength < TimeSpan.FromDays(1))
            && (shifts is null ? start.IsDate && Zones.IsUtc(timeZone) : _shifts.AreWholeDays);
        (_open, _times) = Tabulate();
    }

    /// <summary>Time zero.</summary>
    public When Start { get; }

    /// <summary>What the number 1 stands for.</summary>
    public TimeUnit Unit { get; }

    /// <summary>The shifts as they were given, or <see langword="null"/> for all day, every day.</summary>
    public string? Shifts { get; }

    /// <summary>The zone as it was given, or <see langword="null"/> for UTC.</summary>
    public string? TimeZone { get; }

    /// <summary>The closed days as they were given.</summary>
    public IReadOnlyList<DayRange> Closed { get; }

    /// <summary>Hours that are added to the shifts, even on a closed day, such as an overtime Saturday.</summary>
    /// <exception cref="DueDateException">A stretch ends before it begins, or lacks the hours that the shifts have.</exception>
    public IReadOnlyList<Stretch> Open
    {
        get => _openHours.AsReadOnly();
        init
        {
            _openHours = [.. value ?? []];
            (_open, _times) = Tabulate();
        }
    }

    /// <summary>
    /// Hours that are cut out of everything, such as a half day or a breakdown. A stretch of dates alone counts as closed days.
    /// </summary>
    /// <exception cref="DueDateException">A stretch ends before it begins, or the calendar is never open.</exception>
    public IReadOnlyList<Stretch> ClosedHours
    {
        get => _closedHours.AsReadOnly();
        init
        {
            _closedHours = [.. value ?? []];
            (_open, _times) = Tabulate();
        }
    }

    /// <summary>The work in one day, if it was given.</summary>
    public TimeSpan? DayLength { get; }

    /// <summary>
    /// Whether it counts whole open days, so that a time of day means nothing. Then show <see cref="ToStartDay"/> and
    /// <see cref="ToEndDay"/>.
    /// </summary>
    public bool HasPlainDates { get; }

    /// <summary>Whether all time is working time.</summary>
    internal bool IsAlwaysOpen => Shifts is null && Closed.Count == 0 && _closedHours.Length == 0;

    /// <summary>This calendar with other exceptions. A list that is given replaces the present one.</summary>
    /// <param name="closed">The new <see cref="Closed"/>.</param>
    /// <param name="closedHours">The new <see cref="ClosedHours"/>.</param>
    /// <param name="open">The new <see cref="Open"/>.</param>
    /// <exception cref="DueDateException">An item is wrong, or the calendar is never open.</exception>
    public WorkingCalendar With(
        IEnumerable<DayRange>? closed = null, IEnumerable<Stretch>? closedHours = null, IEnumerable<Stretch>? open = null) =>
        new(Start, Unit, Shifts, TimeZone, closed ?? Closed, DayLength)
        {
            Open = [.. open ?? _openHours],
            ClosedHours = [.. closedHours ?? _closedHours],
        };

    /// <summary>How many of <paramref name="to"/> make one <paramref name="from"/>. Days and weeks are working ones.</summary>
    /// <exception cref="DueDateException">It needs the length of a day, and the shifts' days differ.</exception>
    public Rational Ratio(TimeUnit from, TimeUnit to) => from == to ? 1 : new Rational(TicksOf(from), TicksOf(to));

    private static DueDateException Refusal(string message, string setting) => new(ErrorCode.InvalidCalendar, message, setting);

    private (OpenTime Open, TickScale Times) Tabulate()
    {
        // Whoever opens a Saturday hardly means all its 24 hours.
        if (!_shifts.AreWholeDays && Array.FindIndex(_openHours, stretch => stretch.Days is not null) is >= 0 and int bare)
        {
            When day = _openHours[bare].From;
            throw Refusal($"Say at which hours {_openHours[bare]} is open, such as {day}T08:00..{day}T12:00.", "open");
        }

        LocalHours local = new(_shifts, [.. Closed, .. _closedHours.Select(stretch => stretch.Days).OfType<DayRange>()]);
        Stretch[] timed = Array.FindAll(_closedHours, stretch => stretch.Days is null);
        OpenTime open = new(Start, local, _openHours, timed, TimeZone, byTheClock: HasPlainDates);
        long firstOpening = open.TickAfter(0);
        if (firstOpening + open.OffsetAt(firstOpening) > DateTime.MaxValue.Ticks)
        {
            throw Refusal($"The calendar is never open: every shift from {Start} on is closed. Close fewer days.", "closed");
        }

        // With plain dates a day of work takes one date, however many hours it is worth.
        Rational unit = TicksOf(Unit) * (HasPlainDates ? new Rational(TimeSpan.TicksPerDay, TicksOf(TimeUnit.Days)) : 1);
        return (open, new((long)unit.Numerator, (long)unit.Denominator, open.PastMinute));
    }

    private long TicksOf(TimeUnit unit) => unit switch
    {
        TimeUnit.Seconds => TimeSpan.TicksPerSecond,
        TimeUnit.Minutes => TimeSpan.TicksPerMinute,
        TimeUnit.Hours => TimeSpan.TicksPerHour,
        TimeUnit.Days => DayLength?.Ticks ?? _shifts.DayLength ?? throw Refusal(
            $"The days of '{Shifts}' differ in length, so a day of work has none. Set dayLength, or use hours.", "dayLength"),
        TimeUnit.Weeks => _shifts.DayLength is { } day ? _shifts.WeekLength / day * TicksOf(TimeUnit.Days) : _shifts.WeekLength,
        _ => throw Refusal($"{unit} is not a unit of time.", nameof(unit)),
    };
}
