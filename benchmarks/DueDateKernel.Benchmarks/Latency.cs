using System.Diagnostics;
using Microsoft.Extensions.ObjectPool;
using QuoteService;
using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>What the example service does for a request, without the HTTP: borrow a desk, solve, give it back.</summary>
internal static class Latency
{
    private const int Solves = 1_000_000;

    public static int Print()
    {
        Console.WriteLine("n,p50Ns,p99Ns,p99.9Ns,collections,allocatedBytes");
        ObjectPool<Desk> desks = ObjectPool.Create<Desk>();
        long[] ticks = new long[Solves];
        foreach (int size in (int[])[16, 100, 1_000])
        {
            double[][] inputs = Inputs.Rotation(size, random => Inputs.Uniform(random, size));
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 1;)
            {
                Run(inputs, desks, ticks.AsSpan(0, 1_000));
            }

            (int collections, long bytes) = (GC.CollectionCount(0), GC.GetAllocatedBytesForCurrentThread());
            Run(inputs, desks, ticks);
            (collections, bytes) = (GC.CollectionCount(0) - collections, GC.GetAllocatedBytesForCurrentThread() - bytes);
            Array.Sort(ticks);
            double At(double share) => ticks[(int)(share * Solves)] * 1e9 / Stopwatch.Frequency;
            Console.WriteLine(Invariant($"{size},{At(0.5):F0},{At(0.99):F0},{At(0.999):F0},{collections},{bytes}"));
        }

        return 0;
    }

    private static void Run(double[][] inputs, ObjectPool<Desk> desks, Span<long> ticks)
    {
        for (int solve = 0; solve < ticks.Length; solve++)
        {
            long start = Stopwatch.GetTimestamp();
            Desk desk = desks.Get();
            Quote.Solve(inputs[solve % inputs.Length], 11, 18, 5, desk.Schedule, desk.Workspace);
            desks.Return(desk);
            ticks[solve] = Stopwatch.GetTimestamp() - start;
        }
    }
}
