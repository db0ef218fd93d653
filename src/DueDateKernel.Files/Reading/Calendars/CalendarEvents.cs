using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>Decides which events of an iCalendar file close the shop: those of whole days, and those that span a night.</summary>
internal sealed partial class CalendarEvents(Place file, ReadOptions options, CalendarChanges changes)
{
    private const int MaxOccurrences = 200_000;

    // An event within one day that is at least this long may be more than a meeting.
    private static readonly TimeSpan HalfShift = TimeSpan.FromHours(4);

    private readonly RowNotices _notices = new();
    private readonly WorkingCalendar? _shop =
        options.Calendar[Setting.TimeZone] is null ? null : options.Calendar.In(TimeUnit.Hours);
    private readonly List<(Stretch Time, string Name)> _observances = [];
    private readonly List<(Stretch Time, string Name)> _longEvents = [];

    // Ical.Net finds these by reflection, so a trimmed program must be told to keep them. Without the first, every event keeps
    // a random UID, and a changed repetition is not found to belong to its series.
    [DynamicDependency(NonPublicMethods, typeof(CalendarObject))]
    [DynamicDependency(AllConstructors, typeof(Attachment))]
    [DynamicDependency(AllConstructors, typeof(Attendee))]
    [DynamicDependency(AllConstructors, typeof(CalDateTime))]
    [DynamicDependency(AllConstructors, typeof(CalendarProperty))]
    [DynamicDependency(AllConstructors, typeof(FreeBusyEntry))]
    [DynamicDependency(AllConstructors, typeof(GeographicLocation))]
    [DynamicDependency(AllConstructors, typeof(Organizer))]
    [DynamicDependency(AllConstructors, typeof(Period))]
    [DynamicDependency(AllConstructors, typeof(RecurrencePattern))]
    [DynamicDependency(AllConstructors, typeof(RecurrenceRule))]
    [DynamicDependency(AllConstructors, typeof(RequestStatus))]
    [DynamicDependency(AllConstructors, typeof(StatusCode))]
    [DynamicDependency(AllConstructors, typeof(Trigger))]
    [DynamicDependency(AllConstructors, typeof(UtcOffset))]
    [DynamicDependency(AllConstructors, typeof(WeekDay))]
    [DynamicDependency(AllConstructors, "Ical.Net.DataTypes.PeriodList", "Ical.Net")]
    public void Read(InputFile input)
    {
        string text = Encoding.UTF8.GetString(input.Decode(Unfolded(input.ReadBytes()), file).Span);
        try
        {
            foreach ((int count, EventTime time) in CalendarCollection.Load(text).SelectMany(EventSeries.Of).Index())
            {
                Limits.Check(count, MaxOccurrences, "events in this calendar", file);
                Take(time);
            }
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library throws almost any exception at a damaged file.
            throw new InputException(Fault.InvalidSyntax, $"This iCalendar file cannot be read: {error.Message}", file);
        }

        _notices.Report(options);
        Doubt(_observances, "is marked as a mere observance");
        Doubt(_longEvents, "takes only part of a day");
    }

    // Google's holiday calendars say so in the description, and in every language add how to hide such days in its settings.
    [GeneratedRegex(@"^\s*(observance|gedenktag)\b|\n.*Google.*>", RegexOptions.IgnoreCase)]
    private static partial Regex Observance { get; }

    // Lines are folded after 75 bytes, even within a character, so they are joined before they are decoded.
    private static byte[] Unfolded(ReadOnlyMemory<byte> bytes) =>
        Encoding.Latin1.GetBytes(Fold.Replace(Encoding.Latin1.GetString(bytes.Span), ""));

    [GeneratedRegex(@"\r?\n[ \t]")]
    private static partial Regex Fold { get; }

    // An event's end is not part of it. Some programs write a whole day as 00:00 to 23:59.
    private static Stretch? WholeDays(EventTime time)
    {
        (DateTime from, DateTime end) = (time.From.DateTime, time.To.DateTime.AddMinutes(1));
        (DateOnly first, DateOnly last) = (DateOnly.FromDateTime(from), DateOnly.FromDateTime(end).AddDays(-1));
        return time.From.IsDate ? new(first, last > first ? last : first)
            : from.TimeOfDay == default && end.TimeOfDay <= TimeSpan.FromMinutes(1) && last >= first ? new(first, last)
            : null;
    }

    private void Take(EventTime time)
    {
        CalendarEvent source = time.Source;
        string name = InputException.Quote(source.Summary);
        (Stretch? days, Stretch hours) = (WholeDays(time), new(time.From, time.To));
        if (EventStatus.Cancelled.Equals(source.Status, StringComparison.OrdinalIgnoreCase))
        {
            _notices.Add("cancelled", file, $"The event {name} is cancelled, so it closes nothing");
        }
        else if (days is not null && source.Categories.Append(source.Description ?? "").Any(Observance.IsMatch))
        {
            _observances.Add((days.Value, name));
        }
        else if (days is not null || DayOf(time.To) > DayOf(time.From))
        {
            changes.Closed.Add(days ?? hours);
        }
        else if (time.To.DateTime - time.From.DateTime >= HalfShift)
        {
            _longEvents.Add((hours, name));
        }
        else
        {
            _notices.Add("partial", file, $"The event {name} on {DayOf(time.From):O} is not of whole days, so it closes nothing");
        }
    }

    private DateOnly DayOf(When time) =>
        DateOnly.FromDateTime(time.Offset is null || _shop is null ? time.DateTime : _shop.InstantOf(time).DateTime);

    private void Doubt(List<(Stretch Time, string Name)> events, string why)
    {
        changes.HasOtherEntries |= events.Count > 0;
        DateOnly start = options.Calendar.Start is { } stated ? DayOf(stated) : DateOnly.MinValue;
        events.RemoveAll(each => DayOf(each.Time.To) < start || options.Calendar.States(each.Time));
        if (events.Count > 0)
        {
            (Stretch time, string name) = events.MinBy(each => each.Time.From.DateTime);
            string more = events.Count > 1 ? $" The same holds for {events.Count - 1} more." : "";
            options.Doubts.Raise(
                WarningCode.DoubtfulEvent,
                file,
                $"The event {name} {why}, so it closes nothing.{more} If the shop is closed then, add --closed {time}. "
                + "If it is open, add --accept doubtful-event.");
        }
    }
}
