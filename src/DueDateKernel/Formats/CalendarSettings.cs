namespace DueDateKernel.Formats;

/// <summary>
/// The settings of a request that describe working time, or are measured in it. They become a calendar and numbers once the
/// unit is known, which the jobs may be the first to state.
/// </summary>
internal sealed partial class CalendarSettings
{
    private readonly StatedSetting[] _stated;
    private readonly Stretch[] _closed;
    private readonly Stretch[] _open;
    private readonly TimeProvider _clock;
    private readonly TimeSpan? _dayLength;

    /// <param name="stated">Any settings. Those that have nothing to do with time are passed over.</param>
    /// <param name="clock">What a start of today or now is read from, if it is not the system's clock.</param>
    public CalendarSettings(IEnumerable<StatedSetting> stated, TimeProvider? clock = null)
    {
        _clock = clock ?? TimeProvider.System;
        _stated = [.. stated.Where(setting => setting.IsOfTime)];
        Unit = this[Setting.Unit]?.Read(text => TimeUnits.Named(text) ?? Spelling.Parse<TimeUnit>(text));
        (_closed, _open) = (Stretches(Setting.Closed), Stretches(Setting.Open));
        _dayLength = this[Setting.DayLength]?.Read(ParseDayLength);
        Lengths =
        [
            .. _stated.Where(each => each.Id.Info().Kind == ValueKind.Duration).Select(each => (each, each.Read(ParseLength))),
        ];
        Start = StartsAt("today") ? DateOnly.FromDateTime(Now().DateTime)
            : StartsAt("now") ? UpToMinute(Now())
            : this[Setting.Start]?.Read(ParseStart);
    }

    public static CalendarSettings None { get; } = new([]);

    /// <summary>The unit that is stated, if one is.</summary>
    public TimeUnit? Unit { get; }

    public When? Start { get; }

    public bool HasStart => Start is not null;

    /// <summary>The settings that are lengths of time, as they are written, each with its own unit if it names one.</summary>
    public (StatedSetting Setting, (Rational Amount, TimeUnit? Unit) Length)[] Lengths { get; }

    /// <summary>The settings that say how long a day of work is, or the first of them.</summary>
    public StatedSetting? OfDays => this[Setting.Shifts] ?? this[Setting.DayLength];

    /// <summary>The first setting that means nothing without a start.</summary>
    public StatedSetting? OfDates => this[Setting.TimeZone] ?? this[Setting.Closed] ?? this[Setting.Open];

    /// <summary>Where the settings may not mean what they say, each with the spelling that settles it.</summary>
    public IEnumerable<PlanWarning> Doubts => new[] { DoubtOfShifts(), DoubtOfHours(), DoubtOfStart() }.OfType<PlanWarning>();

    public StatedSetting? this[Setting id] => Array.FindLast(_stated, setting => setting.Id == id);

    /// <summary>The settings that give a calendar back.</summary>
    public static IEnumerable<StatedSetting> Of(WorkingCalendar? calendar, TimeUnit? unit) =>
        new (Setting Id, string? Text)[]
        {
            (Setting.Start, calendar?.Start.ToString()),
            (Setting.TimeZone, calendar?.TimeZone),
            (Setting.Unit, unit is { } known ? Spelling.Of(known) : null),
            (Setting.Shifts, calendar?.Shifts),
            (Setting.DayLength, calendar?.DayLength is { } day ? HoursOf(day) : null),
        }
        .Where(setting => setting.Text is not null)
        .Select(setting => new StatedSetting(setting.Id, setting.Text!))
        .Concat((calendar?.Closed ?? []).Select(days => new StatedSetting(Setting.Closed, days.ToString())))
        .Concat((calendar?.ClosedHours ?? []).Select(hours => new StatedSetting(Setting.Closed, hours.ToString())))
        .Concat((calendar?.Open ?? []).Select(hours => new StatedSetting(Setting.Open, hours.ToString())));

    /// <summary>Whether these very days or hours are listed as closed.</summary>
    public bool States(Stretch closed) => _closed.Contains(closed);

