namespace DueDateKernel.WorkingTime;

/// <summary>One stretch of the week in which the shop is open, in ticks from Monday 00:00. It may end in the next week.</summary>
internal readonly record struct Shift(long Begin, long End)
{
    /// <summary>The day on which it begins and to which it belongs. Monday is 0.</summary>
    public int Day => (int)(Begin / TimeSpan.TicksPerDay);

    public long Length => End - Begin;

    public override string ToString() => $"{ShiftText.DayNames[Day][..3]} {Clock(Begin)}-{Clock(End)}";

    private static string Clock(long ticks) =>
        $"{ticks / TimeSpan.TicksPerHour % 24:00}:{ticks / TimeSpan.TicksPerMinute % 60:00}";
}
