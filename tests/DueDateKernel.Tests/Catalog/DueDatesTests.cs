namespace DueDateKernel.Tests.Catalog;

public sealed class DueDatesTests
{
    [Fact]
    public void The_seven_job_example_costs_2664()
    {
        long[] durations = [3, 4, 6, 9, 14, 18, 20];
        Plan<long> plan = DueDates.Solve(new Problem<long>
        {
            Jobs = [.. durations.Select(duration => new Job<long>(duration))],
            EarlinessCost = 11,
            TardinessCost = 18,
            DueDateCost = 5,
        });

        Assert.Equal(("con", 2664, 34), (plan.Class.Name, plan.Objective, plan.Parameters.D));
        Assert.Equal(new ScheduledJob<long>("6", 0, 18) { Due = 34 }, plan.Jobs[0]);
        Assert.Throws<ArgumentOutOfRangeException>(() => plan.Jobs[7]);
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void Data_with_the_features_of_a_class_is_solved_as_that_class(string name)
    {
        Problem<double> problem = Samples.Of(name);
        Plan<double> plan = DueDates.Solve(problem);

        Assert.Equal(name, DueDates.Classify(problem).Name);
        Assert.Equal((name, SolveStatus.Optimal), (plan.Class.Name, plan.Status));
        Assert.Empty(Verifier.Verify(problem, plan).Violations);
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void Zero_jobs_and_one_job_are_valid(string name)
    {
        foreach (int count in new[] { 0, 1 })
        {
            Problem<double> problem = Samples.Of<double>(Samples.Class(name), count);
            Plan<double> plan = DueDates.Solve(problem);
            Assert.Equal(count, plan.Jobs.Count);
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void Rational_agrees_with_double_unless_the_answer_is_irrational(string name)
    {
        Problem<Rational> problem = Samples.Of<Rational>(Samples.Class(name));
        if (problem.Eta is not null || problem.Rule == Rule.TwkPower)
        {
            Expect.Error(ErrorCode.UnsupportedNumberType, "irrational", () => DueDates.Solve(problem));
            Assert.Equal(name, DueDates.Solve(Samples.Of<float>(Samples.Class(name))).Class.Name);
        }
        else
        {
            Expect.Value(DueDates.Solve(problem).Objective, DueDates.Solve(Samples.Of(name)).Objective);
        }
    }

    [Fact]
    public void The_class_follows_from_what_the_data_really_holds()
    {
        static void Is(string expected, Problem<double> problem)
        {
            Plan<double> plan = DueDates.Solve(problem);
            Assert.Equal(expected, plan.Class.Name);
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
        }

        Is(
            "con",
            Samples.Of("con").WithJobs(job => job with { Release = -0.0, After = [], EarlinessCost = 3, TardinessCost = 2 }));
        Is("con", Samples.Of("con").WithJob("C", job => job with { TardinessCost = 5 }));
        Is("con", Samples.Of("con").WithJobs(job => job with { Duration = 2 }));
        Is("con-fixed-order", Samples.Of("con") with { KeepOrder = true });
        Is(
            "con-precedence",
            Samples.Of("con-precedence").WithJobs(job => job with { EarlinessCost = null, TardinessCost = null }));
        Is("twk-et", Samples.Of("twk-et-k-cost") with { KCost = 0 });
        Is("given-max-cost", Samples.Of("given-uninterrupted").WithJobs(job => job with { Release = 0 }));
        Is("slk-tmax", Samples.Of("slk-tmax").WithJobs(job => job with { Release = 0 }) with { Preemption = false });
        Is("twk-tmax", Samples.Of("twk-tmax").WithJobs(job => job with { Release = 0 }) with { FromRelease = true });
        Is("slk-earliness", Samples.Of("slk-earliness").WithJobs(job => job with { After = null, EarlinessCost = null }));
        Is("ppw-deviation", Samples.Of("ppw-deviation") with { NonNegativeQ = false, EarlinessCost = 0, CMax = 0, Eta = 0 });
    }

    [Fact]
    public void An_interrupted_job_has_its_pieces()
    {
        Plan<long> plan = DueDates.Solve(new Problem<long>
        {
            Rule = Rule.Given,
            Objective = Objective.MaxTardiness,
            Preemption = true,
            Jobs = [new(5) { Id = "long", Due = 9 }, new(1) { Id = "urgent", Release = 2, Due = 2 }],
        });

        Assert.Equal(["urgent", "long"], plan.Jobs.Select(job => job.Id));
        Assert.Null(plan.Jobs[0].Pieces);
        Assert.Equal([(0, 2), (3, 6)], plan.Jobs[1].Pieces);
    }

    [Theory]
    [InlineData("slk-earliness")]
    [InlineData("slk-earliness-exp")]
    public void The_optimum_lies_on_the_front(string name)
    {
        Problem<double> problem = Samples.Of(name);
        double best = DueDates.Front(problem).Min(point => point.Earliness + (problem.QCost * point.Q));
        Expect.Value(Rational.CreateChecked(best), DueDates.Solve(problem).Objective);
    }

    [Fact]
    public void Search_options_reach_the_solver()
    {
        List<double> costs = [];
        Plan<double> plan =
            DueDates.Solve(Samples.Of("con-job-costs"), new() { OnProgress = progress => costs.Add(progress.Objective) });
        Assert.Equal(plan.Objective, costs[^1]);
    }

    [Fact]
    public void A_plan_does_not_change_with_the_list_that_it_came_from()
    {
        List<Job<double>> jobs = [new(1) { Id = "A" }];
        Plan<double> plan = DueDates.Solve(new Problem<double> { Jobs = jobs });
        jobs.Clear();
        Assert.Equal("A", Assert.Single(plan.Jobs).Id);
    }

    [Fact]
    public void Plain_jobs_take_under_100_bytes_each_with_their_scratch_memory()
    {
        Problem<double> problem =
            new() { Jobs = [.. Enumerable.Range(0, 100_000).Select(job => new Job<double>(job * 7919 % 1000))] };
        Assert.InRange(Allocation.Of(() => DueDates.Solve(problem)), 0, 100 * problem.Jobs.Count);
    }
}
