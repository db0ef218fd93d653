namespace DueDateKernel.Quoting;

/// <summary>
/// The waiting orders of one machine in their sequence: a linked list, and over it a treap of <see cref="OrderSegment{T}"/>s.
/// </summary>
/// <remarks>
/// Linking and unlinking do no arithmetic and cannot fail. They mark what is stale, and <see cref="Update(T, Family)"/> then
/// makes all sums afresh, in O(log² n) for each order that has changed or whose idle time has.
/// </remarks>
internal sealed class SequenceTree<T>(Shop<T> shop)
    where T : struct, INumber<T>
{
    private uint _random = 0x9E3779B9;
    private Family _firstFamily;

    public OrderNode<T>? Root { get; private set; }

    public OrderNode<T>? First { get; private set; }

    public OrderNode<T>? Last { get; private set; }

    /// <summary>Puts an order behind another, or first.</summary>
    public void Link(OrderNode<T> node, OrderNode<T>? previous)
    {
        OrderNode<T>? next = previous is null ? First : previous.Next;
        (node.Left, node.Right, node.IsStale, node.Priority) = (null, null, false, NextPriority());
        Chain(previous, node);
        Chain(node, next);
        node.Parent = previous is { Right: null } ? previous : next;
        if (node.Parent is null)
        {
            Root = node;
        }
        else
        {
            (node.Parent == previous ? ref node.Parent.Right : ref node.Parent.Left) = node;
        }

        node.MarkStale();
        next?.MarkStale();
        while (node.Parent is { } parent && parent.Priority < node.Priority)
        {
            RotateUp(node);
        }
    }

    public void Unlink(OrderNode<T> node)
    {
        node.MarkStale();
        node.Next?.MarkStale();
        while (node is { Left: { } left, Right: { } right })
        {
            RotateUp(left.Priority > right.Priority ? left : right);
        }

        Replace(node, node.Left ?? node.Right);
        Chain(node.Previous, node.Next);
        (node.Parent, node.Previous, node.Next) = (null, null, null);
    }

    /// <summary>Brings the sums up to date, for a machine that is free at a time and set up for a family.</summary>
    public void Update(T free, Family family)
    {
        if (family != _firstFamily)
        {
            _firstFamily = family;
            First?.MarkStale();
        }

        if (Root is not null)
        {
            Update(Root, free);
        }
    }

    // The most room in a subtree whose successors must start by a given time. That time binds either all positions from a node
    // on, of which the first has the most room, or none up to it, for which the node knows the answer. So one path suffices.
    private static T MostRoom(OrderNode<T> subtree, T latestNext, T least)
    {
        (T most, T offset) = (least, T.Zero);
        for (OrderNode<T>? node = subtree; node is not null;)
        {
            T latest = node.Own.StartToEndBy(node.Right is { } right ? right.All.StartToEndBy(latestNext) : latestNext);
            T before = node.Left is { } left ? offset + left.All.Span : offset;
            if (latest >= node.LatestStartOnward)
            {
                (most, offset, node) = (T.MaxNative(most, node.MostRoom - offset), before + node.Own.Span, node.Right);
            }
            else
            {
                (most, latestNext, node) = (T.MaxNative(most, latest - before), latest, node.Left);
            }
        }

        return most;
    }

    private void Update(OrderNode<T> node, T free)
    {
        // A shift that changes any idle time in a subtree changes its span.
        if (!node.IsStale && node.All.EndFrom(free) is var end && T.Abs(end - free - node.All.Span) <= Tolerance.Of(end))
        {
            return;
        }

        node.IsStale = true;
        if (node.Left is not null)
        {
            Update(node.Left, free);
            free = node.Left.All.EndFrom(free);
        }

        node.Setup = (node.Previous?.Family ?? _firstFamily).SetupTo(node.Family, node.Order.Setup, shop);
        OrderSegment<T> onward = node.Own = OrderSegment<T>.Of(node, free);
        if (node.Right is not null)
        {
            Update(node.Right, onward.EndFrom(free));
            onward.Append(node.Right.All);
        }

        T latest = node.LatestStartOnward = onward.LatestStart;
        if (node.Left is { } left)
        {
            node.All = left.All;
            node.All.Append(onward);
            node.MostRoom = MostRoom(left, latest, latest - left.All.Span);
        }
        else
        {
            (node.All, node.MostRoom) = (onward, latest);
        }

        node.IsStale = false;
    }

    // The parent is stale already.
    private void RotateUp(OrderNode<T> node)
    {
        OrderNode<T> parent = node.Parent!;
        Replace(parent, node);
        bool isLeft = parent.Left == node;
        ref OrderNode<T>? inner = ref isLeft ? ref node.Right : ref node.Left;
        (isLeft ? ref parent.Left : ref parent.Right) = inner;
        inner?.Parent = parent;
        (inner, parent.Parent, node.IsStale) = (parent, node, true);
    }

    private void Replace(OrderNode<T> node, OrderNode<T>? other)
    {
        other?.Parent = node.Parent;
        if (node.Parent is { } parent)
        {
            (parent.Left == node ? ref parent.Left : ref parent.Right) = other;
        }
        else
        {
            Root = other;
        }
    }

    private void Chain(OrderNode<T>? previous, OrderNode<T>? next)
    {
        previous?.Next = next;
        next?.Previous = previous;
        (First, Last) = (previous is null ? next : First, next is null ? previous : Last);
    }

    // Marsaglia's xorshift, so that the same changes give the same tree on every run.
    private uint NextPriority()
    {
        _random ^= _random << 13;
        _random ^= _random >> 17;
        return _random ^= _random << 5;
    }
}
