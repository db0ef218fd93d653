using System.Collections.Concurrent;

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
}
