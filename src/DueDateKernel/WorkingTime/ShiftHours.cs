using System.Globalization;
using System.Text.RegularExpressions;

namespace DueDateKernel.WorkingTime;

/// <summary>The hours of a shift as they are written: <c>07:30-16:15</c>, <c>9am-5pm</c> or <c>9.00-13.00</c>.</summary>
/// <param name="Begin">Ticks from midnight.</param>
/// <param name="End">Ticks from the midnight before it, so it may be less than <paramref name="Begin"/>.</param>
/// <param name="MayMeanPm">Whether it is read on the 24-hour clock, but looks like the 12-hour one.</param>
internal readonly partial record struct ShiftHours(long Begin, long End, bool MayMeanPm)
{
    private const long Hour = TimeSpan.TicksPerHour, Noon = 12 * Hour;

    public static ShiftHours? Read(string text)
    {
        if (text.Split('-', StringSplitOptions.TrimEntries) is not [var from, var to]
            || TimeOfDay(from) is not (long begin and < TimeSpan.TicksPerDay, bool beginHasHalf)
            || TimeOfDay(to) is not (long end, bool endHasHalf))
        {
            return null;
        }

        if (!beginHasHalf && !endHasHalf)
        {
            // 9-5 would last 20 hours, and 1-5 be worked at night. Whoever writes 06:00-02:00 or 01:00-05:00 means it.
            bool lastsTooLong = begin < Noon + Hour && end >= Hour && end < begin && (to[0] != '0' || end >= 3 * Hour);
            return new(begin, end, lastsTooLong || (begin is >= Hour and < 5 * Hour && end <= Noon && from[0] != '0'));
        }

        // In 9-5pm or 9am-5, the end without am or pm is the one that keeps the shift within twelve hours.
        long length = Ascending.Split(end - begin - 1, Noon).Remainder + 1;
        return !beginHasHalf && begin < Noon + Hour ? new((end - length + (2 * Noon)) % (2 * Noon), end, MayMeanPm: false)
            : !endHasHalf && end < Noon + Hour ? new(begin, (begin + length) % (2 * Noon), MayMeanPm: false)
            : new(begin, end, MayMeanPm: false);
    }

    [GeneratedRegex(
        @"^(?<hour>[0-9]{1,2})([:.h]?(?<minute>[0-5][0-9]))? ?(h|(?<half>[ap])\.?(m\.?)?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Clock { get; }

    private static (long Ticks, bool HasHalf)? TimeOfDay(string text)
    {
        GroupCollection parts = Clock.Match(text).Groups;
        long Number(string part) => parts[part].Success ? long.Parse(parts[part].ValueSpan, CultureInfo.InvariantCulture) : 0;

        (long hour, bool hasHalf) = (Number("hour"), parts["half"].Success);
        long ticks = ((hasHalf ? (hour % 12) + (parts["half"].Value is "p" or "P" ? 12 : 0) : hour) * Hour)
            + (Number("minute") * TimeSpan.TicksPerMinute);
        bool exists = ticks <= TimeSpan.TicksPerDay && (!hasHalf || hour is >= 1 and <= 12);
        return parts[0].Success && exists ? (ticks, hasHalf) : null;
    }
}
