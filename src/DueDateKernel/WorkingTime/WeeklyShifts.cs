namespace DueDateKernel.WorkingTime;

/// <summary>
/// The shifts, repeated every week for ever. It counts their time on a clock that never changes, in ticks from 1 January of
/// the year 1, which is a Monday.
/// </summary>
internal sealed class WeeklyShifts
{
    public const long Week = 7 * TimeSpan.TicksPerDay;

    public static readonly WeeklyShifts AlwaysOpen = new("Mon-Sun");

    private readonly long[] _begins;

    // The week's open time before each shift, and last of all its total.
    private readonly long[] _openBefore;

    public WeeklyShifts(string text)
    {
        Shift[] shifts = ShiftText.Parse(text);
        _begins = new long[shifts.Length];
        _openBefore = new long[shifts.Length + 1];
        Span<long> dayLengths = stackalloc long[7];
        for (int index = 0; index < shifts.Length; index++)
        {
            _begins[index] = shifts[index].Begin;
            _openBefore[index + 1] = _openBefore[index] + shifts[index].Length;
            dayLengths[shifts[index].Day] += shifts[index].Length;
        }

        long firstLength = dayLengths[shifts[0].Day];
        DayLength = dayLengths.ContainsAnyExcept(0, firstLength) ? null : firstLength;
        AreWholeDays = Array.TrueForAll(shifts, shift => shift.Length == TimeSpan.TicksPerDay);
    }

    /// <summary>The open time of a day, if all open days have the same.</summary>
    public long? DayLength { get; }

    public long WeekLength => _openBefore[^1];

    public bool AreWholeDays { get; }

    public long OpenBefore(long local)
    {
        // A week is counted from its first shift, so that Sunday's night shift lies within it.
        (long weeks, long sinceFirst) = Ascending.Split(local - _begins[0], Week);
        long inWeek = sinceFirst + _begins[0];
        int shift = Ascending.LastAtMost(_begins, inWeek);
        return (weeks * WeekLength) + Math.Min(_openBefore[shift] + inWeek - _begins[shift], _openBefore[shift + 1]);
    }

    /// <summary>The whole time of the shifts that begin before a day.</summary>
    public long OpenBeforeDay(int dayNumber)
    {
        (long weeks, long inWeek) = Ascending.Split(dayNumber * TimeSpan.TicksPerDay, Week);
        return (weeks * WeekLength) + _openBefore[Ascending.LastAtMost(_begins, inWeek - 1) + 1];
    }

    /// <summary>The open tick that has <paramref name="open"/> others before it.</summary>
    public long TickAfter(long open)
    {
        (long weeks, long inWeek) = Ascending.Split(open, WeekLength);
        int shift = Ascending.LastAtMost(_openBefore, inWeek);
        return (weeks * Week) + _begins[shift] + inWeek - _openBefore[shift];
    }
}
