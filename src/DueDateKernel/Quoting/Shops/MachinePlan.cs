namespace DueDateKernel.Quoting;

/// <summary>
/// One machine of a <see cref="ShopPlan{T}"/>: its state, its started order and the sequence of those that wait.
/// </summary>
/// <remarks>A rank counts the waiting orders before a position. The queries need sums that are up to date.</remarks>
internal sealed class MachinePlan<T>(Shop<T> shop, int index, WorkingCalendar? calendar)
    where T : struct, INumber<T>
{
    public Shop<T> Shop => shop;

    public int Index => index;

    public AnswerContext? Context { get; } = AnswerContext.Of(calendar, shop.NamesMachines ? shop.Machines[index].Id : null);

    public SequenceTree<T> Waiting { get; } = new(shop);

    public OrderNode<T>? Running { get; set; }

    public MachineState<T> State { get; set; } = StateOf(shop.Machines[index]);

    /// <summary>Whether its state is still that of the settings.</summary>
    public bool IsAsGiven => State == StateOf(shop.Machines[index]);

    /// <summary>When it is free for the first waiting order, and the family that it then has.</summary>
    public T FreeAt { get; private set; }

    public Family Family { get; private set; }

    public int Count => Waiting.Root?.All.Count ?? 0;

    public T End => Waiting.Root is { } root ? root.All.EndFrom(FreeAt) : FreeAt;

    public T TimeOf(T duration) => shop.TimeOn(index, duration);

    /// <summary>Whether it is among the machines that an order lists, if that lists any.</summary>
    public bool IsAmong(IReadOnlyList<string>? ids)
    {
        for (int place = 0; place < ids?.Count; place++)
        {
            if (ids[place] == State.Id)
            {
                return true;
            }
        }

        return ids is null;
    }

    /// <summary>How much of a started order's duration is done by now, if it has kept the pace of the plan.</summary>
    public T DoneOf(in BookedOrder<T> running, T now) => T.Clamp(
        (T.Max(now, State.Ready.Time) - running.Start - running.Delay) * shop.Speed(index),
        T.Min(running.Done, running.Duration),
        running.Duration);

    public void SetClock(T now)
    {
        (FreeAt, Family) = (T.Max(now, State.Ready.Time), Family.Of(State.Family, shop));
        if (Running is { } node)
        {
            // An order that overruns may end at any moment.
            T end = T.Max(FreeAt, node.Order.Start + node.Order.Delay + TimeOf(node.Order.Duration));
            (node.Start, node.Completion) = (node.Order.Start, Tolerance.Snap(end, node.Order.Due));
            FreeAt = T.Max(FreeAt, node.Completion);
        }
    }

    /// <summary>The orders before a rank.</summary>
    public Prefix<T> Before(int rank)
    {
        (T free, T processing, T latestDue, OrderNode<T>? last) = (FreeAt, T.Zero, T.Zero, null);
        for (OrderNode<T>? node = Waiting.Root; node is not null && rank > 0;)
        {
            if (node.Left is { } left)
            {
                if (rank <= left.All.Count)
                {
                    node = left;
                    continue;
                }

                (free, processing) = (left.All.EndFrom(free), processing + left.All.Processing);
                (latestDue, rank) = (T.MaxNative(latestDue, left.All.LatestDue), rank - left.All.Count);
            }

            (free, processing) = (node.Own.EndFrom(free), processing + node.Time);
            (latestDue, rank, last, node) = (T.MaxNative(latestDue, node.Own.LatestDue), rank - 1, node, node.Right);
        }

        return new(free, processing, latestDue, last);
    }

    /// <summary>The last rank at which the machine is free by a time, or 0.</summary>
    public int RankFreeBy(T time)
    {
        (T free, int rank) = (FreeAt, 0);
        for (OrderNode<T>? node = time < free ? null : Waiting.Root; node is not null;)
        {
            T end = node.Own.EndFrom(node.Left is { } left ? left.All.EndFrom(free) : free);
            (free, rank, node) =
                end <= time ? (end, rank + (node.Left?.All.Count ?? 0) + 1, node.Right) : (free, rank, node.Left);
        }

        return rank;
    }

    /// <summary>How many orders start before a time.</summary>
    public int CountStartingBefore(T time)
    {
        int rank = RankFreeBy(time);
        return rank < Count && Before(rank + 1) is var next && next.Free - next.Last!.Time < time ? rank + 1 : rank;
    }

    /// <summary>The first rank from one on whose order is promised for after a time, or <see cref="Count"/>.</summary>
    public int FirstDueAfter(T due, int from) => FirstDueAfter(Waiting.Root, due, from) ?? Count;

    /// <summary>The first order from a rank on that passes its deadline if the machine is free for that rank only then.</summary>
    public OrderNode<T>? FirstHarmed(int from, T free) => FirstHarmed(Waiting.Root, from, ref free);

    /// <summary>Adds the late orders, in O(log n) for each.</summary>
    public void ListLate(List<BookedOrder<T>> late)
    {
        if (Running is { } running && running.Completion > running.Order.Due)
        {
            late.Add(running.Row(running.Start, running.Completion));
        }

        ListLate(Waiting.Root, FreeAt, late);
    }

    private static MachineState<T> StateOf(Machine<T> machine) => new(machine.Id, new(machine.Ready), machine.Family);

    private static int? FirstDueAfter(OrderNode<T>? node, T due, int from)
    {
        if (node is null || from >= node.All.Count || node.All.LatestDue <= due)
        {
            return null;
        }

        int rank = node.Left?.All.Count ?? 0;
        return FirstDueAfter(node.Left, due, from)
            ?? (from <= rank && node.Own.LatestDue > due ? rank : rank + 1 + FirstDueAfter(node.Right, due, from - rank - 1));
    }

    private static OrderNode<T>? FirstHarmed(OrderNode<T>? node, int from, ref T free)
    {
        if (node is null || from >= node.All.Count)
        {
            return null;
        }

        if (from <= 0 && free <= node.All.LatestStart)
        {
            free += node.All.Work;
            return null;
        }

        int rank = node.Left?.All.Count ?? 0;
        OrderNode<T>? harmed =
            FirstHarmed(node.Left, from, ref free) ?? (from <= rank && free > node.Own.LatestStart ? node : null);
        free += from <= rank ? node.Own.Work : T.Zero;
        return harmed ?? FirstHarmed(node.Right, from - rank - 1, ref free);
    }

    private static void ListLate(OrderNode<T>? node, T free, List<BookedOrder<T>> late)
    {
        if (node is null || !node.All.HasLate(free))
        {
            return;
        }

        ListLate(node.Left, free, late);
        free = node.Left is { } left ? left.All.EndFrom(free) : free;
        T end = node.Own.EndFrom(free);
        if (Tolerance.Snap(end, node.Order.Due) > node.Order.Due)
        {
            late.Add(node.Row(T.Max(free + node.Setup, node.Head), end));
        }

        ListLate(node.Right, end, late);
    }
}

/// <summary>The first orders that wait for a machine.</summary>
/// <param name="Free">When the machine is free after them.</param>
/// <param name="Processing">Their processing time.</param>
/// <param name="LatestDue">Their latest promise, or 0.</param>
/// <param name="Last">The last of them, if there are any.</param>
internal readonly record struct Prefix<T>(T Free, T Processing, T LatestDue, OrderNode<T>? Last)
    where T : struct, INumber<T>;
