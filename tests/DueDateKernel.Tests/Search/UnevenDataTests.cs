namespace DueDateKernel.Tests.Search;

/// <summary>Holds doubles against exact arithmetic where one value dwarfs the others, and so do its rounding errors.</summary>
public sealed class UnevenDataTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void One_very_dear_job_hides_no_cost_of_the_others(int parts) => Assert.All(Sums(), seed =>
    {
        Problem<Rational> problem = AnyProblem.Draw(seed, 4, parts);
        Compare(WithFirst(problem, problem.Jobs[0] with { EarlinessCost = 100_000_000_000_000 }), 1e-9);
    });

    [Fact]
    public void One_very_long_job_hides_no_cost_of_the_others() => Assert.All(Sums(), seed =>
    {
        Problem<Rational> problem = AnyProblem.Draw(seed, 4);
        Compare(WithFirst(problem, problem.Jobs[0] with { Duration = 1_000_000_000_000 }), 0.1);
    });

    [Fact]
    public void One_very_long_job_moves_no_short_one_onto_its_due_date()
    {
        Problem<double> problem =
            new() { Rule = Rule.Twk, Objective = Objective.MaxDeviation, Jobs = [new(1), new(9), new(1e9)] };
        Assert.Empty(Verifier.Verify(problem, DueDates.Solve(problem)).Violations);
    }

    [Fact]
    public void One_very_long_job_leaves_no_short_one_late()
    {
        Problem<double> problem = new()
        {
            Rule = Rule.Ppw,
            Objective = Objective.Earliness,
            EarlinessCost = 4,
            KCost = 15,
            QCost = 2,
            Jobs = [new(7) { EarlinessCost = 6 }, new(1e9), new(8)],
        };
        Assert.Empty(Verifier.Verify(problem, DueDates.Solve(problem)).Violations);
    }

    [Fact]
    public void The_cost_of_a_timestamp_hides_no_difference_of_one()
    {
        const long Now = 1_800_000_000_000;
        Assert.All(Enumerable.Range(0, 20), seed =>
        {
            Random random = new(seed);
            Job<Rational> Draw(int _) => new(random.Next(1, 4))
            {
                Release = Now + random.Next(3),
                EarlinessCost = random.Next(1, 3),
                TardinessCost = random.Next(5000, 5003),
            };
            Compare(new() { Jobs = [.. Enumerable.Range(0, 4).Select(Draw)], DueDateCost = 1000 }, 0);
        });
    }

    private static IEnumerable<int> Sums() => Enumerable.Range(0, 120).Where(seed => seed / 5 % 4 <= (int)Objective.Earliness);

    private static Problem<Rational> WithFirst(Problem<Rational> problem, Job<Rational> job) =>
        problem with { Jobs = [job, .. problem.Jobs.Skip(1)] };

    private static void Compare(Problem<Rational> problem, double tolerance)
    {
        Plan<Rational> exact = AnyProblem.TrySolve(problem);
        Plan<double> plan = AnyProblem.TrySolve(problem.ConvertTo<double>());
        Assert.Equal(exact is null, plan is null);
        if (exact is not null)
        {
            Assert.Equal(SolveStatus.Optimal, plan.Status);
            Assert.Equal((double)exact.Objective, plan.Objective, tolerance);
        }
    }
}
