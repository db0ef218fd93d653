using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Quoting;

/// <summary>Quotes a list of orders with releases or arcs, one after another, on one budget.</summary>
internal sealed class ListSearch<T>(OrderList<T> list, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    // Each quote passes over the whole book a few times. This many quotes times orders take about a minute.
    private const double MostSteps = 2e8;

    private readonly Budget _budget = Budget.Start(options, list.Count, DeadlineSearch<T>.AlwaysProved);

    // A unit of work is about a nanosecond. Sharing out the time too keeps one hard quote from spoiling all that follow.
    private double WorkLeft =>
        Math.Max(0, Math.Min(_budget.Remaining, (options?.TimeLimit - _budget.Elapsed)?.TotalNanoseconds / 2 ?? long.MaxValue));

    public BookedOrder<T>[] Run()
    {
        bool[] isBooked = BookedAtFirst();
        List<int> turns = Turns(isBooked);
        RefuseTooMany(turns.Count);

        // No schedule without needless idle time ends after the horizon, so a promise for it binds nothing.
        Order<T>[] orders = [.. Enumerable.Range(0, list.Count).Select(list.OrderOf)];
        T horizon = orders.Aggregate(orders.Max(order => order.Release), (end, order) => end + order.Duration);
        OrderChecks.Horizon(horizon);
        BookedOrder<T>[] booked =
            [.. orders.Where(order => isBooked[order.Id]).Select(order => order.Promised(list.DueOf((int)order.Id) ?? horizon))];
        Lineup<T> lineup = _budget.Lend(WorkLeft / 2, booked.Length, share => FirstLineup.Choose<T>(new(booked, default), share));

        int turn = 0;
        for (; turn < turns.Count && (_budget.BeginTurn() || !_budget.IsInterrupted); turn++)
        {
            (int job, Lineup<T> before) = (turns[turn], lineup);
            int place = isBooked[job] ? before.PlaceOf(job) : before.Count;
            Opening<T> quick = new(isBooked[job] ? before.Without(place) : before, orders[job].Promised(horizon), place);

            // Most quotes need far less than an even share, so each may take several.
            (Opening<T> best, T bound) = _budget.Lend(
                4 * WorkLeft / (turns.Count - turn + 3), before.Count, share => EarliestSearch<T>.Run(quick, share));
            lineup = best.Promised(list.Offer(job, best.Completion, bound, best.LimitedBy));
        }

        return QuoteAsTheyStand(lineup, turns[turn..], isBooked);
    }

    // When the time is up, the rest join the end of the plan and are promised the dates that it gives them.
    private BookedOrder<T>[] QuoteAsTheyStand(Lineup<T> lineup, List<int> rest, bool[] isBooked)
    {
        HashSet<long> unquoted = [.. rest.Select(job => (long)job)];
        IEnumerable<BookedOrder<T>> joining = rest.Where(job => !isBooked[job]).Select(job => list.Booked(job, T.Zero));
        return new Lineup<T>([.. lineup.Orders, .. joining], default).Column(order => unquoted.Contains(order.Id)
            ? order with { Due = list.Offer((int)order.Id, order.Completion, order.Release + order.Duration, limitedBy: null) }
            : order);
    }

    // The promised jobs, and all that they wait for: that work is owed whether it has a date or not.
    private bool[] BookedAtFirst()
    {
        bool[] isBooked = [.. Enumerable.Range(0, list.Count).Select(job => list.DueOf(job).HasValue)];
        ReadOnlySpan<Arc> arcs = list.Arcs is null ? [] : list.Arcs.SortedArcs;
        for (int arc = arcs.Length - 1; arc >= 0; arc--)
        {
            isBooked[arcs[arc].Before] |= isBooked[arcs[arc].After];
        }

        return isBooked;
    }

    // The jobs without a date in the order of the list, but none ahead of a predecessor that is not booked yet.
    private List<int> Turns(bool[] isBooked)
    {
        List<int> turns = [];
        bool[] isSeen = new bool[list.Count];
        Stack<(int Job, int NextPredecessor)> path = [];
        foreach (int first in Enumerable.Range(0, list.Count).Where(job => list.DueOf(job) is null && !isSeen[job]))
        {
            for (path.Push((first, 0)); path.TryPop(out (int Job, int Next) step);)
            {
                isSeen[step.Job] = true;
                ReadOnlySpan<int> predecessors = list.Arcs is null ? [] : list.Arcs.Predecessors(step.Job);
                if (step.Next == predecessors.Length)
                {
                    turns.Add(step.Job);
                    continue;
                }

                path.Push((step.Job, step.Next + 1));
                if (predecessors[step.Next] is int before && !isSeen[before] && !isBooked[before])
                {
                    path.Push((before, 0));
                }
            }
        }

        return turns;
    }

    private void RefuseTooMany(int quotes)
    {
        if (options?.TimeLimit is null && (double)quotes * list.Count > MostSteps)
        {
            string size = FormattableString.Invariant($"{quotes:N0} quotes in a book of {list.Count:N0} orders");
            throw new DueDateException(
                ErrorCode.TooLarge,
                $"With releases or arcs, {size} would take minutes. Quote fewer at a time, or set a time limit.",
                "jobs");
        }
    }
}
