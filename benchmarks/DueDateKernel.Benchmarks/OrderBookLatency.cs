using System.Diagnostics;
using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>Single operations of a book under a mixed load: 80% inquiries, 10% accepts and 10% cancellations.</summary>
internal static class OrderBookLatency
{
    private const int Operations = 1_000_000;

    public static int Print()
    {
        OrderBook<double>.WarmUp();
        Console.WriteLine("n,threads,p50Ns,p99Ns,p99.9Ns,bytesAnOrder");
        foreach (int size in OrderBookContests.Sizes)
        {
            BookedOrder<double>[] orders = OrderBookContests.Orders(new(size), size);
            long before = GC.GetTotalMemory(forceFullCollection: true);
            OrderBook<double> book = new(orders);
            double bytes = (double)(GC.GetTotalMemory(forceFullCollection: true) - before) / orders.Length;
            foreach (int threads in new[] { 1, Environment.ProcessorCount }.Distinct())
            {
                long[][] ticks = Inputs.Of(threads, _ => new long[Operations]);
                Thread[] clients = Inputs.Of(threads, client => new Thread(() => Run(book, size, client, ticks[client])));
                Array.ForEach(clients, client => client.Start());
                Array.ForEach(clients, client => client.Join());
                long[] sorted = [.. ticks.SelectMany(each => each).Order()];
                double At(double share) => sorted[(int)(share * sorted.Length)] * 1e9 / Stopwatch.Frequency;
                Console.WriteLine(Invariant($"{size},{threads},{At(0.5):F0},{At(0.99):F0},{At(0.999):F0},{bytes:F0}"));
            }
        }

        return 0;
    }

    private static void Run(OrderBook<double> book, int size, int client, long[] ticks)
    {
        Random random = new(client);
        long id = ~client;
        for (int step = 0; step < ticks.Length; step++)
        {
            double amount = size * random.NextDouble();
            long start = Stopwatch.GetTimestamp();
            _ = (step % 10) switch
            {
                0 => book.Accept(new(id, amount / 16) { Requested = 2 * amount }).Due > 0,
                5 => book.Cancel(id),
                _ => book.Inquire(amount).Due > 0,
            };
            ticks[step] = Stopwatch.GetTimestamp() - start;
        }
    }
}
