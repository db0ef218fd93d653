namespace DueDateKernel.Tests.Verification;

public sealed class VerifierTests
{
    private static readonly Problem<Rational> Problem = new()
    {
        Jobs = [new(2) { Id = "A", Release = 1 }, new(3) { Id = "B", After = ["A"] }, new(0) { Id = "Z" }],
        EarlinessCost = 2,
        TardinessCost = 5,
        DueDateCost = 1,
    };

    private static readonly ScheduledJob<Rational> A = new("A", 1, 3), B = new("B", 3, 6), Z = new("Z", 3, 3);

    [Fact]
    public void A_valid_schedule_is_priced_from_its_completions()
    {
        Verdict<Rational> verdict = Verifier.Verify(Problem, new() { D = 4 }, [B, Z, A]);
        Assert.True(verdict.IsValid);
        Assert.Equal((2 * 1) + (2 * 1) + (5 * 2) + (3 * 4), verdict.Objective);
    }

    [Fact]
    public void Each_kind_of_violation_is_found_alone()
    {
        Finds(ViolationKind.Jobs, "Z", Problem, A, B);
        Finds(ViolationKind.Jobs, "Z", Problem, A, B, Z, Z);
        Finds(ViolationKind.Jobs, "Y", Problem, A, B, Z, Z with { Id = "Y" });
        Finds(ViolationKind.Duration, "B", Problem, A, B with { Completion = 7 }, Z);
        Finds(ViolationKind.Duration, "B", Problem, A, B with { Start = 9 }, Z);
        Finds(ViolationKind.Duration, "B", Problem with { Preemption = true }, A, B with { Pieces = [(4, 6), (3, 4)] }, Z);
        Finds(ViolationKind.Interruption, "B", Problem, A, B with { Completion = 7, Pieces = [(3, 4), (5, 7)] }, Z);
        Finds(ViolationKind.Release, "A", Problem, new("A", 0, 2), B, Z);
        Finds(ViolationKind.Precedence, "B", Problem, new("A", 6, 8), B, Z);
        Finds(ViolationKind.Order, "Z", Problem with { KeepOrder = true }, A, B, Z);
        Finds(ViolationKind.Overlap, "Z", Problem, A, B, new("Z", 5, 5));
        Finds(ViolationKind.DueDate, "A", Problem, A with { Due = 5 }, B, Z);
        Finds(ViolationKind.Tardy, "B", Problem with { Objective = Objective.Earliness }, A, B, Z);
        Finds(ViolationKind.Idle, "A", Problem with { Objective = Objective.MaxDeviation }, A, B, Z);
        Finds(ViolationKind.Parameter, null, Problem with { Rule = Rule.TwkPower }, A, B, Z);
    }

    [Fact]
    public void With_preemption_an_instant_may_fall_inside_another_job() =>
        Assert.True(Verifier.Verify(Problem with { Preemption = true }, new() { D = 4 }, [A, B, new("Z", 5, 5)]).IsValid);

    [Fact]
    public void Exact_types_get_no_tolerance_unless_asked()
    {
        ScheduledJob<Rational>[] jobs = [A, B with { Completion = Rational.Parse("6.000000000000001") }, Z];
        Assert.False(Verifier.Verify(Problem, default, jobs).IsValid);
        Assert.True(Verifier.Verify(Problem, default, jobs, Rational.Parse("1e-9")).IsValid);
    }

    [Theory]
    [InlineData(3, 3, 0)]
    [InlineData(2, 2, 1)]
    [InlineData(3, 4, 1)]
    [InlineData(double.NaN, double.NaN, 2)]
    public void A_stated_cost_and_bound_are_checked(double cost, double bound, int violations)
    {
        Schedule<double> schedule = new(1);
        schedule.Completions[0] = 3;
        Verdict<double> verdict =
            Verifier.Verify(new Problem<double> { Jobs = [new(3)] }, new() { Objective = cost, LowerBound = bound }, schedule);
        Assert.Equal(Enumerable.Repeat(ViolationKind.Cost, violations), verdict.Violations.Select(violation => violation.Kind));
    }

