namespace DueDateKernel.Tests.Model;

public sealed class ShopTests
{
    private static readonly Problem<double> Paint = new()
    {
        Machines = [new("L1") { Family = "red" }, new("L2") { Speed = 0.5, Ready = 4 }],
        Setup = 7,
        Setups = [new("red", "white", 30), new("white", "red", 0), new("red", "red", 0), new("mauve", "red", 9)],
        Jobs =
        [
            new(1) { Id = "red", Family = "red", Setup = 2 },
            new(1) { Id = "white", Family = "white", Machines = ["L2"] },
            new(1) { Id = "bare", Setup = 0 },
        ],
    };

    [Theory]
    [InlineData(0, "red", 0)]
    [InlineData(1, "red", 30)]
    [InlineData(0, "white", 0)]
    [InlineData(0, null, 2)]
    [InlineData(1, null, 7)]
    [InlineData(1, "mauve", 7)]
    [InlineData(2, null, 0)]
    public void A_set_up_is_the_first_that_applies(int job, string? previous, double expected)
    {
        Shop<double> shop = new(Paint);
        Assert.Equal(expected, shop.SetupBefore(job, shop.Families.Find(previous)));
        Assert.Equal(
            (Rational)(long)expected, shop.ConvertTo(Rational.CreateChecked).SetupBefore(job, shop.Families.Find(previous)));
    }

    [Fact]
    public void The_features_follow_from_what_the_data_really_holds()
    {
        Problem<double> plain = Samples.Of("con");
        Assert.Equal(
            ProblemFeatures.Machines | ProblemFeatures.Speeds | ProblemFeatures.ReadyTimes | ProblemFeatures.Eligibility
                | ProblemFeatures.Setups,
            new Shop<double>(Paint).Features);
        Assert.All(
            [
                plain with { Machines = [new("L1") { Family = "red" }], SetupCost = 3 },
                plain.WithJobs(job => job with { Family = "red", Machines = ["1"] }) with { Setups = [new("red", "white", 5)] },
                plain.WithJobs(job => job with { Setup = 0 }) with { Setup = 5 },
            ],
            (Problem<double> problem) => Assert.Equal("con", DueDates.Solve(problem).Class.Name));
        Assert.All(DueDates.Solve(plain with { Machines = [new("L1")] }).Jobs, job => Assert.Equal("L1", job.Machine));
    }

    [Fact]
    public void A_fault_is_named_alike_by_the_solver_and_refused_by_the_verifier()
    {
        static void Refused(ErrorCode code, string fragment, Problem<double> problem)
        {
            Expect.Error(code, fragment, () => DueDates.Solve(problem));
            Assert.Equal(
                code, Assert.Throws<DueDateException>(() => Verifier.Verify(problem, default(Parameters<double>), [])).Code);
        }

        Problem<double> With(Func<Job<double>, Job<double>> change) => Paint.WithJob("bare", change);
        Refused(ErrorCode.UnknownMachine, "'bare' is to run on 'L9'", With(job => job with { Machines = ["L9"] }));
        Refused(ErrorCode.InvalidValue, "No machine may take job 'bare'", With(job => job with { Machines = [] }));
        Refused(ErrorCode.InvalidValue, "setup of job 'bare' is -1", With(job => job with { Setup = -1 }));
        Refused(ErrorCode.MissingValue, "'bare' has a dueFrom, but no due date", With(job => job with { DueFrom = 1 }));
        Refused(ErrorCode.InvalidValue, "after its due date 2", With(job => job with { DueFrom = 3, Due = 2 }));
        Refused(ErrorCode.InvalidValue, "speed of machine 'L2' is 0", Paint with { Machines = [new("L2") { Speed = 0 }] });
        Refused(ErrorCode.InvalidValue, "ready time of machine 'L2'", Paint with { Machines = [new("L2") { Ready = -1 }] });
        Refused(ErrorCode.DuplicateId, "called 'L2'", Paint with { Machines = [new("L2"), new("L2")] });
        Refused(ErrorCode.InvalidValue, "no machine", Paint with { Machines = [] });
        Refused(ErrorCode.InvalidValue, "within a family", Paint with { Setups = [new("red", "red", 1)] });
        Refused(ErrorCode.InvalidValue, "given twice", Paint with { Setups = [new("a", "b", 1), new("a", "b", 1)] });
    }

