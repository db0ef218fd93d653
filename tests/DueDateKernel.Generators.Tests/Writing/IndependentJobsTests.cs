using DueDateKernel.CompilerServices;
using DueDateKernel.Rules;

namespace DueDateKernel.Generators.Tests.Writing;

public sealed class IndependentJobsTests
{
    [Theory]
    [InlineData("Slk")]
    [InlineData("Twk")]
    [InlineData("Ppw")]
    [InlineData("Given")]
    public void A_class_without_releases_and_arcs_mentions_neither(string rule)
    {
        Consumer consumer =
            Consumer.Of($"[DueDateProblem(Rule.{rule}, Objective.MaxTardiness, MaxJobs = 9)] static partial class Quote;");
        consumer.Emit();
        Assert.Contains($"IndependentJobs.Solve{rule}<T>(", consumer.Generated[0], StringComparison.Ordinal);
        Assert.DoesNotMatch("releases|precedence", consumer.Generated[0]);
    }

    [Fact]
    public void Doubles_are_those_of_the_solvers() => Agree<double>();

    [Fact]
    public void Fractions_are_those_of_the_solvers() => Agree<Rational>();

    private static void Agree<T>()
        where T : struct, INumber<T>
    {
        Random random = new(1);
        Workspace<T> workspace = new();
        T Number(int most) => T.CreateChecked(random.Next(most)) / T.CreateChecked(random.Next(2) == 0 ? 1 : 10);
        for (int trial = 0; trial < 400; trial++)
        {
            int count = random.Next(25);
            T[] p = [.. Enumerable.Range(0, count).Select(_ => Number(12))];
            T[] d = [.. Enumerable.Range(0, count).Select(_ => Number(60) - T.One)];
            (T beta, ParameterCost<T> k, ParameterCost<T> q) = (Number(9), new(Number(5), Number(2)), new(Number(5), Number(2)));
            void Same(Func<Schedule<T>, Solution<T>> solver, Func<Schedule<T>, Solution<T>> independent)
            {
                (Schedule<T> expected, Schedule<T> actual) = (new(count), new(count));
                Assert.Equal(solver(expected), independent(actual));
                Assert.Equal(expected.Order, actual.Order);
                Assert.Equal<T>(
                    [.. expected.Starts, .. expected.Completions, .. expected.DueDates],
                    (List<T>)[.. actual.Starts, .. actual.Completions, .. actual.DueDates]);
            }

            Same(
                into => SlkMaxTardinessSolver.Solve<T>(p, [], null, beta, q, into, workspace),
                into => IndependentJobs.SolveSlk<T>(p, beta, q, into, workspace));
            Same(
                into => TwkMaxTardinessSolver.Solve<T>(p, [], null, beta, k, into, workspace),
                into => IndependentJobs.SolveTwk<T>(p, beta, k, into, workspace));
            Same(
                into => PpwMaxTardinessSolver.Solve<T>(p, [], null, beta, k, q, into, workspace),
                into => IndependentJobs.SolvePpw<T>(p, beta, k, q, into, workspace));
            Same(
                into => GivenMaxCostSolver.Solve<T>(p, [], d, null, beta, into, workspace),
                into => IndependentJobs.SolveGiven<T>(p, d, beta, into, workspace));
        }
    }
}
