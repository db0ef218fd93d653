
namespace DueDateKernel.Quoting;

/// <summary>How much of a plan the orders bring with which a book is loaded.</summary>
internal enum LoadedAs
{
    /// <summary>None: the book chooses machines and sequences.</summary>
    Promises,

    /// <summary>
    /// They have times. The book changes their sequences only where that helps a late order and harms no other.
    /// </summary>
    Plan,

    /// <summary>They stand in the sequence of a saved book, which is restored as it was.</summary>
    SavedBook,
}

/// <summary>Makes the plan of a book that is being loaded.</summary>
internal sealed class FirstPlan<T>
    where T : struct, INumber<T>
{
    private readonly BookSettings<T> _settings;
    private readonly DatedTime<T> _now;
    private readonly MachineState<T>[] _states;
    private readonly BookedOrder<T>[] _orders;
    private readonly PrecedenceGraph _arcs;
    private readonly int _capacity;

    /// <exception cref="DueDateException">An id is repeated or unknown, or the arcs form a cycle.</exception>
    public FirstPlan(BookSettings<T> settings, DatedTime<T> now, MachineState<T>[] states, BookedOrder<T>[] orders, int capacity)
    {
        (_settings, _now, _states, _capacity) = (settings, now, states, capacity);
        _orders = Array.ConvertAll(orders, order => Own(order, settings.Calendar));
        _arcs = OrderArcs.Among(_orders, _ => false);
    }

    public ShopPlan<T> Make(LoadedAs kind, SearchOptions<T>? options, Budget budget)
    {
        int[] listed = [.. Enumerable.Range(0, _orders.Length)];
        listed = kind == LoadedAs.Plan ? [.. listed.OrderBy(order => (!_orders[order].IsStarted, _orders[order].Start))] : listed;
        bool keepsSequence = kind != LoadedAs.Promises && RunsForward(listed);

        // Nothing is frozen before there is a plan.
        BookSettings<T> settings = keepsSequence ? _settings : _settings with { Frozen = T.Zero };
        ShopPlan<T> plan = keepsSequence ? Build(settings, listed) : BestRule(settings, listed);
        using Transaction<T> change = new Transaction<T>().Begin(plan, options);
        if (!(keepsSequence && kind == LoadedAs.SavedBook) && change.ListLate().Count > 0)
        {
            if (!keepsSequence)
            {
                Resequencing<T>.MinimizeWorstTardiness(change, budget);
            }

            change.WatchLateness();
            Repair<T>.Run(change, budget);
        }

        change.Commit();
        return settings == _settings ? plan : PlanCopy<T>.Of(plan, _settings);
    }

    // The book's own copy of a row, whose lists the caller cannot change, and whose dates belong to its numbers.
    private static BookedOrder<T> Own(BookedOrder<T> order, WorkingCalendar? calendar)
    {
        OrderDetails<T> details = order.Details;
        if (order.HeldUntil?.Date is not null && calendar is null)
        {
            throw OrderChecks.Invalid($"Order {order.Key} is held until a date, but the book has no calendar.", "orders");
        }

        return order.IsPlain ? order with { After = null } : (order with
        {
            Details = details with
            {
                Machines = details.Machines is null ? null : Array.AsReadOnly([.. details.Machines]),
                Delay = order.IsStarted ? details.Delay : T.Zero,
                DueAt = new DatedTime<T>(order.Due, details.DueAt).Checked(calendar, TimeKind.Due).At,
                ReleaseAt = new DatedTime<T>(order.Release, details.ReleaseAt).Checked(calendar, TimeKind.Beginning).At,
                StartAt = order.IsStarted
                    ? new DatedTime<T>(order.Start, details.StartAt).Checked(calendar, TimeKind.Beginning).At
                    : null,
                CompletionAt = null,
            },
        }).WaitingFor(order.Predecessors);
    }

    // By promise, unless the given sequence or that by release is less late. Yesterday's search may have needed either.
    private ShopPlan<T> BestRule(BookSettings<T> settings, int[] listed)
    {
        (ShopPlan<T> Plan, (T Worst, int Count) Lateness)? best = null;
        foreach (Func<int[]> rule in (Func<int[]>[])[ByPromise, () => listed, ByRelease])
        {
            if (best?.Lateness.Count != 0 && rule() is var sequence && RunsForward(sequence))
            {
                ShopPlan<T> plan = Build(settings, sequence);
                List<BookedOrder<T>> late = plan.ListLate([]);
                (T, int) lateness = (late.Select(order => order.Completion - order.Due).DefaultIfEmpty().Max(), late.Count);
                best = best is { } known && known.Lateness.CompareTo(lateness) <= 0 ? best : (plan, lateness);
            }
        }

        return best.GetValueOrDefault().Plan;
    }

    private ShopPlan<T> Build(BookSettings<T> settings, int[] sequence)
    {
        ShopPlan<T> plan = new(settings, _now, _capacity);
        Array.ForEach(_states, state => plan.SetState(plan.MachineOf(state.Id), state));
        foreach (BookedOrder<T> order in _orders.Where(order => order.IsStarted))
        {
            MachinePlan<T> machine = plan.MachineOf(order);
            OrderChecks.CheckStarted(order, _now.Time, machine.Running?.Key);
            plan.Put(order, machine, previous: null);
            plan.SetState(machine, machine.State with { Family = order.Family });
        }

        ListScheduling<T>.Append(plan, [.. sequence.Select(order => _orders[order]).Where(order => !order.IsStarted)]);
        return plan;
    }

    private bool RunsForward(int[] sequence)
    {
        int[] places = new int[sequence.Length];
        for (int place = 0; place < places.Length; place++)
        {
            places[sequence[place]] = _orders[sequence[place]].IsStarted ? -1 : place;
        }

        return Array.TrueForAll(
            _arcs.SortedArcs.ToArray(), arc => places[arc.Before] < places[arc.After] || places[arc.After] < 0);
    }

    // An order is as urgent as the most urgent that waits for it.
    private int[] ByPromise()
    {
        T[] urgency = Array.ConvertAll(_orders, order => order.Due);
        foreach ((int before, int after) in _arcs.SortedArcs.ToArray().Reverse())
        {
            urgency[before] = T.Min(urgency[before], urgency[after]);
        }

        return Sorted(order => (urgency[order], T.Zero));
    }

    private int[] ByRelease()
    {
        T[] heads = Array.ConvertAll(_orders, order => T.Max(order.Release, _now.Time));
        T[] promises = Array.ConvertAll(_orders, order => order.Due);
        foreach ((int before, int after) in _arcs.SortedArcs)
        {
            (heads[after], promises[after]) = (T.Max(heads[after], heads[before]), T.Max(promises[after], promises[before]));
        }

        return Sorted(order => (heads[order], promises[order]));
    }

    // Among equals, one with a longer chain ahead of it goes later.
    private int[] Sorted(Func<int, (T, T)> key)
    {
        int[] depths = new int[_orders.Length];
        foreach ((int before, int after) in _arcs.SortedArcs)
        {
            depths[after] = Math.Max(depths[after], depths[before] + 1);
        }

        return [.. Enumerable.Range(0, _orders.Length).OrderBy(key).ThenBy(order => depths[order])];
    }
}
