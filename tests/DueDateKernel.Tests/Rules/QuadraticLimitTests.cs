using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules;

/// <summary>A direct method that is cut short still gives a feasible schedule and a true bound.</summary>
public sealed class QuadraticLimitTests
{
    [Theory]
    [InlineData(Rule.Twk, null)]
    [InlineData(Rule.Slk, null)]
    [InlineData(Rule.Slk, 1e-3)]
    [InlineData(Rule.Given, null)]
    public void A_cancelled_solve_brackets_the_optimum(Rule rule, double? eta)
    {
        foreach (int count in new[] { 6, rule == Rule.Given ? 900 : 200 })
        {
            SmallCase<double> c = new(count, count);
            Rational[] Draw(int most) => [.. c.P.Select(_ => (Rational)c.Random.Next(1, most))];
            (c.P, Rational[] alphas, Rational[] betas, Rational[] dues) =
                (Draw(rule == Rule.Twk ? 3 : 9), Draw(9), Draw(9), Draw(count));
            c.Arcs = rule == Rule.Slk
                ? [.. Enumerable.Range(0, count / 2).Select(pair => new Arc(2 * pair, (2 * pair) + 1))] : [];
            (double[] p, double[] a, double[] b, Workspace<double> workspace) =
                (c.Durations, alphas.As<double>(), betas.As<double>(), new());
            Solution<double> Solve(SearchOptions<double>? options) => (rule, eta) switch
            {
                (Rule.Twk, _) => TwkEarlinessTardinessSolver.SolveWithin(p, a, b, c.Schedule, workspace, options),
                (Rule.Slk, null) => SlkEarlinessSolver.SolveWithin(p, c.Graph, a, 0, c.Schedule, workspace, options),
                (Rule.Slk, { } growth) =>
                    SlkExponentialEarlinessSolver.SolveWithin(p, c.Graph, a, 0, growth, c.Schedule, workspace, options),
                _ => GivenMaxCostSolver.SolveWithin(p, [], dues.As<double>(), null, b, c.Schedule, workspace, options),
            };
            Problem<double> problem = rule == Rule.Twk ? c.Problem(rule, Objective.EarlinessTardiness, alphas, betas)
                : rule == Rule.Slk ? c.Problem(rule, Objective.Earliness, alphas) with { Eta = eta }
                : c.Problem(rule, Objective.MaxTardiness, betas: betas, dues: dues);
            Solution<double> full = Solve(null);
            Assert.Equal(full, Solve(new() { TimeLimit = TimeSpan.FromHours(1), Effort = 0 }));
            Solution<double> cancelled = Solve(new() { CancellationToken = new(canceled: true) });
            Expect.Valid(problem, cancelled, c.Schedule);
            Assert.Equal(cancelled, Solve(new() { TimeLimit = TimeSpan.Zero }));
            Assert.Equal(count == 6 ? SolveStatus.Optimal : SolveStatus.Feasible, cancelled.Status);
            Assert.InRange(full.Objective, cancelled.LowerBound, cancelled.Objective);
            Assert.True(cancelled.LowerBound > 0);
        }
    }
}
