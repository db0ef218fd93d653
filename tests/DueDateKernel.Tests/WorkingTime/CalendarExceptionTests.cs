using System.Text.Json;

namespace DueDateKernel.Tests.WorkingTime;

public class CalendarExceptionTests
{
    private static readonly DateOnly Monday = new(2027, 3, 1);

    private static readonly WorkingCalendar Shop =
        new(Monday, TimeUnit.Hours, "Mon-Fri 08:00-16:00", "Europe/Berlin", [Monday.AddDays(1)], TimeSpan.FromHours(8))
        {
            Open = [Stretch.Parse("2027-03-06T08:00..12:00"), Stretch.Parse("2027-03-02T09:00..10:00")],
            ClosedHours = [Stretch.Parse("2027-03-03T12:00..2027-03-04"), Stretch.Parse("2027-03-06T11:00..2027-03-06T13:00")],
        };

    [Theory]
    [InlineData(9, "2027-03-02T10:00")]
    [InlineData(13, "2027-03-03T12:00")]
    [InlineData(14, "2027-03-05T09:00")]
    [InlineData(24, "2027-03-06T11:00")]
    [InlineData(25, "2027-03-08T09:00")]
    public void Open_hours_beat_a_closed_day_and_closed_hours_beat_everything(int hours, string end)
    {
        Assert.Equal(When.Parse(end).DateTime, Shop.ToEnd(hours).DateTime);
        Assert.Equal(Shop.ToEnd(hours), Shop.ToEnd(hours + 2e-15));
        Assert.Equal(hours, Shop.FromDue<Rational>(When.Parse(end)));
    }

    [Fact]
    public void Conversions_allocate_nothing() => Expect.NoAllocation(() => Shop.FromDue<double>(Shop.ToEnd(23.5)));

    [Fact]
    public void With_replaces_only_the_lists_that_it_is_given()
    {
        WorkingCalendar changed = Shop.With(closedHours: []);
        Assert.Equal(8 + 1 + 24 + 4, changed.FromDue<long>(Monday.AddDays(6)));
        Assert.Equal(8 + 8 + 4 + 8, Shop.With(closed: [], open: []).FromDue<long>(Monday.AddDays(6)));
    }

    [Fact]
    public void An_open_day_of_a_clock_change_is_one_plain_date()
    {
        WorkingCalendar days =
            new(new DateOnly(2027, 3, 26), TimeUnit.Days, "Mon-Fri", "Europe/Berlin") { Open = [Stretch.Parse("2027-03-28")] };
        Assert.Equal(2, days.FromDue<long>(new DateOnly(2027, 3, 28)));
        Assert.Equal(new DateOnly(2027, 3, 29), days.ToEndDay(3));
        Assert.Equal([27], days.ClosedBetween(days.ToStart(0), days.ToEnd(3)).Select(closed => closed.From.Day));
    }

    // A day of 7:36 is no whole number of ticks for each hour of work.
    [Theory]
    [InlineData(TimeUnit.Hours, 480)]
    [InlineData(TimeUnit.Hours, 456)]
    [InlineData(TimeUnit.Seconds, 456)]
    [InlineData(TimeUnit.Days, 456)]
    [InlineData(TimeUnit.Weeks, 420)]
    public void A_day_of_work_takes_one_date_in_every_unit(TimeUnit unit, int minutes)
    {
        WorkingCalendar days = new(Monday, unit, "Mon-Fri", dayLength: TimeSpan.FromMinutes(minutes));
        Rational week = days.FromDuration<Rational>(TimeSpan.FromMinutes(5 * minutes));
        Assert.Equal(week, days.FromDue<Rational>(Monday.AddDays(4)));
        Assert.Equal(Monday.AddDays(4), days.ToEndDay(week));
        Assert.Equal(Monday.AddDays(2), days.ToEndDay(double.CreateChecked(week) * 0.6));
        Assert.Equal(Monday.AddDays(7), days.ToStartDay(long.CreateChecked(week)));
    }

