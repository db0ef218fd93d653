using DueDateKernel.Numerics;

namespace DueDateKernel.Quoting;

/// <summary>A date that a customer was offered, and now wants.</summary>
/// <param name="Due">The date.</param>
/// <param name="Leeway">By how much it may have been rounded down on its way to the customer and back.</param>
internal readonly record struct WantedDate<T>(DatedTime<T> Due, T Leeway)
    where T : struct, INumber<T>
{
    public static WantedDate<T> Of(Moment<T> due, WorkingCalendar? calendar)
    {
        DatedTime<T> time = DatedTime<T>.OfDue(due, calendar);
        return new(time, due.Date is null || NumberType<T>.IsExact ? T.Zero : calendar!.RoundingAt(time.Time));
    }

    /// <summary>
    /// The part of a buffer that must be left. The offer may be as old as the clock, which may have used up so much since.
    /// </summary>
    public static T BufferLeft(T buffer, T now) => T.Max(T.Zero, buffer - now);

    /// <summary>The promise to make, or <see langword="null"/> if the date lies before the least that is safe.</summary>
    public T? PromiseFrom(T safe) =>
        Tolerance.After(Due.Time) >= safe ? Due.Time : Tolerance.After(Due.Time) + Leeway >= safe ? safe : null;
}

/// <summary>Finds the date of a new order or cart in a shop, and books it.</summary>
internal static class Promising<T>
    where T : struct, INumber<T>
{
    public static void Promise(Transaction<T> change, Order<T>[] lines, Moment<T>? due, Moment<T>? holdUntil)
    {
        ShopPlan<T> plan = change.Plan;
        Promise(change, lines, due is { } date ? WantedDate<T>.Of(date, plan.Settings.Calendar) : null);
        if (holdUntil is { } until && Holds<T>.Expiry(until, plan) is var expiry && !change.IsDeclined)
        {
            Array.ForEach(lines, line => change.Update(plan[line.Key].Order with { HeldUntil = expiry }));
        }
    }

    /// <summary>Books the lines and sets the offer, or declines with the offer that can be made now.</summary>
    public static void Promise(Transaction<T> change, ReadOnlySpan<Order<T>> lines, WantedDate<T>? wanted)
    {
        ShopPlan<T> plan = change.Plan;
        CheckNew(plan, lines);
        if (lines is [var only] && plan.DemandOf(only) is var demand && Inquire(plan, only, demand, out Slot<T> slot) is var quick
            && (change.Options is null || quick.Status == SolveStatus.Optimal))
        {
            if (Agree(change, quick, only.Buffer, wanted) is { } due)
            {
                T target = due.Time - plan.Settings.Margin;
                slot = new Insertion<T>(plan, slot.Machine, in demand).ByPromise(slot, due.Time, target);
                change.Put(only.Promised(due.Time) with { DueAt = due.At }, slot);
            }

            return;
        }

        Cart<T> cart = new(change, lines);
        Offer<T> offer = cart.Quote(
            change.Options is null ? null : Budget.Start(change.Options, plan.Count, Resequencing<T>.AlwaysProved),
            goal: wanted?.Due.Time - plan.Settings.Margin - WantedDate<T>.BufferLeft(cart.Buffer, plan.Now.Time));
        if (Agree(change, offer, cart.Buffer, wanted) is { } agreed)
        {
            cart.Book(agreed);
        }
    }

    /// <summary>The offer for one order in the present sequences. It changes nothing and allocates nothing.</summary>
    public static Offer<T> Inquire(ShopPlan<T> plan, in Order<T> order, in Demand<T> demand, out Slot<T> slot)
    {
        slot = plan.Earliest(demand);
        T due = order.DueFor(slot.End + plan.Settings.Margin);
        OrderChecks.Horizon(due);
        return new()
        {
            Context = slot.Machine.Context,
            Due = due,
            Earliest = slot.End,
            LowerBound = EarliestBound<T>.Of(plan, demand, slot),
            LimitedByKey = new Insertion<T>(plan, slot.Machine, in demand).LimitOf(slot)?.Key,
        };
    }

    public static void CheckNew(ShopPlan<T> plan, ReadOnlySpan<Order<T>> lines)
    {
        foreach (ref readonly Order<T> line in lines)
        {
            OrderChecks.Check(line);
            plan.CheckMachines(line.Key, line.Machines);
            if (plan.Find(line.Key) is not null)
            {
                throw OrderChecks.Duplicate(line.Key);
            }
        }
    }

    private static DatedTime<T>? Agree(Transaction<T> change, in Offer<T> offer, T buffer, WantedDate<T>? wanted)
    {
        ShopPlan<T> plan = change.Plan;
        T safe = offer.Earliest + plan.Settings.Margin + WantedDate<T>.BufferLeft(buffer, plan.Now.Time);
        T? due = wanted is { } date ? date.PromiseFrom(safe) : offer.Due;
        DateTimeOffset? at = due == wanted?.Due.Time ? wanted?.Due.At : null;
        Offer<T> agreed = offer with { Due = due ?? offer.Due };
        (change.Offer, change.IsDeclined) = (at is null ? agreed : agreed with { DueAt = at }, due is null);
        return due is { } time ? new(time, at) : null;
    }
}
