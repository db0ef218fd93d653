namespace DueDateKernel.Quoting;

/// <summary>An order and its position. Its machine is that of the row.</summary>
/// <param name="Order">The order.</param>
/// <param name="Behind">The waiting order before it, or no key if it is the first or is started.</param>
internal readonly record struct PlacedOrder<T>(BookedOrder<T> Order, OrderKey Behind)
    where T : struct, INumber<T>;

/// <summary>
/// Edits a plan, and logs how to undo each edit. From that one log come atomic changes, previews, the trials of a heuristic and
/// the record of a change. A book reuses its transaction, so an edit allocates nothing.
/// </summary>
internal sealed class Transaction<T> : IDisposable
    where T : struct, INumber<T>
{
    private readonly List<Undo> _log = [];
    private readonly Dictionary<OrderKey, T> _tardinessBefore = [];
    private readonly List<BookedOrder<T>> _late = [];
    private readonly List<Slip<T>> _slips = [];
    private (ShopPlan<T> Plan, DatedTime<T> Now) _before;

    public ShopPlan<T> Plan { get; private set; } = null!;

    /// <summary>How long the caller lets it search, if the caller says.</summary>
    public SearchOptions<T>? Options { get; private set; }

    public Offer<T>? Offer { get; set; }

    /// <summary>Whether the change is to be rolled back, though nothing is wrong with it.</summary>
    public bool IsDeclined { get; set; }

    /// <summary>A point to which <see cref="UndoTo"/> can return.</summary>
    public int Savepoint => _log.Count;

    /// <summary>Whether it has changed anything but the clock.</summary>
    public bool HasEdits => _log.Count > 0 || Plan != _before.Plan;

    public bool WatchesLateness { get; private set; }

    public bool HasMovedClock => Plan.Now != _before.Now;

    public Transaction<T> Begin(ShopPlan<T> plan, SearchOptions<T>? options)
    {
        (Plan, Options, _before, Offer, IsDeclined, WatchesLateness) = (plan, options, (plan, plan.Now), null, false, false);
        _log.Clear();
        plan.Frozen.Note();
        return this;
    }

    /// <summary>Goes on with another plan. It must come before any edit.</summary>
    public void Replace(ShopPlan<T> plan) => Plan = plan;

    /// <inheritdoc cref="ShopPlan{T}.Put"/>
    public void Put(in BookedOrder<T> order, MachinePlan<T> machine, OrderNode<T>? previous)
    {
        Log(order.Key);
        Plan.Put(order, machine, previous);
    }

    public void Put(in BookedOrder<T> order, in Slot<T> slot) => Put(order, slot.Machine, slot.Previous);

    /// <summary>Changes an order where it stands.</summary>
    public void Update(in BookedOrder<T> order)
    {
        OrderNode<T> node = Plan[order.Key];
        Put(order, node.Machine, node.Previous);
    }

    /// <inheritdoc cref="ShopPlan{T}.Remove"/>
    public void Remove(OrderKey key)
    {
        Log(key);
        Plan.Remove(Plan[key]);
    }

    /// <summary>Takes an order out for good, with the arcs that leave it.</summary>
    public void RemoveWithArcs(OrderKey key)
    {
        while (Plan.SuccessorsOf(key) is [.., var successor])
        {
            BookedOrder<T> waiting = Plan[successor].Order;
            Update(waiting.WaitingFor(Without(waiting.Predecessors, key)));
        }

        Remove(key);
    }

    public void SetState(MachinePlan<T> machine, in MachineState<T> state)
    {
        if (state != machine.State)
        {
            _log.Add(new(default, null, machine, machine.State));
            Plan.SetState(machine, state);
        }
    }

    public void UndoTo(int savepoint)
    {
        for (; _log.Count > savepoint; _log.RemoveAt(_log.Count - 1))
        {
            Undo undo = _log[^1];
            if (!undo.Key.Exists)
            {
                Plan.SetState(undo.Machine!, undo.State);
            }
            else if (undo.Former is var (order, behind))
            {
                Plan.Put(order, undo.Machine!, Plan.Find(behind));
            }
            else if (Plan.Find(undo.Key) is { } added)
            {
                Plan.Remove(added);
            }
        }
    }

    /// <summary>Makes the edits so far final.</summary>
    public void Commit()
    {
        _before = (Plan, Plan.Now);
        _log.Clear();
    }

    /// <summary>Undoes all that is not committed.</summary>
    public void Dispose()
    {
        UndoTo(0);
        Plan = _before.Plan;
        Plan.Frozen.Forget();
        if (HasMovedClock)
        {
            Plan.Now = _before.Now;
        }
    }

    /// <summary>Notes who is late, before the first edit of a change that can do harm.</summary>
    public void WatchLateness()
    {
        if (!WatchesLateness)
        {
            _tardinessBefore.Clear();
            foreach (BookedOrder<T> order in ListLate())
            {
                _tardinessBefore.Add(order.Key, order.Completion - order.Due);
            }

            WatchesLateness = true;
        }
    }

    /// <summary>The late orders. The list is reused.</summary>
    public List<BookedOrder<T>> ListLate() => Plan.ListLate(_late);

    /// <summary>The orders that have become late, or later, so far. The list is reused.</summary>
    public List<Slip<T>> ListSlips()
    {
        _slips.Clear();
        for (int index = 0, count = WatchesLateness ? ListLate().Count : 0; index < count; index++)
        {
            if (Slip<T>.Since(_tardinessBefore.GetValueOrDefault(_late[index].Key), _late[index]) is { } slip)
            {
                _slips.Add(slip);
            }
        }

        return _slips;
    }

    public bool WasLate(OrderKey key) => _tardinessBefore.ContainsKey(key);

    /// <summary>Whether an order that was on time, or is new, is late now.</summary>
    public bool HasBrokenPromise()
    {
        foreach (Slip<T> slip in ListSlips())
        {
            if (!WasLate(slip.Key))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The net effect of the edits: the last state of all that they have touched.</summary>
    public BookRecord<T> ToRecord(long number)
    {
        Plan.Update();
        OrderKey[] touched = [.. _log.Select(undo => undo.Key).Where(key => key.Exists).Distinct()];
        return new(number, Plan.Now)
        {
            Slips = [.. ListSlips()],
            Settings = Plan == _before.Plan ? null : Plan.Settings,
            Machines = [.. _log.Where(undo => !undo.Key.Exists).Select(undo => undo.Machine!.State).Distinct()],
            Removed = Array.FindAll(touched, key => Plan.Find(key) is null),
            Orders =
            [
                .. touched.Select(Plan.Find).OfType<OrderNode<T>>().OrderBy(node => node.Order.IsStarted ? -1 : node.Rank)
                    .Select(node => new PlacedOrder<T>(node.Order, node.Previous?.Key ?? default)),
            ],
        };
    }

    private static OrderKey[] Without(OrderKey[] keys, OrderKey key) => Array.FindAll(keys, other => other != key);

    private void Log(OrderKey key) => _log.Add(Plan.Find(key) is { } node
        ? new(key, new(node.Order, node.Previous?.Key ?? default), node.Machine, default)
        : new(key, null, null, default));

    // Of an order if it has a key, and else of a machine.
    private readonly record struct Undo(OrderKey Key, PlacedOrder<T>? Former, MachinePlan<T>? Machine, MachineState<T> State);
}
