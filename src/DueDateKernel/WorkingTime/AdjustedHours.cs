namespace DueDateKernel.WorkingTime;

/// <summary>
/// The regular open time, with stretches that are open or closed whatever the shifts say. Between two stretches it differs from
/// the regular time by a constant, so one entry for each is enough. Everything is in ticks.
/// </summary>
internal sealed class AdjustedHours
{
    private readonly ZonedHours _regular;
    private readonly ZonedHours _elapsed;
    private readonly Adjustment[] _adjustments;

    // Where each stretch begins: as an instant, and in open time.
    private readonly long[] _instants;
    private readonly long[] _openBefore;

    /// <param name="regular">The shifts less the closed days.</param>
    /// <param name="elapsed">The hours of a shop that never closes, by which an open stretch is measured.</param>
    /// <param name="open">Stretches of instants that are added.</param>
    /// <param name="closed">Those that are cut out of everything.</param>
    public AdjustedHours(
        ZonedHours regular, ZonedHours elapsed, IEnumerable<(long From, long To)> open, IEnumerable<(long From, long To)> closed)
    {
        (_regular, _elapsed) = (regular, elapsed);
        List<(long From, long To, bool IsOpen)> stretches = Disjoint(open, closed);
        _adjustments = new Adjustment[stretches.Count];
        (_instants, _openBefore) = (new long[stretches.Count], new long[stretches.Count]);
        long gain = 0;
        for (int index = 0; index < stretches.Count; index++)
        {
            (long from, long to, bool isOpen) = stretches[index];
            (_instants[index], _openBefore[index]) = (from, regular.OpenBefore(from) + gain);
            long elapsedBefore = elapsed.OpenBefore(from);
            long openAtEnd = _openBefore[index] + (isOpen ? elapsed.OpenBefore(to) - elapsedBefore : 0);
            gain = openAtEnd - regular.OpenBefore(to);
            _adjustments[index] = new(to, openAtEnd, _openBefore[index] - elapsedBefore, gain);
        }
    }

    public long OpenBefore(long instant)
    {
        int index = Ascending.LastAtMost(_instants, instant);
        if (index < 0)
        {
            return _regular.OpenBefore(instant);
        }

        Adjustment last = _adjustments[index];
        return instant < last.End
            ? Math.Min(_elapsed.OpenBefore(instant) + last.GainWithin, last.OpenAtEnd)
            : _regular.OpenBefore(instant) + last.GainAfter;
    }

    /// <inheritdoc cref="WeeklyShifts.TickAfter"/>
    public long TickAfter(long open)
    {
        int index = Ascending.LastAtMost(_openBefore, open);
        if (index < 0)
        {
            return _regular.TickAfter(open);
        }

        Adjustment last = _adjustments[index];
        return open < last.OpenAtEnd ? _elapsed.TickAfter(open - last.GainWithin) : _regular.TickAfter(open - last.GainAfter);
    }

    // A sweep over the ends, which counts the stretches of each kind that cover the time between two of them.
    private static List<(long From, long To, bool IsOpen)> Disjoint(
        IEnumerable<(long From, long To)> open, IEnumerable<(long From, long To)> closed)
    {
        List<(long Instant, int Open, int Closed)> ends = [];
        foreach ((long from, long to) in open)
        {
            ends.AddRange((from, 1, 0), (to, -1, 0));
        }

        foreach ((long from, long to) in closed)
        {
            ends.AddRange((from, 0, 1), (to, 0, -1));
        }

        ends.Sort();
        List<(long, long, bool)> stretches = [];
        (int opening, int closing) = (0, 0);
        for (int end = 0; end + 1 < ends.Count; end++)
        {
            (opening, closing) = (opening + ends[end].Open, closing + ends[end].Closed);
            if (opening + closing > 0 && ends[end].Instant < ends[end + 1].Instant)
            {
                stretches.Add((ends[end].Instant, ends[end + 1].Instant, closing == 0));
            }
        }

        return stretches;
    }

    /// <summary>One stretch that is open or closed throughout.</summary>
    /// <param name="End">The instant of its end.</param>
    /// <param name="OpenAtEnd">The open time before that.</param>
    /// <param name="GainWithin">The open time less the elapsed time, if it is open.</param>
    /// <param name="GainAfter">The open time less the regular one, from its end on.</param>
    private readonly record struct Adjustment(long End, long OpenAtEnd, long GainWithin, long GainAfter);
}
