namespace DueDateKernel.Tests.Quoting;

/// <summary>Runs the book beside a plain list. The list counts in whole numbers, and the book in so many parts of one.</summary>
public abstract class OrderBookModelTests<T>(int parts)
    where T : struct, INumber<T>
{
    private readonly Random _random = new(parts);
    private readonly NaiveBook _model = new();
    private readonly OrderBook<T> _book = new();
    private readonly T _parts = T.CreateChecked(parts);

    // The book swells and drains, so that nodes split and merge at every level.
    [Theory]
    [InlineData(1_000_000, 24)]
    [InlineData(10_000, 1_200)]
    public void Agrees_with_a_plain_list(int operations, int mostOrders)
    {
        bool swells = true;
        for (int step = 0; step < operations; step++)
        {
            swells = _model.Waiting.Count == 0 || (swells && _model.Waiting.Count < mostOrders);
            Action operation = _random.Next(20) switch
            {
                < 4 => Inquire,
                < 5 => AskForWork,
                < 6 => ChangeDuration,
                < 7 => Advance,
                < 8 => StartOrFinish,
                < 18 => swells ? Accept : Cancel,
                _ => swells ? Cancel : Accept,
            };
            operation();
            if (step % 200 == 0)
            {
                ComparePlans();
            }
        }
    }

    private void Inquire()
    {
        long duration = Duration();
        Offer<T> offer = _book.Inquire(As(duration));
        Assert.True(_model.Inquire(duration) == (Whole(offer.Earliest), offer.LimitedBy) && offer.Status == SolveStatus.Optimal);
    }

    private void AskForWork()
    {
        long date = Later(_model.Now);
        long work = Whole(_book.WorkBy(As(date)));
        Assert.True((work == 0 || _model.Inquire(work).Earliest <= date) && _model.Inquire(work + 1).Earliest > date);
    }

    private void Accept()
    {
        (long id, long duration, long buffer) = (_random.NextInt64(long.MinValue, long.MaxValue), Duration(), _random.Next(3));
        long safe = _model.Inquire(duration).Earliest + buffer;
        long least = safe - Math.Min(buffer, _model.Now);
        long due = _random.Next(3) == 0 ? least + _random.Next(-1, 2) : Later(_model.Now);
        Order<T> order = new(id, As(duration)) { Buffer = As(buffer) };
        Assert.True(
            _book.TryAccept(order, As(due), out Offer<T> offer) == due >= least
                && Whole(offer.Due) == (due < least ? safe : due));
        if (due < least)
        {
            due = safe + _random.Next(60);
            Assert.True(Whole(_book.Accept(order with { Requested = As(due) }).Due) == due);
        }

        _model.Add(id, duration, due);
    }

    private void Cancel()
    {
        long id = _model.Waiting.Count == 0 ? 0 : _model.Waiting[_random.Next(_model.Waiting.Count)].Id;
        Assert.True(_book.Cancel(id) == _model.Waiting.RemoveAll(order => order.Id == id) > 0);
    }

    private void ChangeDuration()
    {
        (int place, long duration) = (_random.Next(_model.Waiting.Count + 1), Duration());
        if (place < _model.Waiting.Count && _model.Waiting[place] is var order)
        {
            Same(
                _model.HarmOf(() => _model.Waiting[place] = order with { Duration = duration }),
                _book.ChangeDuration(order.Id, As(duration)));
        }
        else if (_model.Running is { } running)
        {
            Same(
                _model.HarmOf(() => _model.Running = running with { Duration = duration }),
                _book.ChangeDuration(running.Id, As(duration)));
        }
    }

    private void Advance()
    {
        long now = _model.Now + _random.Next(12);
        Same(_model.HarmOf(() => _model.Now = now), _book.AdvanceTo(As(now)));
    }

    private void StartOrFinish()
    {
        if (_model.Running is { } running)
        {
            Assert.True(_random.Next(2) == 0 ? _book.Finish(running.Id) : _book.Cancel(running.Id));
            _model.Running = null;
        }
        else if (_model.Waiting.Count > 0)
        {
            int place = _random.Next(4) == 0 ? _random.Next(_model.Waiting.Count) : 0;
            (long id, long duration, long due) = _model.Waiting[place];
            if (duration > 0 && _model.Plan().Take(place).Any(ahead => ahead.Completion + duration > ahead.Due))
            {
                Expect.Error(ErrorCode.Infeasible, "late", () => _book.Start(id));
                return;
            }

            _book.Start(id);
            _model.Waiting.RemoveAt(place);
            _model.Running = (id, duration, due, _model.Now);
        }
    }

    private void ComparePlans()
    {
        List<(long Id, long Due, long Completion)> plan = _model.Plan();
        Assert.True(plan.SequenceEqual(_book.ListPlan().Select(order => (order.Id, Whole(order.Due), Whole(order.Completion)))));
        IEnumerable<long> late = plan.Where(order => order.Completion > order.Due).Select(order => order.Id);
        Assert.True(late.SequenceEqual(_book.ListLate().Select(order => order.Id)));
    }

    private void Same((long, long)? expected, Slip<T>? slip) =>
        Assert.True(slip is { } harm ? expected == (harm.Id, Whole(harm.Tardiness)) : expected is null);

    private long Duration() => _random.Next(20);

    private long Later(long time) => time + _random.Next(30 * (_model.Waiting.Count + 1));

    private T As(long count) => T.CreateChecked(count) / _parts;

    // The check that doubles do not drift: after a million operations a time is still within a few roundings.
    private long Whole(T time)
    {
        double count = double.CreateChecked(time * _parts);
        Assert.True(Math.Abs(count - Math.Round(count)) <= (parts == 1 ? 0 : 2e-14 * (_model.Now + 1e5)));
        return (long)Math.Round(count);
    }
}

public sealed class OrderBookModelTestsInDouble() : OrderBookModelTests<double>(10);

public sealed class OrderBookModelTestsInLong() : OrderBookModelTests<long>(1);

public sealed class OrderBookModelTestsInRational() : OrderBookModelTests<Rational>(3);
