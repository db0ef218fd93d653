using DueDateKernel.Formats;
using DueDateKernel.Vocabulary;

namespace DueDateKernel.Tests.Formats;

public class CalendarDoubtTests
{
    [Theory]
    [InlineData("Mon-Fri 9-5", "If it means 09:00-17:00, write that in --shifts. If it is right, write 9:00am-5:00am.")]
    [InlineData("Mon-Fri 08:30-04:30", "08:30-16:30")]
    [InlineData("Mon-Fri 8-12,1-5", "13:00-17:00")]
    [InlineData("Mon-Fri 9:00am-5:00am", null)]
    [InlineData("Mon-Fri 8-16; Sat 8-12", null)]
    [InlineData("Mon-Fri 22-6", null)]
    [InlineData("Mon-Fri 06:00-02:00", null)]
    [InlineData("Mon-Fri 22:00-02:00; Tue-Sat 02:30-06:00", null)]
    public void A_shift_that_looks_like_am_and_pm_is_doubted(string shifts, string? advice) =>
        Doubts(new([new(Setting.Shifts, shifts)]), WarningCode.AmbiguousShift, advice);

    [Theory]
    [InlineData("Mon-Fri", "Give the hours in --shifts")]
    [InlineData("Mon-Fri 8-16", null)]
    public void Closed_hours_are_doubted_where_the_shifts_have_none(string shifts, string? advice) => Doubts(
        new(
        [
            new(Setting.Start, "2027-03-01"), new(Setting.Shifts, shifts), new(Setting.DayLength, "8"),
            new(Setting.Closed, "2027-03-02T08:00..12:00"),
        ]),
        WarningCode.AmbiguousShift,
        advice);

    [Theory]
    [InlineData("today", "2027-03-01T06:59Z", "Europe/Berlin", 0, "2027-03-01", null)]
    [InlineData("today", "2027-03-01T07:01Z", "Europe/Berlin", 0, "2027-03-01", "--start now")]
    [InlineData("today", "2027-03-06T15:00Z", "Europe/Berlin", 0, "2027-03-06", null)]
    [InlineData("today", "2027-03-01T22:00Z", "Asia/Tokyo", 9, "2027-03-02", null)]
    [InlineData("today", "2027-03-01T22:00Z", null, 9, "2027-03-01", "add --time-zone")]
    [InlineData("Now", "2027-03-01T09:29:10Z", "Europe/Berlin", 9, "2027-03-01T10:30+01:00", null)]
    [InlineData("now", "2027-03-01T09:30Z", null, 0, "2027-03-01T09:30Z", null)]
    [InlineData("now", "2027-03-01T09:30Z", null, 9, "2027-03-01T09:30Z", "add --time-zone")]
    public void A_start_from_the_clock_is_doubted_if_it_counts_on_hours_that_are_gone(
        string word, string now, string? zone, int localOffset, string start, string? advice)
    {
        StatedSetting[] stated = [new(Setting.Start, word), new(Setting.Shifts, "Mon-Fri 8-16"), new(Setting.TimeZone, zone)];
        CalendarSettings settings = new(stated.Where(setting => setting.Text is not null), new Clock(now, localOffset));
        Assert.Equal(When.Parse(start), settings.Start);
        Doubts(settings, WarningCode.StartHasPassed, advice);
    }

    private static void Doubts(CalendarSettings settings, WarningCode code, string? advice)
    {
        Assert.Equal(advice is null ? [] : [code], settings.Doubts.Select(doubt => doubt.Code));
        Assert.All(settings.Doubts, doubt => Assert.Contains(advice, doubt.Message, StringComparison.Ordinal));
    }

    private sealed class Clock(string now, int offset) : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone =>
            TimeZoneInfo.CreateCustomTimeZone("Here", TimeSpan.FromHours(offset), "", "");

        public override DateTimeOffset GetUtcNow() => new(When.Parse(now).DateTime, TimeSpan.Zero);
    }
}
