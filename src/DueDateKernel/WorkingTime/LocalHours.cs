namespace DueDateKernel.WorkingTime;

/// <summary>
/// The shifts less the closed days, on a clock that never changes. The shifts that begin on a run of days follow one another,
/// so a closure is one cut out of the shifts' time.
/// </summary>
internal sealed class LocalHours
{
    public static readonly LocalHours AlwaysOpen = new(WeeklyShifts.AlwaysOpen, []);

    private readonly WeeklyShifts _shifts;

    // Where each cut begins: in the shifts' time, and in the time that remains.
    private readonly long[] _cutAt;
    private readonly long[] _openBeforeCut;

    // The time lost to each cut and those before it.
    private readonly long[] _lost;

    public LocalHours(WeeklyShifts shifts, IReadOnlyList<DayRange> closed)
    {
        _shifts = shifts;
        (_cutAt, _openBeforeCut, _lost) = (new long[closed.Count], new long[closed.Count], new long[closed.Count]);
        DayRange[] inOrder = [.. closed];
        Array.Sort(inOrder, (left, right) => left.First.CompareTo(right.First));
        (long end, long lost) = (long.MinValue, 0);
        for (int cut = 0; cut < inOrder.Length; cut++)
        {
            DayRange days = inOrder[cut];
            if (days.Last < days.First)
            {
                throw new DueDateException(
                    ErrorCode.InvalidCalendar, $"The closed days {days} end before they begin. Swap the dates.", nameof(closed));
            }

            _cutAt[cut] = Math.Max(end, shifts.OpenBeforeDay(days.First.DayNumber));
            _openBeforeCut[cut] = _cutAt[cut] - lost;
            end = Math.Max(end, shifts.OpenBeforeDay(days.Last.DayNumber + 1));
            _lost[cut] = lost += end - _cutAt[cut];
        }
    }

    public long OpenBefore(long local)
    {
        long open = _shifts.OpenBefore(local);
        int cut = Ascending.LastAtMost(_cutAt, open);
        return cut < 0 ? open : Math.Max(open - _lost[cut], _openBeforeCut[cut]);
    }

    /// <inheritdoc cref="WeeklyShifts.TickAfter"/>
    public long TickAfter(long open)
    {
        int cut = Ascending.LastAtMost(_openBeforeCut, open);
        return _shifts.TickAfter(cut < 0 ? open : open + _lost[cut]);
    }
}
