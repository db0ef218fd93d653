namespace DueDateKernel.Tests.WorkingTime;

public class WorkingCalendarTests
{
    private const string UnevenDays = "Mon-Fri 07:30-12:00,12:45-16:15; Sat 08:00-12:00";

    private static readonly DateOnly Monday = new(2027, 3, 1);
    private static readonly WorkingCalendar Office = new(Monday, TimeUnit.Hours, "Mon-Fri 08:00-16:00", "Europe/Berlin");

    [Fact]
    public void A_date_alone_begins_a_release_and_ends_a_due_date()
    {
        Assert.Equal(8, Office.FromRelease<int>(Monday.AddDays(1)));
        Assert.Equal(16, Office.FromDue<int>(Monday.AddDays(1)));
        Assert.Equal(0, Office.FromRelease<int>(Monday.AddDays(-4)));
        Assert.Equal(-8, Office.FromDue<int>(Monday.AddDays(-4)));
    }

    [Fact]
    public void On_a_break_a_start_is_the_next_opening_and_an_end_the_close_before()
    {
        Is("2027-03-08T08:00+01:00", Office.ToStart(40));
        Is("2027-03-05T16:00+01:00", Office.ToEnd(40));
        Is("2027-03-01T08:00+01:00", Office.ToEnd(0));
    }

    [Fact]
    public void Rounding_errors_do_not_cross_a_break()
    {
        Is("2027-03-01T16:00+01:00", Office.ToEnd(8.000000000000002));
        Is("2027-03-02T08:00+01:00", Office.ToStart(7.999999999999998));
        Is("2027-03-01T16:00+01:00", Office.ToEnd(8.0000000000000000000000001m));
        Assert.Equal(Office.ToEnd(8000), Office.ToEnd(MathF.BitIncrement(8000)));
        Assert.Equal(Office.ToEnd(80_000), Office.ToEnd(Enumerable.Repeat(0.8, 100_000).Sum()));
        Is("2027-03-02T08:00:00.01+01:00", Office.ToEnd(8 + (0.01 / 3600)));

        var odd = new WorkingCalendar(When.Parse("2027-03-01T15:00:00.3"), TimeUnit.Seconds, "Mon-Fri 08:00-16:00");
        Is("2027-03-01T16:00Z", odd.ToEnd(3599.7001));
    }

    [Fact]
    public void Exact_times_stay_on_their_side_of_a_break()
    {
        foreach (Rational hair in new Rational[] { new(1, 1_000_000_000_000_000), new(1, BigInteger.Pow(10, 40)) })
        {
            Assert.Equal(Monday.AddDays(1), Office.ToEndDay(8 + hair));
            Assert.Equal(Monday, Office.ToStartDay(8 - hair));
        }

        Assert.Equal(new Rational(1, 3), Office.FromDuration<Rational>(TimeSpan.FromMinutes(20)));
        Assert.Equal(TimeSpan.FromMinutes(20), Office.ToDuration(new Rational(1, 3)));
        Assert.Equal(new Rational(1, TimeSpan.TicksPerHour), Office.FromDuration<Rational>(new TimeSpan(1)));
    }

    [Theory]
    [InlineData("2027-03-27", 7)]
    [InlineData("2027-10-30", 9)]
    public void A_night_shift_changes_length_with_the_clocks(string saturday, int hours)
    {
        var nights = new WorkingCalendar(When.Parse(saturday), TimeUnit.Hours, "Sat 22:00-06:00", "Europe/Berlin");
        Assert.Equal(hours, nights.FromDue<int>(nights.Start.DateTime.AddDays(2)));
    }

    [Fact]
    public void Whole_days_give_plain_dates_across_a_clock_change()
    {
        var days = new WorkingCalendar(new DateOnly(2027, 3, 26), TimeUnit.Days, "Fri-Wed", "Europe/Berlin");
        Assert.True(days.HasPlainDates);
        Assert.False(Office.HasPlainDates);
        Assert.Equal(new DateOnly(2027, 3, 28), days.ToEndDay(3.0));
        Assert.Equal(new DateOnly(2027, 3, 29), days.ToStartDay(3.0));
        Assert.Equal(6, days.FromDue<long>(new DateOnly(2027, 4, 1)));
        Assert.Equal(
            [(days.InstantOf(new DateOnly(2027, 4, 1)), days.InstantOf(new DateOnly(2027, 4, 2)))],
            days.ClosedBetween(days.ToStart(0), days.ToEnd(7)));
    }

