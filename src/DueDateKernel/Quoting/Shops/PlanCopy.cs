namespace DueDateKernel.Quoting;

/// <summary>
/// Copies a plan, perhaps under other settings. Every order keeps its machine and its place, and every time its date.
/// </summary>
internal sealed class PlanCopy<T>
    where T : struct, INumber<T>
{
    private readonly WorkingCalendar? _from;
    private readonly WorkingCalendar? _to;

    private PlanCopy(WorkingCalendar? from, WorkingCalendar? to) => (_from, _to) = AreAlike(from, to) ? (null, null) : (from, to);

    /// <exception cref="DueDateException">A setting is wrong, or the orders cannot be had under them.</exception>
    public static ShopPlan<T> Of(ShopPlan<T> plan, BookSettings<T> settings)
    {
        if (plan.Settings.Calendar is { } calendar && settings.Calendar?.Unit != calendar.Unit)
        {
            throw new DueDateException(
                ErrorCode.InvalidCalendar,
                $"The book's durations are in {calendar.Unit}, so it needs a calendar in that unit.",
                nameof(settings));
        }

        return new PlanCopy<T>(plan.Settings.Calendar, settings.Calendar).Copy(plan, settings);
    }

    // By value, since a book that replays the change has its own instance of the calendar.
    private static bool AreAlike(WorkingCalendar? from, WorkingCalendar? to) => from is null || to is null
        || ((from.Start, from.Shifts, from.TimeZone, from.DayLength) == (to.Start, to.Shifts, to.TimeZone, to.DayLength)
            && from.Closed.SequenceEqual(to.Closed) && from.ClosedHours.SequenceEqual(to.ClosedHours)
            && from.Open.SequenceEqual(to.Open));

    private ShopPlan<T> Copy(ShopPlan<T> plan, BookSettings<T> settings)
    {
        ShopPlan<T> copy = new(settings, Moved(plan.Now, TimeKind.Clock));
        (T now, T newNow) = (plan.Now.Time, copy.Now.Time);
        foreach (MachinePlan<T> old in plan.Machines.Where(old => old.Running is not null || old.Waiting.First is not null
            || copy.Shop.FindMachine(old.State.Id) >= 0))
        {
            MachinePlan<T> machine = copy.Shop.FindMachine(old.State.Id) is >= 0 and int index
                ? copy.Machines[index]
                : throw OrderChecks.Invalid(
                    $"Machine '{old.State.Id}' has orders, so it must stay. Record it as down, or cancel them first.",
                    "machines");
            copy.SetState(machine, old.State with { Ready = Pending(old.State.Ready, now, newNow) });
            if (old.Running is { Order: var running })
            {
                // What is left of it takes as long as before, at the machine's new speed, from when the machine works again.
                DatedTime<T> start = running.Start > now
                    ? new(newNow + (running.Start - now))
                    : Moved(new(running.Start, running.Details.StartAt), TimeKind.Beginning);
                T worked = T.Max(now, old.State.Ready.Time) - running.Start - running.Delay;
                T delay = _from is null && old.TimeOf(T.One) == machine.TimeOf(T.One)
                    ? running.Delay
                    : T.Max(newNow, machine.State.Ready.Time) - start.Time - machine.TimeOf(worked * plan.Shop.Speed(old.Index));
                running = running with { Start = start.Time, StartAt = start.At, Delay = delay };
                copy.Put(Moved(running, copy, now), machine, previous: null);
            }

            for (OrderNode<T>? node = old.Waiting.First; node is not null; node = node.Next)
            {
                copy.Put(Moved(node.Order, copy, now), machine, machine.Waiting.Last);
            }
        }

        return copy;
    }

    private BookedOrder<T> Moved(in BookedOrder<T> order, ShopPlan<T> copy, T now)
    {
        copy.CheckMachines(order.Key, order.Machines);
        if (_from is null)
        {
            return order;
        }

        DatedTime<T> due = Moved(new(order.Due, order.Details.DueAt), TimeKind.Due);
        DatedTime<T> release = Pending(new(order.Release, order.Details.ReleaseAt), now, copy.Now.Time);
        Moment<T>? expiry = order.HeldUntil is { Date: null } hold ? _from.ToEnd(hold.Number) : order.HeldUntil;
        return order with
        {
            Due = due.Time,
            Release = release.Time,
            Details = order.Details with { DueAt = due.At, ReleaseAt = release.At, HeldUntil = expiry },
        };
    }

    // A time that has passed has no date worth keeping, and must not come to lie ahead.
    private DatedTime<T> Pending(DatedTime<T> time, T now, T newNow) =>
        _from is null || time.Time > now || time.At is not null ? Moved(time, TimeKind.Beginning) : new(T.Min(time.Time, newNow));

    private DatedTime<T> Moved(DatedTime<T> time, TimeKind kind) => _from is null ? time : time.Moved(_from, _to!, kind);
}
