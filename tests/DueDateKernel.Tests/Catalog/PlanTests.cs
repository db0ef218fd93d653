namespace DueDateKernel.Tests.Catalog;

public sealed class PlanTests
{
    private static readonly Problem<double> Orders =
        Of(3, 4, 6, 9, 14, 18, 20) with { EarlinessCost = 11, TardinessCost = 18, DueDateCost = 5 };

    [Fact]
    public void A_plan_describes_itself_and_its_costs()
    {
        Plan<double> plan = DueDates.Solve(Orders);
        Assert.Equal("con: 7 jobs, d = 34, cost 2664, optimal", plan.ToString());
        Assert.Equal([new("earliness", 286), new("tardiness", 1188), new("due date", 1190)], plan.Costs(Orders));
        Assert.Empty(plan.Warnings);
        Expect.Error(ErrorCode.LengthMismatch, "7 jobs", () => plan.Costs(Of(1)));
        Expect.Error(
            ErrorCode.UnknownJob, "has not", () => plan.Costs(Orders.WithJobs(job => job with { Id = $"J{job.Duration}" })));
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void The_costs_add_up_to_the_objective_in_any_order_of_the_jobs(string name)
    {
        Problem<double> problem = Samples.Of(name);
        Plan<double> plan = DueDates.Solve(problem);
        Expect.Value((Rational)plan.Objective, plan.Costs(problem).Sum(term => term.Cost));
        Assert.Equal(plan.Costs(problem), plan.Costs(problem with { Jobs = [.. problem.Jobs.Reverse()] }));
    }

    [Fact]
    public void A_useless_answer_says_why_and_what_to_set()
    {
        Problem<double> twk = Of(480, 481, 120, 60) with { Rule = Rule.Twk };
        Warns(WarningCode.MostlyIdle, "Set kCost", twk, twk with { KCost = 1000 });
        Warns(WarningCode.ZeroDueDate, "Lower kCost", twk with { KCost = 1e6 }, twk with { KCost = 1000 });

        Problem<double> power = Of(1, 2, 8, 40) with { Rule = Rule.TwkPower, Objective = Objective.MaxTardiness, KCost = 1 };
        Warns(WarningCode.ExponentAtLimit, "Raise cCost", power, power with { CCost = 100 });

        Problem<double> fit = Of(1, 10, 10, 11, 11, 12, 12) with { Rule = Rule.Ppw, Objective = Objective.MaxDeviation };
        Warns(WarningCode.NegativeDueDate, "Set nonNegativeQ", fit, fit with { NonNegativeQ = true });

        Problem<double> con = Of(4, 5, 6);
        Warns(WarningCode.ZeroDueDate, "dueDateCost below", con with { DueDateCost = 1 }, con with { DueDateCost = 0.9 });
        Warns(WarningCode.BlankDueDates, "rule 'given'", con.WithJobs(job => job with { Due = 0 }), con);
    }

    [Fact]
    public void Waiting_for_a_release_is_no_reason_to_warn()
    {
        Problem<double> late = Of(1, 2) with { Rule = Rule.Twk, Objective = Objective.MaxTardiness, Preemption = true };
        Assert.Empty(DueDates.Solve(late.WithJobs(job => job with { Release = 1000 })).Warnings);
    }

    [Fact]
    public void Quadratic_work_is_sized_before_the_solve()
    {
        Problem<double> Group(int count) => new()
        {
            Rule = Rule.Twk,
            Jobs = [.. Enumerable.Range(0, count).Select(job => new Job<double>(1) { EarlinessCost = job })],
        };
        Assert.Equal((10_000, 400_000_000), QuadraticWork.Of(Group(100)) is var work ? (work.Size, work.Limit) : default);
        Assert.Equal(0, QuadraticWork.Of(Orders).Size);
        Expect.Error(
            ErrorCode.TooLarge, "20,001 such jobs are too many for twk-et", () => QuadraticWork.ThrowIfTooLarge(Group(20_001)));
    }

    [Fact]
    public void A_short_solve_gives_the_plan_of_the_whole_dispatch()
    {
        Random random = new(2);
        for (int round = 0; round < 400; round++)
        {
            double[] durations = [.. Enumerable.Range(0, round % 35).Select(_ => random.Next(1 + (round % 9)) / 3.0)];
            (int alpha, int beta, int gamma) = (random.Next(4), random.Next(6), random.Next(2));
            Problem<double> problem = Of(durations) with { EarlinessCost = alpha, TardinessCost = beta, DueDateCost = gamma };
            Job<double>[] named = [.. problem.Jobs.Select((job, index) => job with { Id = $"{index + 1}" })];
            Plan<double> quick = DueDates.Solve(problem with { Jobs = problem.Jobs.ToArray() });
            Plan<double> whole = DueDates.Solve(problem with { Jobs = named });
            Assert.Equal(System.Text.Json.JsonSerializer.Serialize(whole), System.Text.Json.JsonSerializer.Serialize(quick));
        }

        Problem<double> negative = new() { Jobs = new List<Job<double>> { new(1), new(-1) } };
        Expect.Error(ErrorCode.InvalidValue, "job '2' is -1", () => DueDates.Solve(negative));
    }

    [Theory]
    [InlineData(1_000)]
    [InlineData(100_000)]
    public void A_large_plan_takes_at_most_32_bytes_a_job(int count)
    {
        Random random = new(1);
        Problem<double> problem = Of([.. Enumerable.Range(0, count).Select(_ => random.NextDouble())]);
        Assert.InRange(Enumerable.Range(0, 4).Min(_ => Allocation.Of(() => DueDates.Solve(problem))), 0, 32 * count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2_048)]
    [InlineData(2_049)]
    [InlineData(6_144)]
    public void A_plan_of_any_length_outlasts_later_solves(int count)
    {
        Random random = new(count);
        double[] durations = [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(1, 1000))];
        Problem<double> problem = Of(durations) with { Rule = Rule.Slk };
        Plan<double> plan = DueDates.Solve(problem);
        DueDates.Solve(Of([.. durations.Select(duration => duration + 1)]));

        Assert.True(Verifier.Verify(problem, plan).IsValid);
        Assert.Equal(plan.Jobs.Select(job => job.Id), plan.IndicesIn(problem).ToArray().Select(problem.IdOf));
    }

    private static Problem<double> Of(params double[] durations) =>
        new() { Jobs = [.. durations.Select(p => new Job<double>(p))] };

    private static void Warns(WarningCode code, string fix, Problem<double> useless, Problem<double> mended)
    {
        PlanWarning warning = Assert.Single(DueDates.Solve(useless).Warnings);
        Assert.Equal(code, warning.Code);
        Assert.Contains(fix, warning.Message, StringComparison.Ordinal);
        Assert.Empty(DueDates.Solve(mended).Warnings);
    }
}
