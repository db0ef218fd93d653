using System.Globalization;
using DueDateKernel.WorkingTime;

namespace DueDateKernel.Formats;

// Settings that are valid, but may not mean what their writer thinks.
internal sealed partial class CalendarSettings
{
    private PlanWarning? DoubtOfShifts()
    {
        if (this[Setting.Shifts] is not { } shifts || ShiftText.FirstThatMayMeanPm(shifts.Text) is not { } written)
        {
            return null;
        }

        static string Clock(long ticks, string format) =>
            new TimeOnly(ticks % TimeSpan.TicksPerDay).ToString(format, CultureInfo.InvariantCulture).ToLowerInvariant();
        static string Hours(long begin, long end, string format) => $"{Clock(begin, format)}-{Clock(end, format)}";

        const long HalfDay = TimeSpan.TicksPerDay / 2;
        (long begin, long end, _) = ShiftHours.Read(written).GetValueOrDefault();
        string meant = Hours(end < begin ? begin : begin + HalfDay, end + HalfDay, "HH:mm");
        return new(
            WarningCode.AmbiguousShift,
            $"The shift {written} is read on the 24-hour clock, as {Hours(begin, end, "HH:mm")}"
            + $"{(end < begin ? " of the next day" : " at night")}. If it means {meant}, write that in --shifts. "
            + $"If it is right, write {Hours(begin, end, "h:mmtt")}.");
    }

    private PlanWarning? DoubtOfHours() =>
        HasStart && _dayLength < TimeSpan.FromDays(1)
        && _closed.Concat(_open).Where(stretch => stretch.Days is null).Take(1).ToArray() is [var timed]
        && In(TimeUnit.Hours).HasPlainDates
            ? new(
                WarningCode.AmbiguousShift,
                $"The shifts have no hours, so a day's work is spread over all 24, and {timed} counts for its share of those. "
                + "Give the hours in --shifts, such as \"Mon-Fri 08:00-16:00\".")
            : null;

    private PlanWarning? DoubtOfStart()
    {
        if (!StartsAt("today") && !StartsAt("now"))
        {
            return null;
        }

        DateTimeOffset now = Now();
        TimeZoneInfo local = _clock.LocalTimeZone;
        bool lacksZone = this[Setting.TimeZone] is null && local.GetUtcOffset(now) != TimeSpan.Zero;
        bool hasPassed = StartsAt("today") && In(TimeUnit.Hours).FromRelease<double>(now) > 0;
        string zone = lacksZone
            ? $" This computer's clock is not on UTC: add --time-zone {(local.HasIanaId ? local.Id : "with the shop's zone")}."
            : "";
        string time = FormattableString.Invariant($"It is {now:ddd yyyy-MM-dd HH:mm} in {this[Setting.TimeZone]?.Text ?? "UTC"}");
        return hasPassed
            ? new(
                WarningCode.StartHasPassed,
                $"{time}, so the plan counts on hours of today that are gone. --start now plans from the clock.{zone}")
            : lacksZone ? new(WarningCode.StartHasPassed, $"{time}, and the start and the shifts go by that clock.{zone}")
            : null;
    }
}