    [Fact]
    public void Refuses_wrong_stretches()
    {
        static void Refused(string message, Action make) => Expect.Error(ErrorCode.InvalidCalendar, message, make);

        Refused("at which hours 2027-03-06 is open", () => Shop.With(open: [Stretch.Parse("2027-03-06")]));
        Refused("end before they begin", () => Shop.With(open: [Stretch.Parse("2027-03-06T22:00..06:00")]));
        Refused("never open", () => Shop.With(closedHours: [Stretch.Parse("2027-03-01T00:00..9999-12-31")]));
        Refused("write Etc/GMT-1.", () => _ = new WorkingCalendar(Monday, TimeUnit.Hours, timeZone: "GMT+1"));
        Refused("write Etc/GMT+5.", () => _ = new WorkingCalendar(Monday, TimeUnit.Hours, timeZone: "UTC-5"));
        Assert.All(["2027-03-06T08:00", "2027-03-06..12:00", "2027-03-06T08:00Z..12:00", ".."], text =>
            Assert.False(Stretch.TryParse(text, out _)));
    }

    [Theory]
    [InlineData("9am-5pm", "09:00-17:00")]
    [InlineData("9:30 a.m. - 5 PM", "09:30-17:00")]
    [InlineData("9-5pm", "09:00-17:00")]
    [InlineData("1-5pm", "13:00-17:00")]
    [InlineData("8am-12,1pm-4:30", "08:00-12:00,13:00-16:30")]
    [InlineData("10pm-6am", "22:00-06:00")]
    [InlineData("12pm-12am", "12:00-24:00")]
    [InlineData("9.00-13.00", "09:00-13:00")]
    [InlineData("8h-12h30,1300-1730", "08:00-12:30,13:00-17:30")]
    public void Reads_hours_on_either_clock(string written, string meant)
    {
        static IEnumerable<(DateTimeOffset, DateTimeOffset)> Breaks(string hours)
        {
            WorkingCalendar calendar = new(Monday, TimeUnit.Hours, $"Mon-Fri {hours}");
            return calendar.ClosedBetween(calendar.InstantOf(Monday), calendar.InstantOf(Monday.AddDays(7)));
        }

        Assert.Equal(Breaks(meant), Breaks(written));
    }

    [Fact]
    public void The_calendar_and_its_types_go_through_the_serializer()
    {
        static TValue Back<TValue>(TValue value) =>
            JsonSerializer.Deserialize<TValue>(JsonSerializer.Serialize(value, JsonSerializerOptions.Web));

        When[] times = [Monday, When.Parse("2027-03-01T08:00"), When.Parse("2027-03-01T08:00:00.5+01:00")];
        Assert.Equal(times, Back(times));
        Assert.Equal(Shop.Closed, Back(Shop.Closed));
        Assert.Equal(Shop.ClosedHours, Back(Shop.ClosedHours));
        Assert.Equal(Shop.ToEnd(25), Back(Shop).ToEnd(25));
        Assert.Equal(Shop.Open, Back(new Problem<double> { Jobs = [new(1)], Calendar = Shop }).Calendar.Open);
        Assert.All(["\"soon\"", "5", "{}", "null"], json =>
            Assert.ThrowsAny<JsonException>(() => JsonSerializer.Deserialize<When>(json)));
    }

    [Fact]
    public void Objects_that_were_stored_without_a_format_still_open()
    {
        const string Days = """{"First":"2027-03-01","Last":"2027-03-02"}""";
        Assert.Equal(Days, JsonSerializer.Serialize(JsonSerializer.Deserialize<DayRange>("\"2027-03-01..2027-03-02\"")));
        Assert.Equal(new(Monday, Monday.AddDays(1)), JsonSerializer.Deserialize<DayRange>(Days));
        Assert.Equal(
            [Monday, When.Parse("2027-03-01T08:00+01:00")],
            JsonSerializer.Deserialize<When[]>("""
                [{"DateTime":"2027-03-01T00:00:00","IsDate":true,"Offset":null},
                 {"dateTime":"2027-03-01T08:00:00","isDate":false,"offset":"01:00:00"}]
                """));
    }
}
