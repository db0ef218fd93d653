using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Precedence;

public sealed class PrecedenceGraphTests
{
    [Fact]
    public void Recognising_a_chain_allocates_at_most_50_bytes_a_job_and_only_once()
    {
        PrecedenceGraph chain = new(100_000, RandomOrders.Chain(100_000));
        Assert.InRange(Allocation.Of(() => Assert.True(chain.IsSeriesParallel)) / chain.JobCount, 1, 50);
        Expect.NoAllocation(() => _ = chain.IsSeriesParallel);
    }

    [Fact]
    public void Recognition_agrees_with_a_search_for_the_forbidden_pattern()
    {
        int refused = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            Random random = new(seed);
            int count = seed % 11;
            Arc[] arcs = seed % 3 == 0
                ? RandomOrders.SeriesParallel(random, count)
                : RandomOrders.Any(random, count, random.NextDouble());
            PrecedenceGraph graph = new(count, arcs);
            bool[,] before = Closure(count, arcs);
            bool Apart(int x, int y) => x != y && !before[x, y] && !before[y, x];
            bool IsN(int a, int b, int c, int d) =>
                before[a, c] && before[b, c] && before[b, d] && Apart(a, b) && Apart(a, d) && Apart(c, d);

            int[] jobs = [.. Enumerable.Range(0, count)];
            bool hasN = jobs.Any(a => jobs.Any(b => Apart(a, b) && jobs.Any(c => jobs.Any(d => IsN(a, b, c, d)))));
            Assert.True(graph.IsSeriesParallel != hasN, $"Seed {seed}");
            Assert.True(graph.FindN() is (int a, int b, int c, int d) ? IsN(a, b, c, d) : !hasN, $"Seed {seed}");
            Assert.Equal(jobs, graph.TopologicalOrder.ToArray().Order());
            Assert.All(
                arcs, arc => Assert.True(graph.TopologicalOrder.IndexOf(arc.Before) < graph.TopologicalOrder.IndexOf(arc.After)));
            refused += hasN ? 1 : 0;
        }

        Assert.InRange(refused, 300, 2000);
    }

    [Fact]
    public void A_cycle_is_spelt_out_without_the_jobs_around_it()
    {
        DueDateException error = Expect.Error(ErrorCode.Cycle, "[3] -> [1] -> [2] -> [3]", () =>
            _ = new PrecedenceGraph(5, [new(4, 1), new(1, 2), new(2, 3), new(3, 1), new(3, 0)]));
        Assert.Equal([3, 1, 2], error.Jobs);
    }

    [Fact]
    public void A_job_cannot_wait_for_itself() =>
        Expect.Error(ErrorCode.Cycle, "[0] -> [0]", () => _ = new PrecedenceGraph(1, [new(0, 0)]));

    [Theory]
    [InlineData(-1)]
    [InlineData(2)]
    public void An_unknown_job_is_named(int job) =>
        Expect.Error(ErrorCode.UnknownJob, $"[{job}]", () => _ = new PrecedenceGraph(2, [new(job, 0)]));

    // The stack has under a byte for each job, so any recursion along the chain overflows it.
    [Fact]
    public void A_chain_of_a_million_jobs_overflows_no_stack() => OnSmallStack(() =>
    {
        const int Count = 1_000_000;
        PrecedenceGraph chain = new(Count, RandomOrders.Chain(Count));
        double[] ones = [.. Enumerable.Repeat(1.0, Count)];
        (Schedule<double> schedule, Workspace<double> workspace) = (new(Count), new());
        Assert.Equal((Count - 1.0) * Count / 2, SlkEarlinessSolver.Solve(ones, chain, 1.0, 0.0, schedule, workspace).Objective);
        Assert.Equal(Count - 1, SlkMaxTardinessSolver.Solve(ones, [], chain, 2.0, 1.0, schedule, workspace).Objective);
        Assert.Equal(Count - 1, GivenMaxCostSolver.Solve(ones, [], ones, chain, ones, schedule, workspace).Objective);
        Expect.Error(ErrorCode.Cycle, "999950 more", () =>
            _ = new PrecedenceGraph(Count, [.. RandomOrders.Chain(Count), new(0, Count - 1)]));
    });

    private static void OnSmallStack(Action test)
    {
        Exception? error = null;
        Thread thread = new(() => error = Record.Exception(test), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.True(error is null, error?.ToString());
    }

    private static bool[,] Closure(int count, Arc[] arcs)
    {
        bool[,] before = new bool[count, count];
        for (int round = 0; round < count; round++)
        {
            foreach ((int first, int second) in arcs)
            {
                for (int job = 0; job < count; job++)
                {
                    before[job, second] |= job == first || before[job, first];
                }
            }
        }

        return before;
    }
}
