using System.Text.Json;
using static DueDateKernel.Tests.Quoting.NaiveShop;

namespace DueDateKernel.Tests.Quoting;

/// <summary>
/// Makes every kind of change in random shops, beside a <see cref="NaiveShop"/>. The book chooses the sequences, and the model
/// checks what follows from them. A second book follows by the records alone.
/// </summary>
public abstract class ShopBookModelTests<T>(int parts)
    where T : struct, INumber<T>
{
    private const int MostTriedInFull = 4;

    private static readonly string[] Families = ["red", "blue", "green", null];

    private Random _random;
    private NaiveShop _shop;
    private OrderBook<T> _book, _replica;
    private BookedOrder<T>[] _plan;
    private bool _hasSetups, _hasArcs;

    [Theory]
    [InlineData(36, 30, 4)]
    [InlineData(12, 60, 20)]
    public void Agrees_with_a_naive_shop(int shops, int steps, int mostOrders)
    {
        for (int seed = 0; seed < shops; seed++)
        {
            Open(seed);
            for (int step = 0; step < steps; step++)
            {
                Item some = _shop.Orders.Count == 0 ? null : Pick([.. _shop.Orders.Values]);
                Action change = (some is null ? 0 : _random.Next(20)) switch
                {
                    < 9 when _shop.Orders.Count < mostOrders => Promise,
                    < 10 => () => Change(BookChange<T>.Cancel(some.Key), () => _shop.Remove(some.Key)),
                    < 11 => () => Change(BookChange<T>.Confirm(some.Key), () => some.HeldUntil = null),
                    < 14 => () => Amend(some),
                    < 15 => () => Start(some),
                    < 16 => () => Finish(some),
                    < 17 => Down,
                    < 19 => Advance,
                    _ => _random.Next(2) == 0 ? Adopt : Configure,
                };
                change();
            }
        }
    }

    private double Margin => Number(_book.Settings.Margin);

    private void Open(int seed)
    {
        _random = new((seed * 31) + parts);
        (_hasSetups, _hasArcs) = (seed % 2 == 1, seed / 2 % 2 == 1);
        _shop = new()
        {
            Stations =
            [
                .. Enumerable.Range(0, 1 + (seed % 3)).Select(index => new Station
                {
                    Id = $"M{index}",
                    Slowness = parts == 1 ? 1 : _random.Next(1, 3),
                    Ready = _random.Next(3),
                    Family = Pick(Families),
                }),
            ],
            Setup = _hasSetups ? _random.Next(3) : 0,
            Setups = !_hasSetups ? [] : new() { [("red", "blue")] = _random.Next(9), [("blue", "red")] = _random.Next(9) },
        };
        BookSettings<T> settings = new()
        {
            Machines =
            [
                .. _shop.Stations.Select(station => new Machine<T>(station.Id)
                {
                    Speed = T.One / T.CreateChecked(station.Slowness),
                    Ready = As(station.Ready),
                    Family = station.Family,
                }),
            ],
            Setup = As(_shop.Setup),
            Setups = [.. _shop.Setups.Select(entry => new Changeover<T>(entry.Key.Item1, entry.Key.Item2, As(entry.Value)))],
        };
        (_book, _plan) = (new(settings, []), []);
        _replica = Copy(_book);
        _book.Journal = record => Assert.True(_replica.Replay(Copy(record)));
    }

    private void Promise()
    {
        List<Item> lines = [];
        for (int count = _random.Next(4) == 0 ? 2 : 1; lines.Count < count;)
        {
            lines.Add(Draw(lines));
        }

        double? requested = _random.Next(2) == 0 ? Soon(12) : null;
        Order<T>[] cart = [.. lines.Select(line => OrderOf(line, requested)).Reverse()];
        Offer<T> quick = _book.Preview(BookChange<T>.Promise(cart)).Offer.Value;
        CheckQuickOffer(lines, quick);
        SearchOptions<T> options = Movable().Length + lines.Count <= MostTriedInFull + 1 && _random.Next(2) == 0 ? new() : null;
        Offer<T> offer = _book.Preview(BookChange<T>.Promise(cart), options).Offer.Value;
        if (options is not null)
        {
            double least = _shop.Earliest([.. Steps().Where(IsFrozen)], [.. Movable(), .. lines], DeadlineOf, [.. lines]);
            Assert.Equal((least, SolveStatus.Optimal), (Number(offer.Earliest), offer.Status));
            Assert.InRange(least, Number(quick.LowerBound), Number(quick.Earliest));
        }

        double safe = Number(offer.Earliest) + Margin;
        Assert.Equal(Math.Max(safe, requested ?? 0), Number(offer.Due));
        if (_random.Next(6) == 0)
        {
            double due = Math.Floor(safe) - _random.Next(1, 9);
            Assert.False(Change(BookChange<T>.Promise(cart, As(due)), () => { }, options).IsAccepted);
            Change(BookChange<T>.Rush(cart, As(due)), () => Add(lines, due, null));
            return;
        }

        double? until = _random.Next(4) == 0 ? Soon(2) + 1 : null;
        Dictionary<Item, double> deadlines = _shop.Orders.Values.ToDictionary(order => order, DeadlineOf);
        (Item, int)[] frozen = [.. Steps().Where(IsFrozen)];
        ChangeResult<T> result = Change(
            BookChange<T>.Promise(cart, offer.Due, until is { } time ? As(time) : null),
            () => Add(lines, Number(offer.Due), until),
            options);
        Assert.True(result.IsAccepted && result.Slips is [] && result.Orders.Count == cart.Length);
        Assert.All(result.Orders, line => Assert.True(Number(line.Completion) <= Number(offer.Due) - Margin));
        Assert.All(deadlines, each => Assert.True(Number(Row(each.Key).Completion) <= each.Value));
        Assert.Equal(frozen, Steps().Where(step => frozen.Contains(step)));
    }

    // Every position is tried. Where set-ups or arcs allow more than the tree looks for, it may miss the best.
    private void CheckQuickOffer(List<Item> lines, Offer<T> quick)
    {
        if (lines is not [var line] || _hasArcs)
        {
            return;
        }

        List<(Item Order, int Machine)> steps = [.. Steps()];
        double best = (
            from place in Enumerable.Range(0, steps.Count + 1)
            from machine in Enumerable.Range(0, _shop.Stations.Length)
            where line.Machines?.Contains($"M{machine}") != false
                && !steps[place..].Exists(step => step.Machine == machine && IsFrozen(step))
            let ends = _shop.Time([.. steps[..place], (line, machine), .. steps[place..]])
            where steps.TrueForAll(step => ends[step.Order.Key] <= DeadlineOf(step.Order))
            select ends[line.Key]).Min();
        Assert.True(_hasSetups ? Number(quick.Earliest) >= best : Number(quick.Earliest) == best);
        Assert.Equal(Number(quick.Earliest), Number(_replica.Inquire(OrderOf(line, null)).Earliest));

        T date = As(Soon(9));
        Assert.True(_book.WorkBy(date) is var work
            && (Number(work) == 0 || _hasSetups || Number(_book.Inquire(work).Due) <= Number(date)));
    }

    private void Amend(Item order)
    {
        double? Maybe(double value) => _random.Next(3) == 0 ? value : null;
        Moment<T>? At(double? time) => time is { } known ? As(known) : null;
        (double? duration, double? release, double? due, double? done) =
            (Maybe(_random.Next(12)), Maybe(Soon(6)), Maybe(Soon(9)), Maybe(_random.Next(5)));
        Change(BookChange<T>.Amend(order.Key, At(duration)?.Number, At(release), At(due), At(done)?.Number), () =>
        {
            Station station = Array.Find(_shop.Stations, station => station.Running == order);
            (order.Duration, order.Due, order.Done) = (duration ?? order.Duration, due ?? order.Due, done ?? order.Done);
            order.Release = station is null ? release ?? order.Release : order.Release;
            if (station is not null && done is { } work)
            {
                (station.SetupLeft, station.Worked) = (0, work * station.Slowness);
            }
        });
    }

    private void Start(Item order)
    {
        Station station = Pick(_shop.Stations);
        Change(BookChange<T>.Start(order.Key, station.Id), () =>
        {
            if (station.Running == order)
            {
                return;
            }

            foreach (Station left in _shop.Stations.Where(
                each => each.Running is not null && (each == station || each.Running == order)))
            {
                left.Running.Done = Math.Min(left.Running.Duration, left.Worked / left.Slowness);
                left.Running = null;
            }

            station.SetupLeft = _shop.SetupBefore(order, station.Family);
            station.Worked = Math.Min(order.Done, order.Duration) * station.Slowness;
            (station.Running, station.Family, station.Ready) = (order, order.Family, Math.Min(station.Ready, _shop.Now));
            (order.After, order.HeldUntil) = ([], null);
            order.Release = Math.Min(order.Release, _shop.Now + station.SetupLeft);
            order.Machines = order.Machines is null ? null : [.. order.Machines, station.Id];
        });
    }

    private void Finish(Item order) => Change(BookChange<T>.Finish(order.Key), () =>
    {
        Station station = _shop.Stations.Single(station => station.Id == Row(order).Machine);
        station.Family = station.Running is null ? order.Family : station.Family;
        _shop.Remove(order.Key);
    });

    private void Down()
    {
        (Station station, double until) = (Pick(_shop.Stations), _shop.Now + _random.Next(9));
        Change(BookChange<T>.Down(As(until), station.Id), () => station.Ready = until);
    }

    private void Advance()
    {
        double now = _shop.Now + _random.Next(5);
        Change(BookChange<T>.Advance(As(now)), () =>
        {
            _shop.Advance(now);
            _shop.Orders.Values.Where(order => order.HeldUntil <= now).ToList().ForEach(order => _shop.Remove(order.Key));
        });
    }

    // The frozen zone ends between two whole times, so that rounding cannot decide who is in it.
    private void Configure() => Change(
        BookChange<T>.Configure(
            _book.Settings with { Margin = As(_random.Next(3)), Frozen = As(_random.Next(2) * (parts == 1 ? 4 : 3.25)) }),
        () => { });

    // Two orders that are neighbours in time change places, which is declined if one waits for the other or is harmed.
    private void Adopt()
    {
        List<(Item Order, int Machine)> steps = [.. Steps().Where(step => !IsFrozen(step))];
        if (steps.Count > 1)
        {
            steps.Reverse(_random.Next(steps.Count - 1), 2);
            Dictionary<OrderKey, double> ends = _shop.Time([.. Steps().Where(IsFrozen), .. steps]);
            bool isHarmless = ends is not null && _plan.All(row => ends[row.Key] <= Number(T.Max(row.Due, row.Completion)));
            IEnumerable<ScheduledJob<T>> jobs =
                steps.Select((step, place) =>
                    new ScheduledJob<T>($"{step.Order.Key}", As(place), As(place)) { Machine = $"M{step.Machine}" });
            Assert.Equal(isHarmless, Change(BookChange<T>.Adopt(jobs), () => { }).IsAccepted);
        }
    }

    private ChangeResult<T> Change(BookChange<T> change, Action inModel, SearchOptions<T> options = null)
    {
        string before = JsonSerializer.Serialize(_book);
        ChangeResult<T> preview = _book.Preview(change, options);
        Assert.Equal(before, JsonSerializer.Serialize(_book));
        ChangeResult<T> result = _book.Apply(change, options);
        Assert.Equal(preview.IsAccepted, result.IsAccepted);
        Assert.Equal(SetOf(preview.Slips), SetOf(result.Slips));
        string after = JsonSerializer.Serialize(_book);
        Assert.Equal(after, result.IsAccepted ? JsonSerializer.Serialize(_replica) : before);
        if (result.IsAccepted)
        {
            inModel();
            CheckPlan(result.Slips);
        }

        if (_random.Next(10) == 0)
        {
            _replica = Copy(_book);
            Assert.Equal(
                _plan.Select(row => (row.Key, row.Start, row.Completion)),
                _replica.ListPlan().Select(row => (row.Key, row.Start, row.Completion)));
        }

        return result;
    }

    private void CheckPlan(IReadOnlyList<Slip<T>> slips)
    {
        double Tardiness(BookedOrder<T> row) => Math.Max(0, Number(row.Completion) - Number(row.Due));
        Dictionary<OrderKey, double> before = _plan.ToDictionary(row => row.Key, Tardiness);
        _plan = _book.ListPlan();
        Dictionary<OrderKey, double> ends = _shop.Time(Steps());
        Assert.Equal(_shop.Orders.Count, _plan.Length);
        foreach (BookedOrder<T> row in _plan)
        {
            Item order = _shop.Orders[row.Key];
            Assert.Equal(
                (order.Due, ends[row.Key], order.HeldUntil is null),
                (Number(row.Due), Number(row.Completion), row.HeldUntil is null));
            Assert.True(order.Machines?.Contains(row.Machine) != false && row.IsLate == Tardiness(row) > 0);
        }

        Assert.Equal(
            _plan.Where(row => row.IsLate).Select(row => row.Key).ToHashSet(),
            _book.ListLate().Select(row => row.Key).ToHashSet());
        Assert.Equal(
            _plan.Where(row => Tardiness(row) > before.GetValueOrDefault(row.Key)).Select(row => (row.Key, Tardiness(row)))
                .ToHashSet(),
            SetOf(slips));

        // A promise is reported broken only if no sequence keeps them all.
        if (Movable() is { Length: <= MostTriedInFull } movable && Margin + Number(_book.Settings.Frozen) == 0
            && slips.Any(slip => before.GetValueOrDefault(slip.Key) == 0 && movable.Contains(_shop.Orders[slip.Key])))
        {
            Assert.Equal(double.PositiveInfinity, _shop.Earliest([], movable, order => order.Due, []));
        }
    }

    private Item Draw(List<Item> cart) => new()
    {
        Key = _random.Next(3) switch
        {
            0 => _random.NextInt64(),
            1 => $"SO-{_random.NextInt64()}",
            _ => (OrderKey)Guid.Parse($"{_random.NextInt64():x32}"),
        },
        Duration = _random.Next(10),
        Release = _random.Next(3) == 0 ? Soon(6) : 0,
        Family = _hasSetups ? Pick(Families) : null,
        Setup = _hasSetups && _random.Next(4) == 0 ? _random.Next(5) : null,
        Machines = _random.Next(3) == 0 ? [Pick(_shop.Stations).Id] : null,
        After = [.. _shop.Orders.Values.Concat(cart).Where(_ => _hasArcs && _random.Next(_shop.Orders.Count + 3) == 0).Select(
            order => order.Key)],
    };

    private Order<T> OrderOf(Item line, double? requested) => new(line.Key, As(line.Duration))
    {
        Release = As(line.Release),
        Requested = requested is { } date ? As(date) : null,
        Family = line.Family,
        Setup = line.Setup is { } setup ? As(setup) : null,
        Machines = line.Machines,
        AfterKeys = [.. line.After],
    };

    private void Add(List<Item> lines, double due, double? heldUntil) => lines.ForEach(line =>
    {
        (line.Due, line.HeldUntil) = (due, heldUntil);
        _shop.Orders.Add(line.Key, line);
    });

    private IEnumerable<(Item Order, int Machine)> Steps() =>
        _plan.Where(row => !row.IsStarted).Select(row => (_shop.Orders[row.Key], row.Machine[1] - '0'));

    private bool IsFrozen((Item Order, int Machine) step) =>
        Number(Row(step.Order).Start) < _shop.Now + Number(_book.Settings.Frozen);

    private Item[] Movable() => [.. Steps().Where(step => !IsFrozen(step)).Select(step => step.Order)];

    private double DeadlineOf(Item order) =>
        _shop.Orders.ContainsKey(order.Key)
            ? Math.Max(order.Due - Margin, Number(Row(order).Completion))
            : double.PositiveInfinity;

    private BookedOrder<T> Row(Item order) => Array.Find(_plan, row => row.Key == order.Key);

    private HashSet<(OrderKey, double)> SetOf(IEnumerable<Slip<T>> slips) =>
        [.. slips.Select(slip => (slip.Key, Number(slip.Tardiness)))];

    private double Soon(int perOrder) => _shop.Now + _random.Next(perOrder * (_shop.Orders.Count + 2));

    private TItem Pick<TItem>(TItem[] items) => items[_random.Next(items.Length)];

    private static TValue Copy<TValue>(TValue value) => JsonSerializer.Deserialize<TValue>(JsonSerializer.Serialize(value));

    private T As(double count) => T.CreateChecked(4 * count) / T.CreateChecked(4 * parts);

    private double Number(T time) => Math.Round(double.CreateChecked(time) * parts * 4) / 4;
}

public sealed class ShopBookModelTestsInDouble() : ShopBookModelTests<double>(10);

public sealed class ShopBookModelTestsInLong() : ShopBookModelTests<long>(1);

public sealed class ShopBookModelTestsInRational() : ShopBookModelTests<Rational>(3);
