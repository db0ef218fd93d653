namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>An axis of real time, marked in the shop's days and hours. Its values are the days since an origin.</summary>
internal sealed class DateAxis : Axis
{
    private const int MostBreaks = 20_000;
    private const double SecondsPerDay = 86_400;

    private static readonly int[] SecondSteps = [1, 5, 15, 60, 300, 900, 1800, 3600, 2 * 3600, 3 * 3600, 6 * 3600, 12 * 3600];
    private static readonly int[] DaySteps = [1, 2, 7, 14];
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 12_000, 24_000];

    private readonly WorkingCalendar _calendar;
    private readonly DateTimeOffset _origin;
    private readonly DateTimeOffset _first;
    private readonly DateTimeOffset _last;

    public DateAxis(WorkingCalendar calendar, DateTimeOffset origin, double low, double high, double from, double to)
        : base(low, high, from, to)
    {
        (_calendar, _origin) = (calendar, origin);
        (_first, _last) = (InstantAt(Low), InstantAt(High));
        (double From, double To)[] breaks =
            [.. calendar.ClosedBetween(_first, _last).Take(MostBreaks).Select(span => (PixelOf(span.From), PixelOf(span.To)))];
        Closed = breaks.Length < MostBreaks ? [.. breaks.Where(span => span.To - span.From >= 0.5)] : [];
        Remark = Closed.Count < breaks.Length ? "; breaks too short to see are not shaded" : "";
    }

    public override IReadOnlyList<(double From, double To)> Closed { get; }

    public override string Remark { get; }

    private double PixelsPerDay => (To - From) / (High - Low);

    public override IEnumerable<Tick> Ticks(double spacing)
    {
        // A date's label is short enough to stand closer than a number's.
        double days = 0.8 * spacing / PixelsPerDay;
        int seconds = _calendar.HasPlainDates ? 0 : Array.Find(SecondSteps, step => step >= days * SecondsPerDay);
        IEnumerable<Tick> ticks = seconds > 0 ? Hours(seconds)
            : Array.Find(DaySteps, step => step >= days) is > 0 and int step ? Days(step)
            : Months(MonthSteps.FirstOrDefault(months => months * 30 >= days, MonthSteps[^1]));

        // The second line is written where it changes and has room.
        (string? below, double free) = (null, double.NegativeInfinity);
        foreach (Tick tick in ticks.Where(tick => tick.LabelAt >= From - 0.01 && tick.LabelAt <= To + 0.01))
        {
            bool isNew = tick.Below != below && tick.LabelAt >= free;
            (below, free) = isNew ? (tick.Below, tick.LabelAt + Svg.WidthOf(tick.Below ?? "", 11) + 12) : (below, free);
            yield return tick with { At = Math.Max(From, tick.At), Below = isNew ? tick.Below : null };
        }
    }

    private static string Text(DateTimeOffset instant, string format) => instant.ToString(format, CultureInfo.InvariantCulture);

    private static int DayOf(DateTimeOffset instant) => DateOnly.FromDateTime(instant.DateTime).DayNumber;

    private IEnumerable<Tick> Hours(int seconds)
    {
        long step = seconds * TimeSpan.TicksPerSecond;
        for (int day = DayOf(_first); day <= DayOf(_last); day++)
        {
            // Counted from each midnight, so that the hours are round again on the day after the clocks change.
            long midnight = Midnight(day).UtcTicks;
            long end = Math.Min(_last.UtcTicks, day < DayOf(_last) ? Midnight(day + 1).UtcTicks - step : long.MaxValue);
            for (long ticks = midnight + (Math.Max(0, _first.UtcTicks - midnight) / step * step); ticks <= end; ticks += step)
            {
                DateTimeOffset instant = _calendar.InstantOf(new DateTimeOffset(ticks, TimeSpan.Zero));
                double x = PixelOf(instant);
                yield return new(x, Text(instant, seconds < 60 ? "HH:mm:ss" : "HH:mm"), x, Text(instant, "ddd d MMM"));
            }
        }
    }

    // Day 0 was a Monday, so weeks begin on one.
    private IEnumerable<Tick> Days(int step)
    {
        for (int day = DayOf(_first) / step * step; day <= DayOf(_last); day += step)
        {
            DateTimeOffset midnight = Midnight(day);
            double x = PixelOf(midnight);
            double noon = (Math.Max(From, x) + Math.Min(To, x + PixelsPerDay)) / 2;
            if (x + PixelsPerDay > From && x < To - 1 && (step > 1 || noon - Math.Max(From, x) >= Math.Min(12, (To - From) / 4)))
            {
                yield return new(x, Text(midnight, "ddd d"), noon, Text(midnight, "MMM yyyy"));
            }
        }
    }

    private IEnumerable<Tick> Months(int step)
    {
        static int MonthOf(DateTimeOffset instant) => (instant.Year * 12) + instant.Month - 1;

        for (int month = (MonthOf(_first) + step - 1) / step * step; month <= MonthOf(_last); month += step)
        {
            DateTimeOffset midnight = _calendar.InstantOf(new DateOnly(month / 12, (month % 12) + 1, 1));
            (double x, string year) = (PixelOf(midnight), Text(midnight, "yyyy"));
            yield return step < 12 ? new(x, Text(midnight, "d MMM"), x, year) : new(x, year, x);
        }
    }

    private DateTimeOffset Midnight(int day) => _calendar.InstantOf(DateOnly.FromDayNumber(day));

    private double PixelOf(DateTimeOffset instant) => this[(instant - _origin).TotalDays];

    private DateTimeOffset InstantAt(double days)
    {
        long ticks = _origin.UtcTicks + (long)Math.Round(days * TimeSpan.TicksPerDay);
        return _calendar.InstantOf(new DateTimeOffset(Math.Clamp(ticks, 0, DateTime.MaxValue.Ticks), TimeSpan.Zero));
    }
}
