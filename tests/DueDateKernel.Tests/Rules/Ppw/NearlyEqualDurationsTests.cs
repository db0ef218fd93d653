namespace DueDateKernel.Tests.Rules.Ppw;

public sealed class NearlyEqualDurationsTests
{
    [Fact]
    public void A_line_that_doubles_cannot_hold_is_not_called_optimal()
    {
        Plan<double> plan = DueDates.Solve(Deviation([1e12, 1e12 + 1]));
        Assert.Equal((SolveStatus.Feasible, 0), (plan.Status, plan.LowerBound));
    }

    [Theory]
    [InlineData(1e3, true)]
    [InlineData(1e9, false)]
    [InlineData(1e12, false)]
    public void The_bound_is_true_and_close(double size, bool isAlwaysProved) => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        Random random = new(seed);
        double[] durations = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => size + (random.Next(40) / 8.0))];
        Problem<double> problem = Deviation(durations) with { NonNegativeQ = seed % 4 == 0 };
        Plan<double> plan = DueDates.Solve(problem);
        double optimum = (double)DueDates.Solve(problem.ConvertTo<Rational>()).Objective, error = 1.001e-10 * durations.Sum();

        // Rounded due dates may also happen to lie closer than any line does.
        Assert.Equal(Math.Min(optimum, plan.Objective), plan.LowerBound, error);
        Assert.True(plan.Status == SolveStatus.Optimal || (!isAlwaysProved && plan.LowerBound <= optimum));
    });

    private static Problem<double> Deviation(double[] durations) =>
        new() { Rule = Rule.Ppw, Objective = Objective.MaxDeviation, Jobs = [.. durations.Select(p => new Job<double>(p))] };
}
