namespace DueDateKernel.Quoting;

/// <summary>An order in a <see cref="ShopPlan{T}"/>. While it waits it is a node of its machine's tree.</summary>
/// <remarks>Nodes are reused. Whoever removes orders or undoes changes holds on to keys, not to nodes.</remarks>
internal sealed class OrderNode<T>
    where T : struct, INumber<T>
{
    public OrderNode<T>? Left, Right, Parent, Previous, Next;

    public uint Priority;

    /// <summary>Whether it, or something below it, has changed since the sums were made.</summary>
    public bool IsStale;

    /// <summary>The subtree, and the order alone.</summary>
    public OrderSegment<T> All, Own;

    /// <summary>The latest start of the order with its right subtree.</summary>
    public T LatestStartOnward;

    /// <summary>
    /// The most room before the order or any in its left subtree, as far as this subtree knows, if the machine is free for the
    /// subtree at 0. Room is the latest start of what follows, less the time at which the machine is free for it.
    /// </summary>
    public T MostRoom;

    public BookedOrder<T> Order;

    public MachinePlan<T> Machine = null!;

    public Family Family;

    /// <summary>Its processing time on its machine, and the set-up after the order before it.</summary>
    public T Time, Setup;

    /// <summary>Its release, or the end of a predecessor on another machine.</summary>
    public T Head;

    /// <summary>Its promise less the margin, or the latest start of a successor on another machine.</summary>
    public T Deadline;

    /// <summary>Its times, as of the last <see cref="Timetable{T}"/>. Those of a started order are always current.</summary>
    public T Start, Completion;

    /// <summary>Its place in the last timetable, or −1 while that is being made.</summary>
    public int Position;

    /// <summary>The nodes of the orders that it waits for, once they have been looked up.</summary>
    public OrderNode<T>[]? Predecessors;

    public OrderKey Key => Order.Key;

    /// <summary>The duration that is left.</summary>
    public T Remaining => T.Max(T.Zero, Order.Duration - Order.Done);

    /// <summary>How many orders wait before it. The sums must be current.</summary>
    public int Rank
    {
        get
        {
            int rank = Left?.All.Count ?? 0;
            for (OrderNode<T> node = this; node.Parent is { } parent; node = parent)
            {
                rank += parent.Right == node ? parent.All.Count - node.All.Count : 0;
            }

            return rank;
        }
    }

    public void MarkStale()
    {
        for (OrderNode<T>? node = this; node is { IsStale: false }; node = node.Parent)
        {
            node.IsStale = true;
        }
    }

    /// <summary>The order as it is listed.</summary>
    public BookedOrder<T> Row(T start, T completion) =>
        Order.IsStarted ? Order with { Completion = completion } : (Order with { PlannedSetup = Setup }).Timed(start, completion);
}
