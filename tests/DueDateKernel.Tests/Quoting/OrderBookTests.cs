using System.Text.Json;

namespace DueDateKernel.Tests.Quoting;

public class OrderBookTests
{
    private static readonly DateOnly Monday = new(2027, 3, 1);
    private static readonly WorkingCalendar Office =
        new(Monday, TimeUnit.Hours, "Mon-Fri 08:00-16:00", "Europe/Berlin", [Monday.AddDays(1)], TimeSpan.FromHours(7.5));

    [Fact]
    public void A_stale_offer_is_refused_with_the_new_date()
    {
        OrderBook<int> book = new();
        (Order<int> first, Order<int> second) = (new(1, 4), new(2, 3) { Buffer = 1 });
        Offer<int> offered = book.Inquire(second);
        book.Accept(first);
        Assert.False(book.TryAccept(second, offered.Due, out Offer<int> now));
        Assert.Equal((4, 8, 7, 1L, 1), (offered.Due, now.Due, now.Earliest, now.LimitedBy, book.Count));
    }

    [Fact]
    public void Rounding_neither_breaks_a_promise_nor_hides_a_broken_one()
    {
        OrderBook<double> book = new([new(1, 0.2, 0.3), new(2, 1e15, 2e15)]);
        Assert.Equal((0.1, null), (book.Inquire(0.1).Due, book.Inquire(0.1).LimitedBy));
        Assert.Equal(1, book.Inquire(0.1 + 1e-12).LimitedBy);

        OrderBook<double> timestamps = new([new(1, 1500, 4e15 + 3000)], now: 4e15);
        Assert.Equal((null, 1), (timestamps.Inquire(1500).LimitedBy, timestamps.Inquire(1501).LimitedBy));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(205)]
    [InlineData(5_000)]
    public void Loads_any_number_of_orders_and_lets_them_all_go(int count)
    {
        Random random = new(count);
        BookedOrder<long>[] orders =
            [.. Enumerable.Range(0, count).Select(id => new BookedOrder<long>(id, 2, random.Next(count * 3)))];
        OrderBook<long> book = new(orders, now: 1);
        Assert.Equal(
            orders.OrderBy(order => order.Due).Select((order, place) => (order.Id, 3L + (2 * place))),
            book.ListPlan().Select(order => (order.Id, order.Completion)));
        Assert.Equal(book.ListPlan().Where(order => order.IsLate), book.ListLate());
        Assert.True(orders.All(order => book.Cancel(order.Id)));
        Assert.Equal((0, 6), (book.Count, book.Inquire(5).Due));
    }

    [Fact]
    public void Loading_finds_a_sequence_that_keeps_promises_which_their_own_order_breaks()
    {
        OrderBook<int> book = new([new(1, 2, 8) { Release = 5 }, new(2, 5, 9)]);
        Assert.Equal([(2L, 5), (1L, 7)], book.ListPlan().Select(order => (order.Id, order.Completion)));
    }

    // Rising promises leave every node half full, which is the most room that a book can need.
    [Theory]
    [InlineData(100)]
    [InlineData(10_000)]
    public void Takes_at_most_100_bytes_an_order_and_then_allocates_nothing(int capacity)
    {
        _ = new OrderBook<double>(capacity: 1);
        OrderBook<double> book = null;
        Assert.InRange(Allocation.Of(() => book = new(capacity: capacity)), 0, 100 * capacity);

        var rows = new BookedOrder<double>[3];
        Expect.NoAllocation(() =>
        {
            for (int id = 0; id < capacity; id++)
            {
                book.TryAccept(new(id, 1), book.Inquire(1).Due, out _);
            }

            book.ChangeDuration(7, book.WorkBy(book.Now + capacity + 2));
            book.ListLate(rows);
            while (book.ListPlan(rows) > 0)
            {
                book.Start(rows[0].Id);
                book.AdvanceTo(rows[0].Completion);
                book.Finish(rows[0].Id);
            }
        });
    }

