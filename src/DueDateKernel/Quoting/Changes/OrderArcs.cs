namespace DueDateKernel.Quoting;

/// <summary>The arcs within a list of orders.</summary>
internal static class OrderArcs
{
    /// <summary>The orders, each behind those that it waits for.</summary>
    /// <inheritdoc cref="Among"/>
    public static BookedOrder<T>[] Sorted<T>(BookedOrder<T>[] orders, Predicate<OrderKey> isElsewhere)
        where T : struct, INumber<T> =>
        Array.ConvertAll(Among(orders, isElsewhere).TopologicalOrder.ToArray(), index => orders[index]);

    /// <param name="orders">The orders, whose indices the graph uses.</param>
    /// <param name="isElsewhere">Whether a predecessor that is not among them exists.</param>
    /// <exception cref="DueDateException">An id is repeated or unknown, or the arcs form a cycle.</exception>
    public static PrecedenceGraph Among<T>(BookedOrder<T>[] orders, Predicate<OrderKey> isElsewhere)
        where T : struct, INumber<T>
    {
        Dictionary<OrderKey, int> indexOf = new(orders.Length);
        foreach (BookedOrder<T> order in orders)
        {
            if (!indexOf.TryAdd(order.Key, indexOf.Count))
            {
                throw OrderChecks.Duplicate(order.Key);
            }
        }

        List<Arc> arcs = [];
        for (int index = 0; index < orders.Length; index++)
        {
            foreach (OrderKey key in orders[index].Predecessors)
            {
                if (indexOf.TryGetValue(key, out int before))
                {
                    arcs.Add(new(before, index));
                }
                else if (!isElsewhere(key))
                {
                    throw OrderChecks.UnknownPredecessor(orders[index].Key, key);
                }
            }
        }

        try
        {
            return new(orders.Length, [.. arcs]);
        }
        catch (DueDateException error) when (error.Jobs.Count > 0)
        {
            // The indices mean nothing to the caller.
            throw new DueDateException(error.Code, error.WithIds(index => orders[index].Key.ToString()).Message, "after");
        }
    }
}
