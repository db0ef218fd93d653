namespace DueDateKernel.Benchmarks;

/// <summary>
/// The order book against the runtime's own structures of the same size, which do less: they know nothing of slack.
/// </summary>
internal static class OrderBookContests
{
    public static readonly int[] Sizes = [100, 10_000, 1_000_000];

    private const int Probes = 1 << 18;

    public static IEnumerable<Contest> All =>
    [
        .. Sizes.Select(size => new Contest("book-inquire", size, "binary-search", () => Inquire(size))),
        .. Sizes.Select(size => new Contest("book-accept-cancel", size, "sorted-set", () => AcceptAndCancel(size))),
        .. Sizes.Select(size => new Contest("book-load", size, "array-sort", () => Load(size))),
        .. ShopBookContests.All,
    ];

    /// <summary>
    /// Orders that take 1 on average, shuffled. The slack grows along the plan from 0 to the size, with some noise, so a duration
    /// drawn from that range is held back at a random place: no path through the tree is favoured.
    /// </summary>
    public static BookedOrder<double>[] Orders(Random random, int size)
    {
        double clock = 0;
        BookedOrder<double>[] orders = Inputs.Of(size, place =>
        {
            double duration = 0.5 + random.NextDouble();
            return new BookedOrder<double>(0, duration, (clock += duration) + place + (2 * random.NextDouble()));
        });
        random.Shuffle(orders);
        return Inputs.Of(size, id => orders[id] with { Id = id });
    }

    private static Contestants Inquire(int size)
    {
        Random random = new(size);
        BookedOrder<double>[] orders = Orders(random, size);
        OrderBook<double> book = new(orders);
        double[] promises = [.. orders.Select(order => order.Due).Order()];
        double[] durations = Inputs.Uniform(random, Probes, size);
        return new(
            Probes,
            input => Array.BinarySearch(promises, 2 * durations[input]),
            input => book.Inquire(durations[input]).Due,
            SameAnswer: false);
    }

    // Each call adds one order and removes the oldest of a few, so that the two do not share a path.
    private static Contestants AcceptAndCancel(int size)
    {
        const int InFlight = 8;
        Random random = new(size);
        BookedOrder<double>[] orders = Orders(random, size);
        OrderBook<double> book = new(orders, capacity: size + InFlight + 1);
        SortedSet<double> set = [.. orders.Select(order => order.Due)];
        double[] dates = Inputs.Uniform(random, Probes, 2 * size);
        long id = size + InFlight;
        return new(
            Probes,
            input => set.Add(dates[input]) & set.Remove(dates[(input - InFlight) & (Probes - 1)]) ? 1 : 0,
            input => book.Accept(new(++id, dates[input] / 32) { Requested = dates[input] }).Due
                + (book.Cancel(id - InFlight) ? 1 : 0),
            SameAnswer: false);
    }

    private static Contestants Load(int size)
    {
        BookedOrder<double>[][] books = Inputs.Rotation(size, random => Orders(random, size));
        (double[] promises, int[] indices) = (new double[size], new int[size]);
        return new(
            books.Length,
            _ =>
            {
                Array.Sort(promises, indices);
                return size;
            },
            input => new OrderBook<double>(books[input]).Count,
            SameAnswer: false,
            BeforeBaseline: input =>
            {
                for (int index = 0; index < size; index++)
                {
                    (promises[index], indices[index]) = (books[input][index].Due, index);
                }
            });
    }
}
