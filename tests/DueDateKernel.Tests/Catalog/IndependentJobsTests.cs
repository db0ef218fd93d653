using DueDateKernel.CompilerServices;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Catalog;

/// <summary>What generated code calls for a class without releases and arcs, against the solvers that allow them.</summary>
public sealed class IndependentJobsTests
{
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

            // Releases of zero, unlike none, take the solvers through the pre-emptive schedule.
            T[] zeros = [.. p.Select(_ => T.Zero)];
            T[] d = [.. Enumerable.Range(0, count).Select(_ => Number(60) - T.One)];
            (T beta, ParameterCost<T> k, ParameterCost<T> q) = (Number(9), new(Number(5), Number(2)), new(Number(5), Number(2)));
            void Same(Func<Schedule<T>, Solution<T>> solver, Func<Schedule<T>, Solution<T>> independent)
            {
                (Schedule<T> expected, Schedule<T> actual) = (new(count, preemptive: true), new(count));
                Assert.Equal(solver(expected), independent(actual));
                Assert.Equal(expected.Order, actual.Order);
                Assert.Equal<T>(
                    [.. expected.Starts, .. expected.Completions, .. expected.DueDates],
                    (List<T>)[.. actual.Starts, .. actual.Completions, .. actual.DueDates]);
            }

            Same(
                into => SlkMaxTardinessSolver.Solve<T>(p, zeros, null, beta, q, into, workspace),
                into => IndependentJobs.SolveSlk<T>(p, beta, q, into, workspace));
            Same(
                into => TwkMaxTardinessSolver.Solve<T>(p, zeros, null, beta, k, into, workspace),
                into => IndependentJobs.SolveTwk<T>(p, beta, k, into, workspace));
            Same(
                into => PpwMaxTardinessSolver.Solve<T>(p, zeros, null, beta, k, q, into, workspace),
                into => IndependentJobs.SolvePpw<T>(p, beta, k, q, into, workspace));
            Same(
                into => GivenMaxCostSolver.Solve<T>(p, zeros, d, null, beta, into, workspace),
                into => IndependentJobs.SolveGiven<T>(p, d, beta, into, workspace));
        }
    }
}
