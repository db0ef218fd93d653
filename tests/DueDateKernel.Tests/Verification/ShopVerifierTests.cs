namespace DueDateKernel.Tests.Verification;

/// <summary>The verifier's formulas for machines, set-ups, windows, 'dif' and tardy jobs, on schedules priced by hand.</summary>
public sealed class ShopVerifierTests
{
    private static readonly Problem<Rational> Shop = new()
    {
        Rule = Rule.Given,
        Machines = [new("L1") { Family = "red" }, new("L2") { Speed = 2, Ready = 4 }],
        Setup = 1,
        SetupCost = 10,
        Setups = [new("red", "white", 3)],
        Jobs =
        [
            new(2) { Id = "A", Family = "red", Due = 9, DueFrom = 5 },
            new(4) { Id = "B", Family = "white", Due = 8, Machines = ["L1"] },
            new(6) { Id = "C", Due = 9, DueFrom = 7 },
        ],
    };

    private static readonly ScheduledJob<Rational>[] Rows =
    [
        new("A", 0, 2) { Machine = "L1", Setup = 0 },
        new("C", 5, 8) { Machine = "L2", Setup = 1, DueFrom = 7 },
        new("B", 5, 9) { Machine = "L1", Setup = 3 },
    ];

    [Fact]
    public void A_sound_schedule_pays_for_its_set_ups_and_for_missing_its_windows()
    {
        Verdict<Rational> verdict = Verifier.Verify(Shop, default, Rows);
        Assert.Empty(verdict.Violations);
        Assert.Equal((3 + 1 + (10 * 4), 1), (verdict.Objective, verdict.TardyJobs));
        Assert.Equal(
            7 + 40, Verifier.Verify(Shop with { Objective = Objective.TardyJobs, TardyJobCost = 7 }, default, Rows).Objective);
    }

    [Fact]
    public void Each_fault_is_found()
    {
        static void Finds(ViolationKind kind, string part, int row, Func<ScheduledJob<Rational>, ScheduledJob<Rational>> spoil) =>
            Assert.Contains(
                Verifier.Verify(Shop, default, Rows.Select((each, at) => at == row ? spoil(each) : each)).Violations,
                violation => violation.Kind == kind && violation.Message.Contains(part, StringComparison.Ordinal));

        Finds(ViolationKind.Machine, "names no machine", 0, row => row with { Machine = null });
        Finds(ViolationKind.Machine, "'L9', which is not a machine", 0, row => row with { Machine = "L9" });
        Finds(ViolationKind.Machine, "may not take it", 2, row => row with { Machine = "L2", Start = 9, Completion = 11 });
        Finds(ViolationKind.Machine, "is ready at 4", 1, row => row with { Start = 3, Completion = 6 });
        Finds(ViolationKind.Setup, "set-up of 1 cannot begin before 4", 1, row => row with { Start = 4, Completion = 7 });
        Finds(ViolationKind.Setup, "set-up of 3 cannot begin before 2", 2, row => row with { Start = 4, Completion = 8 });
        Finds(ViolationKind.Setup, "but needs 3", 2, row => row with { Setup = 1 });
        Finds(ViolationKind.Duration, "on machine 'L2' is 3", 1, row => row with { Completion = 11 });
        Finds(ViolationKind.Overlap, "while 'A' runs", 2, row => row with { Start = 1, Completion = 5 });
        Finds(ViolationKind.DueDate, "begins at 7", 1, row => row with { DueFrom = 6 });
    }

    [Fact]
    public void A_kept_order_binds_only_the_jobs_of_one_machine()
    {
        Problem<Rational> kept = Shop with { KeepOrder = true };
        Assert.Empty(Verifier.Verify(kept, default, Rows).Violations);
        Violation violation =
            Assert.Single(Verifier.Verify(kept with { Jobs = [.. Shop.Jobs.Reverse()] }, default, Rows).Violations);
        Assert.Equal((ViolationKind.Order, "A"), (violation.Kind, violation.JobId));
    }

    [Fact]
    public void Instants_that_coincide_run_in_the_order_of_the_rows()
    {
        Problem<Rational> problem = new()
        {
            Setups = [new("b", "a", 5)],
            Jobs = [new(0) { Id = "a", Family = "a" }, new(0) { Id = "b", Family = "b" }],
        };
        Assert.True(Verifier.Verify(problem, default, [new("a", 0, 0), new("b", 0, 0)]).IsValid);
        Assert.False(Verifier.Verify(problem, default, [new("b", 0, 0), new("a", 0, 0)]).IsValid);
    }

    [Fact]
    public void A_chosen_window_is_paid_by_each_job_that_the_rule_dates()
    {
        Problem<Rational> problem =
            new() { DueDateCost = 10, WindowCost = 100, Jobs = [new(1), new(2), new(4), new(1) { Due = 8 }] };
        ScheduledJob<Rational>[] rows = [new("1", 0, 1), new("2", 1, 3), new("3", 3, 7), new("4", 7, 8)];
        Assert.Equal(1 + 0 + 2 + (3 * 10 * 2) + (3 * 100 * 3), Verifier.Verify(problem, new() { D = 2, W = 3 }, rows).Objective);
        Assert.Equal(ViolationKind.Parameter, Assert.Single(Verifier.Verify(problem, new() { W = -1 }, rows).Violations).Kind);
    }

    [Fact]
    public void Under_dif_a_stated_date_is_priced_and_a_missing_one_is_the_cheapest()
    {
        Problem<Rational> problem = new()
        {
            Rule = Rule.Dif,
            TardinessCost = 5,
            DueDateCost = 2,
            FreeLeadTime = 3,
            Jobs = [new(9) { Release = 1 }],
        };
        Verdict<Rational> Promising(Rational? due) => Verifier.Verify(problem, default, [new("1", 1, 10) { Due = due }]);
        Assert.Equal(
            [12, (2 * 3) + (5 * 3), (2 * 8) + 2], [Promising(null).Objective, Promising(7).Objective, Promising(12).Objective]);
        Assert.Equal(ViolationKind.DueDate, Assert.Single(Promising(-1).Violations).Kind);
    }

    [Fact]
    public void Rounding_makes_no_job_tardy_but_a_whole_unit_does()
    {
        static double Cost(double duration, double due) => Verifier.Verify(
            new Problem<double> { Rule = Rule.Given, Objective = Objective.TardyJobs, Jobs = [new(duration) { Due = due }] },
            default,
            [new("1", 0, duration)]).Objective;

        Assert.Equal([0, 1, 1], [Cost(0.1 + 0.2, 0.3), Cost(0.3001, 0.3), Cost(4e15 + 1, 4e15)]);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void A_claim_may_count_a_job_that_rounding_makes_tardy_but_no_other(double claim, bool isValid)
    {
        Problem<double> problem =
            new() { Objective = Objective.TardyJobs, Jobs = [new(0.1 + 0.2) { Due = 0.3 }, new(1) { Due = 0.3 }] };
        ScheduleSpans<double> schedule = new([0, 1], [0, 0.1 + 0.2], [0.1 + 0.2, 1.3], [0.3, 0.3]);
        Assert.Equal(isValid, Verifier.Verify(problem, new Solution<double> { Objective = claim }, schedule).IsValid);
    }
}
