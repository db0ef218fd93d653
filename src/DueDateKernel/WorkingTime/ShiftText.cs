using System.Globalization;

namespace DueDateKernel.WorkingTime;

/// <summary>Reads shifts such as <c>Mon-Fri 07:30-12:00,12:45-16:15; Sat 08:00-12:00</c>.</summary>
internal static class ShiftText
{
    private const string Example = "such as 'Mon-Fri 07:30-12:00,12:45-16:15; Sat 08:00-12:00'";
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    public static IReadOnlyList<string> DayNames { get; } =
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    /// <summary>The shifts of one week in order of time: at least one, and none overlapping another.</summary>
    public static Shift[] Parse(string text)
    {
        List<Shift> shifts = [];
        foreach (string group in text.Replace('–', '-').Split(';', Tidy))
        {
            int firstDigit = group.AsSpan().IndexOfAnyInRange('0', '9');
            string days = firstDigit < 0 ? group : firstDigit == 0 ? "Mon-Sun" : group[..firstDigit];
            Shift[] hours = firstDigit < 0
                ? [new(0, TimeSpan.TicksPerDay)]
                : Array.ConvertAll(group[firstDigit..].Split(',', Tidy), Hours);
            foreach (int day in Days(days))
            {
                foreach (Shift shift in hours)
                {
                    shifts.Add(new((day * TimeSpan.TicksPerDay) + shift.Begin, (day * TimeSpan.TicksPerDay) + shift.End));
                }
            }
        }

        shifts.Sort((left, right) => left.Begin.CompareTo(right.Begin));
        RefuseOverlap(shifts);
        return shifts.Count > 0 ? [.. shifts] : throw Refusal($"The calendar is never open. Give shifts {Example}.");
    }

    private static IEnumerable<int> Days(string text)
    {
        foreach (string range in text.Split(',', StringSplitOptions.TrimEntries))
        {
            string[] ends = range.Split('-', 2, StringSplitOptions.TrimEntries);
            (int first, int last) = (Day(ends[0]), Day(ends[^1]));
            for (int day = first; day <= (last < first ? last + 7 : last); day++)
            {
                yield return day % 7;
            }
        }
    }

    private static int Day(string name)
    {
        for (int day = 0; day < DayNames.Count; day++)
        {
            if (name.Length >= 2 && DayNames[day].StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                return day;
            }
        }

        throw Refusal($"'{name}' is not a day of the week. Write shifts {Example}.");
    }

    // As a shift of Monday.
    private static Shift Hours(string text)
    {
        if (text.Split('-', StringSplitOptions.TrimEntries) is not [var from, var to]
            || TimeOfDay(from) is not (< TimeSpan.TicksPerDay and long begin)
            || TimeOfDay(to) is not { } end)
        {
            throw Refusal($"'{text}' is not the hours of a shift. Write shifts {Example}.");
        }

        return begin != end
            ? new(begin, end < begin ? end + TimeSpan.TicksPerDay : end)
            : throw Refusal(
                $"The shift {text} is never open: it ends when it begins. "
                + "For a whole day write 00:00-24:00, or two shifts such as 06:00-18:00,18:00-06:00.");
    }

    private static long? TimeOfDay(string text)
    {
        string[] parts = text.Split(':', 2);
        byte minute = 0;
        bool isRead = byte.TryParse(parts[0], NumberStyles.None, null, out byte hour)
            && (parts.Length == 1 || (parts[1].Length == 2 && byte.TryParse(parts[1], NumberStyles.None, null, out minute)));
        long ticks = new TimeSpan(hour, minute, 0).Ticks;
        return isRead && minute < 60 && ticks <= TimeSpan.TicksPerDay ? ticks : null;
    }

    private static void RefuseOverlap(List<Shift> shifts)
    {
        for (int index = 0; index < shifts.Count; index++)
        {
            bool isLast = index == shifts.Count - 1;
            Shift next = shifts[isLast ? 0 : index + 1];
            if (shifts[index].End > next.Begin + (isLast ? WeeklyShifts.Week : 0))
            {
                throw Refusal($"The shifts {shifts[index]} and {next} overlap. End the first before the second begins.");
            }
        }
    }

    private static DueDateException Refusal(string message) => new(ErrorCode.InvalidCalendar, message, "shifts");
}