    [Fact]
    public void Returns_to_allocating_nothing_when_the_last_release_has_passed()
    {
        OrderBook<long> book = new(capacity: 10);
        book.Accept(new(1, 2) { Release = 5 });
        book.AdvanceTo(5);
        Expect.NoAllocation(() => Assert.True(book.Accept(new(2, 1)).Due == 8 && book.Cancel(2)));
    }

    [Fact]
    public void With_releases_or_set_ups_an_inquiry_allocates_nothing_and_nor_does_a_plain_change()
    {
        OrderBook<double> book = new(capacity: 300);
        OrderBook<double> shop =
            new(new() { Machines = Machine<double>.Identical(3), Setups = [new("a", "b", 2)], Setup = 1, Frozen = 3 }, []);
        for (int id = 0; id < 200; id++)
        {
            book.Accept(new(id, 1) { Release = id % 10 == 0 ? 2 * id : 0, Buffer = 9 });
            shop.Accept(new(id, 1) { Family = id % 3 == 0 ? "a" : "b" });
        }

        book.Start(book.ListPlan()[0].Id);
        (Order<double> order, var rows) =
            (new("A", 2) { Family = "c", Machines = ["2", "3"], Release = 7 }, new BookedOrder<double>[3]);
        Expect.NoAllocation(() =>
        {
            shop.Inquire(order);
            book.TryAccept(new(-1, 2) { Release = 50 }, book.Inquire(new Order<double>(-1, 2) { Release = 50 }).Due, out _);
            Assert.True(book.Cancel(-1) && book.AdvanceTo(book.Now + 0.01) is null && book.ListPlan(rows) == 3);
        });
    }

    [Fact]
    public void Works_in_dates()
    {
        OrderBook<double> book = new(Office);
        book.Accept(book.NewOrder(1, TimeSpan.FromHours(6), requested: Monday));
        Assert.Equal(TimeSpan.FromHours(10), book.WorkBy(Monday.AddDays(2)));
        Assert.Equal(When.Parse("2027-03-03T09:00+01:00"), book.Inquire(TimeSpan.FromHours(3)).DueAt.Value);
        Assert.Equal(new(1, 1), book.AdvanceTo(When.Parse("2027-03-01T11:00")));
        Assert.Null(book.ChangeDuration(1, TimeSpan.FromHours(5)));
        Assert.Equal(When.Parse("2027-03-01T16:00+01:00"), book.ListPlan()[0].CompletionAt.Value);
        Assert.Throws<InvalidOperationException>(() => new OrderBook<double>().Inquire(TimeSpan.FromHours(1)));
    }

    [Fact]
    public void An_offered_date_is_accepted_however_it_was_rounded()
    {
        (OrderBook<double> book, Random random) = (new(Office), new(1));
        for (int id = 0; id < 3_000; id++)
        {
            Order<double> order = new(id, random.NextDouble());
            DateTimeOffset offered = book.Inquire(order).DueAt.Value;
            Assert.False(book.TryAccept(order, offered.AddSeconds(-1), out _));
            Assert.True(book.TryAccept(order, offered, out _));
        }

        Assert.Empty(book.ListLate());
    }

    [Fact]
    public void Saves_and_restores_everything()
    {
        const string Saved = """
            {"start":"2027-03-01","timeZone":"Europe/Berlin","unit":"hours","shifts":"Mon-Fri 08:00-16:00","dayLength":"15/2",
            "closed":["2027-03-02"],"now":"1","orders":[{"id":9223372036854775807,"duration":"7/3","due":"2","started":"1/2"},
            {"id":2,"duration":"1","due":"20","release":"9"},
            {"id":3,"duration":"1","due":"12","after":[2,9223372036854775807]}]}
            """;
        OrderBook<Rational> book = new(
            [
                new(3, 1, 12) { After = [2, long.MaxValue] },
                new(long.MaxValue, new(7, 3), 2) { IsStarted = true, Start = new(1, 2) },
                new(2, 1, 20) { Release = 9 },
            ],
            now: 1,
            Office);
        Assert.Equal(Saved.ReplaceLineEndings(""), JsonSerializer.Serialize(book));
        Assert.Equal(
            Saved.ReplaceLineEndings(""), JsonSerializer.Serialize(JsonSerializer.Deserialize<OrderBook<Rational>>(Saved)));
    }

