namespace DueDateKernel.Quoting;

/// <summary>Takes over the sequences of a plan that was solved outside the book, which may have changed meanwhile.</summary>
internal static class Adoption<T>
    where T : struct, INumber<T>
{
    public static void Adopt(Transaction<T> change, ScheduledJob<T>[] jobs)
    {
        ShopPlan<T> plan = change.Plan;
        HashSet<OrderKey> seen = [];
        List<(OrderKey Key, int Machine)> sequence = [];
        bool fits = true;

        // Orders that have since been finished, started or frozen are passed over.
        foreach (ScheduledJob<T> job in jobs.OrderBy(job => (job.Start, job.Completion)))
        {
            if (!seen.Add(job.Id))
            {
                throw new DueDateException(ErrorCode.DuplicateId, $"The plan has order {job.Id} twice.", "plan");
            }

            if (plan.Find(job.Id) is { } node && !plan.IsFixed(node))
            {
                MachinePlan<T> machine = plan.MachineOf(job.Machine);
                fits &= machine.IsAmong(node.Order.Machines)
                    && Array.TrueForAll(plan.PredecessorsOf(node), before => seen.Contains(before.Key) || plan.IsFixed(before));
                sequence.Add((node.Key, machine.Index));
            }
        }

        change.IsDeclined = !fits || sequence.Count < plan.Machines.Sum(machine => machine.Count - plan.Frozen.CountOn(machine));
        if (!change.IsDeclined)
        {
            change.WatchLateness();
            Placing<T>.Resequence(change, sequence);
            change.IsDeclined = change.ListSlips().Count > 0;
        }
    }
}
