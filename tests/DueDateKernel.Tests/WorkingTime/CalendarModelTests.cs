using NodaTime;

namespace DueDateKernel.Tests.WorkingTime;

/// <summary>Holds the calendar against a clock that is watched a quarter of an hour at a time.</summary>
public class CalendarModelTests
{
    private static readonly TimeSpan Step = TimeSpan.FromMinutes(15);

    // Changes by an hour, by half an hour, at midnight and by a whole day, and some far from the start.
    [Theory]
    [InlineData("UTC", "2027-03-20", 0)]
    [InlineData("Europe/Berlin", "2027-03-20", 0)]
    [InlineData("Europe/Berlin", "2027-10-24", 0)]
    [InlineData("Australia/Lord_Howe", "2027-03-28", 0)]
    [InlineData("America/Santiago", "2027-03-28", 0)]
    [InlineData("America/Santiago", "2027-08-29", 0)]
    [InlineData("Pacific/Apia", "2011-12-22", 0)]
    [InlineData("America/New_York", "2087-10-26", -60)]
    [InlineData("America/New_York", "2427-03-06", -400)]
    [InlineData("America/New_York", "1997-03-30", 30)]
    public void Agrees_with_a_watched_clock(string zone, string firstDay, int startYears)
    {
        var random = new Random(1);
        DateTime first = When.Parse(firstDay).DateTime;
        for (int round = 0; round < (startYears == 0 ? 40 : 4); round++)
        {
            (string text, bool[,] shifts) = DrawShifts(random);
            DayRange[] closed = [.. Enumerable.Range(0, random.Next(4)).Select(_ => DrawDays(random, first))];
            When start = new DateTimeOffset(first.AddYears(startYears), TimeSpan.Zero) + (Step * random.Next(1500));
            Stretch[] DrawHours() => [.. Enumerable.Range(0, round % 2 * random.Next(6)).Select(_ => DrawStretch(random, first))];
            WorkingCalendar calendar =
                new(start, TimeUnit.Minutes, text, zone, closed) { Open = DrawHours(), ClosedHours = DrawHours() };
            Assert.Equal(0, calendar.FromDue<long>(start));
            Watch(calendar, new DateTimeOffset(first, TimeSpan.Zero), clock => IsOpen(clock, shifts, closed));
        }
    }

    private static void Watch(WorkingCalendar calendar, DateTimeOffset from, Func<DateTime, bool> isOpen)
    {
        DateTimeZone zone = DateTimeZoneProviders.Tzdb[calendar.TimeZone];
        DateTimeOffset to = from.AddDays(16);
        List<(DateTimeOffset From, DateTimeOffset To)> breaks = [];
        (long open, DateTime latest) = (calendar.FromDue<long>(from), DateTime.MinValue);
        for (DateTimeOffset now = from; now < to; now += Step)
        {
            DateTimeOffset shown = Instant.FromDateTimeOffset(now).InZone(zone).ToDateTimeOffset();
            Assert.Equal(open, calendar.FromDue<long>(now));
            if (shown.DateTime > latest)
            {
                latest = shown.DateTime;
                Assert.Equal(now, calendar.InstantOf(latest));
            }

            bool HasPassed(When end) =>
                end.Offset is { } offset ? now >= new DateTimeOffset(end.DateTime, offset) : latest >= end.DateTime;
            bool Covers(Stretch stretch) => HasPassed(stretch.From) && !HasPassed(stretch.To);
            if ((isOpen(latest) || calendar.Open.Any(Covers)) && !calendar.ClosedHours.Any(Covers))
            {
                bool starts = shown.EqualsExact(calendar.ToStart(open));
                open += 15;
                if (!starts || (open != 0 && now + Step != calendar.ToEnd(open)))
                {
                    Assert.Fail($"The {(starts ? "end" : "start")} of the quarter from {shown:O} in {calendar.Shifts}");
                }
            }
            else if (breaks.Count > 0 && breaks[^1].To == now)
            {
                breaks[^1] = (breaks[^1].From, now + Step);
            }
            else
            {
                breaks.Add((now, now + Step));
            }
        }

        Assert.Equal(breaks, calendar.ClosedBetween(from, to));
    }

    private static bool IsOpen(DateTime clock, bool[,] shifts, DayRange[] closed) => Enumerable.Range(0, 2).Any(daysAgo =>
    {
        DateOnly day = DateOnly.FromDateTime(clock).AddDays(-daysAgo);
        return shifts[(int)day.DayOfWeek, (int)(clock.TimeOfDay / Step) + (96 * daysAgo)]
            && !closed.Any(days => days.First <= day && day <= days.Last);
    });

    // For each day, the quarters that its shifts cover. Every day keeps to the 24 hours from one time, so none overlap.
    private static (string Text, bool[,] Quarters) DrawShifts(Random random)
    {
        var quarters = new bool[7, 192];
        List<string> groups = [];
        int dayBegins = random.Next(2) == 0 ? random.Next(16) : random.Next(96);
        for (int day = 0; day < 7; day++)
        {
            for (int begin = dayBegins + (random.Next(2) * random.Next(12)); begin < 96 && (day == 0 || random.Next(4) > 0);)
            {
                int end = Math.Min(dayBegins + 96, begin + random.Next(1, random.Next(2) == 0 ? 8 : 96));
                groups.Add($"{(DayOfWeek)day} {Step * begin:hh\\:mm}-{Step * end:hh\\:mm}");
                Enumerable.Range(begin, end - begin).ToList().ForEach(quarter => quarters[day, quarter] = true);
                begin = end + (random.Next(2) * random.Next(20));
            }
        }

        return groups.Count > 0 ? (string.Join(";", groups), quarters) : DrawShifts(random);
    }

    // On the shop's clock, or as instants.
    private static Stretch DrawStretch(Random random, DateTime around)
    {
        DateTime from = around + (Step * random.Next(-100, 1500));
        DateTime to = from + (Step * random.Next(random.Next(2) == 0 ? 30 : 500));
        return random.Next(2) == 0 ? new(from, to) : new(new DateTimeOffset(from, default), new DateTimeOffset(to, default));
    }

    private static DayRange DrawDays(Random random, DateTime around)
    {
        DateOnly first = DateOnly.FromDateTime(around).AddDays(random.Next(-2, 16));
        return new(first, first.AddDays(random.Next(4)));
    }
}
