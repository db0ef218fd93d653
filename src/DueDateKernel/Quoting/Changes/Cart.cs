
namespace DueDateKernel.Quoting;

/// <summary>
/// Lines that get one date. To find it they are put into the plan, from which the transaction can take them again.
/// </summary>
/// <remarks>A line may be in the plan already, without a date of its own, because a promised order waits for it.</remarks>
internal sealed class Cart<T>
    where T : struct, INumber<T>
{
    private readonly Transaction<T> _change;
    private readonly ShopPlan<T> _plan;
    private readonly Order<T> _terms;
    private T _earliest;

    /// <exception cref="DueDateException">Two lines have one id, or the lines wait for each other in a cycle.</exception>
    public Cart(Transaction<T> change, ReadOnlySpan<Order<T>> lines)
    {
        (_change, _plan) = (change, change.Plan);
        Order<T>[] listed = [.. lines];
        _terms = new() { Requested = listed.Max(line => line.Requested), Buffer = listed.Max(line => line.Buffer) };
        BookedOrder<T>[] rows = Array.ConvertAll(listed, line => line.Promised(T.Zero));
        Lines = OrderArcs.Sorted(rows, key => _plan.Find(key) is not null);
    }

    /// <summary>The lines, each behind those that it waits for.</summary>
    public BookedOrder<T>[] Lines { get; }

    public T Buffer => _terms.Buffer;

    /// <summary>
    /// Puts each line where it ends soonest and, given a budget, searches for sequences in which the last ends sooner.
    /// </summary>
    /// <param name="budget">The work that the search may do.</param>
    /// <param name="goal">A completion that is early enough, if there is one.</param>
    public Offer<T> Quote(Budget? budget, T? goal = null)
    {
        Offer<T> offer = InsertLines();
        if (budget is not null && offer.Status != SolveStatus.Optimal && !(offer.Earliest <= goal))
        {
            OrderKey[] keys = Array.ConvertAll(Lines, line => line.Key);
            (bool isBetter, T bound) = Resequencing<T>.EndSooner(_change, keys, offer.LowerBound, goal, budget);
            offer = isBetter ? OfferAsPlanned(keys) : offer;
            offer = offer with { LowerBound = Tolerance.After(bound) >= offer.Earliest ? offer.Earliest : bound };
        }

        _earliest = offer.Earliest;
        T due = _terms.DueFor(_earliest + _plan.Settings.Margin);
        OrderChecks.Horizon(due);
        return offer with { Due = due };
    }

    /// <summary>
    /// Gives the quoted lines their promise, and lets them stand back for more urgent orders as far as that allows.
    /// </summary>
    public void Book(DatedTime<T> due)
    {
        HashSet<OrderKey> keys = [.. Lines.Select(line => line.Key)];
        T target = due.Time - _plan.Settings.Margin;

        // A line that others wait for may use only the time that the whole cart has to spare.
        (BookedOrder<T> Order, T Target)[] placed = Array.ConvertAll(Lines, line => (
            line with { Due = due.Time, DueAt = due.At },
            _plan.SuccessorsOf(line.Key).Count == 0 ? target : _plan.CompletionOf(_plan[line.Key]) + (target - _earliest)));
        Array.ForEach(placed, line => _change.Update(line.Order));
        if (Tolerance.After(_earliest) < target && keys.All(key => keys.IsSupersetOf(_plan.SuccessorsOf(key))))
        {
            int savepoint = _change.Savepoint;
            HarmCheck<T>? harm = _plan.MayHaveSetups ? new(_plan) : null;
            if (!Placing<T>.Reinsert(_change, placed) || harm?.IsHarmed() == true)
            {
                _change.UndoTo(savepoint);
            }
        }
    }

    private Offer<T> InsertLines()
    {
        (Offer<T> last, T bound) = (default, T.Zero);
        Dictionary<OrderKey, T> alone = [];
        foreach (BookedOrder<T> line in Lines)
        {
            Demand<T> demand = _plan.DemandOf(line);
            T head =
                line.Predecessors.Aggregate(line.Release, (latest, before) => T.Max(latest, alone.GetValueOrDefault(before)));
            bound = T.Max(bound, alone[line.Key] = EarliestBound<T>.Alone(_plan, demand with { Release = head }));
            Offer<T> own;
            if (_plan.Find(line.Key) is null)
            {
                own = Promising<T>.Inquire(_plan, default, demand, out Slot<T> slot);
                _change.Put(line with { Due = own.Due }, slot);
                bound = T.Max(bound, own.LowerBound);
            }
            else
            {
                own = MoveUp(line, demand);
            }

            // What holds back an earlier line may be what holds back the last.
            OrderKey? limit = own.LimitedByKey is { } key && !alone.ContainsKey(key) ? key : last.LimitedByKey;
            last = own.Earliest >= last.Earliest ? OfferOf(own.Context, own.Earliest, limit) : last;
        }

        return last with { LowerBound = Tolerance.After(bound) >= last.Earliest ? last.Earliest : bound };
    }

    // The line stays where it is, but takes no time, while a position further up is sought. So its arcs stay in force.
    private Offer<T> MoveUp(in BookedOrder<T> line, in Demand<T> demand)
    {
        (OrderNode<T> node, int savepoint, HarmCheck<T> harm) = (_plan[line.Key], _change.Savepoint, new(_plan));
        (BookedOrder<T> owed, T end, int rank) = (node.Order, _plan.CompletionOf(node), node.Rank);
        _change.Update(owed with { Duration = T.Zero });
        Insertion<T> insertion = new(_plan, node.Machine, in demand);
        Slot<T> slot = insertion.Earliest();
        OrderKey? limit = insertion.LimitOf(slot.Rank < rank ? slot : insertion.At(rank))?.Key;
        _change.Put(owed, node.Machine, slot.Rank < rank ? slot.Previous : node.Previous);
        if (_plan.CompletionOf(node) >= end || harm.IsHarmed())
        {
            _change.UndoTo(savepoint);
        }

        end = _plan.CompletionOf(node);
        _change.Update(owed with { Due = end + _plan.Settings.Margin });
        return OfferOf(node.Machine.Context, end, limit);
    }

    // The search has found no way past the order just before the last line, if the line has to wait for that one.
    private Offer<T> OfferAsPlanned(OrderKey[] keys)
    {
        OrderNode<T> last = keys.Select(key => _plan[key]).MaxBy(_plan.CompletionOf)!;
        T end = _plan.CompletionOf(last);
        bool isHeldBack = last.Previous is { } previous && Tolerance.IsBefore(last.Head + last.Time, end)
            && !_plan.IsFixed(previous) && !keys.Contains(previous.Key) && !_plan.PredecessorsOf(last).Contains(previous);
        return OfferOf(last.Machine.Context, end, isHeldBack ? last.Previous?.Key : null);
    }

    private static Offer<T> OfferOf(AnswerContext? context, T earliest, OrderKey? limit) =>
        new() { Context = context, Earliest = earliest, LimitedByKey = limit };
}
