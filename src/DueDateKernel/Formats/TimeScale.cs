using System.Text.RegularExpressions;

namespace DueDateKernel.Formats;

/// <summary>
/// Brings all the times of one request to one unit, the stated one or else the first that a value brings along, and its dates
/// to working time.
/// </summary>
/// <param name="stated">The unit of plain numbers, from a setting or a header.</param>
/// <param name="settings">The request's calendar.</param>
internal sealed partial class TimeScale(TimeUnit? stated, CalendarSettings? settings = null)
{
    private const string StartExample = "such as --start 2027-03-01T08:00, --start now or --start today (\"start\" in JSON)";

    private readonly TimeUnit? _stated = stated;
    private readonly CalendarSettings _settings = settings ?? CalendarSettings.None;
    private WorkingCalendar? _calendar;
    private bool _hasBareNumbers;
    private bool _hasDates;

    public TimeUnit? Unit { get; private set; } = stated;

    public bool HasStart => _settings.HasStart;

    /// <inheritdoc cref="CalendarSettings.Doubts"/>
    public IEnumerable<PlanWarning> Doubts => _settings.Doubts;

    private WorkingCalendar Calendar => _calendar ??= _settings.In(Unit ??= TimeUnit.Hours);

    /// <summary>The error for a date in a request without a start.</summary>
    public static InputException NeedsStart(ReadOnlySpan<char> text) => new(
        Fault.MissingValue, $"{InputException.Quote(text)} is a calendar date, so the plan needs a start, {StartExample}.");

    /// <summary>Takes a number without a unit.</summary>
    public T Bare<T>(T value)
        where T : struct, INumber<T>
    {
        _hasBareNumbers |= !T.IsZero(value);
        RefuseMixture();
        return value;
    }

    /// <summary>Takes an amount of a known unit, if that is the unit of the request and so needs no conversion.</summary>
    public bool TryTakeAsIs(TimeUnit unit)
    {
        Unit ??= unit;
        RefuseMixture();
        return Unit == unit;
    }

    /// <summary>Converts an amount of a known unit.</summary>
    public T Measured<T>(Rational amount, TimeUnit unit, ReadOnlySpan<char> text)
        where T : struct, INumber<T> =>
        NumberText.Narrow<T>(TryTakeAsIs(unit) ? amount : amount * Ratio(unit, Unit.GetValueOrDefault()), text);

    /// <summary>How many of <paramref name="to"/> make one <paramref name="from"/>. The calendar knows days and weeks.</summary>
    public Rational Ratio(TimeUnit from, TimeUnit to)
    {
        if (TimeUnits.FixedRatio(from, to) is { } ratio)
        {
            return ratio;
        }

        bool isKnown = HasStart || _settings[Setting.Shifts] is not null
            || (_settings.OfDays is not null && from != TimeUnit.Weeks && to != TimeUnit.Weeks);
        try
        {
            return isKnown
                ? (_calendar ??= _settings.In(Unit ??= to)).Ratio(from, to)
                : throw new InputException(
                    Fault.Ambiguous,
                    $"This is in {Spelling.Of(from)} and other times are in {Spelling.Of(to)}, "
                    + (from == TimeUnit.Weeks || to == TimeUnit.Weeks
                        ? "but a working week has no fixed length. Use one unit, or give --shifts."
                        : "but a working day has no fixed length. Use one unit, or give --shifts or --day-length."));
        }
        catch (DueDateException error)
        {
            throw new InputException(error.Code, error.Message, null);
        }
    }

    /// <summary>Converts the date of a release or of a deadline. It fixes the unit, so read a job's duration first.</summary>
    public T Date<T>(When date, JobField field)
        where T : struct, INumber<T>
    {
        if (!HasStart)
        {
            throw NeedsStart(date.ToString());
        }

        _hasDates = true;
        WorkingCalendar calendar = Calendar;
        RefuseMixture();
        try
        {
            return field.Info().Kind == ValueKind.Deadline ? calendar.FromDue<T>(date) : calendar.FromRelease<T>(date);
        }
        catch (DueDateException error)
        {
            throw new InputException(error.Code, error.Message, null);
        }
    }

    /// <summary>Reads <c>1:30:15</c>, or <c>1:30</c>: hours and minutes, unless its column counts minutes or seconds.</summary>
    public T Clock<T>(ReadOnlySpan<char> text, TimeUnit? columnUnit = null)
        where T : struct, INumber<T>
    {
        if (!ClockTime.IsMatch(text))
        {
            throw NumberText.CalendarDate.IsMatch(text)
                ? NumberText.NotANumber(text)
                : new InputException(Fault.InvalidValue, $"{InputException.Quote(text)} is not a time such as 1:30 or 1:30:15.");
        }

        (Rational amount, Rational weight) = (0, 1);
        foreach (Range part in text.Split(':'))
        {
            amount += weight * NumberText.Parse<Rational>(text[part]);
            weight /= 60;
        }

        bool inMinutes = text.Count(':') == 1 && (columnUnit ?? _stated) is TimeUnit.Minutes or TimeUnit.Seconds;
        return inMinutes && columnUnit is null
            ? throw new InputException(
                Fault.Ambiguous, $"{InputException.Quote(text)} may be hours and minutes, or minutes and seconds. Write h:mm:ss.")
            : Measured<T>(amount, inMinutes ? TimeUnit.Minutes : TimeUnit.Hours, text);
    }

    /// <summary>The problem with its unit, its calendar and its lengths of time, once all its jobs are read.</summary>
    public Problem<T> Finish<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        foreach ((StatedSetting setting, (Rational amount, TimeUnit? unit)) in _settings.Lengths)
        {
            T Convert(string text) => unit is { } own ? Measured<T>(amount, own, text) : NumberText.Narrow<T>(amount, text);

            problem = problem.With(setting.Id, setting.Read(Convert));
        }

        if (_settings[Setting.Start] is { } start)
        {
            return Unit is null && _hasBareNumbers
                ? throw start.Blame(NeedsUnit())
                : problem with { Calendar = Calendar, Unit = Unit };
        }

        return (_settings.OfDates ?? (_calendar is null ? _settings.OfDays : null)) is { } unused
            ? throw unused.Blame(new(Fault.MissingValue, $"This has no effect until the plan has a start, {StartExample}."))
            : problem with { Unit = Unit };
    }

    [GeneratedRegex(@"^[0-9]+:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?\z")]
    private static partial Regex ClockTime { get; }

    private static InputException NeedsUnit() => new(
        Fault.MissingValue, "With dates, plain numbers need a unit, such as --unit hours or --unit days (\"unit\" in JSON).");

    private void RefuseMixture()
    {
        if (_hasBareNumbers && _stated is null && Unit is { } unit)
        {
            throw _hasDates
                ? NeedsUnit()
                : new InputException(
                    Fault.Ambiguous,
                    $"Some times are in {Spelling.Of(unit)} and others are plain numbers. "
                    + "Write them alike, or give the numbers' unit with --unit.");
        }
    }
}
