using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using NodaTime;

namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>The zones of an iCalendar file. One that has no IANA name is as the file defines it.</summary>
internal sealed class EventZones(Ical.Net.Calendar calendar)
{
    private readonly Dictionary<string, Func<DateTime, TimeSpan>> _offsets = [];

    /// <summary>A zone's offset from UTC when its clock shows a time.</summary>
    public TimeSpan OffsetAt(string zone, DateTime time) =>
        (_offsets.GetValueOrDefault(zone) ?? (_offsets[zone] = Offsets(zone)))(time);

    /// <summary>A time on the clock of another zone. Without a zone on either side it stays as it is written.</summary>
    public DateTime Convert(CalDateTime time, string? zone)
    {
        if (time.TzId is null || zone is null || time.TzId == zone)
        {
            return time.Value;
        }

        DateTime utc = time.Value - OffsetAt(time.TzId, time.Value);
        return utc + OffsetAt(zone, utc + OffsetAt(zone, utc));
    }

    private static IEnumerable<(DateTime From, TimeSpan Offset)> Changes(VTimeZoneInfo part) =>
        part is { Start.Value: var first, OffsetTo.Offset: var offset }
            ? RecurrenceRules.Starts(part, "RRULE", first, until => until.Value + (part.OffsetFrom?.Offset ?? offset))
                .Concat(part.RecurrenceDates.GetAllDates().Select(date => date.Value))
                .Append(first)
                .Select(from => (from, offset))
            : [];

    private Func<DateTime, TimeSpan> Offsets(string zone)
    {
        VTimeZone? defined = DateTimeZoneProviders.Tzdb.Ids.Contains(zone)
            ? null
            : calendar.Children.OfType<VTimeZone>().FirstOrDefault(each => each.TzId == zone);
        (DateTime From, TimeSpan Offset)[] changes =
            [.. (defined?.Children.OfType<VTimeZoneInfo>() ?? []).SelectMany(Changes).Order()];
        DateTime[] times = Array.ConvertAll(changes, change => change.From);
        return changes.Length == 0
            ? time => time - new CalDateTime(time, zone).AsUtc
            : time => changes[Array.BinarySearch(times, time) is var at && at >= 0 ? at : Math.Max(0, ~at - 1)].Offset;
    }
}
