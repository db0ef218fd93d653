using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// Depth-first branch and bound over the orders that keep the arcs. A beginning is priced exactly, with each other job as if
/// it ran next. That bounds the promise as well as the cost, so the search settles ties too.
/// </summary>
internal sealed class OrderTree<T>(BestSchedule<T> best)
    where T : struct, INumber<T>
{
    private readonly GeneralProblem<T> _problem = best.Problem;

    /// <summary>Searches until the turn ends, and proves the best schedule if nothing is left by then.</summary>
    public void Run()
    {
        // The jobs behind the beginning stay in an order that keeps the arcs. Each depth brings them to its place in turn.
        int[] order = best.Order.ToArray();
        int[] taken = new int[order.Length + 1];
        int depth = 0;
        while (depth >= 0 && !(best.IsProved && _problem.Promise.IsLevel))
        {
            if (!best.Budget.Spend(10))
            {
                return;
            }

            int from = depth + taken[depth];
            if (from >= order.Length)
            {
                if (--depth >= 0)
                {
                    PutBack(order, depth, taken);
                }
            }
            else if (!MayRunAt(order, from, depth))
            {
                taken[depth]++;
            }
            else
            {
                Orders.Move(order, from, depth);
                if (IsWorthExtending(order, depth + 1))
                {
                    taken[++depth] = 0;
                }
                else
                {
                    PutBack(order, depth, taken);
                }
            }
        }

        best.Prove();
    }

    private static void PutBack(int[] order, int depth, int[] taken) =>
        Orders.Move(order, depth, depth + taken[depth]++);

    // It must not pass a predecessor, and need not pass a job that is just like it.
    private bool MayRunAt(int[] order, int from, int place)
    {
        foreach (int passed in order.AsSpan(place..from))
        {
            if (_problem.Graph.Predecessors(order[from]).Contains(passed) || AreAlike(passed, order[from]))
            {
                return false;
            }
        }

        return true;
    }

    private bool AreAlike(int one, int other) => _problem.Durations[one] == _problem.Durations[other]
        && _problem.Releases[one] == _problem.Releases[other]
        && _problem.Dues[one] == _problem.Dues[other]
        && _problem.EarlinessCosts[one] == _problem.EarlinessCosts[other]
        && _problem.TardinessCosts[one] == _problem.TardinessCosts[other]
        && _problem.Graph.Predecessors(one).SequenceEqual(_problem.Graph.Predecessors(other))
        && _problem.Graph.Successors(one).SequenceEqual(_problem.Graph.Successors(other));

    private bool IsWorthExtending(int[] order, int settled)
    {
        if (settled >= order.Length - 1)
        {
            best.Offer(order);
            return false;
        }

        return best.Pricer.Relax(order, settled, best.Ceiling) is { } least
            && (least.Bound < least.Cost || best.IsBeatenBy(least.Bound, least.Choice));
    }
}
