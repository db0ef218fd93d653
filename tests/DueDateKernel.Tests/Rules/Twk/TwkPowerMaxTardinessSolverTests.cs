using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Twk;

public sealed class TwkPowerMaxTardinessSolverTests
{
    [Fact]
    public void Finds_the_best_of_three_local_minima()
    {
        Solution<double> solution = TwkPowerMaxTardinessSolver.Solve(
            [6.0, 3.0], [14.0, 12.0], null, 2.0, 14.0, 10.0, 4.0, new Schedule<double>(2, true), new Workspace<double>());
        Assert.Equal(37.7, solution.Objective, 0.05);
        Assert.Equal(2.86, solution.Parameters.C, 0.005);
    }

    [Theory]
    [InlineData(LatenessMethod.EarliestDueDate, false)]
    [InlineData(LatenessMethod.BusyBlocks, false)]
    [InlineData(LatenessMethod.EarliestDueDate, true)]
    public void No_order_and_no_exponent_on_a_grid_does_better(LatenessMethod method, bool callersCost)
    {
        foreach (SmallCase<double> c in SmallCase<double>.Many(
            callersCost ? 30 : 100, mostJobs: 4).Select(c => c.WithReleasesAndArcs()))
        {
            Problem<double> problem = c.Problem(Rule.TwkPower, Objective.MaxTardiness) with
            {
                TardinessCost = c.Cost().As<double>(),
                KCost = c.Cost(25).As<double>(),
                KSquaredCost = c.Random.Next(2),
                CCost = c.Cost(12).As<double>(),
                CMax = 1 + c.Random.Next(4),
            };
            Scratch<double> scratch = Dirty.Scratch<double>(TwkPowerMaxTardinessSolver.WorkspaceFor(c.Count));
            Solution<double> solution = callersCost
                ? TwkPowerMaxTardinessSolver.Solve(
                    c.Durations,
                    c.Releases,
                    c.Graph,
                    problem.TardinessCost,
                    new Cost(problem),
                    problem.CMax,
                    c.Schedule,
                    scratch,
                    method)
                : TwkPowerMaxTardinessSolver.Solve(
                    c.Durations,
                    c.Releases,
                    c.Graph,
                    problem.TardinessCost,
                    new(problem.KCost, problem.KSquaredCost),
                    problem.CCost,
                    problem.CMax,
                    c.Schedule,
                    scratch,
                    method);

            double onGrid = Enumerable.Range(0, 41).Select(step => 1 + ((problem.CMax - 1) * step / 40))
                .Min(exponent => MaxTardinessSearch.Optimum(
                c, problem.TardinessCost, (k, _) =>
                    new Cost(problem).At(new() { K = k, C = exponent }), hasSlack: false, exponent));
            Expect.Valid(problem, solution, c.Schedule, c.ToString());
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            Assert.True(solution.LowerBound <= onGrid + 1e-11, c.ToString());
            Assert.InRange(solution.Objective - solution.LowerBound, 0, (1e-7 * solution.Objective) + 1e-11);
        }
    }

    [Fact]
    public void A_power_that_overflows_names_its_job() => Expect.Error(ErrorCode.Overflow, "job [1]", () =>
        TwkPowerMaxTardinessSolver.Solve(
            [1.0, 1e9], [], null, 1.0, 1.0, 1.0, 50.0, new Schedule<double>(2), new Workspace<double>()));

    [Fact]
    public void The_largest_exponent_is_at_least_one() => Expect.Error(ErrorCode.InvalidValue, "cMax", () =>
        TwkPowerMaxTardinessSolver.Solve([1.0], [], null, 1.0, 1.0, 1.0, 0.5, new Schedule<double>(1), new Workspace<double>()));

    private readonly struct Cost(Problem<double> problem) : IConvexCost<double>
    {
        public double At(Parameters<double> parameters) =>
            ((problem.KCost + (problem.KSquaredCost * parameters.K)) * parameters.K) + (problem.CCost * parameters.C);
    }
}
