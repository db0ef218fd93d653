
namespace DueDateKernel.Quoting;

/// <summary>Quotes a list that is not plain, one order after another, on one budget.</summary>
internal sealed class ListQuoting<T>(OrderList<T> list, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    // With arcs between machines each quote passes over the whole book. This many quotes times orders take about a minute,
    // and up to the second number they take so little that even a time limit waits for them.
    private const double MostSteps = 4e8, StepsAlwaysTaken = 1e7;

    private readonly Budget _budget = Budget.Start(options, list.Count, Resequencing<T>.AlwaysProved);
    private readonly QuoteTurns<T> _turns = new(list);
    private readonly Order<T>[] _orders = [.. Enumerable.Range(0, list.Count).Select(list.OrderOf)];
    private T _horizon;

    // The time that the quick dates of the whole list take.
    private TimeSpan _reserve;

    private double Steps =>
        list.Arcs is not null && list.Settings.Machines?.Count > 1 ? (double)_turns.Turns.Count * list.Count : 0;

    public QuotedBook<T> Run()
    {
        RefuseTooMany();
        _horizon = Horizon();
        BookedOrder<T>[] booked =
            Array.ConvertAll(_turns.BookedAtFirst, job => _orders[job].Promised(list.DueOf(job) ?? _horizon));
        FirstPlan<T> first = new(list.Settings, new(T.Zero), [], booked, capacity: 0);
        ShopPlan<T> plan = _budget.Lend(WorkLeft(1) / 2, booked.Length, share => first.Make(LoadedAs.Promises, Limits(), share));
        if (options?.TimeLimit is null)
        {
            return Quote(plan, searches: true);
        }

        // The quick dates come first. If the time allows it, the list is quoted again, and what they took is kept in hand.
        TimeSpan started = _budget.Elapsed;
        QuotedBook<T> quick = Quote(PlanCopy<T>.Of(plan, plan.Settings), searches: false);
        _reserve = _budget.Elapsed - started;
        return quick.Status == SolveStatus.Optimal || WorkLeft(1) == 0 ? quick : Quote(plan, searches: true);
    }

    private QuotedBook<T> Quote(ShopPlan<T> plan, bool searches)
    {
        list.ForgetOffers();
        (Transaction<T> change, IReadOnlyList<QuoteTurn> turns, int turn, int unsearched) = (new(), _turns.Turns, 0, 0);
        for (; turn < turns.Count && (Steps <= StepsAlwaysTaken || _budget.BeginTurn() || !_budget.IsInterrupted); turn++)
        {
            change.Begin(plan, Limits());
            foreach (BookedOrder<T> owed in turns[turn].Owed.Select(job => _orders[job].Promised(_horizon)))
            {
                change.Put(owed, plan.Earliest(plan.DemandOf(owed)));
            }

            // Most quotes need far less than an even share, so each may take several.
            Cart<T> cart = new(change, Array.ConvertAll(turns[turn].Lines, job => _orders[job]));
            double work = searches ? 4 * WorkLeft((double)(turns.Count - turn) / turns.Count) / (turns.Count - turn + 3) : 0;
            (Offer<T> offer, bool isSearched) = _budget.Lend(work, plan.Count, share =>
                Resequencing<T>.IsAffordable(plan, share) ? (cart.Quote(share), true) : (cart.Quote(null), false));
            cart.Book(new(offer.Due));
            Array.ForEach(turns[turn].Lines, job => list.Record(job, offer));
            unsearched += isSearched || offer.Status == SolveStatus.Optimal ? 0 : turns[turn].Lines.Length;
        }

        QuoteTurn[] rest = [.. turns.Skip(turn)];
        AppendAndQuote(plan, rest);
        return list.Answer([.. plan.List().OrderBy(order => order.Completion)], unsearched + rest.Sum(each => each.Lines.Length));
    }

    // When the time is up in a long list of routings, the rest join the ends of the sequences, and get the dates that they have
    // there.
    private void AppendAndQuote(ShopPlan<T> plan, QuoteTurn[] rest)
    {
        if (rest is [])
        {
            return;
        }

        IEnumerable<int> missing = list.Arcs!.TopologicalOrder.ToArray().Where(job => plan.Find(job) is null);

        // With promises for time 0, the least tardy choice is the one that ends them soonest.
        ListScheduling<T>.Append(plan, [.. missing.Select(job => _orders[job].Promised(T.Zero))]);
        Dictionary<long, T> ends = plan.List().ToDictionary(order => order.Id, order => order.Completion);
        foreach (int[] lines in rest.Select(turn => turn.Lines))
        {
            T earliest = lines.Max(job => ends[job]);
            Offer<T> offer = new() { Earliest = earliest, Due = lines.Max(job => _orders[job].DueFor(earliest)) };
            foreach (int job in lines)
            {
                list.Record(job, offer);
                OrderNode<T> node = plan[job];
                plan.Put(node.Order with { Due = offer.Due }, node.Machine, node.Previous);
            }
        }
    }

    // A unit of work is about a nanosecond. Sharing out the time too keeps one hard quote from spoiling all that follow.
    private double WorkLeft(double partToGo)
    {
        TimeSpan? timeLeft = options?.TimeLimit - _budget.Elapsed - (_reserve * partToGo);
        return Math.Max(0, Math.Min(_budget.Remaining, timeLeft?.TotalNanoseconds ?? long.MaxValue));
    }

    private SearchOptions<T>? Limits() =>
        options?.TimeLimit is { } limit ? options with { TimeLimit = limit - _budget.Elapsed } : options;

    // No schedule without needless idle time ends after this, so a promise for it binds nothing.
    private T Horizon()
    {
        BookSettings<T> shop = list.Settings;
        IEnumerable<Machine<T>> machines = shop.Machines ?? [new("")];
        T slowest = machines.Min(machine => machine.Speed);
        T setup = (shop.Setups ?? []).Select(entry => entry.Duration).Append(shop.Setup).Max();
        T horizon = _orders.Aggregate(
            _orders.Select(order => order.Release).Concat(machines.Select(machine => machine.Ready)).Max(),
            (end, order) => end + (order.Duration / slowest) + T.Max(setup, order.Setup.GetValueOrDefault()));
        OrderChecks.Horizon(horizon);
        return horizon;
    }

    private void RefuseTooMany()
    {
        if (options?.TimeLimit is null && Steps > MostSteps)
        {
            string size = FormattableString.Invariant($"{_turns.Turns.Count:N0} quotes in a book of {list.Count:N0} orders");
            throw new DueDateException(
                ErrorCode.TooLarge,
                $"With arcs on several machines, {size} would take minutes. Quote fewer at a time, or set a time limit.",
                "jobs");
        }
    }
}
