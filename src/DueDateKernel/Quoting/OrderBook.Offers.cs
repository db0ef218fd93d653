using System.Runtime.CompilerServices;
using DueDateKernel.Quoting;

namespace DueDateKernel;

// Inquiring and accepting, one order at a time.
public sealed partial class OrderBook<T>
{
    /// <summary>The earliest safe date for an order of this duration, and the reason. It changes nothing.</summary>
    /// <exception cref="DueDateException">The duration is negative or not finite.</exception>
    public Offer<T> Inquire(T duration)
    {
        OrderChecks.NonNegative(duration, nameof(duration));
        return TryAskTree(static (tree, work) => tree.LastBarrier(work), duration, out Barrier<T> barrier)
            ? OfferOf(barrier.End, barrier)
            : InquireOfPlan(duration);
    }

    /// <summary>The date that an order can be promised, and the reason. It changes nothing.</summary>
    /// <param name="order">The order. Its id need not be final.</param>
    /// <param name="options">How long to search other sequences for an earlier date. Without options it does not.</param>
    /// <exception cref="DueDateException">A value is out of range, or a predecessor or a machine is unknown.</exception>
    public Offer<T> Inquire(in Order<T> order, SearchOptions<T>? options = null)
    {
        OrderChecks.Check(order);
        return order.IsPlain
            && TryAskTree(
                static (tree, work) => (tree.LastBarrier(work), tree.Now), order.Duration, out (Barrier<T> Barrier, T Now) seen)
            && order.Release <= seen.Now
                ? OfferOf(order.DueFor(seen.Barrier.End), seen.Barrier)
                : InquireOfPlan(order, options);
    }

    /// <summary>
    /// The most work that can still be promised by a date, as one order without a family. Unless the book is plain it is what
    /// fits into the present sequences, which is safe but may not be the most.
    /// </summary>
    /// <exception cref="DueDateException">The date is not finite.</exception>
    public T WorkBy(T date)
    {
        OrderChecks.Finite(date, nameof(date));
        if (TryAskTree(static (tree, by) => tree.WorkBy(by), date, out T work))
        {
            return work;
        }

        using LockScope scope = LockNow();
        return _plan?.WorkBy(date) ?? _tree.WorkBy(date);
    }

    /// <summary>Promises an order the date that it would be offered now, and returns that offer.</summary>
    /// <param name="order">The order.</param>
    /// <param name="options">How long to search other sequences for an earlier date. Other calls wait meanwhile.</param>
    /// <exception cref="DueDateException">
    /// A value is out of range, the id is taken, or a predecessor or a machine is unknown.
    /// </exception>
    public Offer<T> Accept(in Order<T> order, SearchOptions<T>? options = null)
    {
        TryPromise(order, date: null, options, out Offer<T> offer);
        return offer;
    }

    /// <summary>
    /// Promises an order a date, if that is still safe. An offer goes stale when other orders take its place, but not because the
    /// clock has used some of its buffer.
    /// </summary>
    /// <param name="order">The order.</param>
    /// <param name="due">The date that was offered, or any later one.</param>
    /// <param name="offer">The promise that was made, or else the date that can be offered now.</param>
    /// <param name="options">Those with which the offer was found, if any.</param>
    /// <inheritdoc cref="Accept" path="/exception"/>
    public bool TryAccept(in Order<T> order, T due, out Offer<T> offer, SearchOptions<T>? options = null)
    {
        OrderChecks.Finite(due, nameof(due), order.Key);
        return TryPromise(order, due, options, out offer);
    }

    // A date becomes a number under the lock, since the calendar may change.
    private bool TryPromise(in Order<T> order, in Moment<T>? date, SearchOptions<T>? options, out Offer<T> offer)
    {
        OrderChecks.Check(order);
        using LockScope scope = LockNow();
        WantedDate<T>? due = date.HasValue ? WantedDate<T>.Of(date.GetValueOrDefault(), Calendar) : null;
        if (_plan is not null || !order.IsPlain || order.Release > _tree.Now)
        {
            return TryPromiseInPlan(order, due, options, out offer);
        }

        if (_tree.Knows(order.Id))
        {
            throw OrderChecks.Duplicate(order.Id);
        }

        OrderChecks.Horizon(_tree.FreeAt + _tree.Work + order.Duration);
        Barrier<T> barrier = _tree.LastBarrier(order.Duration);
        T? promise = due is { } wanted
            ? wanted.PromiseFrom(barrier.End + WantedDate<T>.BufferLeft(order.Buffer, _tree.Now))
            : order.DueFor(barrier.End);
        offer = OfferOf(promise ?? order.DueFor(barrier.End), barrier);
        if (promise is null)
        {
            return false;
        }

        using Writing writing = new(this);
        _tree.Add(order.Id, order.Duration, offer.Due);
        return true;
    }

    private bool TryPromiseInPlan(in Order<T> order, in WantedDate<T>? due, SearchOptions<T>? options, out Offer<T> offer)
    {
        _ = _plan ?? UsePlan();
        using Transaction<T> transaction = Begin(options);
        Promising<T>.Promise(transaction, new ReadOnlySpan<Order<T>>(in order), due);
        offer = transaction.Offer.GetValueOrDefault();
        if (transaction.IsDeclined)
        {
            return false;
        }

        Complete(transaction);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Offer<T> InquireOfPlan(T duration) => InquireOfPlan(new Order<T>(0, duration), options: null);

    private Offer<T> InquireOfPlan(in Order<T> order, SearchOptions<T>? options)
    {
        ShopPlan<T> copy;
        using (LockNow())
        {
            ShopPlan<T> plan = _plan is { } present && order.IsPlain && order.Release <= present.Now.Time ? present : UsePlan();
            Offer<T> quick = Promising<T>.Inquire(plan, order, plan.DemandOf(order), out _);
            if (options is null || quick.Status == SolveStatus.Optimal)
            {
                return quick;
            }

            copy = PlanCopy<T>.Of(plan, plan.Settings);
        }

        // An inquiry's id may be anything, but within a search it must be the only one of its kind.
        long id = long.MinValue;
        while (copy.Find(id) is not null)
        {
            id++;
        }

        Transaction<T> transaction = new Transaction<T>().Begin(copy, options);
        Promising<T>.Promise(transaction, [order with { Key = id }], wanted: null);
        return transaction.Offer.GetValueOrDefault();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Offer<T> OfferOf(T due, in Barrier<T> barrier)
    {
        OrderChecks.Horizon(due);
        T end = barrier.End;
        return new() { Due = due, Earliest = end, LowerBound = end, LimitedBy = barrier.Id, Context = _plainContext };
    }
}
