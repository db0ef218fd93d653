using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>
/// One thing that happens in a shop. <see cref="OrderBook{T}.Apply"/> makes the change, and
/// <see cref="OrderBook{T}.Preview"/> tells what it would do.
/// </summary>
/// <remarks>
/// <see cref="Amend"/>, <see cref="Start"/>, <see cref="Finish"/> and <see cref="Down"/> record facts. The book never declines a
/// fact, whomever it makes late.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public sealed class BookChange<T>
    where T : struct, INumber<T>
{
    private BookChange(OrderKey[] subjects, Action<Transaction<T>> run) => (Subjects, Run) = (subjects, run);

    /// <summary>The orders that it names.</summary>
    internal OrderKey[] Subjects { get; }

    internal Action<Transaction<T>> Run { get; }

    /// <summary>Promises one date to an order, or to all the lines of a cart or none. It harms no other promise.</summary>
    /// <param name="lines">The lines. They may wait for each other, and share the latest request and the longest buffer.</param>
    /// <param name="due">
    /// A date that was offered, which is declined if it is no longer safe. Without it, the one offered now.
    /// </param>
    /// <param name="holdUntil">When the lines leave the book again, unless they are confirmed. A date is real time.</param>
    public static BookChange<T> Promise(IEnumerable<Order<T>> lines, Moment<T>? due = null, Moment<T>? holdUntil = null)
    {
        Order<T>[] cart = Listed(lines);
        return new(Array.ConvertAll(cart, line => line.Key), change => Promising<T>.Promise(change, cart, due, holdUntil));
    }

    /// <summary>Promises a date whether it is safe or not. Other orders give way, and may become late.</summary>
    public static BookChange<T> Rush(IEnumerable<Order<T>> lines, Moment<T> due)
    {
        Order<T>[] cart = Listed(lines);
        return new(Array.ConvertAll(cart, line => line.Key), change => RushOrder<T>.Force(change, cart, due));
    }

    /// <summary>Turns holds into promises. It is an error if one has expired.</summary>
    public static BookChange<T> Confirm(params IEnumerable<OrderKey> orders)
    {
        OrderKey[] keys = Listed(orders);
        return new(keys, change => Facts<T>.Confirm(change, keys));
    }

    /// <summary>Takes orders or holds out, with their arcs. With set-ups, that can make others later.</summary>
    public static BookChange<T> Cancel(params IEnumerable<OrderKey> orders)
    {
        OrderKey[] keys = Listed(orders);
        return new(keys, change => Facts<T>.Cancel(change, keys));
    }

    /// <summary>Records what has become known of an order. What is not given stays.</summary>
    /// <param name="order">The order.</param>
    /// <param name="duration">Its whole duration.</param>
    /// <param name="release">When its material comes.</param>
    /// <param name="due">The date that was agreed anew.</param>
    /// <param name="done">How much of its duration is done by now.</param>
    public static BookChange<T> Amend(
        OrderKey order, T? duration = null, Moment<T>? release = null, Moment<T>? due = null, T? done = null) =>
        new([order], change => Facts<T>.Amend(change, order, duration, release, due, done));

    /// <summary>
    /// Records that a machine has taken an order now, its set-up first, whatever the plan said. An order that was running there
    /// waits again, with the work that it has left.
    /// </summary>
    /// <param name="order">The order. It is confirmed, and no longer waits for anything.</param>
    /// <param name="machine">The machine, if it is not the planned one.</param>
    public static BookChange<T> Start(OrderKey order, string? machine = null) =>
        new([order], change => Facts<T>.Start(change, order, machine));

    /// <summary>Records that an order is finished, whether its start was recorded or not.</summary>
    public static BookChange<T> Finish(OrderKey order) => new([], change => Facts<T>.Finish(change, order));

    /// <summary>Records that a machine stands still from now on. Its started order goes on afterwards.</summary>
    /// <param name="until">When it works again. It replaces an earlier estimate.</param>
    /// <param name="machine">The machine, if there are several.</param>
    public static BookChange<T> Down(Moment<T> until, string? machine = null) =>
        new([], change => Facts<T>.Down(change, until, machine));

    /// <summary>Moves the clock on, which ends the holds that have expired. A time that has passed changes nothing.</summary>
    public static BookChange<T> Advance(Moment<T> now) => new([], change => Facts<T>.Advance(change, now));

    /// <summary>
    /// Replaces the settings. Under a new calendar every promise, release and breakdown keeps its date, and so changes its
    /// number.
    /// </summary>
    public static BookChange<T> Configure(BookSettings<T> settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return new([], change => Facts<T>.Configure(change, settings));
    }

    /// <summary>
    /// Takes over the machines and sequences of a plan for <see cref="OrderBook{T}.ToProblem"/>. It is declined if it harms a
    /// promise, or if the book has gained an order or an arc that the plan does not know.
    /// </summary>
    /// <param name="plan">The jobs of the plan. Each then runs as early as its sequence allows.</param>
    public static BookChange<T> Adopt(IEnumerable<ScheduledJob<T>> plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ScheduledJob<T>[] jobs = [.. plan];
        return new([], change => Adoption<T>.Adopt(change, jobs));
    }

    private static TItem[] Listed<TItem>(IEnumerable<TItem> orders) =>
        (orders ?? throw new ArgumentNullException(nameof(orders))).ToArray() is { Length: > 0 } listed
            ? listed
            : throw new DueDateException(ErrorCode.MissingValue, "Give at least one order.", nameof(orders));
}