    [Fact]
    public void Days_and_weeks_are_working_ones()
    {
        Assert.Equal(8, Office.Ratio(TimeUnit.Days, TimeUnit.Hours));
        Assert.Equal(new Rational(1, 5), Office.Ratio(TimeUnit.Days, TimeUnit.Weeks));

        var uneven = new WorkingCalendar(Monday, TimeUnit.Days, UnevenDays, dayLength: TimeSpan.FromHours(8));
        Assert.Equal(44, uneven.Ratio(TimeUnit.Weeks, TimeUnit.Hours));
        Is("2027-03-06T12:00Z", uneven.ToEnd(5.5));

        var plain = new WorkingCalendar(Monday, TimeUnit.Days, "Mon-Fri", dayLength: TimeSpan.FromHours(8));
        Assert.Equal(Monday.AddDays(1), plain.ToEndDay(plain.FromDuration<double>(TimeSpan.FromHours(16))));
    }

    [Theory]
    [InlineData("mo,wed - FRIDAY 8-16", 32)]
    [InlineData("Sat–Mon 16:00-00:00;", 24)]
    [InlineData("06:00-18:00,18:00-06:00", 168)]
    [InlineData("Mon 00:00-24:00; Tue", 48)]
    public void Reads_shifts_as_people_write_them(string shifts, int hours) =>
        Assert.Equal(hours, new WorkingCalendar(Monday, TimeUnit.Hours, shifts).Ratio(TimeUnit.Weeks, TimeUnit.Hours));

    [Theory]
    [InlineData("", "never open")]
    [InlineData("Mon 08:00-08:00", "never open")]
    [InlineData("Mon-Fri 08:00-13:00,12:00-16:00", "Mon 08:00-13:00 and Mon 12:00-16:00 overlap")]
    [InlineData("Sun 22:00-06:00; Mon 05:00-13:00", "Sun 22:00-06:00 and Mon 05:00-13:00 overlap")]
    [InlineData("Mon-Fry", "'Fry' is not a day")]
    [InlineData("Mon 08:00-25:00", "'08:00-25:00' is not the hours")]
    [InlineData("Mon 08:00-12:00, Tue 08:00-12:00", "'Tue 08:00-12:00' is not the hours")]
    [InlineData(UnevenDays, "Set dayLength")]
    public void Refuses_wrong_shifts(string shifts, string message) => Refused(message, () => new(Monday, TimeUnit.Days, shifts));

    [Fact]
    public void Refuses_other_wrong_settings()
    {
        Refused("IANA", () => new(Monday, TimeUnit.Hours, timeZone: "Mars/Olympus"));
        Refused("mean Europe/Berlin", () => new(Monday, TimeUnit.Hours, timeZone: "berlin"));
        Refused("mean Europe/Berlin", () => new(Monday, TimeUnit.Hours, timeZone: "W. Europe Standard Time"));
        Refused("never open", () => new(Monday, TimeUnit.Hours, closed: [new(Monday, DateOnly.MaxValue)]));
        Refused("end before they begin", () => new(Monday, TimeUnit.Hours, closed: [new(Monday, Monday.AddDays(-1))]));
        Refused("at most 24 hours", () => new(Monday, TimeUnit.Hours, dayLength: TimeSpan.Zero));
        Refused("does not exist", () => new(When.Parse("2027-03-28T02:30"), TimeUnit.Hours, timeZone: "europe/berlin"));
    }

    [Fact]
    public void Refuses_what_has_no_number_or_no_date()
    {
        Expect.Error(ErrorCode.InvalidValue, "does not exist", () => Office.FromDue<double>(When.Parse("2027-03-28T02:00")));
        Expect.Error(ErrorCode.UnsupportedNumberType, "1/2", () => Office.FromDuration<long>(TimeSpan.FromMinutes(30)));
        Assert.All([2e7, -2e7, 1e300, double.NaN], time => Expect.Error(ErrorCode.Overflow, "no date", () => Office.ToEnd(time)));
    }

    [Fact]
    public void The_last_day_of_all_is_a_due_date()
    {
        var always = new WorkingCalendar(Monday, TimeUnit.Hours, timeZone: "America/New_York");
        double never = always.FromDue<double>(DateOnly.MaxValue);
        Assert.Equal(DateOnly.MaxValue, always.ToEndDay(never));
        Assert.Equal(9999, When.UpToSecond(always.ToEnd(never)).DateTime.Year);
    }

    [Fact]
    public void Converts_across_decades_without_allocating() => Expect.NoAllocation(() =>
    {
        for (int years = -9; years < 60; years++)
        {
            When due = Monday.AddYears(years).ToDateTime(new TimeOnly(9, 7, 1));
            Office.ToEnd(Office.FromDue<Rational>(due));
            Office.ToStartDay(Office.FromRelease<double>(due));
        }
    });

    private static void Is(string expected, DateTimeOffset actual) => Assert.Equal(When.Parse(expected), actual);

    private static void Refused(string message, Func<WorkingCalendar> create) =>
        Expect.Error(ErrorCode.InvalidCalendar, message, () => create());
}
