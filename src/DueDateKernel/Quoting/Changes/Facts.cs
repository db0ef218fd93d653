using static System.FormattableString;

namespace DueDateKernel.Quoting;

/// <summary>
/// Enters what has happened into a plan. Whoever runs the transaction then repairs the plan and reports the harm.
/// </summary>
internal static class Facts<T>
    where T : struct, INumber<T>
{
    public static void Confirm(Transaction<T> change, OrderKey[] keys)
    {
        foreach (OrderKey key in keys)
        {
            OrderNode<T> node = change.Plan.Find(key) ?? throw new DueDateException(
                ErrorCode.UnknownJob, $"Order {key} is not in the book. If it was held, the hold has expired.", "id");
            if (node.Order.HeldUntil is not null)
            {
                change.Update(node.Order with { HeldUntil = null });
            }
        }
    }

    public static void Cancel(Transaction<T> change, params ReadOnlySpan<OrderKey> keys)
    {
        if (change.Plan.MayHaveSetups || change.Plan.Count <= Resequencing<T>.AlwaysProved)
        {
            change.WatchLateness();
        }

        foreach (OrderKey key in keys)
        {
            change.RemoveWithArcs(key);
        }
    }

    public static void Finish(Transaction<T> change, OrderKey key)
    {
        change.WatchLateness();
        if (change.Plan[key] is { Order.IsStarted: false, Machine: { Running: null } machine } node)
        {
            change.SetState(machine, machine.State with { Family = node.Order.Family });
        }

        change.RemoveWithArcs(key);
    }

    public static void Amend(Transaction<T> change, OrderKey key, T? duration, Moment<T>? release, Moment<T>? due, T? done)
    {
        (ShopPlan<T> plan, OrderNode<T> node) = (change.Plan, change.Plan[key]);
        OrderChecks.NonNegative(duration.GetValueOrDefault(), nameof(duration), key);
        OrderChecks.NonNegative(done.GetValueOrDefault(), nameof(done), key);
        BookedOrder<T> order = node.Order with { Duration = duration ?? node.Order.Duration, Done = done ?? node.Order.Done };
        if (done is { } work && order.IsStarted)
        {
            // Progress ends the set-up too.
            T start = T.Min(order.Start, plan.Now.Time);
            T delay = T.Max(plan.Now.Time, node.Machine.State.Ready.Time) - start - node.Machine.TimeOf(work);
            order = order with { Start = start, Delay = delay };
        }

        if (due is { } promise && DatedTime<T>.OfDue(promise, plan.Settings.Calendar) is var agreed)
        {
            order = order with { Due = agreed.Time, DueAt = agreed.At };
        }

        if (release is { } ready
            && DatedTime<T>.Of(ready, plan.Settings.Calendar, TimeKind.Beginning, nameof(release)) is var from
            && !order.IsStarted)
        {
            order = order with { Release = from.Time, Details = order.Details with { ReleaseAt = from.At } };
        }

        change.WatchLateness();
        if ((due ?? release) is null || order.IsStarted)
        {
            change.Update(order);
        }
        else
        {
            UpdateOrMove(change, order);
        }
    }

    public static void Start(Transaction<T> change, OrderKey key, string? machineId)
    {
        (ShopPlan<T> plan, OrderNode<T> node, T now) = (change.Plan, change.Plan[key], change.Plan.Now.Time);
        MachinePlan<T> machine = machineId is null ? node.Machine : plan.MachineOf(machineId);
        if (machine.Running == node)
        {
            return;
        }

        change.WatchLateness();
        plan.Update();
        BookedOrder<T> order = node.Order.IsStarted ? Interrupted(node, now) : node.Order;
        if (machine.Running is { } other)
        {
            change.Put(Interrupted(other, now), machine, previous: null);
        }

        T setup = machine.Family.SetupTo(node.Family, order.Setup, plan.Shop);
        order = order.WaitingFor([]) with
        {
            IsStarted = true,
            Start = now + setup,
            PlannedSetup = setup,
            Release = T.Min(order.Release, now + setup),
            Details = order.Details with
            {
                AfterKeys = null,
                ReleaseAt = null,
                HeldUntil = null,
                Delay = T.Zero - machine.TimeOf(T.Min(order.Done, order.Duration)),
                Machines = machine.IsAmong(order.Machines) ? order.Machines : [.. order.Machines!, machine.State.Id],
            },
        };
        DatedTime<T> ready = machine.State.Ready.Time > now ? new(now) : machine.State.Ready;
        change.SetState(machine, machine.State with { Ready = ready, Family = order.Family });
        change.Put(order, machine, previous: null);
    }

    /// <summary>Starts an order on its planned machine, if nothing stands in its way and it harms no other.</summary>
    public static void StartIfHarmless(Transaction<T> change, OrderKey key)
    {
        (ShopPlan<T> plan, OrderNode<T> node, T now) = (change.Plan, change.Plan[key], change.Plan.Now.Time);
        plan.Update();
        T start = now + node.Machine.Family.SetupTo(node.Family, node.Order.Setup, plan.Shop);
        FormattableString? obstacle =
            node.Machine.Running is { } running ? OrderChecks.Busy(running.Key)
            : node.Machine.FreeAt > now ? $"its machine is down until {node.Machine.FreeAt}"
            : node.Order.Release > start ? $"it is released at {node.Order.Release}, and the clock is at {now}"
            : plan.PredecessorsOf(node) is [var before, ..] ? $"it waits for order {before.Key}"
            : (FormattableString?)null;
        if (obstacle is null)
        {
            Start(change, key, machineId: null);
            obstacle = change.ListSlips().Count > 0 ? OrderChecks.Harms : null;
        }

        if (obstacle is not null)
        {
            throw OrderChecks.CannotStart(key, obstacle);
        }
    }

    public static void Down(Transaction<T> change, Moment<T> until, string? machineId)
    {
        (ShopPlan<T> plan, MachinePlan<T> machine, T now) = (change.Plan, change.Plan.MachineOf(machineId), change.Plan.Now.Time);
        DatedTime<T> ready = DatedTime<T>.Of(until, plan.Settings.Calendar, TimeKind.Beginning, nameof(until));
        change.WatchLateness();
        if (machine.Running is { Order: var running })
        {
            T longer = T.Max(now, ready.Time) - T.Max(now, machine.State.Ready.Time);
            change.Update(running with { Delay = running.Delay + longer });
        }

        change.SetState(machine, machine.State with { Ready = ready });
    }

    public static void Advance(Transaction<T> change, Moment<T> moment)
    {
        (ShopPlan<T> plan, WorkingCalendar? calendar) = (change.Plan, change.Plan.Settings.Calendar);
        DatedTime<T> now = DatedTime<T>.Of(moment, calendar, TimeKind.Clock, "now");
        if (now.Time > plan.Now.Time || (now.Time == plan.Now.Time && moment.Date is not null
            && now.DateIn(calendar!, TimeKind.Clock) > plan.Now.DateIn(calendar!, TimeKind.Clock)))
        {
            change.WatchLateness();
            plan.Now = now;
        }

        if (plan.Holds.Count > 0 && Holds<T>.Expired(plan) is [_, ..] expired)
        {
            Cancel(change, expired);
        }
    }

    public static void Configure(Transaction<T> change, BookSettings<T> settings)
    {
        change.WatchLateness();
        change.Replace(PlanCopy<T>.Of(change.Plan, settings));
    }

    /// <summary>Enters the record of a change that another copy of the book has made.</summary>
    public static void Replay(Transaction<T> change, BookRecord<T> record)
    {
        if (record.Settings is { } settings)
        {
            change.Replace(PlanCopy<T>.Of(change.Plan, settings));
        }

        ShopPlan<T> plan = change.Plan;
        bool isBehind = record.Now.Time < plan.Now.Time || (record.Now.Time == plan.Now.Time && plan.Now.At > record.Now.At);
        plan.Now = isBehind ? plan.Now : record.Now;
        Array.ForEach(record.Machines, state => change.SetState(plan.MachineOf(state.Id), state));
        foreach ((BookedOrder<T> order, OrderKey behind) in record.Orders)
        {
            OrderChecks.Check(order);
            (MachinePlan<T> machine, OrderNode<T>? previous) = (plan.MachineOf(order), behind.Exists ? plan[behind] : null);
            bool fits = previous is null || (previous.Machine == machine && !previous.Order.IsStarted && behind != order.Key);
            change.Put(order, machine, fits ? previous : throw Misfit(record, order.Key));
        }

        // An order that came and went within the change is not there.
        Array.ForEach(Array.FindAll(record.Removed, key => plan.Find(key) is not null), change.Remove);
        foreach (OrderKey key in record.Removed.Where(key => plan.SuccessorsOf(key).Count > 0))
        {
            throw Misfit(record, key);
        }

        Array.ForEach(record.Orders, placed => plan.PredecessorsOf(plan[placed.Order.Key]));
    }

    private static DueDateException Misfit(BookRecord<T> record, OrderKey key) =>
        new(
            ErrorCode.InvalidValue,
            Invariant($"Record {record.Number} is of another book: order {key} does not fit."),
            nameof(record));

    private static BookedOrder<T> Interrupted(OrderNode<T> node, T now) => node.Order with
    {
        IsStarted = false,
        Details = node.Order.Details with { Done = node.Machine.DoneOf(node.Order, now), Delay = T.Zero, StartAt = null },
    };

    // With a new release or promise an order belongs elsewhere, where it does not hold others up. It stays if that harms fewer.
    private static void UpdateOrMove(Transaction<T> change, in BookedOrder<T> order)
    {
        (HarmCheck<T> harm, bool isFrozen) = (new(change.Plan), change.Plan.IsFixed(change.Plan[order.Key]));
        change.Update(order);
        (Harm<T> inPlace, int savepoint) = (harm.Measure(), change.Savepoint);
        if (inPlace.Count > 0 || !isFrozen)
        {
            Placing<T>.Reinsert(change, order.Key);
            change.UndoTo(inPlace.IsLessThan(harm.Measure()) ? savepoint : change.Savepoint);
        }
    }
}
