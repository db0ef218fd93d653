namespace DueDateKernel.Quoting;

/// <summary>The earliest safe place for one more order in a lineup whose sequence stays as it is. It takes O(n).</summary>
internal sealed class Opening<T>
    where T : struct, INumber<T>
{
    private readonly Lineup<T> _others;
    private readonly BookedOrder<T> _order;
    private readonly bool[] _isSafe;

    /// <param name="others">The lineup, without the order.</param>
    /// <param name="order">The order. Its promise is not read.</param>
    /// <param name="lastPlace">A place that is known to be safe, such as the end. No later one is tried.</param>
    public Opening(Lineup<T> others, BookedOrder<T> order, int lastPlace)
    {
        (_others, _order, _isSafe, Place) = (others, order, new bool[lastPlace + 1], lastPlace);
        _isSafe[lastPlace] = true;
        ReadOnlySpan<BookedOrder<T>> orders = others.Orders;
        HashSet<long> predecessors = [.. order.After ?? []];

        // How far the order at a place can be put off, and whose promise says so. Idle time behind it absorbs a delay.
        (T room, long tightest) = (T.Zero, 0);
        for (int place = orders.Length - 1; place >= 0 && !predecessors.Contains(orders[place].Id); place--)
        {
            ref readonly BookedOrder<T> next = ref orders[place];
            T own = Lineup<T>.DeadlineOf(next) - next.Completion;
            T behind = place + 1 < orders.Length ? room + (orders[place + 1].Start - next.Completion) : own;
            (room, tightest) = own <= behind ? (own, next.Id) : (behind, tightest);
            if (place < lastPlace && (_isSafe[place] = EndAt(place) - next.Start <= room))
            {
                (Place, LimitedBy) = (place, null);
            }
            else if (place == Place - 1 && EndAt(place) < Completion)
            {
                LimitedBy = tightest;
            }
        }
    }

    public int Place { get; }

    public T Completion => EndAt(Place);

    /// <summary>The order that would be harmed if this one went a place further up.</summary>
    public long? LimitedBy { get; }

    /// <summary>The lineup with the order at <see cref="Place"/>, promised for when it ends there.</summary>
    public Lineup<T> AtEarliest() => _others.With(_order with { Due = Completion }, Place);

    /// <summary>
    /// The lineup with the order promised for <paramref name="due"/>. It stands back for orders that are more urgent or end
    /// before its release, which leaves the most room for the next inquiry.
    /// </summary>
    public Lineup<T> Promised(T due)
    {
        int chosen = Place;
        for (int place = Place + 1; place < _isSafe.Length && EndAt(place) <= due; place++)
        {
            ref readonly BookedOrder<T> passed = ref _others.Orders[place - 1];
            if (passed.Due > due && passed.Completion > _order.Release)
            {
                break;
            }

            chosen = _isSafe[place] ? place : chosen;
        }

        return _others.With(_order with { Due = due }, chosen);
    }

    private T EndAt(int place) => T.Max(_others.FreeBefore(place), _order.Release) + _order.Duration;
}
