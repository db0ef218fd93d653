using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Con;

public abstract class ConSolverTests<T>
    where T : struct, INumber<T>
{
    [Fact]
    public void Solves_the_seven_job_example()
    {
        T[] durations = new Rational[] { 3, 4, 6, 9, 14, 18, 20 }.As<T>();
        Solution<T> solution = ConSolver.Solve(
            durations, T.CreateChecked(11), T.CreateChecked(18), T.CreateChecked(5), new Schedule<T>(7), new Workspace<T>());
        Expect.Value(2664, solution.Objective);
        Expect.Value(34, solution.Parameters.D);
    }

    [Fact]
    public void Matches_exhaustive_search()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(280, mostJobs: 6))
        {
            (Rational alpha, Rational beta, Rational gamma) = (c.Cost(), c.Cost(), c.Cost(4));
            Check(c, alpha, beta, gamma, ConSolver.Solve(
                c.Durations, alpha.As<T>(), beta.As<T>(), gamma.As<T>(), c.Schedule, Scratch(c)));
        }
    }

    [Fact]
    public void Named_cases_match_exhaustive_search()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(60, mostJobs: 5))
        {
            (Rational alpha, Rational beta) = (c.Cost(), c.Cost());
            Check(c, 1, 1, 0, ConSolver.SolveMad(c.Durations, c.Schedule, Scratch(c)));
            Check(c, alpha, beta, 0, ConSolver.SolveWsad(c.Durations, alpha.As<T>(), beta.As<T>(), c.Schedule, Scratch(c)));
            Check(c, alpha, beta, beta + 1, ConSolver.SolveShortestFirst(c.Durations, beta.As<T>(), c.Schedule, Scratch(c)));
        }
    }

    [Fact]
    public void Larger_instances_cost_what_sorted_weights_give()
    {
        Random random = new(1);
        foreach (int count in Enumerable.Range(7, 70).Concat([255, 1000, 5000]))
        {
            Rational[] p = random.Draw<T>(count % 2 == 0 ? 20 : 100_000, count);
            (Rational alpha, Rational beta, Rational gamma) = (random.Draw<T>(9), random.Draw<T>(9), random.Draw<T>(2));
            Schedule<T> schedule = new(count);
            Solution<T> solution = ConSolver.Solve(
                p.As<T>(), alpha.As<T>(), beta.As<T>(), gamma.As<T>(), schedule, Dirty.Scratch<T>(ConSolver.WorkspaceFor(count)));

            IEnumerable<Rational> weights =
                Enumerable.Range(0, count).Select(i => Rational.Min((count * gamma) + (i * alpha), (count - i) * beta));
            Problem<T> problem = new()
            {
                Jobs = [.. p.As<T>().Select(duration => new Job<T>(duration))],
                EarlinessCost = alpha.As<T>(),
                TardinessCost = beta.As<T>(),
                DueDateCost = gamma.As<T>(),
            };
            Expect.Optimal(weights.Order().Zip(p.OrderDescending()).Total(
                pair => pair.First * pair.Second), problem, solution, schedule, $"n = {count}");
        }
    }

    [Fact]
    public void Threads_with_their_own_workspaces_agree()
    {
        T[] durations = new Random(2).Draw<T>(1000, 3000).As<T>();
        Solution<T> expected = ConSolver.SolveMad(durations, new Schedule<T>(3000), new Workspace<T>());
        Parallel.For(
            0, 16, _ => Assert.Equal(expected, ConSolver.SolveMad(durations, new Schedule<T>(3000), new Workspace<T>())));
    }

    private static Scratch<T> Scratch(SmallCase<T> c) => Dirty.Scratch<T>(ConSolver.WorkspaceFor(c.Count));

    private static void Check(SmallCase<T> c, Rational alpha, Rational beta, Rational gamma, Solution<T> solution)
    {
        Rational optimum = CommonDateSearch.Best(Rule.Con, c.P, alpha, beta, c.Count * gamma).Cost;
        Problem<T> problem = c.Problem(Rule.Con, Objective.EarlinessTardiness);
        c.ExpectOptimal(
            optimum,
            problem with { EarlinessCost = alpha.As<T>(), TardinessCost = beta.As<T>(), DueDateCost = gamma.As<T>() },
            solution);
    }
}

public sealed class ConSolverDoubleTests : ConSolverTests<double>;

public sealed class ConSolverRationalTests : ConSolverTests<Rational>;

public sealed class ConSolverLongTests : ConSolverTests<long>;

public sealed class ConSolverDecimalTests : ConSolverTests<decimal>;