    /// <summary>The calendar in a unit. Without a start it serves only to compare units.</summary>
    public WorkingCalendar In(TimeUnit unit) => Build(Start ?? new DateOnly(2001, 1, 1), unit);

    private static string HoursOf(TimeSpan time) => new Rational(time.Ticks, TimeSpan.TicksPerHour).ToString();

    private static Stretch ParseStretch(string item) => Stretch.TryParse(item, out Stretch stretch)
        ? stretch
        : throw new InputException(
            Fault.InvalidValue,
            $"{InputException.Quote(item)} is not a day such as 2027-03-29, days such as 2027-12-24..2028-01-02, "
            + "or hours such as 2027-03-06T08:00..2027-03-06T12:00.");

    // A promise from a start that has just passed could be missed by those seconds.
    private static DateTimeOffset UpToMinute(DateTimeOffset time) =>
        time.AddTicks((TimeSpan.TicksPerMinute - (time.Ticks % TimeSpan.TicksPerMinute)) % TimeSpan.TicksPerMinute);

    private static (Rational Amount, TimeUnit? Unit) ParseLength(string text)
    {
        int end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        TimeUnit? unit = TimeUnits.Named(text.AsSpan(end));
        string amount = (unit is null ? text : text[..end]).Trim();
        if (amount == "" || amount.Any(letter => char.IsLetter(letter) && letter is not ('e' or 'E')))
        {
            throw new InputException(
                Fault.InvalidValue, $"{InputException.Quote(text)} is not a length of time such as 8, 8h, 90 min or 7:30.");
        }

        return amount.Contains(':') && unit is null or TimeUnit.Hours
            ? (new TimeScale(TimeUnit.Hours).Clock<Rational>(amount), TimeUnit.Hours)
            : (NumberText.NotNegative(NumberText.Parse<Rational>(amount), text), unit);
    }

    private static TimeSpan ParseDayLength(string text)
    {
        (Rational amount, TimeUnit? unit) = ParseLength(text);
        Rational hours = amount * (TimeUnits.FixedRatio(unit ?? TimeUnit.Hours, TimeUnit.Hours) ?? 0);
        Rational ticks = hours * TimeSpan.TicksPerHour;
        return hours > 0 && hours <= 24 && Rational.IsInteger(ticks)
            ? new(long.CreateChecked(ticks))
            : throw new InputException(
                Fault.InvalidValue, $"{InputException.Quote(text)} is not a number of hours up to 24, such as 8 or 7:30.");
    }

    private static When ParseStart(string text) => When.TryParse(text.Trim(), out When start)
        ? start
        : throw new InputException(
            Fault.InvalidValue,
            $"{InputException.Quote(text)} is not a date such as 2027-03-25, 2027-03-25T08:00, today or now.");

    private Stretch[] Stretches(Setting id) =>
    [
        .. from setting in _stated
           where setting.Id == id
           from item in setting.Text.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
           select setting.Read(_ => ParseStretch(item)),
    ];

    private bool StartsAt(string word) => word.Equals(this[Setting.Start]?.Text.Trim(), StringComparison.OrdinalIgnoreCase);

    private DateTimeOffset Now()
    {
        DateTimeOffset now = _clock.GetUtcNow();
        return Build(now, TimeUnit.Hours).InstantOf(now);
    }

    private WorkingCalendar Build(When start, TimeUnit unit)
    {
        try
        {
            IEnumerable<DayRange> days = _closed.Select(stretch => stretch.Days).OfType<DayRange>();
            Stretch[] hours = Array.FindAll(_closed, stretch => stretch.Days is null);
            WorkingCalendar calendar =
                new(start, unit, this[Setting.Shifts]?.Text, this[Setting.TimeZone]?.Text, days, _dayLength);
            return hours.Length + _open.Length == 0 ? calendar : calendar.With(closedHours: hours, open: _open);
        }
        catch (DueDateException error)
        {
            InputException cause = new(error.Code, error.Message, null);
            StatedSetting? culprit = Array.Find(_stated, setting => setting.Id.Info().Name == error.ParamName)
                ?? OfDays ?? this[Setting.Start];
            throw culprit?.Blame(cause) ?? cause;
        }
    }
}
