using System.Text.Json;

namespace DueDateKernel.Tests.Catalog;

/// <summary>Holds what a solve in doubles claims against exact arithmetic, where one value dwarfs the others.</summary>
public sealed class SkewedDataTests
{
    private const double Now = 1_800_000_000_000;

    public enum Skew
    {
        EarlinessCost,
        TardinessCost,
        Duration,
        OneRelease,
        AllReleases,
    }

    public static TheoryData<Skew> Skews => [.. Enum.GetValues<Skew>()];

    [Theory]
    [MemberData(nameof(Skews))]
    public void Every_class_proves_the_exact_optimum(Skew skew) => Assert.All(
        from of in DueDates.Classes.Index()
        where !of.Item.NeedsFloatingPoint
        from round in Enumerable.Range(0, 6)
        let random = new Random((1000 * round) + of.Index)
        let drawn = Redrawn(Samples.Of<double>(of.Item, count: 5), random, parts: round % 2 == 0 ? 1 : 4)
        from problem in Skewed(drawn, skew, random)
        select problem,
        problem =>
        {
            Plan<Rational> exact = DueDates.Solve(problem.ConvertTo<Rational>());
            if (Record.Exception(() => DueDates.Solve(problem)) is DueDateException { Code: ErrorCode.Overflow })
            {
                // A refusal is right only where a double cannot hold the optimum's dates to a unit of time.
                Assert.True(exact.Jobs.Max(job => (double)job.Due.Value) > Math.ScaleB(1, 53));
                return;
            }

            Assert.Equal((SolveStatus.Optimal, SolveStatus.Optimal), (exact.Status, Check(problem, exact, null).Status));
            Check(problem, exact, new() { Effort = 1e-6 });
        });

    // Too many jobs for the tree of orders alone, so the relaxations give the bound.
    [Theory]
    [MemberData(nameof(Skews))]
    public void No_bound_of_a_larger_search_is_above_an_exact_cost(Skew skew) => Assert.All(
        from seed in Enumerable.Range(0, 40)
        let drawn = AnyProblem.Draw(seed, 10).ConvertTo<double>() with { KeepOrder = false }
        from problem in Skewed(drawn, skew, new(seed))
        select problem,
        problem => Check(
            problem, DueDates.Solve(problem.ConvertTo<Rational>(), new() { Effort = 0.01 }), new() { Effort = 0.005 }));

    private static Plan<double> Check(Problem<double> problem, Plan<Rational> exact, SearchOptions<double> options)
    {
        Plan<double> plan = DueDates.Solve(problem, options);

        // A time may be off in its last place. The dear job pays for that too, but never a thousandth of a unit.
        double lastPlace = Math.ScaleB(plan.Jobs.Max(job => Math.Max(job.Completion, Math.Abs(job.Due.Value))), -52);
        double dearest = problem.Jobs.Max(job => Math.Max(job.EarlinessCost ?? 0, job.TardinessCost ?? 0));
        double allowed = (100 * lastPlace) + Math.Min(4 * dearest * lastPlace, 1e-3) + (1e-13 * plan.Objective);
        Verdict<double> verdict = Verifier.Verify(problem, plan);
        bool holds = verdict.IsValid
            && plan.LowerBound <= (double)exact.Objective + allowed
            && plan.Objective >= (double)exact.LowerBound - allowed
            && (plan.Status != SolveStatus.Optimal || plan.Objective <= (double)exact.Objective + allowed);
        if (!holds)
        {
            Assert.Fail($"{plan}, bound {plan.LowerBound}. Exactly: {exact}. {verdict}. {JsonSerializer.Serialize(problem)}");
        }

        return plan;
    }

    // Equal durations stay equal, and the problem keeps its features.
    private static Problem<double> Redrawn(Problem<double> sample, Random random, int parts)
    {
        double Value(int most) => random.Next(parts, most * parts) / (double)parts;
        double[] lengths = [.. Enumerable.Range(0, 20).Select(_ => Value(7))];
        return sample.WithJobs(job => job with
        {
            Duration = lengths[(int)job.Duration],
            Release = job.Release == 0 ? 0 : Value(10),
            EarlinessCost = job.EarlinessCost is null ? null : Value(7),
            TardinessCost = job.TardinessCost is null ? null : Value(7),
        });
    }

    // None if the problem has no such value. Deadlines move far enough to be met.
    private static Problem<double>[] Skewed(Problem<double> problem, Skew skew, Random random)
    {
        (int one, double huge) = (random.Next(problem.Jobs.Count), Math.Pow(10, random.Next(8, 15)));
        bool isReleased = problem.Jobs.Any(job => job.Release > 0);
        Problem<double> With(Job<double> changed, double delay) => problem with
        {
            Jobs = [.. problem.Jobs.Select((job, index) => (index == one ? changed : job) with
            {
                Due = job.Due + (problem.Objective == Objective.Earliness ? delay + 100 : 0),
            })],
        };
        Job<double> chosen = problem.Jobs[one];
        return skew switch
        {
            Skew.EarlinessCost when chosen.EarlinessCost is not null => [With(chosen with { EarlinessCost = huge }, 0)],
            Skew.TardinessCost when chosen.TardinessCost is not null => [With(chosen with { TardinessCost = huge }, 0)],
            Skew.Duration => [With(chosen with { Duration = huge / 100 }, huge / 100)],
            Skew.OneRelease when isReleased => [With(chosen with { Release = Now }, Now)],
            Skew.AllReleases when isReleased =>
                [With(chosen, 0).WithJobs(job => job with { Release = job.Release + Now, Due = job.Due + Now })],
            _ => [],
        };
    }
}
