namespace DueDateKernel.Tests.Catalog;

public sealed class RefusalTests
{
    private static readonly Problem<double> Con = Samples.Of("con");

    [Fact]
    public void A_bad_value_names_its_job_by_id()
    {
        Refused(ErrorCode.InvalidValue, "duration of job 'C' is -1", Con.WithJob("C", job => job with { Duration = -1 }));
        Refused(ErrorCode.InvalidValue, "release of job 'B' is NaN", Con.WithJob("B", job => job with { Release = double.NaN }));
        Refused(
            ErrorCode.InvalidValue, "earlinessCost of job 'F' is -2", Con.WithJob("F", job => job with { EarlinessCost = -2 }));
        Refused(ErrorCode.InvalidValue, "tardinessCost of job 'A' is -2", Con.WithJobs(job => job with { TardinessCost = -2 }));
        Refused(
            ErrorCode.InvalidValue, "job '2' is Infinity", new Problem<double> { Jobs = [new(1), new(double.PositiveInfinity)] });
        Refused(
            ErrorCode.MissingValue,
            "Job 'D' has no due date",
            Samples.Of("given-max-cost").WithJob("D", job => job with { Due = null }));
    }

    [Fact]
    public void A_bad_cost_is_refused_even_if_every_job_overrides_it() =>
        Refused(
            ErrorCode.InvalidValue,
            "earlinessCost is -1",
            Con.WithJobs(job => job with { EarlinessCost = 2 }) with { EarlinessCost = -1 });

    [Fact]
    public void Ids_and_arcs_are_checked()
    {
        Refused(ErrorCode.DuplicateId, "number 1 and 4 are both called 'A'", Con.WithJob("D", job => job with { Id = "A" }));
        Refused(ErrorCode.DuplicateId, "both called '2'", new Problem<double> { Jobs = [new(1) { Id = "2" }, new(1)] });
        Refused(ErrorCode.UnknownJob, "Job 'B' comes after 'Z'", Con.WithJob("B", job => job with { After = ["A", "Z"] }));
        Refused(ErrorCode.UnknownJob, "Job 'B' comes after ''", Con.WithJob("B", job => job with { After = [null] }));
        Refused(ErrorCode.Cycle, "'A' -> 'C' -> 'A'", Samples.Of("slk-tmax").WithJob("A", job => job with { After = ["C"] }));
    }

    [Fact]
    public void Overflow_is_our_own_error()
    {
        Problem<long> whole = new() { Jobs = [new(long.MaxValue), new(long.MaxValue - 1)] };
        Expect.Error(ErrorCode.Overflow, "too large for the number type", () => DueDates.Solve(whole));
        Problem<double> real = Con.WithJobs(job => job with { Duration = double.MaxValue });
        Assert.DoesNotContain(
            "[", Expect.Error(ErrorCode.Overflow, "overflows", () => DueDates.Solve(real)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unused_setting_is_named_with_the_nearest_class()
    {
        static void Unused(string fragment, string nearest, Problem<double> problem) =>
            Assert.Contains(
                $"class is {nearest} (", Refused(ErrorCode.UnusedSetting, fragment, problem).Message, StringComparison.Ordinal);

        Unused("qCost is set", "con", Con with { QCost = 1 });
        Unused("kCost is set", "con", Con with { KCost = 1 });
        Unused("cMax is set", "con", Con with { CMax = 3 });
        Unused("eta is set", "con", Con with { Eta = 1 });
        Unused("fromRelease is set", "con", Con with { FromRelease = true });
        Unused("nonNegativeQ is set", "slk-et", Samples.Of("slk-et") with { NonNegativeQ = true });
        Unused("qSquaredCost is set", "slk-et", Samples.Of("slk-et") with { QSquaredCost = 1 });
        Unused("dueDateCost is set", "slk-et", Samples.Of("slk-et") with { DueDateCost = 1 });
        Unused("tardinessCost is set", "slk-earliness", Samples.Of("slk-earliness") with { TardinessCost = 2 });
        Unused("qCost is set", "ppw-deviation", Samples.Of("ppw-deviation") with { QCost = 2 });
        Unused("Job 'E' sets due", "con", Con.WithJob("E", job => job with { Due = 7 }));
        Unused(
            "Job 'B' sets earlinessCost", "slk-tmax", Samples.Of("slk-tmax").WithJob("B", job => job with { EarlinessCost = 7 }));
    }

    [Fact]
    public void An_uncovered_combination_is_named_with_the_nearest_class()
    {
        static void Uncovered(string problemWords, string nearest, string contrast, Problem<double> problem)
        {
            string message = Refused(ErrorCode.UnsupportedProblem, problemWords, problem).Message;
            Assert.Contains($"class is {nearest} (", message, StringComparison.Ordinal);
            Assert.EndsWith($"which {contrast}.", message, StringComparison.Ordinal);
        }

        Uncovered(
            "'con' with the objective 'max-tardiness'",
            "con",
            "has the objective 'earliness-tardiness'",
            Con with { Objective = Objective.MaxTardiness });
        Uncovered("and preemption", "con", "does not allow preemption", Con with { Preemption = true });
        Uncovered("releases", "twk-tmax", "needs preemption", Samples.Of("twk-tmax") with { Preemption = false });
        Uncovered(
            "releases", "slk-et", "does not allow releases", Samples.Of("slk-et").WithJob("A", job => job with { Release = 1 }));
        Uncovered("differs", "given-max-cost", "needs preemption", Samples.Of("given-max-cost") with { Preemption = false });
        Uncovered("keepOrder", "slk-tmax", "does not allow keepOrder", Samples.Of("slk-tmax") with { KeepOrder = true });
        Refused(ErrorCode.UnsupportedProblem, "rule '9'", Con with { Rule = (Rule)9 });
    }

    [Fact]
    public void An_integer_type_is_refused_where_the_answer_needs_division() =>
        Expect.Error(
            ErrorCode.UnsupportedNumberType, "division", () => DueDates.Solve(Samples.Of<long>(Samples.Class("twk-tmax"))));

    [Fact]
    public void A_class_without_a_front_names_one_with_it() =>
        Expect.Error(ErrorCode.UnsupportedProblem, "slk-earliness", () => DueDates.Front(Con));

    private static DueDateException Refused(ErrorCode code, string fragment, Problem<double> problem)
    {
        Expect.Error(code, fragment, () => DueDates.Classify(problem));
        return Expect.Error(code, fragment, () => DueDates.Solve(problem));
    }
}
