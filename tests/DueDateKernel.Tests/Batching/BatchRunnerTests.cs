using System.Collections.Concurrent;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Batching;

public sealed class BatchRunnerTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Each_problem_is_solved_once_and_no_workspace_is_shared(int threads)
    {
        BatchRunner<long> runner = new(threads);
        ConcurrentDictionary<Workspace<long>, int> inUse = new();
        foreach (int count in new[] { 0, 1, 5, 3000, 2, 3000 })
        {
            long[] costs = new long[count];
            runner.Run(count, (index, workspace) =>
            {
                Assert.True(inUse.TryAdd(workspace, index));
                costs[index] += ConSolver.SolveMad([index, index + 1L], new Schedule<long>(2), workspace).Objective + 1;
                Assert.True(inUse.TryRemove(workspace, out _));
            });
            Assert.Equal(Enumerable.Range(1, count).Select(cost => (long)cost), costs);
        }
    }

    [Fact]
    public void The_first_bad_problem_is_named_and_the_runner_stays_usable()
    {
        BatchRunner<double> runner = new(4);
        bool[] solved = new bool[5000];
        Expect.Error(ErrorCode.InvalidValue, "Problem [1234]: The duration of job [0]", () =>
            runner.Run(solved.Length, (index, workspace) =>
            solved[index] = ConSolver.SolveMad([index < 1234 ? 1.0 : -1.0], new Schedule<double>(1), workspace).Objective == 0));
        Assert.DoesNotContain(false, solved[..1234]);
        Assert.Throws<FormatException>(() => runner.Run(10, (_, _) => throw new FormatException()));
        runner.Run(solved.Length, (index, _) => solved[index] = true);
        Assert.DoesNotContain(false, solved);
    }

    [Fact]
    public void A_batch_within_a_batch_is_refused()
    {
        BatchRunner<double> runner = new(2);
        Assert.Throws<InvalidOperationException>(() => runner.Run(500, (_, _) => runner.Run(1, (_, _) => { })));
    }

    [Fact]
    public void A_warm_run_allocates_nothing()
    {
        (BatchRunner<double> runner, Schedule<double> schedule) = (new(1), new(3));
        Action<int, Workspace<double>> solve = (index, workspace) => ConSolver.SolveMad([index, 2.0, 5.0], schedule, workspace);
        Expect.NoAllocation(() => runner.Run(1000, solve));
    }
}
