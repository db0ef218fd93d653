namespace DueDateKernel.Tests.Quoting;

/// <summary>The order book without releases or arcs as a plain list, in whole numbers.</summary>
internal sealed class NaiveBook
{
    public List<(long Id, long Duration, long Due)> Waiting { get; } = [];

    public (long Id, long Duration, long Due, long Start)? Running { get; set; }

    public long Now { get; set; }

    public long FreeAt => Running is { } order ? Math.Max(Now, order.Start + order.Duration) : Now;

    public List<(long Id, long Due, long Completion)> Plan()
    {
        long clock = FreeAt;
        List<(long, long, long)> plan = Running is { } running ? [(running.Id, running.Due, clock)] : [];
        Waiting.ForEach(order => plan.Add((order.Id, order.Due, clock += order.Duration)));
        return plan;
    }

    public (long Earliest, long? LimitedBy) Inquire(long duration)
    {
        (long clock, long start, long? limit) = (FreeAt, FreeAt, null);
        foreach ((long id, long own, long due) in Waiting)
        {
            clock += own;
            (start, limit) = due - clock < duration ? (clock, id) : (start, limit);
        }

        return (start + duration, limit);
    }

    public void Add(long id, long duration, long due) =>
        Waiting.Insert(Waiting.FindLastIndex(order => order.Due <= due) + 1, (id, duration, due));

    /// <summary>Makes a change, and returns the last order that it has made late or later, with its tardiness.</summary>
    public (long Id, long Tardiness)? HarmOf(Action change)
    {
        List<(long Id, long Due, long Completion)> before = Plan();
        change();
        List<(long Id, long Due, long Completion)> after = Plan();
        int last = after.Count - 1;
        while (last >= 0 && after[last].Completion <= Math.Max(after[last].Due, before[last].Completion))
        {
            last--;
        }

        return last < 0 ? null : (after[last].Id, after[last].Completion - after[last].Due);
    }
}
