using System.Diagnostics.CodeAnalysis;
using DueDateKernel.Files.Reading.Tables;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>The days that the all-day events of an iCalendar file close, with their repetitions.</summary>
internal static class CalendarEvents
{
    // An event may repeat for ever.
    private const int LastYear = 2100;
    private const int MaxOccurrences = 200_000;

    // Ical.Net makes these by reflection, so a trimmed program must be told to keep them.
    [DynamicDependency(AllConstructors, typeof(Attachment))]
    [DynamicDependency(AllConstructors, typeof(Attendee))]
    [DynamicDependency(AllConstructors, typeof(CalDateTime))]
    [DynamicDependency(AllConstructors, typeof(CalendarProperty))]
    [DynamicDependency(AllConstructors, typeof(FreeBusyEntry))]
    [DynamicDependency(AllConstructors, typeof(GeographicLocation))]
    [DynamicDependency(AllConstructors, typeof(Organizer))]
    [DynamicDependency(AllConstructors, typeof(Period))]
    [DynamicDependency(AllConstructors, typeof(RecurrencePattern))]
    [DynamicDependency(AllConstructors, typeof(RequestStatus))]
    [DynamicDependency(AllConstructors, typeof(StatusCode))]
    [DynamicDependency(AllConstructors, typeof(Trigger))]
    [DynamicDependency(AllConstructors, typeof(UtcOffset))]
    [DynamicDependency(AllConstructors, typeof(WeekDay))]
    [DynamicDependency(AllConstructors, "Ical.Net.DataTypes.PeriodList", "Ical.Net")]
    public static List<DayRange> Read(string text, Place file, ReadOptions options)
    {
        try
        {
            RowNotices notices = new();
            List<DayRange> days = [];
            foreach (Occurrence occurrence in CalendarCollection.Load(text).SelectMany(Occurrences))
            {
                Limits.Check(days.Count + notices.Count, MaxOccurrences, "events in this calendar", file);
                (CalDateTime from, CalDateTime? to) = (occurrence.Period.StartTime, occurrence.Period.EffectiveEndTime);
                CalendarEvent source = (CalendarEvent)occurrence.Source;
                string name = InputException.Quote(source.Summary);
                if (EventStatus.Cancelled.Equals(source.Status, StringComparison.OrdinalIgnoreCase))
                {
                    notices.Add("cancelled", file, $"The event {name} is cancelled, so it closes nothing");
                }
                else if (WholeDays(from, to ?? from) is { } closed)
                {
                    days.Add(closed);
                }
                else
                {
                    notices.Add("partial", file, $"The event {name} on {from.Date:O} is not of whole days, so it closes nothing");
                }
            }

            notices.Report(options);
            return days;
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library throws almost any exception at a damaged file.
            throw new InputException(Fault.InvalidSyntax, $"This iCalendar file cannot be read: {error.Message}", file);
        }
    }

    private static IEnumerable<Occurrence> Occurrences(Ical.Net.Calendar calendar) =>
        calendar.GetOccurrences<CalendarEvent>(options: new() { MaxUnmatchedIncrementsLimit = 10_000 })
            .TakeWhile(occurrence => occurrence.Period.StartTime.Year <= LastYear);

    // An event's end is not part of it. Some programs write a whole day as 00:00 to 23:59.
    private static DayRange? WholeDays(CalDateTime from, CalDateTime to)
    {
        DateTime end = to.Value.AddMinutes(1);
        DateOnly last = DateOnly.FromDateTime(end).AddDays(-1);
        return !from.HasTime ? new(from.Date, last > from.Date ? last : from.Date)
            : from.Value.TimeOfDay == default && end.TimeOfDay <= TimeSpan.FromMinutes(1) && last >= from.Date
                ? new(from.Date, last)
            : null;
    }
}