    [Fact]
    public void An_agreed_date_stands_under_any_rule_and_pays_nothing_for_d()
    {
        Problem<Rational> agreed = Problem with { Jobs = [Problem.Jobs[0], Problem.Jobs[1] with { Due = 9 }, Problem.Jobs[2]] };
        Assert.Equal((2 * 1) + (2 * 3) + (2 * 1) + (2 * 4), Verifier.Verify(agreed, new() { D = 4 }, [A, B, Z]).Objective);
        Finds(ViolationKind.DueDate, "B", agreed, A, B with { Due = 4 }, Z);
        foreach (Rule rule in Enum.GetValues<Rule>())
        {
            Problem<Rational> all = Problem with { Rule = rule, Jobs = [.. Problem.Jobs.Select(job => job with { Due = 5 })] };
            Assert.Equal("Valid, cost 13", Verifier.Verify(all, default, [A, B, Z]).ToString());
        }
    }

    [Fact]
    public void Maximum_tardiness_weighs_each_job_by_its_own_cost()
    {
        Problem<Rational> weighted = Problem with
        {
            Rule = Rule.Twk,
            Objective = Objective.MaxTardiness,
            Jobs = [Problem.Jobs[0] with { TardinessCost = 40 }, Problem.Jobs[1], Problem.Jobs[2]],
        };
        Assert.Equal(40, Verifier.Verify(weighted, new() { K = 1 }, [A, B, Z]).Objective);
    }

    [Theory]
    [InlineData(0, 1500)]
    [InlineData(1.8e12, 1500)]
    [InlineData(1.8e12, 0.01)]
    [InlineData(4e15, 1)]
    public void Jobs_that_run_at_once_are_found_at_any_offset(double offset, double duration)
    {
        Problem<double> three = new() { Jobs = [.. Enumerable.Repeat(new Job<double>(duration) { Release = offset }, 3)] };
        Verdict<double> verdict = Verifier.Verify(
            three, new() { D = offset }, Enumerable.Range(1, 3)
                .Select(id => new ScheduledJob<double>($"{id}", offset, offset + duration)));
        Assert.Equal([ViolationKind.Overlap, ViolationKind.Overlap], verdict.Violations.Select(violation => violation.Kind));
        Assert.Matches("^Not valid: Job '.' runs from .* \\(1 more\\)$", verdict.ToString());
    }

    [Fact]
    public void One_far_off_job_does_not_excuse_the_others()
    {
        Problem<double> problem = new() { Jobs = [new(10.5), new(10.5), new(1e14)] };
        Verdict<double> verdict =
            Verifier.Verify(problem, default, [new("1", 0, 10.5), new("2", 10.4, 20.9), new("3", 1e14 + 0.5, 2e14 + 0.5)]);
        Assert.Equal(ViolationKind.Overlap, Assert.Single(verdict.Violations).Kind);
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(0, 1, false)]
    [InlineData(0.25, 0.001, true)]
    [InlineData(0.25, 0.1, false)]
    public void A_cost_at_a_large_offset_may_be_off_only_by_its_rounding(double fraction, double error, bool isValid)
    {
        double release = 1.8e12 + fraction;
        Schedule<double> schedule = new(1);
        (schedule.Starts[0], schedule.Completions[0]) = (release, release + 3);
        Problem<double> problem = new() { Jobs = [new(3) { Release = release }] };
        Assert.Equal(isValid, Verifier.Verify(problem, new() { Objective = release + 3 + error }, schedule).IsValid);
    }

    [Fact]
    public void A_malformed_problem_is_refused_with_its_job()
    {
        void Refuses(ErrorCode code, string fragment, Problem<Rational> problem) =>
            Expect.Error(code, fragment, () => Verifier.Verify(problem, default, []));
        Refuses(ErrorCode.DuplicateId, "'2'", Problem with { Jobs = [new(1) { Id = "2" }, new(1)] });
        Refuses(ErrorCode.UnknownJob, "'X'", Problem with { Jobs = [new(1) { After = ["X"] }] });
        Refuses(ErrorCode.InvalidValue, "Job '1' has a negative", Problem with { Jobs = [new(-1)] });
        Refuses(ErrorCode.InvalidValue, "qCost", Problem with { QCost = -1 });
        Refuses(ErrorCode.InvalidValue, "not defined", Problem with { Objective = (Objective)9 });
        Refuses(ErrorCode.MissingValue, "'A'", Problem with { Rule = Rule.Given });
    }

    private static void Finds(ViolationKind kind, string? job, Problem<Rational> problem, params ScheduledJob<Rational>[] jobs)
    {
        Violation violation = Assert.Single(Verifier.Verify(problem, new() { D = 4 }, jobs).Violations);
        Assert.Equal((kind, job), (violation.Kind, violation.JobId));
    }
}
