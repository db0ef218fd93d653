namespace DueDateKernel.Quoting;

// Questions that change nothing.
internal sealed partial class ShopPlan<T>
{
    /// <summary>The waiting orders by start, each behind all that it waits for, with their times set. It takes O(n).</summary>
    public ReadOnlySpan<OrderNode<T>> Timed()
    {
        Update();
        if (!_isTimed)
        {
            _timetable.Compute();
            _timetable.SortByStart();
            _isTimed = true;
        }

        return _timetable.Sorted;
    }

    /// <summary>Writes the started orders and then the waiting ones, as many as fit, and returns how many.</summary>
    public int List(Span<BookedOrder<T>> destination)
    {
        ReadOnlySpan<OrderNode<T>> waiting = Timed();
        int count = 0;
        foreach (MachinePlan<T> machine in Machines)
        {
            if (machine.Running is { } running && count < destination.Length)
            {
                destination[count++] = running.Row(running.Start, running.Completion);
            }
        }

        foreach (OrderNode<T> node in waiting[..Math.Min(waiting.Length, destination.Length - count)])
        {
            T start = node.Previous is { } previous
                ? T.Max(node.Head, Tolerance.Snap(previous.Completion, previous.Order.Due) + node.Setup)
                : node.Start;
            destination[count++] = node.Row(start, node.Completion);
        }

        return count;
    }

    public BookedOrder<T>[] List()
    {
        var orders = new BookedOrder<T>[Count];
        List(orders);
        return orders;
    }

    /// <summary>Fills a list with the late orders, by start.</summary>
    public List<BookedOrder<T>> ListLate(List<BookedOrder<T>> late)
    {
        Update();
        late.Clear();
        foreach (MachinePlan<T> machine in Machines)
        {
            machine.ListLate(late);
        }

        if (Machines.Length > 1)
        {
            late.Sort(static (left, right) => (left.Start, left.Completion).CompareTo((right.Start, right.Completion)));
        }

        return late;
    }

    public T CompletionOf(OrderNode<T> node)
    {
        Update();
        return node.Order.IsStarted ? node.Completion : node.Machine.Before(node.Rank + 1).Free;
    }

    /// <summary>One order with its times, in O(log n).</summary>
    public BookedOrder<T> RowOf(OrderNode<T> node)
    {
        T completion = CompletionOf(node);
        return node.Row(
            node.Order.IsStarted ? node.Start : T.Max(node.Head, node.Machine.Before(node.Rank).Free + node.Setup), completion);
    }

    public bool IsFixed(OrderNode<T> node) => node.Order.IsStarted || Frozen.CountOn(node.Machine) > node.Rank;

    /// <exception cref="DueDateException">It names an unknown predecessor or machine.</exception>
    public Demand<T> DemandOf(in Order<T> order)
    {
        CheckMachines(order.Key, order.Machines);
        return new(
            order.Duration,
            order.Release,
            Family.Of(order.Family, Shop),
            order.Setup,
            order.Machines,
            NodesOf(order.Key, order.Predecessors));
    }

    public Demand<T> DemandOf(in BookedOrder<T> order) => new(
        T.Max(T.Zero, order.Duration - order.Done),
        order.Release,
        Family.Of(order.Family, Shop),
        order.Setup,
        order.Machines,
        NodesOf(order.Key, order.Predecessors));

    /// <summary>The machine that an order names, or the only one that it can have.</summary>
    public MachinePlan<T> MachineOf(in BookedOrder<T> order)
    {
        CheckMachines(order.Key, order.Machines);
        MachinePlan<T> machine = MachineOf(order.Machine ?? (order.Machines is [var only] ? only : null));
        return machine.IsAmong(order.Machines)
            ? machine
            : throw OrderChecks.Invalid(
                $"Order {order.Key} is on machine '{machine.State.Id}', which may not take it.", "orders");
    }

    public void CheckMachines(OrderKey order, IReadOnlyList<string>? ids)
    {
        if (ids is { Count: 0 })
        {
            throw OrderChecks.Invalid($"Order {order} has an empty list of machines. Leave it out to allow all.", "machines");
        }

        for (int index = 0; index < ids?.Count; index++)
        {
            if (ids[index] is not { } id || Shop.FindMachine(id) < 0)
            {
                throw new DueDateException(
                    ErrorCode.UnknownMachine, $"Order {order} names '{ids[index]}', which is not a machine.", "machines");
            }
        }
    }

    /// <summary>The safe position, on any machine, at which an order ends soonest.</summary>
    public Slot<T> Earliest(in Demand<T> demand)
    {
        Slot<T> best = default;
        foreach (MachinePlan<T> machine in Machines)
        {
            if (machine.IsAmong(demand.Machines) && new Insertion<T>(this, machine, in demand).Earliest() is var slot
                && (best.Machine is null || slot.IsBetterThan(best)))
            {
                best = slot;
            }
        }

        return best;
    }

    /// <summary>The longest order without a family that fits between two neighbours and can be promised by a date.</summary>
    public T WorkBy(T date)
    {
        Timed();
        (T most, Family none) = (T.Zero, Family.Of(null, Shop));
        date -= Settings.Margin;
        foreach (MachinePlan<T> machine in Machines)
        {
            (T latestEnd, T latestStart, OrderNode<T>? previous) = (date, date, machine.Waiting.Last);
            for (int left = machine.Count - Frozen.CountOn(machine); left >= 0; left--, previous = previous?.Previous)
            {
                T room = T.Min(date, latestEnd) - (previous?.Completion ?? machine.FreeAt) - Settings.Setup;
                most = T.Max(most, room * Shop.Speed(machine.Index));
                if (previous is not null)
                {
                    T deadline = T.Max(previous.Deadline, previous.Completion);
                    latestStart =
                        (previous.Next is { } next ? T.Min(deadline, latestStart - next.Setup) : deadline) - previous.Time;
                    latestEnd = latestStart - none.SetupTo(previous.Family, previous.Order.Setup, Shop);
                }
            }
        }

        return most;
    }
}
