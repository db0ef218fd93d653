using System.Diagnostics;
using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>What a service does for a request, without the HTTP: rent a workspace, solve, give it back.</summary>
internal static class Latency
{
    private const int Solves = 1_000_000;

    public static int Print()
    {
        Console.WriteLine("n,p50Ns,p99Ns,p99.9Ns,collections,allocatedBytes");
        WorkspacePool<double> pool = new();
        long[] ticks = new long[Solves];
        foreach (int size in (int[])[16, 100, 1_000])
        {
            FlatInputs<double> inputs = ConContests.Random(size);
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 1;)
            {
                Run(inputs, pool, ticks.AsSpan(0, 1_000));
            }

            (int collections, long bytes) = (GC.CollectionCount(0), GC.GetAllocatedBytesForCurrentThread());
            Run(inputs, pool, ticks);
            (collections, bytes) = (GC.CollectionCount(0) - collections, GC.GetAllocatedBytesForCurrentThread() - bytes);
            Array.Sort(ticks);
            double At(double share) => ticks[(int)(share * Solves)] * 1e9 / Stopwatch.Frequency;
            Console.WriteLine(Invariant($"{size},{At(0.5):F0},{At(0.99):F0},{At(0.999):F0},{collections},{bytes}"));
        }

        return 0;
    }

    private static void Run(FlatInputs<double> inputs, WorkspacePool<double> pool, Span<long> ticks)
    {
        for (int solve = 0; solve < ticks.Length; solve++)
        {
            long start = Stopwatch.GetTimestamp();
            using (WorkspaceLease<double> lease = pool.Rent(inputs.Size))
            {
                Quote.Solve(inputs[solve % inputs.Count], 11, 18, 5, lease.Schedule, lease.Workspace);
            }

            ticks[solve] = Stopwatch.GetTimestamp() - start;
        }
    }
}
