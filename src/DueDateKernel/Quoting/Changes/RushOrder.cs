namespace DueDateKernel.Quoting;

/// <summary>Books lines for a date that may not be safe.</summary>
internal static class RushOrder<T>
    where T : struct, INumber<T>
{
    public static void Force(Transaction<T> change, Order<T>[] lines, Moment<T> date)
    {
        ShopPlan<T> plan = change.Plan;
        WantedDate<T> wanted = WantedDate<T>.Of(date, plan.Settings.Calendar);
        change.WatchLateness();
        Promising<T>.Promise(change, Array.ConvertAll(lines, line => line with { Buffer = T.Zero }), wanted);
        if (!change.IsDeclined)
        {
            return;
        }

        change.UndoTo(0);
        (DatedTime<T> due, BookedOrder<T>[] sorted) = (wanted.Due, new Cart<T>(change, lines).Lines);
        (change.IsDeclined, change.Offer) = (false, change.Offer.GetValueOrDefault() with { Due = due.Time, DueAt = due.At });

        // Each line must leave time for those that wait for it.
        Dictionary<OrderKey, T> targets = sorted.ToDictionary(line => line.Key, _ => due.Time);
        foreach (BookedOrder<T> line in sorted.Reverse())
        {
            T time = plan.Machines.Where(machine => machine.IsAmong(line.Machines)).Min(machine => machine.TimeOf(line.Duration));
            T start = targets[line.Key] - time - (line.Setup ?? plan.LongestSetup);
            foreach (OrderKey before in line.Predecessors.Where(targets.ContainsKey))
            {
                targets[before] = T.Min(targets[before], start);
            }
        }

        foreach (BookedOrder<T> line in sorted)
        {
            // With its target as its promise, the next line sees when it would harm this one.
            Insert(change, line with { Due = targets[line.Key] });
        }

        Array.ForEach(sorted, line => change.Update(line with { Due = due.Time, DueAt = due.At }));
    }

    // On each machine the last position that meets the target delays the fewest. Of those it takes the one that harms least.
    private static void Insert(Transaction<T> change, in BookedOrder<T> line)
    {
        (ShopPlan<T> plan, int savepoint, HarmCheck<T> harm) = (change.Plan, change.Savepoint, new(change.Plan));
        Demand<T> demand = plan.DemandOf(line);
        List<Slot<T>> slots = [plan.Earliest(demand)];
        foreach (MachinePlan<T> machine in plan.Machines.Where(machine => machine.IsAmong(demand.Machines)))
        {
            Insertion<T> insertion = new(plan, machine, in demand);
            T latestStart = Tolerance.After(line.Due) - machine.TimeOf(line.Duration);
            Slot<T> slot = insertion.At(Math.Max(insertion.FirstRank, machine.RankFreeBy(latestStart)));
            while (slot.End > Tolerance.After(line.Due) && slot.Rank > insertion.FirstRank)
            {
                slot = insertion.At(slot.Rank - 1);
            }

            slots.Add(slot);
        }

        (Slot<T> Slot, T End, Harm<T> Harm)? best = null;
        foreach (Slot<T> slot in slots)
        {
            change.Put(line, slot);
            (T end, Harm<T> done) = (T.Max(slot.End, line.Due), harm.Measure());
            bool isBetter = best is not { } known || Tolerance.IsBefore(end, known.End)
                || (!Tolerance.IsBefore(known.End, end) && done.IsLessThan(known.Harm));
            best = isBetter ? (slot, end, done) : best;
            change.UndoTo(savepoint);
        }

        change.Put(line, best.GetValueOrDefault().Slot);
    }
}
