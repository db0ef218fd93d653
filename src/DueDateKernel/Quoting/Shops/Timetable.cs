using System.Runtime.InteropServices;

namespace DueDateKernel.Quoting;

/// <summary>
/// Times every waiting order in O(n), each as early as its sequence and its predecessors allow. The result does not depend on
/// the shape of the trees, so a restored book lists the same times to the last bit.
/// </summary>
internal sealed class Timetable<T>(ShopPlan<T> plan)
    where T : struct, INumber<T>
{
    private readonly List<OrderNode<T>> _sorted = [];
    private readonly Cursor[] _cursors = new Cursor[plan.Machines.Length];
    private (T BySuccessors, T ByNext)[] _latestEnds = [];

    /// <summary>The waiting orders, each behind all that it has to wait for.</summary>
    public ReadOnlySpan<OrderNode<T>> Sorted => CollectionsMarshal.AsSpan(_sorted);

    /// <summary>Sets the times of the nodes, and the heads that predecessors on other machines give them.</summary>
    /// <exception cref="DueDateException">The sequences contradict the arcs.</exception>
    public void Compute()
    {
        _sorted.Clear();
        foreach (MachinePlan<T> machine in plan.Machines)
        {
            _cursors[machine.Index] = new() { Next = machine.Waiting.First, Free = machine.FreeAt, Family = machine.Family };
            for (OrderNode<T>? node = machine.Waiting.First; node is not null; node = node.Next)
            {
                node.Position = -1;
            }
        }

        for (int timed = -1; timed < _sorted.Count;)
        {
            timed = _sorted.Count;
            foreach (ref Cursor cursor in _cursors.AsSpan())
            {
                while (cursor.Next is { } node && HeadOf(node) is { } head)
                {
                    Time(node, head, ref cursor);
                }
            }
        }

        foreach (Cursor cursor in _cursors)
        {
            if (cursor.Next is { } stuck)
            {
                throw new DueDateException(
                    ErrorCode.Cycle, $"Order {stuck.Key} stands before an order that it waits for.", "after");
            }
        }
    }

    /// <summary>
    /// Sets the deadlines that successors on other machines give the nodes, so that each machine can be asked alone.
    /// </summary>
    public void ComputeDeadlines()
    {
        _latestEnds = _latestEnds.Length < _sorted.Count ? new (T, T)[2 * _sorted.Count] : _latestEnds;
        foreach (OrderNode<T> node in _sorted)
        {
            T own = node.Order.Due - plan.Settings.Margin;
            _latestEnds[node.Position] = (own, T.Max(own, node.Completion));
        }

        for (int position = _sorted.Count - 1; position >= 0; position--)
        {
            (OrderNode<T> node, (T deadline, T byNext)) = (_sorted[position], _latestEnds[position]);
            Set(node, ref node.Deadline, deadline);
            T latestStart = T.Max(T.Min(deadline, byNext), node.Completion) - node.Time;
            if (node.Previous is { } previous)
            {
                _latestEnds[previous.Position].ByNext = T.Min(_latestEnds[previous.Position].ByNext, latestStart - node.Setup);
            }

            foreach (OrderNode<T> before in node.Predecessors!)
            {
                if (before.Machine != node.Machine && !before.Order.IsStarted)
                {
                    _latestEnds[before.Position].BySuccessors = T.Min(_latestEnds[before.Position].BySuccessors, latestStart);
                }
            }
        }
    }

    /// <summary>Orders the nodes by their starts, which keeps each behind those that it waits for.</summary>
    public void SortByStart()
    {
        if (_cursors.Length > 1)
        {
            _sorted.Sort(static (left, right) => (left.Start, left.Position).CompareTo((right.Start, right.Position)));
            for (int position = 0; position < _sorted.Count; position++)
            {
                _sorted[position].Position = position;
            }
        }
    }

    private static void Set(OrderNode<T> node, ref T field, T value)
    {
        if (field != value)
        {
            field = value;
            node.MarkStale();
        }
    }

    // Null while a predecessor has no time yet.
    private T? HeadOf(OrderNode<T> node)
    {
        T head = node.Order.Release;
        foreach (OrderNode<T> before in plan.PredecessorsOf(node))
        {
            if (before.Position < 0 && !before.Order.IsStarted)
            {
                return null;
            }

            head = before.Machine == node.Machine ? head : T.Max(head, before.Completion);
        }

        return head;
    }

    private void Time(OrderNode<T> node, T head, ref Cursor cursor)
    {
        Set(node, ref node.Head, head);
        node.Setup = cursor.Family.SetupTo(node.Family, node.Order.Setup, plan.Shop);
        (T clock, T excess) = (cursor.Free, cursor.Excess);
        bool waits = head > clock + node.Setup;
        node.Start = waits ? head : clock + node.Setup;

        // Kahan's sum, since the error of a plain one would outgrow the tolerance in a long book.
        (T from, T step) = waits ? (head, node.Time) : (clock, node.Setup + node.Time - excess);
        T end = T.Max(node.Start, from + step);
        (node.Completion, node.Position) = (end, _sorted.Count);
        cursor = new() { Next = node.Next, Free = end, Excess = end - from - step, Family = node.Family };
        _sorted.Add(node);
    }

    private struct Cursor
    {
        public OrderNode<T>? Next;
        public T Free, Excess;
        public Family Family;
    }
}