    [Theory]
    [InlineData("slk-tmax", "Pre-emption")]
    [InlineData("ppw-deviation", "max-deviation")]
    [InlineData("twk-power-tmax", "twk-power")]
    [InlineData("slk-earliness-exp", "eta")]
    public void What_needs_one_plain_machine_is_refused_with_the_reason(string name, string cause) => Assert.All(
        [Samples.Of(name) with { Setup = 1 }, Samples.Of(name) with { Machines = Machine<double>.Identical(2) }],
        (Problem<double> problem) => Assert.Contains(
            "neither set-ups nor several machines",
            Expect.Error(ErrorCode.UnsupportedProblem, cause, () => DueDates.Classify(problem)).Message,
            StringComparison.Ordinal));

    [Fact]
    public void An_integer_type_takes_no_speeds() => Expect.Error(
        ErrorCode.UnsupportedNumberType, "division", () => _ = new Shop<long>(new Machine<long>("L1") { Speed = 2 }));

    [Fact]
    public void Memory_grows_with_the_entries_and_the_limits_are_refused_at_once()
    {
        static Problem<double> Star(int families) => new()
        {
            Jobs = [],
            Setups = [.. Enumerable.Range(0, families).Select(at => new Changeover<double>($"{at}", "0", at))],
        };

        Problem<double> largest = Star(100_000);
        Assert.InRange(Allocation.Of(() => _ = new Shop<double>(largest)), 0, 200 * 100_000);
        Expect.Error(ErrorCode.TooLarge, "100,000 families", () => _ = new Shop<double>(Star(100_001)));
        Expect.Error(ErrorCode.TooLarge, "1,000 machines", () => Machine<double>.Identical(int.MaxValue));
    }

    [Fact]
    public void A_due_date_of_zero_is_blank_only_if_every_job_has_it()
    {
        Problem<double> problem = new() { Jobs = [new(2) { Due = 0, TardinessCost = 9 }, new(3)] };
        Assert.All(
            [problem, problem.ConvertTo<double>()], (Problem<double> each) => Assert.Equal(18, DueDates.Solve(each).Objective));
        Plan<double> blank = DueDates.Solve(problem.WithJobs(job => job with { Due = 0 }));
        Assert.Equal(WarningCode.BlankDueDates, Assert.Single(blank.Warnings).Code);
    }

    [Fact]
    public void An_answer_that_is_optimal_and_useless_says_so()
    {
        static void Warns(WarningCode code, string advice, Problem<double> problem)
        {
            PlanWarning warning = Assert.Single(DueDates.Solve(problem).Warnings);
            Assert.Equal(code, warning.Code);
            Assert.Contains(advice, warning.Message, StringComparison.Ordinal);
        }

        Warns(WarningCode.FreeDueDates, "Set dueDateCost", Samples.Of("con-tardy") with { DueDateCost = 0 });
        Warns(WarningCode.FreeDueDates, "Set qCost", Samples.Of("slk-tardy") with { QCost = 0 });
        Warns(WarningCode.FreeDueDates, "Set dueDateCost", Samples.Of("dif") with { DueDateCost = 0 });
        Warns(WarningCode.FreeDueDates, "Set windowCost", Samples.Of("con-window") with { WindowCost = 0 });
        Warns(WarningCode.ZeroDueDate, "raise tardyJobCost", Samples.Of("con-tardy") with { DueDateCost = 99 });
        Warns(WarningCode.ZeroDueDate, "freeLeadTime", Samples.Of("dif") with { DueDateCost = 9, FreeLeadTime = 0 });
        Assert.All(PlainModels.Names, name => Assert.Empty(DueDates.Solve(Samples.Of(name)).Warnings));
    }
}