    [Theory]
    [InlineData("""{"now":1}""", "no 'orders'")]
    [InlineData("""{"orders":[{"id":1,"duration":2}]}""", "no 'due'")]
    [InlineData("""{"orders":[{"id":1.5,"duration":2,"due":3}]}""", "not a whole number")]
    [InlineData("""{"orders":[{"id":1,"duration":2,"due":3,"releas":1}]}""", "mean 'release'")]
    [InlineData("""{"orders":[{"id":1,"duration":2,"due":3},{"id":1,"duration":2,"due":3}]}""", "Order 1 is in the book already")]
    [InlineData("""{"shifts":"Mon-Fri","orders":[]}""", "'start' and 'unit'")]
    public void Refuses_a_damaged_file(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<OrderBook<double>>(json)).Message);

    [Fact]
    public void Refuses_wrong_calls_and_stays_as_it_was()
    {
        OrderBook<double> book = new([new(1, 1e308, 1e308), new(2, 1, 9) { Release = 7 }, new(3, 1, 9) { After = [2] }], now: 1);
        string before = JsonSerializer.Serialize(book);
        Expect.Error(ErrorCode.InvalidValue, "Order 4: duration is -1", () => book.Accept(new(4, -1)));
        Expect.Error(ErrorCode.InvalidValue, "finite", () => book.Inquire(double.NaN));
        Expect.Error(ErrorCode.InvalidValue, "finite", () => book.TryAccept(new(4, 1), double.NaN, out _));
        Expect.Error(ErrorCode.InvalidValue, "cannot go back", () => book.AdvanceTo(0));
        Expect.Error(ErrorCode.DuplicateId, "Order 2", () => book.Accept(new(2, 1)));
        Expect.Error(ErrorCode.UnknownJob, "after order 9", () => book.Accept(new(4, 1) { After = [9] }));
        Expect.Error(ErrorCode.UnknownJob, "Order 9", () => book.ChangeDuration(9, 1));
        Expect.Error(ErrorCode.Infeasible, "released at 7", () => book.Start(2));
        Expect.Error(ErrorCode.Infeasible, "waits for order 2", () => book.Start(3));
        Expect.Error(ErrorCode.Overflow, "infinity", () => book.Accept(new(4, 1e308)));
        Expect.Error(ErrorCode.Overflow, "infinity", () => book.ChangeDuration(2, 1e308));
        Assert.False(book.Finish(1) || book.Cancel(9));
        Assert.Equal(before, JsonSerializer.Serialize(book));

        OrderBook<int> full = new([new(1, int.MaxValue - 1, int.MaxValue)]);
        Assert.Throws<OverflowException>(() => full.Accept(new(2, 2)));
        Assert.Equal(1, full.Accept(new(2, 1)).Due);
    }

    [Fact]
    public void Refuses_a_wrong_load()
    {
        static void Load(params BookedOrder<double>[] orders) => _ = new OrderBook<double>(orders);
        BookedOrder<double> started = new(7, 1, 1) { IsStarted = true };
        Expect.Error(ErrorCode.Cycle, "'8'", () => Load(new(7, 1, 1) { After = [8] }, new(8, 1, 1) { After = [7] }));
        Expect.Error(ErrorCode.DuplicateId, "Order 7", () => Load(started, new(7, 1, 1)));
        Expect.Error(ErrorCode.InvalidValue, "so is order 7", () => Load(started, started with { Id = 8 }));
        Expect.Error(ErrorCode.InvalidValue, "after the clock", () => Load(started with { Start = 1 }));
        Expect.Error(ErrorCode.UnsupportedNumberType, "unsigned", () => _ = new OrderBook<uint>());
    }
}
