using System.Text.Json;

namespace DueDateKernel.Tests.Quoting;

/// <summary>An order is late only if the book finds no way to keep it.</summary>
public class RepairTests
{
    [Fact]
    public void Loading_a_plan_makes_no_order_later()
    {
        OrderBook<double> book = new();
        book.Accept(new(1, 1));
        book.Accept(new(2, 2) { Release = 10, Buffer = 1 });
        book.Accept(new(3, 8) { Buffer = 5 });
        book.AdvanceTo(0.5);
        Assert.Equal(book.ListPlan(), new OrderBook<double>(book.ListPlan(), book.Now).ListPlan());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Loading_a_large_late_plan_makes_no_order_later(int machines)
    {
        Random random = new(machines);
        BookSettings<long> settings = new() { Machines = Machine<long>.Identical(machines), Setup = machines - 1 };
        OrderBook<long> book = new(settings, []);
        for (int id = 0; id < 18; id++)
        {
            book.Accept(new(id, random.Next(1, 9)) { Release = random.Next(60), Buffer = random.Next(9), Family = $"{id % 3}" });
        }

        book.AdvanceTo(20);
        Dictionary<long, long> latest = book.ListPlan().ToDictionary(row => row.Id, row => Math.Max(row.Due, row.Completion));
        Assert.NotEmpty(book.ListLate());
        Assert.All(
            new OrderBook<long>(settings, book.ListPlan(), book.Now).ListPlan(),
            row => Assert.True(row.Completion <= latest[row.Id]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_clock_reports_no_order_that_another_sequence_keeps(int release)
    {
        OrderBook<int> book = JsonSerializer.Deserialize<OrderBook<int>>(
            $$"""{"orders":[{"id":1,"duration":5,"due":100},{"id":2,"duration":3,"due":8,"release":{{release}}}]}""");
        Assert.Null(book.AdvanceTo(1));
        Assert.Equal((2, release + 3), (book.ListPlan()[0].Id, book.ListPlan()[0].Completion));
    }

    [Fact]
    public void A_longer_order_moves_into_idle_time()
    {
        OrderBook<int> book = new();
        book.Accept(new(1, 2) { Release = 10, Buffer = 4 });
        book.Accept(new(2, 5) { Requested = 17 });
        Assert.Null(book.ChangeDuration(2, 6));
        Assert.Equal((2, 6), (book.ListPlan()[0].Id, book.ListPlan()[0].Completion));
    }

    // Each machine has 1 to spare, but the order needs 2 on one of them, so a waiting order has to change machines.
    [Fact]
    public void In_a_large_shop_a_search_finds_a_date_that_the_quick_answer_misses()
    {
        BookedOrder<long>[] orders = [.. Enumerable.Range(0, 30).Select(id => new BookedOrder<long>(id, 1, 16))];
        OrderBook<long> book = new(new() { Machines = Machine<long>.Identical(2) }, orders);
        Assert.Equal((17, SolveStatus.Feasible), (book.Inquire(2).Due, book.Inquire(2).Status));
        Offer<long> offer = book.Accept(new(-1, 2), new());
        Assert.Equal((2, SolveStatus.Optimal, 0), (offer.Due, offer.Status, book.ListLate().Length));
    }

    // The promises are the completions of a hidden schedule, so one exists, and few others do.
    [Theory]
    [InlineData(12, 1, false)]
    [InlineData(12, 1, true)]
    [InlineData(12, 3, true)]
    [InlineData(200, 1, false)]
    [InlineData(30, 2, true)]
    public void Loading_finds_the_plan_that_keeps_every_promise(int count, int machines, bool hasSetups)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            Random random = new(seed);
            (long Free, int Family)[] states = [.. Enumerable.Repeat((0L, -1), machines)];
            BookedOrder<long> Next(int id)
            {
                (int machine, int family, long duration) = (random.Next(machines), random.Next(3), random.Next(1, 30));
                long start = states[machine].Free + (hasSetups && states[machine].Family != family ? 7 : 0);
                states[machine] = (start + duration, family);
                (long due, long release) = (start + duration + random.Next(40), Math.Max(0, start - random.Next(40)));
                return new(id, duration, due) { Release = release, Family = $"{family}" };
            }

            BookedOrder<long>[] orders = [.. Enumerable.Range(0, count).Select(Next)];
            random.Shuffle(orders);
            BookSettings<long> settings = new() { Machines = Machine<long>.Identical(machines), Setup = hasSetups ? 7 : 0 };
            Assert.Empty(new OrderBook<long>(settings, orders).ListLate());
        }
    }
}
