using System.Runtime.CompilerServices;

namespace DueDateKernel.Quoting;

/// <summary>
/// Consecutive orders of one machine, summed up so that two segments join in O(1). A machine that is free at t ends them at
/// max(t + <see cref="Work"/>, <see cref="EarliestEnd"/>).
/// </summary>
internal struct OrderSegment<T>
    where T : struct, INumber<T>
{
    public int Count;

    /// <summary>Whether releases alone make one of them late.</summary>
    public bool IsLateByRelease;

    /// <summary>Their processing and set-up times.</summary>
    public T Work;

    /// <summary>The end that their releases force.</summary>
    public T EarliestEnd;

    /// <summary>The latest time at which the machine may come free, so that none passes its deadline or its forced end.</summary>
    public T LatestStart;

    /// <summary>The same for the promises themselves, which lie a margin beyond the deadlines.</summary>
    public T LatestOnTime;

    /// <summary>The work, and the idle time that the present plan has before each of them.</summary>
    public T Span;

    /// <summary>The work without set-ups.</summary>
    public T Processing;

    public T LatestDue;

    public T LatestRelease;

    /// <summary>One order, on a machine that is free at <paramref name="free"/>.</summary>
    public static OrderSegment<T> Of(OrderNode<T> node, T free)
    {
        (T work, T earliestEnd, T due) = (node.Setup + node.Time, node.Head + node.Time, Tolerance.After(node.Order.Due));
        return new()
        {
            Count = 1,
            IsLateByRelease = earliestEnd > due,
            Work = work,
            EarliestEnd = earliestEnd,
            LatestStart = Tolerance.After(T.MaxNative(node.Deadline, earliestEnd)) - work,
            LatestOnTime = due - work,
            Span = T.MaxNative(work, earliestEnd - free),
            Processing = node.Time,
            LatestDue = node.Order.Due,
            LatestRelease = node.Order.Release,
        };
    }

    /// <summary>Joins the segment that follows this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(in OrderSegment<T> next)
    {
        Count += next.Count;
        IsLateByRelease |= next.IsLateByRelease | (EarliestEnd > next.LatestOnTime);
        LatestStart = StartFor(next.LatestStart);
        LatestOnTime = T.MinNative(LatestOnTime, next.LatestOnTime - Work);
        EarliestEnd = next.EndFrom(EarliestEnd);
        Work += next.Work;
        Span += next.Span;
        Processing += next.Processing;
        LatestDue = T.MaxNative(LatestDue, next.LatestDue);
        LatestRelease = T.MaxNative(LatestRelease, next.LatestRelease);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T EndFrom(T free) => T.MaxNative(free + Work, EarliestEnd);

    /// <summary>
    /// The latest start that ends them by a time, or as soon as their releases allow, whatever their deadlines.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T StartToEndBy(T end) => T.MaxNative(end, EarliestEnd) - Work;

    /// <summary>The latest start that harms neither them nor what follows, which may start as late as given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T StartFor(T latestNext) => T.MinNative(LatestStart, StartToEndBy(latestNext));

    public readonly bool HasLate(T free) => IsLateByRelease || free > LatestOnTime;
}
