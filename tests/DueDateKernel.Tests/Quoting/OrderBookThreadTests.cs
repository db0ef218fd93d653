using System.Collections.Concurrent;
using System.Text.Json;

namespace DueDateKernel.Tests.Quoting;

public class OrderBookThreadTests
{
    private const int Threads = 8;

    [Fact]
    public async Task Every_promise_is_kept_under_many_threads()
    {
        await Stress<double>(steps: 5_000, releases: false);
        await Stress<Rational>(steps: 1_500, releases: false);
        await Stress<long>(steps: 60, releases: true);
    }

    [Fact]
    public async Task Two_accepts_never_get_the_same_capacity()
    {
        OrderBook<long> book = new();
        ConcurrentBag<long> promises = [];
        await OnThreads(thread => Enumerable.Range(0, 5_000).ToList().ForEach(
            step => promises.Add(book.Accept(new((step * Threads) + thread, 1)).Due)));
        Assert.Equal(Enumerable.Range(1, 5_000 * Threads).Select(due => (long)due), promises.Order());
    }

    // Orders come and go far behind a tight promise, so the tree keeps changing shape while the right answers stay the same.
    [Fact]
    public async Task An_inquiry_never_sees_half_a_change()
    {
        OrderBook<Rational> book = new([.. Enumerable.Range(1, 100).Select(id => new BookedOrder<Rational>(id, 1, id))]);
        await OnThreads(thread =>
        {
            for (int step = 0; step < 10_000; step++)
            {
                long id = (1_000 * (thread + 1)) + (step % 300);
                Assert.True(thread % 2 == 0
                    ? book.Cancel(id) || book.TryAccept(new(id, new Rational(1, 3)), 10_000 + (step % 97), out _)
                    : book.Inquire(2) is { LimitedBy: 100 } offer && offer.Due == 102 && book.WorkBy(105) == 5);
            }
        });
    }

    // Two hosts share a log, in which each number can be taken once. Every thread makes every kind of change to its own orders.
    [Fact]
    public async Task Two_books_on_one_log_lose_no_promise_and_break_none_in_silence()
    {
        WorkingCalendar calendar = new(new DateOnly(2027, 3, 1), TimeUnit.Minutes, "Mon-Fri 08:00-16:00");
        BookSettings<long> settings = new() { Calendar = calendar, Machines = Machine<long>.Identical(2), Setup = 2, Margin = 3 };
        (ConcurrentDictionary<long, BookRecord<long>> log, ConcurrentDictionary<OrderKey, DateTimeOffset?> promises) = ([], []);
        RacingClock clock = new();
        OrderBook<long> Host() => new(settings, [])
        {
            Clock = clock,
            Journal = record => _ = log.TryAdd(record.Number, record) ? 0 : throw new IOException("That number is taken."),
        };
        OrderBook<long> CaughtUp(OrderBook<long> book)
        {
            while (log.TryGetValue(book.Version + 1, out BookRecord<long> record))
            {
                book.Replay(record);
            }

            return book;
        }

        OrderBook<long>[] hosts = [Host(), Host()];
        await OnThreads(thread =>
        {
            (Random random, SearchOptions<long> brief) = (new(thread), new() { Effort = 1e-5 });
            ChangeResult<long> Apply(Func<OrderBook<long>, BookChange<long>> change)
            {
                while (true)
                {
                    try
                    {
                        OrderBook<long> book = CaughtUp(hosts[thread % 2]);
                        book.Preview(change(book), book.Count < 10 ? null : brief);
                        return book.Apply(change(book), brief);
                    }
                    catch (IOException)
                    {
                    }
                }
            }

            for (int step = 0; step < 8; step++)
            {
                OrderKey[] keys = [$"{thread}-{step}-cut", $"{thread}-{step}-paint"];
                Order<long>[] cart =
                    [new(keys[0], 5) { Family = $"{step % 2}" }, new(keys[1], 3) { AfterKeys = [keys[0]], Buffer = 60 }];
                DateTimeOffset? due =
                    Apply(_ => BookChange<long>.Promise(cart, holdUntil: new DateOnly(2028, 1, 1))).Offer?.DueAt;
                Apply(_ => BookChange<long>.Confirm(keys));
                Array.ForEach(keys, key => promises[key] = due);
                int kind = (thread + step) % 8;
                Apply(book => kind switch
                {
                    0 => BookChange<long>.Cancel(keys[0]),
                    1 => BookChange<long>.Finish(keys[0]),
                    2 => BookChange<long>.Amend(keys[0], duration: 9, release: random.Next(300), done: 1),
                    3 => BookChange<long>.Start(keys[0]),
                    4 => BookChange<long>.Down(book.Now + 5, "1"),
                    5 => BookChange<long>.Rush([new($"rush-{thread}-{step}", 2)], book.Now + 30),
                    6 => BookChange<long>.Adopt(book.ListPlan().Select(
                        row => new ScheduledJob<long>($"{row.Key}", row.Start, row.Completion) { Machine = row.Machine })),
                    _ => BookChange<long>.Configure(
                        settings with { Calendar = calendar.With(closed: [new DateOnly(2027, 3, 2 + (step % 2))]) }),
                });
                Assert.True(kind > 1 || promises.TryRemove(keys[0], out _));
            }
        });

        OrderBook<long> restored = CaughtUp(new(settings, []));
        Assert.Equal(
            promises.ToDictionary(),
            restored.ListPlan().Where(row => !$"{row.Key}".StartsWith('r')).ToDictionary(row => row.Key, row => row.DueAt));
        Assert.Subset(
            log.Values.SelectMany(record => record.Slips).Select(slip => slip.Key).ToHashSet(),
            restored.ListLate().Select(row => row.Key).ToHashSet());
        Assert.All(hosts, host => Assert.Equal(OrdersOf(restored), OrdersOf(CaughtUp(host))));
    }

