namespace DueDateKernel.Tests.Search;

/// <summary>A duration far below the others must not ask a proof for more digits than a double has.</summary>
public sealed class TinyValueTests
{
    [Theory]
    [InlineData(0.1 + 0.2 - 0.3)]
    [InlineData(1e-12)]
    public void One_tiny_duration_costs_no_proof(double tiny) => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        Random random = new(seed);
        double Tenths(int most) => random.Next(1, 10 * most) / 10.0;
        Job<double> Draw(int job) => new(job == 0 ? tiny : Tenths(10)) { Release = Tenths(100), TardinessCost = Tenths(10) };
        Problem<double> problem = new()
        {
            Rule = Rule.Twk,
            Objective = Objective.MaxTardiness,
            Preemption = true,
            KCost = Tenths(10),
            Jobs = [.. Enumerable.Range(0, 20).Select(Draw)],
        };
        Plan<double> plan = DueDates.Solve(problem);
        Assert.Equal(SolveStatus.Optimal, plan.Status);
        Assert.Equal((double)DueDates.Solve(problem.ConvertTo<Rational>()).Objective, plan.Objective, 1e-9);
    });
}
