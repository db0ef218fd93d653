using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Evaluation;

namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>Has Ical.Net follow rules of repetition on a clock without a zone.</summary>
internal static class RecurrenceRules
{
    // A rule may go on for ever.
    private const int LastYear = 2100;

    /// <param name="owner">An event, or a part of a zone.</param>
    /// <param name="property">RRULE or EXRULE.</param>
    /// <param name="first">Its start.</param>
    /// <param name="onClock">Places a rule's UNTIL on the same clock.</param>
    public static IEnumerable<DateTime> Starts(
        CalendarComponent owner, string property, DateTime first, Func<CalDateTime, DateTime> onClock) =>
        owner.Properties.AllOf(property).SelectMany(each => each.Values).OfType<RecurrenceRule>().SelectMany(stated =>
        {
            RecurrenceRule rule = new();
            rule.CopyFrom(stated);
            DateTime last = rule.Until is { } until ? onClock(until) : DateTime.MaxValue;
            rule.Until = null;
            return new RecurrencePatternEvaluator(rule)
                .Evaluate(new(first, tzId: null), null, new() { MaxUnmatchedIncrementsLimit = 10_000 })
                .Select(period => period.StartTime.Value)
                .TakeWhile(start => start <= last && start.Year <= LastYear);
        });
}
