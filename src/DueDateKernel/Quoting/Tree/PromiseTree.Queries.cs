namespace DueDateKernel.Quoting;

// LastBarrier and WorkBy also run while a writer is at work. Then they may read nonsense, which the book throws away, but they
// always end, and they do not follow a link that leads outside the tree.
internal sealed partial class PromiseTree<T>
{
    /// <summary>
    /// Finds the last order whose slack is less than <paramref name="duration"/>. For zero, that is a late one.
    /// </summary>
    public Barrier<T> LastBarrier(T duration)
    {
        Row<T> delayedStarts = default;
        T delayed = FreeAt + duration;
        for (int node = _root, level = _height; IsNode(node); level--)
        {
            // Which parts are too tight is as good as random, so they are noted in bits and not by a branch.
            Span<PromiseBlock<T>> parts = PartsOf(node);
            (uint tight, T start) = (0, delayed);
            for (int place = 0; place < parts.Length; place++)
            {
                delayedStarts[place & (Width - 1)] = start;
                tight = (tight << 1) | (parts[place].LatestStart < start ? 1u : 0u);
                start += parts[place].Work;
            }

            if (parts.IsEmpty || (tight == 0 && node == _root))
            {
                break;
            }

            // Below a tight subtree, only rounding can hide the tight part.
            int last = tight == 0 ? Tightest(parts, delayed).Place : parts.Length - 1 - BitOperations.TrailingZeroCount(tight);
            (delayed, node) = (delayedStarts[last], parts[last].Child);
            if (level == 0)
            {
                return new(parts[last].Link, parts[last].Promise, delayed + parts[last].Work);
            }
        }

        return new(null, T.Zero, delayed);
    }

    /// <summary>The time left before the date, or the least slack of the orders that are promised after it.</summary>
    public T WorkBy(T date)
    {
        (T start, T most) = (FreeAt, date);
        for (int node = _root, level = _height; level >= 0 && IsNode(node); level--)
        {
            Span<PromiseBlock<T>> parts = PartsOf(node);
            int promised = CountUpTo(date, parts);
            int passed = level == 0 ? promised : Math.Max(0, promised - 1);
            start += WorkOf(parts[..passed]);
            most = T.Min(most, LeastSlack(parts[promised..], start + WorkOf(parts[passed..promised]), level) ?? most);
            node = promised > 0 ? parts[promised - 1].Child : LeafIndex.None;
        }

        return T.Max(T.Zero, T.Min(most, date - start));
    }

    /// <summary>Whether a waiting order can start now, and make none of those ahead of it late or later.</summary>
    public bool CanGoFirst(long id)
    {
        int node = _leaves[id];
        int place = PlaceOf(id, node);
        T duration = PartsOf(node)[place].Work;
        T? latestStart = null;
        while (true)
        {
            if (place > 0)
            {
                PromiseBlock<T> ahead = PromiseBlock<T>.Join(PartsOf(node)[..place], node);
                latestStart = T.Min(ahead.LatestStart, (latestStart - ahead.Work) ?? ahead.LatestStart);
            }

            if (node == _root)
            {
                return T.IsZero(duration) || !(latestStart < FreeAt + duration);
            }

            (node, place) = (_nodes[node].Parent, _nodes[node].Place);
        }
    }

    /// <summary>Writes as many orders as fit, from the started one on, and returns how many.</summary>
    public int List(Span<BookedOrder<T>> destination, bool onlyLate)
    {
        int count = 0;
        if (_machine.Running is { } running && !destination.IsEmpty && (!onlyLate || running.IsLate))
        {
            destination[count++] = running;
        }

        List(_root, _height, FreeAt, onlyLate, destination, ref count);
        return count;
    }

    private static T WorkOf(ReadOnlySpan<PromiseBlock<T>> parts) => parts.IsEmpty ? T.Zero : PromiseBlock<T>.Join(parts, 0).Work;

    private static (int Place, T Start) Tightest(ReadOnlySpan<PromiseBlock<T>> parts, T start)
    {
        (int Place, T Start) tightest = (0, start);
        for (int place = 0; place < parts.Length; start += parts[place++].Work)
        {
            bool isTighter = parts[place].LatestStart - start <= parts[tightest.Place].LatestStart - tightest.Start;
            tightest = isTighter ? (place, start) : tightest;
        }

        return tightest;
    }

    // A latest start includes the tolerance, so the slack is taken from the order itself.
    private T? LeastSlack(ReadOnlySpan<PromiseBlock<T>> parts, T start, int level)
    {
        for (; !parts.IsEmpty; level--)
        {
            (int place, start) = Tightest(parts, start);
            if (level == 0)
            {
                return parts[place].Promise - (start + parts[place].Work);
            }

            int child = parts[place].Child;
            parts = IsNode(child) ? PartsOf(child) : [];
        }

        return null;
    }

    private void List(int node, int level, T start, bool onlyLate, Span<BookedOrder<T>> destination, ref int count)
    {
        foreach (ref readonly PromiseBlock<T> part in PartsOf(node))
        {
            bool isWanted = count < destination.Length && (!onlyLate || part.LatestStart < start);
            if (isWanted && level > 0)
            {
                List(part.Child, level - 1, start, onlyLate, destination, ref count);
            }
            else if (isWanted)
            {
                // Sums from two nodes can differ in the last place, and orders must not overlap by that.
                T previous = count == 0 ? FreeAt : destination[count - 1].Completion;
                BookedOrder<T> order = OrderOf(part).Timed(onlyLate ? start : previous, T.Max(previous, start + part.Work));
                if (!onlyLate || order.IsLate)
                {
                    destination[count++] = order;
                }
            }

            start += part.Work;
        }
    }

    private bool IsNode(int node) => unchecked((uint)node < (uint)_nodes.Length);
}
