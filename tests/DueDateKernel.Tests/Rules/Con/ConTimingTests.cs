using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Con;

public abstract class ConTimingTests<T>
    where T : struct, INumber<T>
{
    // Times are whole multiples of a unit, so that the search can try every one of them.
    private static readonly Rational Unit = typeof(T) == typeof(long) ? 1 : new Rational(3, 10);

    private delegate Solution<T> Solver(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        T alpha,
        T beta,
        T gamma,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace);

    [Fact]
    public void Fixed_order_matches_exhaustive_search()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(350, mostJobs: 6))
        {
            (Rational optimum, Problem<T> problem, Solution<T> solution) =
                Run(
                    c,
                    ConFixedOrderSolver.Solve,
                    ConFixedOrderSolver.WorkspaceFor(c.Count),
                    equal: false,
                    [[.. Enumerable.Range(0, c.Count)]]);
            c.ExpectOptimal(optimum, problem with { KeepOrder = true }, solution);
        }
    }

    [Fact]
    public void Equal_durations_match_exhaustive_search()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(150, mostJobs: 4))
        {
            (Rational optimum, Problem<T> problem, Solution<T> solution) =
                Run(c, ConEqualDurationsSolver.Solve, ConEqualDurationsSolver.WorkspaceFor(c.Count), equal: true, c.Orders);
            c.ExpectOptimal(optimum, problem, solution);
        }
    }

    [Fact]
    public void The_heuristic_brackets_the_optimum_and_claims_it_only_at_its_bound()
    {
        int missed = 0;
        foreach (SmallCase<T> c in SmallCase<T>.Many(150, mostJobs: 4))
        {
            (Rational optimum, Problem<T> problem, Solution<T> solution) =
                Run(c, ConReleaseHeuristic.Solve, ConReleaseHeuristic.WorkspaceFor(c.Count), equal: false, c.Orders);
            Expect.Valid(problem, solution, c.Schedule, c.ToString());
            Assert.True(Rational.CreateChecked(solution.LowerBound) <= optimum + new Rational(1, 1_000_000_000), c.ToString());
            if (Rational.CreateChecked(solution.Objective) > optimum + new Rational(1, 1_000_000_000))
            {
                Assert.Equal(SolveStatus.Feasible, solution.Status);
                missed++;
            }
        }

        Assert.InRange(missed, 1, 100);
    }

    [Fact]
    public void Unequal_durations_are_refused() => Expect.Error(ErrorCode.UnsupportedProblem, "job [1] differs", () =>
        ConEqualDurationsSolver.Solve<T>([T.One, T.Zero], [], T.One, T.One, T.Zero, new Schedule<T>(2), new Workspace<T>()));

    private static (Rational, Problem<T>, Solution<T>) Run(
        SmallCase<T> c, Solver solve, WorkspaceSize size, bool equal, IEnumerable<int[]> orders)
    {
        int common = c.Random.Next(5);
        int[] p = [.. Enumerable.Range(0, c.Count).Select(_ => equal ? common : c.Random.Next(5))];
        int[] r = [.. p.Select(_ => c.Random.Next(4) == 0 ? 0 : c.Random.Next(14))];
        (int alpha, int beta, int gamma) = (c.Random.Next(8), c.Random.Next(10), c.Random.Next(4));
        (c.P, c.R) = ([.. p.Select(time => time * Unit)], [.. r.Select(time => time * Unit)]);

        int horizon = 14 + p.Sum();
        int optimum = orders.Min(order => Enumerable.Range(0, horizon).Min(d =>
        {
            // best[t]: the least cost of the jobs so far, if they have all ended by t.
            int[] best = new int[horizon];
            foreach (int job in order)
            {
                int[] next = new int[horizon];
                for (int t = 0; t < horizon; t++)
                {
                    int endingNow = t - p[job] < r[job]
                        ? 1_000_000
                        : best[t - p[job]] + Math.Max(alpha * (d - t), beta * (t - d)) + (gamma * d);
                    next[t] = t == 0 ? endingNow : Math.Min(next[t - 1], endingNow);
                }

                best = next;
            }

            return best[^1];
        }));

        Problem<T> problem = c.Problem(Rule.Con, Objective.EarlinessTardiness) with
        {
            EarlinessCost = T.CreateChecked(alpha),
            TardinessCost = T.CreateChecked(beta),
            DueDateCost = T.CreateChecked(gamma),
        };
        return (optimum * Unit, problem, solve(
            c.Durations,
            c.Releases,
            problem.EarlinessCost,
            problem.TardinessCost,
            problem.DueDateCost,
            c.Schedule,
            Dirty.Scratch<T>(size)));
    }
}

public sealed class ConTimingDoubleTests : ConTimingTests<double>;

public sealed class ConTimingRationalTests : ConTimingTests<Rational>;

public sealed class ConTimingLongTests : ConTimingTests<long>;

public sealed class ConTimingDecimalTests : ConTimingTests<decimal>;
