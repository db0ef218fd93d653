namespace DueDateKernel.Quoting;

/// <summary>Lower bounds, in O(log n), on an order's completion in any sequences that harm no other.</summary>
internal static class EarliestBound<T>
    where T : struct, INumber<T>
{
    /// <summary>For a new order whose earliest position in the present sequences is known.</summary>
    public static T Of(ShopPlan<T> plan, in Demand<T> demand, in Slot<T> slot)
    {
        bool hasChoice = false;
        foreach (MachinePlan<T> machine in plan.Machines)
        {
            hasChoice |= plan.Frozen.CountOn(machine) < machine.Count;
        }

        T bound = hasChoice ? Alone(plan, demand) : slot.End;
        if (bound < slot.End && plan.Machines is [var only] && only.TimeOf(demand.Duration) is var time && time > T.Zero)
        {
            // If the orders before it cannot all keep their deadlines behind it, it is the last of them in any sequence.
            Prefix<T> before = only.Before(slot.Rank);
            T end = only.FreeAt + before.Processing + time;
            bound =
                end > Tolerance.After(T.Max(before.LatestDue - plan.Settings.Margin, before.Free)) ? T.Max(bound, end) : bound;
        }

        return Tolerance.After(bound) >= slot.End ? slot.End : bound;
    }

    /// <summary>If it had the shop to itself, apart from what is started or frozen and its own predecessors.</summary>
    public static T Alone(ShopPlan<T> plan, in Demand<T> demand)
    {
        T head = demand.Release;
        foreach (OrderNode<T> before in demand.Predecessors)
        {
            head = T.Max(
                head,
                plan.IsFixed(before)
                    ? plan.CompletionOf(before)
                    : Alone(plan, before.Remaining, before.Order.Release, before.Order.Machines));
        }

        return Alone(plan, demand.Duration, head, demand.Machines);
    }

    private static T Alone(ShopPlan<T> plan, T duration, T head, IReadOnlyList<string>? machines)
    {
        T? least = null;
        foreach (MachinePlan<T> machine in plan.Machines)
        {
            if (machine.IsAmong(machines))
            {
                T end = T.Max(head, machine.Before(plan.Frozen.CountOn(machine)).Free) + machine.TimeOf(duration);
                least = T.Min(end, least ?? end);
            }
        }

        return least.GetValueOrDefault();
    }
}
