using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Con;

/// <summary>Of answers that cost the same, con and slk-et give the earliest promise.</summary>
public sealed class WeightTieTests
{
    [Fact]
    public void The_promise_is_the_earliest_of_all_optimal_ones()
    {
        Random random = new(1);
        for (int round = 0; round < 300; round++)
        {
            long[] p = [.. Enumerable.Range(0, 1 + (round % 5)).Select(_ => random.NextInt64(1, 7))];
            (long alpha, long beta, long gamma) = (random.Next(1, 4), random.Next(1, 4), random.Next(3));
            (Schedule<long> schedule, Workspace<long> workspace) = (new(p.Length), new());
            Solution<long> con = ConSolver.Solve(p, alpha, beta, gamma, schedule, workspace);
            Solution<long> slk = SlkEarlinessTardinessSolver.Solve(p, alpha, beta, gamma, schedule, workspace);
            Rational[] jobs = [.. p.Select(duration => (Rational)duration)];
            Assert.Equal(CommonDateSearch.Best(Rule.Con, jobs, alpha, beta, p.Length * gamma), (con.Objective, con.Parameters.D));
            Assert.Equal(CommonDateSearch.Best(Rule.Slk, jobs, alpha, beta, gamma), (slk.Objective, slk.Parameters.Q));
        }
    }

    [Fact]
    public void Costs_in_tenths_tie_as_they_do_in_exact_arithmetic()
    {
        Random random = new(2);
        for (int round = 0; round < 600; round++)
        {
            Rational[] p = [.. Enumerable.Range(0, round % 100 == 0 ? 2100 : 1 + (round % 40)).Select(_ => random.Next(1, 99))];
            Rational[] costs = [new(random.Next(1, 10), 10), new(random.Next(1, 10), 10), new(random.Next(4), 10)];
            Assert.Equal(Orders<Rational>(p, costs), Orders<double>(p, costs));
            Assert.Equal(Orders<Rational>(p, costs), Orders<float>(p, costs));
        }
    }

    [Fact]
    public void Whole_costs_that_differ_by_one_do_not_tie()
    {
        const double Alpha = (1L << 52) - 1;
        Assert.Equal(1, SlkEarlinessTardinessSolver.Solve(
            [1.0, 1], Alpha, Alpha + 1, 0, new Schedule<double>(2), new Workspace<double>()).Parameters.Q);
    }

    private static int[] Orders<T>(Rational[] durations, Rational[] exactCosts)
        where T : struct, INumber<T>
    {
        (Schedule<T> con, Schedule<T> slk, T[] costs) = (new(durations.Length), new(durations.Length), exactCosts.As<T>());
        ConSolver.Solve(durations.As<T>(), costs[0], costs[1], costs[2], con, new Workspace<T>());
        SlkEarlinessTardinessSolver.Solve(durations.As<T>(), costs[0], costs[1], costs[2], slk, new Workspace<T>());
        return [.. con.Order, .. slk.Order];
    }
}
