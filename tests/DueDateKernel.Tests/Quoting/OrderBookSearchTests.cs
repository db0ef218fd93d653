using System.Text.Json;

namespace DueDateKernel.Tests.Quoting;

/// <summary>Holds small books, with releases and arcs and without, against a table of all subsets of their orders.</summary>
public abstract class OrderBookSearchTests<T>(int parts)
    where T : struct, INumber<T>
{
    private readonly Random _random = new(parts);

    [Theory]
    [InlineData(7, 60, false)]
    [InlineData(7, 150, true)]
    [InlineData(13, 6, true)]
    public void Finds_the_earliest_date_and_breaks_no_promise(int mostOrders, int books, bool constrained)
    {
        for (int round = 0; round < books; round++)
        {
            OrderBook<T> book = new();
            for (int id = 0; id < 2 * mostOrders && book.Count < mostOrders; id++)
            {
                BookedOrder<T>[] before = book.ListPlan();
                Order<T> order = Draw(id, before, constrained);
                long least = Earliest(before, order, Whole(book.Now));
                (Offer<T> quick, Offer<T> exact) = (book.Inquire(order), book.Inquire(order, new()));
                Assert.InRange(least, Whole(quick.LowerBound), Whole(quick.Earliest));
                Assert.True(constrained || quick.Status == SolveStatus.Optimal);
                Assert.Equal((least, SolveStatus.Optimal), (Whole(exact.Earliest), exact.Status));

                bool searches = _random.Next(2) == 0;
                Assert.True(book.TryAccept(order, (searches ? exact : quick).Due, out _, searches ? new() : null));
                Assert.Null(Harm(before, book));
                Disturb(book);
                Assert.Equal(Rows(book), Rows(JsonSerializer.Deserialize<OrderBook<T>>(JsonSerializer.Serialize(book))));
            }
        }
    }

    private Order<T> Draw(long id, BookedOrder<T>[] plan, bool constrained) => new(id, As(_random.Next(1, 12)))
    {
        Requested = _random.Next(3) > 0 ? As(_random.Next(_random.Next(9) > 0 ? 12 * (plan.Length + 2) : int.MaxValue)) : null,
        Release = constrained && _random.Next(3) > 0 ? As(_random.Next(6 * (plan.Length + 2))) : T.Zero,
        After = [.. plan.Where(_ => constrained && _random.Next(8) == 0).Select(order => order.Id)],
    };

    private void Disturb(OrderBook<T> book)
    {
        BookedOrder<T>[] before = book.ListPlan();
        BookedOrder<T> some = before[_random.Next(before.Length)];
        (T date, Slip<T>? slip) = (As(_random.Next(80)), null);
        switch (_random.Next(10))
        {
            case 0:
                Assert.True(book.Cancel(some.Id));
                break;
            case 1:
                slip = book.AdvanceTo(book.Now + As(_random.Next(6)));
                break;
            case 2:
                slip = book.ChangeDuration(some.Id, As(_random.Next(1, 12)));
                break;
            case 3:
                Assert.True(
                    Record.Exception(() => book.Start(some.Id)) is null or DueDateException { Code: ErrorCode.Infeasible });
                break;
            case 4 when Whole(book.WorkBy(date)) > 0:
                Assert.True(book.TryAccept(new(-1, As(Whole(book.WorkBy(date)))), date, out _));
                Assert.Null(Harm(before, book));
                book.Cancel(-1);
                break;
        }

        Assert.Equal(Harm(before, book), slip?.Id);
    }

    // Checks that the plan can be run, and returns the last order that is late and was not so late before.
    private long? Harm(BookedOrder<T>[] before, OrderBook<T> book)
    {
        BookedOrder<T>[] plan = book.ListPlan();
        (long clock, long? harmed) = (Whole(book.Now), null);
        foreach ((int place, BookedOrder<T> order) in plan.Index())
        {
            (long start, long end) = (Whole(order.Start), Whole(order.Completion));
            BookedOrder<T> was = before.FirstOrDefault(other => other.Id == order.Id);
            Assert.True(order.IsStarted ? place == 0 : start >= clock && end == start + Whole(order.Duration));
            Assert.True(start >= Whole(T.Max(was.Release, order.Release)));
            Assert.DoesNotContain(plan[place..], later => (was.After ?? order.After ?? []).Contains(later.Id));
            Assert.Equal(end > Whole(order.Due), order.IsLate);
            (clock, harmed) = (end, order.IsLate && end > Whole(was.Completion) ? order.Id : harmed);
        }

        return harmed;
    }

    private long Earliest(BookedOrder<T>[] plan, Order<T> order, long now) => Subsets.Earliest(
        [
            .. plan.Where(other => !other.IsStarted).Select(other => new Subsets.Item(
                other.Id, Whole(other.Duration), Whole(other.Release), Whole(T.Max(other.Due, other.Completion)), other.After)),
        ],
        new(order.Id, Whole(order.Duration), Whole(order.Release), 0, order.After),
        plan is [{ IsStarted: true } running, ..] ? Whole(running.Completion) : now);

    private (long, long, bool)[] Rows(OrderBook<T> book) =>
        [.. book.ListPlan().Select(order => (order.Id, Whole(order.Completion), order.IsStarted))];

    private T As(long count) => T.CreateChecked(count) / T.CreateChecked(parts);

    private long Whole(T time) => (long)Math.Round(double.CreateChecked(time) * parts);
}

public sealed class OrderBookSearchTestsInDouble() : OrderBookSearchTests<double>(10);

public sealed class OrderBookSearchTestsInDecimal() : OrderBookSearchTests<decimal>(7);

public sealed class OrderBookSearchTestsInLong() : OrderBookSearchTests<long>(1);

public sealed class OrderBookSearchTestsInRational() : OrderBookSearchTests<Rational>(3);
