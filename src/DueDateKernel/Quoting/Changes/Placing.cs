namespace DueDateKernel.Quoting;

/// <summary>Moves orders that are in the plan.</summary>
internal static class Placing<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// Takes orders out, and puts each back by its promise, or as early as is safe if it cannot meet its target.
    /// </summary>
    /// <param name="change">The transaction.</param>
    /// <param name="orders">The orders with all that wait for them, each behind its predecessors.</param>
    /// <returns>Whether all meet their targets.</returns>
    public static bool Reinsert(Transaction<T> change, (BookedOrder<T> Order, T Target)[] orders)
    {
        ShopPlan<T> plan = change.Plan;
        Array.ForEach(orders, each => change.Remove(each.Order.Key));
        bool meetsAll = true;
        foreach ((BookedOrder<T> order, T target) in orders)
        {
            Demand<T> demand = plan.DemandOf(order);
            Slot<T> slot = plan.Earliest(demand);
            meetsAll &= slot.End <= Tolerance.After(target);
            change.Put(order, new Insertion<T>(plan, slot.Machine, in demand).ByPromise(slot, order.Due, target));
        }

        return meetsAll;
    }

    /// <summary>Reinserts a waiting order and all that wait for it. Those that others wait for go as early as they can.</summary>
    public static void Reinsert(Transaction<T> change, OrderKey key)
    {
        ShopPlan<T> plan = change.Plan;
        List<OrderKey> found = [key];
        HashSet<OrderKey> seen = [key];
        for (int index = 0; index < found.Count; index++)
        {
            found.AddRange(plan.SuccessorsOf(found[index]).Where(seen.Add));
        }

        BookedOrder<T>[] orders =
            [.. found.Select(each => plan[each]).OrderBy(node => (node.Machine.Index, node.Rank)).Select(node => node.Order)];
        T TargetOf(BookedOrder<T> order) => plan.SuccessorsOf(order.Key).Count == 0 ? order.Due - plan.Settings.Margin : T.Zero;
        Reinsert(change, Array.ConvertAll(OrderArcs.Sorted(orders, _ => true), order => (order, TargetOf(order))));
    }

    /// <summary>
    /// Gives the orders that are not frozen new machines and sequences. A longest increasing subsequence of each machine stays
    /// where it is, so that the record of the change is as short as it can be.
    /// </summary>
    /// <param name="change">The transaction.</param>
    /// <param name="sequence">All those orders, with the index of each one's machine.</param>
    public static void Resequence(Transaction<T> change, IEnumerable<(OrderKey Key, int Machine)> sequence)
    {
        ShopPlan<T> plan = change.Plan;
        (MachinePlan<T> Machine, OrderNode<T>? Frozen, OrderNode<T>[] Nodes, bool[] Stays)[] targets =
        [
            .. sequence.GroupBy(each => plan.Machines[each.Machine], each => plan[each.Key]).Select(nodes => (
                nodes.Key,
                nodes.Key.Before(plan.Frozen.CountOn(nodes.Key)).Last,
                nodes.ToArray(),
                LongestIncreasing([.. nodes.Select(node => node.Machine == nodes.Key ? node.Rank : -1)]))),
        ];
        foreach ((MachinePlan<T> machine, OrderNode<T>? frozen, OrderNode<T>[] nodes, bool[] stays) in targets)
        {
            foreach (int index in Enumerable.Range(0, nodes.Length).Where(index => !stays[index]))
            {
                change.Put(nodes[index].Order, machine, index == 0 ? frozen : nodes[index - 1]);
            }
        }
    }

    // By patience sorting. Negative values take no part.
    private static bool[] LongestIncreasing(int[] values)
    {
        (List<int> lastValues, List<int> lastIndices, int[] previous) = ([], [], new int[values.Length]);
        foreach (int index in Enumerable.Range(0, values.Length).Where(index => values[index] >= 0))
        {
            int length = ~lastValues.BinarySearch(values[index]);
            previous[index] = length == 0 ? -1 : lastIndices[length - 1];
            if (length == lastValues.Count)
            {
                lastValues.Add(0);
                lastIndices.Add(0);
            }

            (lastValues[length], lastIndices[length]) = (values[index], index);
        }

        bool[] isChosen = new bool[values.Length];
        for (int index = lastIndices.Count == 0 ? -1 : lastIndices[^1]; index >= 0; index = previous[index])
        {
            isChosen[index] = true;
        }

        return isChosen;
    }
}
