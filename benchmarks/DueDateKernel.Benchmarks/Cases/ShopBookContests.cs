namespace DueDateKernel.Benchmarks;

/// <summary>Books with releases, and whole shops, against plain structures and loops of the same size.</summary>
internal static class ShopBookContests
{
    private const int Probes = 1 << 16, MachineCount = 3, FamilyCount = 10, InFlight = 8;

    private static readonly int[] Sizes = [5_000, 100_000];
    private static readonly string[] Families = Inputs.Of(FamilyCount, family => $"F{family}");

    public static IEnumerable<Contest> All =>
    [
        .. Sizes.Select(size => new Contest("book-releases-inquire", size, "binary-search", () => Inquire(Loose(size), size))),
        .. Sizes.Select(size => new Contest("book-packed-inquire", size, "binary-search", () => Inquire(Packed(size), 2))),
        .. Sizes.Select(size => new Contest("book-releases-accept-cancel", size, "sorted-set", () => AcceptAndCancel(size))),
        new("book-shop-inquire", Sizes[0], "one-pass", () => InquireOfShop(Sizes[0])),
    ];

    // Every tenth order has a release, for half of which the machine waits. The slack grows along the plan, so a duration drawn
    // from its range is held back at a random place.
    private static OrderBook<double> Loose(int size)
    {
        (Random random, double clock) = (new(size), 0);
        BookedOrder<double>[] orders = Inputs.Of(size, id =>
        {
            double duration = 0.5 + random.NextDouble();
            double release = id % 10 == 9 ? clock + (2 * random.NextDouble()) - 1 : 0;
            clock = Math.Max(clock, release) + duration;
            return new BookedOrder<double>(id, duration, clock + id + (2 * random.NextDouble())) { Release = release };
        });
        return new(orders, capacity: size + InFlight + 1);
    }

    // Every order was promised its earliest date, so none has slack, and before many releases a gap is left that few can use.
    private static OrderBook<double> Packed(int size)
    {
        (Random random, OrderBook<double> book) = (new(size), new());
        for (int id = 0; id < size; id++)
        {
            book.Accept(new(id, 0.5 + random.NextDouble()) { Release = id % 10 == 0 ? size * random.NextDouble() : 0 });
        }

        return book;
    }

    // Every tenth inquiry has a release too.
    private static Contestants Inquire(OrderBook<double> book, double longest)
    {
        Random random = new(book.Count);
        double[] promises = [.. book.ListPlan().Select(order => order.Due).Order()];
        (double[] durations, double[] dates) =
            (Inputs.Uniform(random, Probes, longest), Inputs.Uniform(random, Probes, promises[^1]));
        return new(
            Probes,
            input => Array.BinarySearch(promises, dates[input]),
            input =>
                book.Inquire(new Order<double>(0, durations[input]) { Release = input % 10 == 0 ? dates[input] / 2 : 0 }).Due,
            SameAnswer: false);
    }

    private static Contestants AcceptAndCancel(int size)
    {
        (Random random, OrderBook<double> book, long id) = (new(size), Loose(size), size + InFlight);
        SortedSet<double> set = [.. book.ListPlan().Select(order => order.Due)];
        (double[] durations, double[] dates) = (Inputs.Uniform(random, Probes, 2), Inputs.Uniform(random, Probes, 2 * size));
        Order<double> Next(int input) =>
            new(++id, durations[input]) { Requested = dates[input], Release = input % 10 == 0 ? dates[input] / 2 : 0 };
        return new(
            Probes,
            input => set.Add(dates[input]) & set.Remove(dates[(input - InFlight) & (Probes - 1)]) ? 1 : 0,
            input => book.Accept(Next(input)).Due + (book.Cancel(id - InFlight) ? 1 : 0),
            SameAnswer: false);
    }

    // The pass only times the orders, from flat arrays and a dense table of set-ups. It looks for no place.
    private static Contestants InquireOfShop(int size)
    {
        Random random = new(size);
        double[] setups = Inputs.Of(FamilyCount * FamilyCount, pair => pair % (FamilyCount + 1) == 0 ? 0 : random.NextDouble());
        BookSettings<double> settings = new()
        {
            Machines = Machine<double>.Identical(MachineCount),
            Setups = Inputs.Of(
                setups.Length,
                pair => new Changeover<double>(Families[pair / FamilyCount], Families[pair % FamilyCount], setups[pair])),
        };
        Order<double> Draw(int id) => new(id, 0.1 + (2 * random.NextDouble()))
        {
            Family = Families[random.Next(FamilyCount)],
            Release = id % 10 == 0 ? size * random.NextDouble() / MachineCount : 0,
            Requested = id % 2 == 0 ? size * random.NextDouble() / 2 : null,
        };
        OrderBook<double> book = new(settings, []);
        Array.ForEach(Inputs.Of(size, Draw), order => book.Accept(order));
        (double Release, double Duration, int Family)[][] machines =
        [
            .. book.ListPlan().GroupBy(order => order.Machine).Select(
                orders =>
                    orders.Select(order => (order.Release, order.Duration, Array.IndexOf(Families, order.Family))).ToArray()),
        ];
        Order<double>[] inquiries = Inputs.Of(Probes / 16, Draw);
        return new(inquiries.Length, _ => Pass(machines, setups), input => book.Inquire(inquiries[input]).Due, SameAnswer: false);
    }

    private static double Pass((double Release, double Duration, int Family)[][] machines, double[] setups)
    {
        double end = 0;
        foreach ((double Release, double Duration, int Family)[] orders in machines)
        {
            (double clock, int last) = (0, 0);
            foreach ((double release, double duration, int family) in orders)
            {
                (clock, last) = (double.MaxNative(clock + setups[(last * FamilyCount) + family], release) + duration, family);
            }

            end = Math.Max(end, clock);
        }

        return end;
    }
}
