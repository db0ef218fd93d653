using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Ppw;

/// <summary>Also tests <see cref="TwkMaxTardinessSolver"/>, which is the same class without q.</summary>
public abstract class PpwMaxTardinessSolverTests<T>
    where T : struct, INumber<T>
{
    [Theory]
    [InlineData(Rule.Twk, LatenessMethod.EarliestDueDate)]
    [InlineData(Rule.Twk, LatenessMethod.BusyBlocks)]
    [InlineData(Rule.Ppw, LatenessMethod.EarliestDueDate)]
    [InlineData(Rule.Ppw, LatenessMethod.BusyBlocks)]
    public void Matches_exhaustive_search_with_and_without_q(Rule rule, LatenessMethod method)
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(
            rule == Rule.Twk ? 200 : 100, mostJobs: 4).Select(c => c.WithReleasesAndArcs()))
        {
            ParameterCost<T> Draw(int most) => new(c.Cost(most).As<T>(), c.Random.Next(2) == 0 ? T.Zero : c.Cost(2).As<T>());
            (T beta, ParameterCost<T> kCost, ParameterCost<T> qCost) =
                (c.Cost().As<T>(), Draw(25), rule == Rule.Ppw ? Draw(5) : default);
            Scratch<T> scratch = Dirty.Scratch<T>(PpwMaxTardinessSolver.WorkspaceFor(c.Count));
            Solution<T> solution = rule == Rule.Twk
                ? TwkMaxTardinessSolver.Solve(c.Durations, c.Releases, c.Graph, beta, kCost, c.Schedule, scratch, method)
                : PpwMaxTardinessSolver.Solve(c.Durations, c.Releases, c.Graph, beta, kCost, qCost, c.Schedule, scratch, method);

            double[] w =
                [.. new[] { beta, kCost.Linear, kCost.Squared, qCost.Linear, qCost.Squared }.Select(double.CreateChecked)];
            double optimum = MaxTardinessSearch.Optimum(
                c, w[0], (k, q) => ((w[1] + (w[2] * k)) * k) + ((w[3] + (w[4] * q)) * q), rule == Rule.Ppw);
            Problem<T> problem = c.Problem(rule, Objective.MaxTardiness) with
            {
                TardinessCost = beta,
                KCost = kCost.Linear,
                KSquaredCost = kCost.Squared,
                QCost = qCost.Linear,
                QSquaredCost = qCost.Squared,
            };
            Expect.Valid(problem, solution, c.Schedule, c.ToString());
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            Assert.Equal(optimum, double.CreateChecked(solution.Objective), 1e-7);
        }
    }

    [Fact]
    public void Quadratic_costs_give_the_stationary_point()
    {
        // One job ends at 10: 2k + q = 10 is split where 2k = 2·2q, at k = 4 and q = 2. Squared costs of 1/3 make the cost 20/3.
        ParameterCost<T> third = new(T.Zero, new Rational(1, 3).As<T>());
        Solution<T> solution = PpwMaxTardinessSolver.Solve(
            [T.CreateChecked(2)],
            [T.CreateChecked(8)],
            null,
            T.CreateChecked(100),
            third,
            third,
            new Schedule<T>(1, true),
            new Workspace<T>());
        Expect.Value(4, solution.Parameters.K);
        Expect.Value(2, solution.Parameters.Q);
        Expect.Value(new Rational(20, 3), solution.Objective);
    }

    [Fact]
    public void A_free_factor_leaves_no_trace_of_tardiness()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(300, mostJobs: 5).Where(c => !c.P.Contains(0)).Select(
            c => c.WithReleasesAndArcs()))
        {
            Assert.Equal(T.Zero, TwkMaxTardinessSolver.Solve(
                c.Durations, c.Releases, c.Graph, T.One, T.Zero, c.Schedule, new Workspace<T>()).Objective);
        }
    }
}

public sealed class PpwMaxTardinessSolverDoubleTests : PpwMaxTardinessSolverTests<double>;

public sealed class PpwMaxTardinessSolverRationalTests : PpwMaxTardinessSolverTests<Rational>;

public sealed class PpwMaxTardinessSolverDecimalTests : PpwMaxTardinessSolverTests<decimal>;
