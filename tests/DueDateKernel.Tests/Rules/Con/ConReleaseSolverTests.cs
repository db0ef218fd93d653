using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Con;

public sealed class ConReleaseSolverTests
{
    [Fact]
    public void Beats_the_quick_heuristic_on_cost_and_bound()
    {
        int higherBounds = 0;
        for (int seed = 0; seed < 10; seed++)
        {
            HardCase<double> c = new(HardClass.ConRelease, 100, seed) { Alpha = 1 + seed, Beta = 5, Gamma = 1 + (seed % 6) };
            Solution<double> quick = ConReleaseHeuristic.Solve(
                c.Data.Durations, c.Data.Releases, (double)c.Alpha, 5, (double)c.Gamma, c.Data.Schedule, new Workspace<double>());
            Assert.Equal(quick, c.Solve(new() { Effort = 0 }));
            Solution<double> searched = c.Solve(new() { Effort = 0.005 });
            Assert.True(searched.Objective < quick.Objective && searched.LowerBound >= quick.LowerBound, $"{searched} {quick}");
            higherBounds += searched.LowerBound > quick.LowerBound ? 1 : 0;
        }

        // Releases that are all early enough may leave the optimum, and so the bound, where it is without them.
        Assert.InRange(higherBounds, 7, 10);
    }

    [Fact]
    public void Proves_fifteen_jobs()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            HardCase<long> c = new(HardClass.ConRelease, 15, seed);
            Solution<long> solution = c.Solve();
            c.ExpectValid(solution);
            Assert.Equal(SolveStatus.Optimal, solution.Status);
        }
    }
}