    private static string OrdersOf(OrderBook<long> book) =>
        string.Join(",", JsonSerializer.SerializeToNode(book)["orders"].AsArray().OrderBy(order => (string)order["machine"]));

    private static async Task Stress<T>(int steps, bool releases)
        where T : struct, INumber<T>
    {
        OrderBook<T> book = new();
        ConcurrentDictionary<long, (T Duration, T Due)> promises = [];
        await OnThreads(thread =>
        {
            Random random = new(thread);
            for (int step = 0; step < steps; step++)
            {
                Order<T> order = new((step * Threads) + thread, T.CreateChecked(random.Next(1, 9)))
                {
                    Requested = T.CreateChecked(random.Next(steps * Threads * 3)),
                    Release = T.CreateChecked(releases ? random.Next(steps * Threads) : 0),
                };
                if (book.TryAccept(order, book.Inquire(order).Due, out Offer<T> offer))
                {
                    promises[order.Id] = (order.Duration, offer.Due);
                }

                long earlier = (random.Next(step + 1) * Threads) + thread;
                Assert.Equal(promises.TryRemove(earlier, out _), book.Cancel(earlier));
            }
        });

        T clock = T.Zero;
        Assert.Equal(promises.Count, book.Count);
        Assert.True(book.ListPlan().All(
            order => (clock = T.Max(clock, order.Release) + promises[order.Id].Duration) <= promises[order.Id].Due));
    }

    private static Task OnThreads(Action<int> work) => Task.WhenAll(Enumerable.Range(0, Threads).Select(thread =>
        Task.Factory.StartNew(
            () => work(thread), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

    /// <summary>Goes on by a tenth of a second at each reading, but every other one is a minute behind.</summary>
    private sealed class RacingClock : TimeProvider
    {
        private int _readings;

        public override DateTimeOffset GetUtcNow() => Interlocked.Increment(ref _readings) is var count
            ? new DateTimeOffset(2027, 3, 1, 8, 0, 0, TimeSpan.Zero).AddSeconds((count / 10.0) - (count % 2 * 60))
            : default;
    }
}
