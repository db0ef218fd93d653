namespace DueDateKernel.WorkingTime;

/// <summary>
/// The open time as it really passes in a time zone, over a range of years. Between two clock changes it differs from
/// <see cref="LocalHours"/> by a constant, so one entry for each change is enough. A shift begins or ends when the clock first
/// reaches or passes its time. Everything is in ticks.
/// </summary>
internal sealed class ZonedHours
{
    private readonly LocalHours _local;
    private readonly Era[] _eras;

    // Where each era begins: as an instant, as the first clock time that no earlier era has shown, and in open time.
    private readonly long[] _instants;
    private readonly long[] _clockTimes;
    private readonly long[] _openBefore;

    /// <param name="local">The open time by the clock.</param>
    /// <param name="offsets">The zone's offset at the beginning of the range, and its changes.</param>
    /// <param name="byTheClock">Counts a day of 23 or 25 hours as 24, as whole days need.</param>
    public ZonedHours(LocalHours local, List<(long Instant, long Offset)> offsets, bool byTheClock)
    {
        _local = local;
        _eras = new Era[offsets.Count];
        (_instants, _clockTimes, _openBefore) = (new long[offsets.Count], new long[offsets.Count], new long[offsets.Count]);
        var before = new Era(offsets[0].Offset, Resumes: 0, OpenOnResuming: 0, Gain: 0);
        for (int era = 0; era < offsets.Count; era++)
        {
            (long instant, long offset) = offsets[era];
            long clockTime = instant + before.Offset;
            long repeated = Math.Max(0, before.Offset - offset);
            long openByClock = local.OpenBefore(clockTime);
            long openOnResuming = local.OpenBefore(instant + repeated + offset);

            // A repeated hour is open if the moment before it is, and the open part of a skipped hour is lost.
            bool wasOpen = openByClock > local.OpenBefore(clockTime - 1);
            long gain = byTheClock ? 0 : before.Gain + (wasOpen ? repeated : 0) - (openOnResuming - openByClock);
            (_instants[era], _clockTimes[era], _openBefore[era]) = (instant, clockTime, openByClock + before.Gain);
            _eras[era] = before = new Era(offset, instant + repeated, openOnResuming + gain, gain);
        }
    }

    public long OffsetAt(long instant) => _eras[EraOf(_instants, instant)].Offset;

    /// <summary>The instant at which the clock first reaches or passes a time.</summary>
    public long InstantOf(long clockTime)
    {
        int era = EraOf(_clockTimes, clockTime);
        return Math.Max(clockTime - _eras[era].Offset, era == 0 ? long.MinValue : _instants[era]);
    }

    public long OpenBefore(long instant)
    {
        int index = EraOf(_instants, instant);
        Era era = _eras[index];
        return index > 0 && instant <= era.Resumes
            ? Math.Min(_openBefore[index] + instant - _instants[index], era.OpenOnResuming)
            : _local.OpenBefore(instant + era.Offset) + era.Gain;
    }

    /// <inheritdoc cref="WeeklyShifts.TickAfter"/>
    public long TickAfter(long open)
    {
        int index = EraOf(_openBefore, open);
        Era era = _eras[index];
        return index > 0 && open < era.OpenOnResuming
            ? Math.Min(_instants[index] + open - _openBefore[index], era.Resumes)
            : _local.TickAfter(open - era.Gain) - era.Offset;
    }

    // The first era also stands for all time before it.
    private static int EraOf(long[] beginnings, long value) => Math.Max(0, Ascending.LastAtMost(beginnings, value));

    /// <summary>The time from one clock change to the next.</summary>
    /// <param name="Offset">The clock's lead on UTC.</param>
    /// <param name="Resumes">When the clock has caught up, if it was put back; otherwise the era's beginning.</param>
    /// <param name="OpenOnResuming">The open time before that.</param>
    /// <param name="Gain">The real open time less that by the clock, from then on.</param>
    private readonly record struct Era(long Offset, long Resumes, long OpenOnResuming, long Gain);
}
