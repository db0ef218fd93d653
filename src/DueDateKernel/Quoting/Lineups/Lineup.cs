using DueDateKernel.Primitives;

namespace DueDateKernel.Quoting;

/// <summary>
/// Orders with releases or arcs, in a sequence that respects the arcs, each as early as it can be. It is immutable, so an
/// inquiry may search it for as long as it likes, and every change is O(n).
/// </summary>
internal sealed class Lineup<T> : IBacklog<T>
    where T : struct, INumber<T>
{
    private readonly BookedOrder<T>[] _orders;

    /// <summary>Takes over the array, and fills in its times.</summary>
    public Lineup(BookedOrder<T>[] orders, in Machine<T> machine)
    {
        (_orders, Machine) = (orders, machine);

        // Kahan's sum, since the error of a plain one would outgrow the grace in a long book.
        (T clock, T excess, T free, T work) = (machine.FreeAt, T.Zero, machine.FreeAt, T.Zero);
        foreach (ref BookedOrder<T> order in orders.AsSpan())
        {
            (clock, excess) = order.Release > clock ? (order.Release, T.Zero) : (clock, excess);
            T step = order.Duration - excess;
            T end = clock + step;
            (clock, excess) = (end, end - clock - step);
            order = order.Timed(T.Max(free, order.Release), T.Max(free, end));
            (free, work) = (order.Completion, work + order.Duration);
        }

        OrderChecks.Horizon(clock);
        Work = work;
    }

    public Machine<T> Machine { get; }

    public ReadOnlySpan<BookedOrder<T>> Orders => _orders;

    public int Count => _orders.Length;

    public T Work { get; }

    /// <summary>No sequence of these orders ends later.</summary>
    public T Horizon => Grace.After(_orders.Aggregate(Machine.FreeAt, (latest, order) => T.Max(latest, order.Release)) + Work);

    public bool HasLateOrders => Array.Exists(_orders, order => order.IsLate);

    /// <summary>Whether an order needs a lineup, and cannot go into the tree.</summary>
    public static bool IsConstrained(T release, IReadOnlyList<long>? after, T now) => release > now || after is { Count: > 0 };

    /// <summary>The latest that an order may end: a late one may not get later.</summary>
    public static T DeadlineOf(in BookedOrder<T> order) => Grace.After(T.Max(order.Due, order.Completion));

    /// <summary>The places of these values from the least to the greatest, ties by place.</summary>
    public static int[] Ascending(ReadOnlySpan<T> values)
    {
        int[] places = new int[values.Length];
        IndexSort.Ascending(values, places, new Workspace<T>());
        return places;
    }

    /// <summary>When the machine is free for the order at a place.</summary>
    public T FreeBefore(int place) => place == 0 ? Machine.FreeAt : _orders[place - 1].Completion;

    public int PlaceOf(long id) => Array.FindIndex(_orders, order => order.Id == id);

    public TField[] Column<TField>(Converter<BookedOrder<T>, TField> field) => Array.ConvertAll(_orders, field);

    /// <summary>The orders at these places, in this sequence.</summary>
    public Lineup<T> Pick(int[] places) => new(Array.ConvertAll(places, place => _orders[place]), Machine);

    public Lineup<T> With(BookedOrder<T> order, int place) => new([.. Orders[..place], order, .. Orders[place..]], Machine);

    /// <summary>Takes an order out, and keeps the arcs that leave it.</summary>
    public Lineup<T> Without(int place) => new([.. Orders[..place], .. Orders[(place + 1)..]], Machine);

    /// <summary>The arcs, between places.</summary>
    public PrecedenceGraph Arcs()
    {
        Dictionary<long, int> places = new(Count);
        for (int place = 0; place < Count; place++)
        {
            if (!places.TryAdd(_orders[place].Id, place) || Machine.Runs(_orders[place].Id))
            {
                throw OrderChecks.Duplicate(_orders[place].Id);
            }
        }

        Arc[] arcs =
        [
            .. _orders.SelectMany((order, place) => (order.After ?? []).Select(id => places.TryGetValue(id, out int before)
                ? new Arc(before, place)
                : throw OrderChecks.UnknownPredecessor(order.Id, id))),
        ];
        return new(Count, arcs);
    }

    /// <summary>The places in the order of promises, if no release or arc is left and that order harms no one.</summary>
    public int[]? PlainSequence()
    {
        if (Array.Exists(_orders, order => IsConstrained(order.Release, order.After, Machine.Now)))
        {
            return null;
        }

        int[] byPromise = Ascending(Column(order => order.Due));
        return SlipOf(Pick(byPromise), byPromise) is null ? byPromise : null;
    }

    public BookedOrder<T>? Find(long id) => PlaceOf(id) is >= 0 and int place ? _orders[place] : null;

    /// <summary>The most that fits between two neighbours. Another sequence might have room for more.</summary>
    public T WorkBy(T date)
    {
        (T most, T latestEnd) = (T.Max(T.Zero, date - FreeBefore(Count)), date);
        for (int place = Count - 1; place >= 0; place--)
        {
            ref readonly BookedOrder<T> order = ref _orders[place];
            T deadline = T.Max(order.Due, order.Completion);
            latestEnd = (place == Count - 1 ? deadline : T.Min(deadline, latestEnd)) - order.Duration;
            most = T.Max(most, T.Min(date, latestEnd) - FreeBefore(place));
        }

        return most;
    }

    public bool CanGoFirst(long id)
    {
        int place = PlaceOf(id);
        int[] sequence = [place, .. Enumerable.Range(0, Count).Where(other => other != place)];
        return SlipOf(Pick(sequence), sequence) is null;
    }

    public int List(Span<BookedOrder<T>> destination, bool onlyLate)
    {
        int count = 0;
        for (int place = 0; place < Count && count < destination.Length; place++)
        {
            if (!onlyLate || _orders[place].IsLate)
            {
                destination[count++] = _orders[place];
            }
        }

        return count;
    }

    public IBacklog<T>? Remove(long id)
    {
        BookedOrder<T> Freed(BookedOrder<T> order) => order.After?.Contains(id) == true
            ? order with { After = [.. order.After.Where(before => before != id)] }
            : order;

        return PlaceOf(id) < 0 ? null : new Lineup<T>([.. _orders.Where(order => order.Id != id).Select(Freed)], Machine);
    }

    public IBacklog<T> SetDuration(long id, T duration, out Slip<T>? slip) =>
        Retimed(Column(order => order.Id == id ? order with { Duration = duration } : order), Machine, out slip);

    public IBacklog<T> SetMachine(in Machine<T> machine, out Slip<T>? slip) => Retimed([.. _orders], machine, out slip);

    private Lineup<T> Retimed(BookedOrder<T>[] orders, in Machine<T> machine, out Slip<T>? slip)
    {
        Lineup<T> next = new(orders, machine);
        slip = SlipOf(next, formerPlaces: null);
        return next;
    }

    private Slip<T>? SlipOf(Lineup<T> next, int[]? formerPlaces)
    {
        Slip<T>? slip = null;
        for (int place = Count - 1; place >= 0 && slip is null; place--)
        {
            slip = Slip<T>.Between(_orders[formerPlaces?[place] ?? place], next._orders[place]);
        }

        return slip;
    }
}
