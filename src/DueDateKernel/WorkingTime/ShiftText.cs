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
        foreach ((string days, string[] written) in Groups(text))
        {
            Shift[] hours = Array.ConvertAll(written, Hours);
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

    /// <summary>The first hours, such as <c>9-5</c>, that are read on the 24-hour clock and may not be meant so.</summary>
    public static string? FirstThatMayMeanPm(string text) =>
        Groups(text).SelectMany(group => group.Hours).FirstOrDefault(hours => ShiftHours.Read(hours) is { MayMeanPm: true });

    private static IEnumerable<(string Days, string[] Hours)> Groups(string text) =>
        from part in text.Replace('–', '-').Split(';', Tidy)
        let firstDigit = part.AsSpan().IndexOfAnyInRange('0', '9')
        select firstDigit < 0
            ? (part, ["00:00-24:00"])
            : (firstDigit == 0 ? "Mon-Sun" : part[..firstDigit], part[firstDigit..].Split(',', Tidy));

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
        if (ShiftHours.Read(text) is not (long begin, long end, _))
        {
            throw Refusal($"'{text}' is not the hours of a shift. Write shifts {Example}.");
        }

        return begin != end
            ? new(begin, end < begin ? end + TimeSpan.TicksPerDay : end)
            : throw Refusal(
                $"The shift {text} is never open: it ends when it begins. "
                + "For a whole day write 00:00-24:00, or two shifts such as 06:00-18:00,18:00-06:00.");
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
