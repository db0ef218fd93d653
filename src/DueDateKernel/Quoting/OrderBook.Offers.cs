using System.Runtime.CompilerServices;
using DueDateKernel.Quoting;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel;

// Inquiring and accepting.
public sealed partial class OrderBook<T>
{
    /// <summary>The earliest safe date for an order of this duration, and the reason. It changes nothing.</summary>
    /// <exception cref="DueDateException">The duration is negative or not finite.</exception>
    public Offer<T> Inquire(T duration)
    {
        OrderChecks.NonNegative(duration, nameof(duration));
        return TryAskTree(static (tree, work) => tree.LastBarrier(work), duration, out Barrier<T> barrier)
            ? OfferOf(barrier.End, barrier.End, barrier.End, barrier.Id)
            : Search(AsLineup(), new(0, duration), options: null, goal: null).Offer;
    }

    /// <summary>The date that an order can be promised, and the reason. It changes nothing.</summary>
    /// <param name="order">The order. Its id need not be final.</param>
    /// <param name="options">With releases or arcs: how long to search for an earlier date. Without options it does not.</param>
    /// <exception cref="DueDateException">
    /// A value is out of range, or the order comes after one that is not in the book.
    /// </exception>
    public Offer<T> Inquire(in Order<T> order, SearchOptions<T>? options = null)
    {
        OrderChecks.Check(order);
        return order.After is not { Count: > 0 }
            && TryAskTree(
                static (tree, work) => (tree.LastBarrier(work), tree.Now), order.Duration, out (Barrier<T> Barrier, T Now) seen)
            && order.Release <= seen.Now
                ? OfferOf(order, seen.Barrier)
                : Search(AsLineup(), order, options, goal: null).Offer;
    }

    /// <summary>
    /// The most work that can still be promised by a date, as one order. With releases or arcs it is what fits into the present
    /// sequence, which is safe but may not be the most.
    /// </summary>
    /// <exception cref="DueDateException">The date is not finite.</exception>
    public T WorkBy(T date)
    {
        OrderChecks.Finite(date, nameof(date));
        return TryAskTree(static (tree, by) => tree.WorkBy(by), date, out T work) ? work : AsLineup().WorkBy(date);
    }

    /// <summary>Promises an order the date that it would be offered now, and returns that offer.</summary>
    /// <param name="order">The order.</param>
    /// <param name="options">With releases or arcs: how long to search for an earlier date. Other changes wait meanwhile.</param>
    /// <exception cref="DueDateException">A value is out of range, the id is taken, or a predecessor is unknown.</exception>
    public Offer<T> Accept(in Order<T> order, SearchOptions<T>? options = null)
    {
        TryPromise(order, due: null, leeway: T.Zero, options, out Offer<T> offer);
        return offer;
    }

    /// <summary>Promises an order a date, if that is still safe with the order's buffer. An offer may have gone stale.</summary>
    /// <param name="order">The order.</param>
    /// <param name="due">The date that was offered, or any later one.</param>
    /// <param name="offer">The promise that was made, or else the date that can be offered now.</param>
    /// <param name="options">Those with which the offer was found, if any.</param>
    /// <inheritdoc cref="Accept" path="/exception"/>
    public bool TryAccept(in Order<T> order, T due, out Offer<T> offer, SearchOptions<T>? options = null)
    {
        OrderChecks.Finite(due, nameof(due), order.Id);
        return TryPromise(order, due, leeway: T.Zero, options, out offer);
    }

    // A date that is too early by no more than the leeway is moved up to the safe one.
    private bool TryPromise(in Order<T> order, T? due, T leeway, SearchOptions<T>? options, out Offer<T> offer)
    {
        OrderChecks.Check(order);
        using Turn turn = new(ref _gate);
        Opening<T>? opening = null;
        if (_lineup is { } lineup ? lineup.PlaceOf(order.Id) >= 0 || lineup.Machine.Runs(order.Id) : _tree.Knows(order.Id))
        {
            throw OrderChecks.Duplicate(order.Id);
        }

        if (_lineup is null && !Lineup<T>.IsConstrained(order.Release, order.After, _tree.Now))
        {
            OrderChecks.Horizon(_tree.FreeAt + _tree.Work + order.Duration);
            offer = OfferOf(order, _tree.LastBarrier(order.Duration));
        }
        else
        {
            (offer, opening) = Search(AsLineupInTurn(), order, options, goal: due - order.Buffer);
        }

        if (due is { } wanted)
        {
            T safe = offer.Earliest + order.Buffer;
            if (Grace.After(wanted) + leeway < safe)
            {
                return false;
            }

            offer = offer with { Due = Grace.After(wanted) < safe ? safe : wanted };
        }

        Book(order, offer.Due, opening);
        return true;
    }

    private void Book(in Order<T> order, T due, Opening<T>? opening)
    {
        Lineup<T>? next = opening?.Promised(due);
        using Writing writing = new(this);
        if (next is null)
        {
            _tree.Add(order.Id, order.Duration, due);
        }
        else
        {
            Publish(next);
        }
    }

    private (Offer<T> Offer, Opening<T> Opening) Search(Lineup<T> lineup, in Order<T> order, SearchOptions<T>? options, T? goal)
    {
        Budget? budget = options is null ? null : Budget.Start(options, lineup.Count + 1, DeadlineSearch<T>.AlwaysProved);
        (Opening<T> best, T bound) = EarliestSearch<T>.Run(new(lineup, Candidate(order, lineup), lineup.Count), budget, goal);
        return (OfferOf(order.DueFor(best.Completion), best.Completion, bound, best.LimitedBy), best);
    }

    // An inquiry's id may be anything, but within a search it must be the only one of its kind.
    private static BookedOrder<T> Candidate(in Order<T> order, Lineup<T> lineup)
    {
        IReadOnlyList<long>? after = Intake<T>.Unmet(order.After, lineup.Machine);
        HashSet<long> waiting = [.. lineup.Column(other => other.Id)];
        foreach (long before in after ?? [])
        {
            if (!waiting.Contains(before))
            {
                throw OrderChecks.UnknownPredecessor(order.Id, before);
            }
        }

        long id = order.Id;
        while (waiting.Contains(id) || lineup.Machine.Runs(id))
        {
            id = unchecked(id - 1);
        }

        return order.Promised(T.Zero) with { Id = id, After = after };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Offer<T> OfferOf(in Order<T> order, in Barrier<T> barrier) =>
        OfferOf(order.DueFor(barrier.End), barrier.End, barrier.End, barrier.Id);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Offer<T> OfferOf(T due, T earliest, T bound, long? limitedBy)
    {
        OrderChecks.Horizon(due);
        return new() { Due = due, Earliest = earliest, LowerBound = bound, LimitedBy = limitedBy, Calendar = Calendar };
    }
}
