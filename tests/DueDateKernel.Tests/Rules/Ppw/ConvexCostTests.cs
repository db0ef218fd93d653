using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Ppw;

public sealed class ConvexCostTests
{
    public static TheoryData<int, bool> Shapes { get; } =
        [.. from shape in Enumerable.Range(0, 4) from hasSlack in new[] { false, true } select (shape, hasSlack)];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_callers_cost_is_minimised_within_the_tolerance(int shape, bool hasSlack)
    {
        Func<double, double, double> phi = shape switch
        {
            0 => (k, q) => Math.Exp(k / 3) + Math.Pow(q, 1.5),
            1 => (k, q) => Math.Max(7 * k, q) + Math.Sqrt((k * k) + (q * q)),
            2 => (k, q) => Math.Pow(k - 40, 2) + Math.Abs(q - 3),
            _ => (k, q) => (10 / k) + k + q,
        };
        foreach (SmallCase<double> c in SmallCase<double>.Many(40, mostJobs: 3).Select(c => c.WithReleasesAndArcs()))
        {
            double beta = c.Cost().As<double>();
            Scratch<double> scratch = Dirty.Scratch<double>(PpwMaxTardinessSolver.WorkspaceFor(c.Count));
            Solution<double> solution = hasSlack
                ? PpwMaxTardinessSolver.Solve(c.Durations, c.Releases, c.Graph, beta, new Cost(phi), c.Schedule, scratch)
                : TwkMaxTardinessSolver.Solve(c.Durations, c.Releases, c.Graph, beta, new Cost(phi), c.Schedule, scratch);

            double optimum = MaxTardinessSearch.Optimum(c, beta, phi, hasSlack);
            Assert.Equal(optimum, solution.Objective, 1e-8 * Math.Max(1, optimum));
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            Assert.True(solution.LowerBound <= optimum + (1e-14 * optimum), c.ToString());
            Problem<double> problem = c.Problem(hasSlack ? Rule.Ppw : Rule.Twk, Objective.MaxTardiness);
            Verdict<double> verdict = Verifier.Verify(problem with { TardinessCost = beta }, solution, c.Schedule);
            Assert.DoesNotContain(verdict.Violations, found => found.Kind != ViolationKind.Cost);
            Assert.Equal(solution.Objective, verdict.Objective + phi(solution.Parameters.K, solution.Parameters.Q), 1e-9);
        }
    }

    [Fact]
    public void A_cost_without_a_minimum_is_refused() =>
        Expect.Error(ErrorCode.InvalidValue, "no minimum", () => Solve((k, _) => -k));

    [Fact]
    public void A_cost_that_is_not_a_number_is_refused() =>
        Expect.Error(ErrorCode.InvalidValue, "NaN", () => Solve((k, _) => Math.Sqrt(k - 1)));

    private static void Solve(Func<double, double, double> phi) =>
        TwkMaxTardinessSolver.Solve([1.0], [], null, 1.0, new Cost(phi), new Schedule<double>(1), new Workspace<double>());

    private readonly struct Cost(Func<double, double, double> phi) : IConvexCost<double>
    {
        public double At(Parameters<double> parameters) => phi(parameters.K, parameters.Q);
    }
}
