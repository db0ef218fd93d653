using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;

namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>One time at which an event takes place. Its end is not part of it.</summary>
internal readonly record struct EventTime(CalendarEvent Source, When From, When To);

/// <summary>
/// The times of one event, with its repetitions and their exceptions, on the event's own clock. Ical.Net's own list would ignore
/// the file's zones and ranges of changed repetitions, and compare an all-day event's dates with instants as if all were in UTC.
/// </summary>
internal sealed class EventSeries(CalendarEvent source, EventZones zones)
{
    // A local midnight lies at most 13 hours before midnight in UTC, and less than 11 after it.
    private static readonly TimeSpan EarliestMidnight = TimeSpan.FromHours(13);

    private readonly CalDateTime _start = source.Start ?? throw new InvalidDataException("An event has no DTSTART.");

    private CalendarEvent Source => source;

    private bool IsAllDay => !_start.HasTime
        || "TRUE".Equals(source.Properties.Get<string>("X-MICROSOFT-CDO-ALLDAYEVENT"), StringComparison.OrdinalIgnoreCase);

    private DateTime Start => OnClock(_start);

    private TimeSpan Length =>
        source.End is { } end ? OnClock(end) - Start : source.Duration?.ToTimeSpanUnspecified() ?? TimeSpan.Zero;

    public static IEnumerable<EventTime> Of(Ical.Net.Calendar calendar)
    {
        EventZones zones = new(calendar);
        CalendarEvent[] events = [.. calendar.Children.OfType<CalendarEvent>().Where(each => each.Start is not null)];
        ILookup<string?, CalendarEvent> changes = events.Where(each => each.RecurrenceIdentifier is not null)
            .OrderBy(each => each.Sequence).ToLookup(each => each.Uid);
        HashSet<string?> series = [.. events.Where(each => each.RecurrenceIdentifier is null).Select(each => each.Uid)];

        // An invitation to one repetition comes without its series.
        return events.SelectMany(each =>
            each.RecurrenceIdentifier is null ? new EventSeries(each, zones).Times(changes[each.Uid])
            : series.Contains(each.Uid) ? []
            : new EventSeries(each, zones).Times([]));
    }

    // Exchange writes a day as its local midnight in UTC, and Google as its last second, with no word of the zone.
    private static DateTime DayMeant(CalDateTime time) => !time.IsUtc ? time.Value.Date
        : time.Value.Minute % 15 == 14 ? (time.Value + EarliestMidnight).AddMinutes(1).Date.AddDays(-1)
        : (time.Value + EarliestMidnight).Date;

    private IEnumerable<EventTime> Times(IEnumerable<CalendarEvent> changes)
    {
        SortedDictionary<DateTime, EventSeries> changed = [];
        foreach (CalendarEvent change in changes)
        {
            changed[OnClock(change.RecurrenceIdentifier!.StartTime)] = new(change, zones);
        }

        KeyValuePair<DateTime, EventSeries>[] ranges =
            [.. changed.Where(change => change.Value.Source.RecurrenceIdentifier!.Range == RecurrenceRange.ThisAndFuture)];
        foreach ((DateTime start, TimeSpan length) in Repetitions().Where(each => !changed.ContainsKey(each.Start)))
        {
            (DateTime since, EventSeries? range) = ranges.LastOrDefault(change => change.Key < start);
            yield return range?.At(range.Start + (start - since), range.Length) ?? At(start, length);
        }

        foreach (EventSeries change in changed.Values)
        {
            yield return change.At(change.Start, change.Length);
        }
    }

    private IEnumerable<(DateTime Start, TimeSpan Length)> Repetitions()
    {
        DateTime Last(CalDateTime until) => until.HasTime || IsAllDay ? OnClock(until) : until.Value.AddDays(1).AddTicks(-1);
        IEnumerable<DateTime> ByRules(string property) => RecurrenceRules.Starts(source, property, Start, Last);

        CalDateTime[] exceptions = [.. source.ExceptionDates.GetAllDates()];
        HashSet<DateTime> left = [.. exceptions.Select(OnClock), .. ByRules("EXRULE")];
        HashSet<DateTime> daysLeft = [.. exceptions.Where(day => !day.HasTime).Select(day => day.Value)];
        TimeSpan length = Length;
        return source.RecurrenceDates.GetAllPeriods()
            .Select(period => (Start: OnClock(period.StartTime), Length: LengthOf(period)))
            .Concat(ByRules("RRULE").Prepend(Start).Concat(source.RecurrenceDates.GetAllDates().Select(OnClock))
                .Select(start => (Start: start, Length: length)))
            .DistinctBy(each => each.Start)
            .Where(each => !left.Contains(each.Start) && !daysLeft.Contains(each.Start.Date));
    }

    private TimeSpan LengthOf(Period period) => period.EndTime is { } end
        ? OnClock(end) - OnClock(period.StartTime)
        : period.Duration?.ToTimeSpanUnspecified() ?? Length;

    // The end of an all-day event that is written as 23:59 in UTC is still within its last day, which then counts.
    private DateTime OnClock(CalDateTime time) => !IsAllDay ? zones.Convert(time, _start.TzId)
        : ReferenceEquals(time, source.End) && time.Value.Minute % 15 == 14 ? DayMeant(time).AddDays(1)
        : DayMeant(time);

    private EventTime At(DateTime start, TimeSpan length)
    {
        When Placed(DateTime time) => IsAllDay ? DateOnly.FromDateTime(time)
            : _start.TzId is { } zone ? new DateTimeOffset(time, zones.OffsetAt(zone, time))
            : (When)time;

        return new(source, Placed(start), Placed(start + length));
    }
}
