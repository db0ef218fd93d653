using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Memory;

public sealed class WorkspaceClaimTests
{
    private const int Many = 2100;

    [Fact]
    public void A_claimed_workspace_refuses_other_solves_but_serves_its_own()
    {
        (Workspace<double> workspace, double[] durations) = (new(), new double[Many]);
        Scratch<double> scratch = workspace;
        using (scratch.Claim(ConSolver.WorkspaceFor(Many)))
        {
            InvalidOperationException error = Assert.Throws<InvalidOperationException>(
                () => ConSolver.SolveMad(durations, new Schedule<double>(Many), workspace));
            Assert.Contains("WorkspacePool", error.Message, StringComparison.Ordinal);
            Assert.Equal(0, ConSolver.SolveMad(durations, new Schedule<double>(Many), scratch).Objective);
            Assert.Throws<InvalidOperationException>(() => ConSolver.SolveMad(durations, new Schedule<double>(Many), workspace));
        }

        Assert.Equal(0, ConSolver.SolveMad(durations, new Schedule<double>(Many), workspace).Objective);
    }

    [Fact]
    public void A_solve_that_throws_frees_its_workspace()
    {
        (Workspace<double> workspace, Schedule<double> schedule) = (new(), new(Many + 1));
        Expect.Error(ErrorCode.InvalidValue, "[0]", () => ConSolver.SolveMad([-1, .. new double[Many]], schedule, workspace));
        Assert.Equal(0, ConSolver.SolveMad(new double[Many], schedule, workspace).Objective);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(Many)]
    public void Threads_that_share_a_workspace_never_get_a_wrong_cost(int count)
    {
        Workspace<double> shared = new(ConSolver.WorkspaceFor(count));
        Parallel.For(0, 4, thread =>
        {
            double[] durations = new Random(thread).Draw<double>(99, count).As<double>();
            Schedule<double> schedule = new(count);
            double expected = ConSolver.SolveMad(durations, schedule, new Workspace<double>()).Objective;
            for (int round = 0; round < 1000; round++)
            {
                Exception? error = Record.Exception(
                    () => Assert.Equal(expected, ConSolver.SolveMad(durations, schedule, shared).Objective));
                Assert.True(error is null or InvalidOperationException, error?.Message);
            }
        });
    }
}
