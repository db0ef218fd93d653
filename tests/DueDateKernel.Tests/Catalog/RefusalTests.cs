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
    public void An_unused_setting_is_named_with_what_would_use_it()
    {
        static void Unused(string fragment, string fix, Problem<double> problem) =>
            Assert.EndsWith(
                $"or choose {fix}.", Refused(ErrorCode.UnusedSetting, fragment, problem).Message, StringComparison.Ordinal);

        Unused("qCost is set", "the rule 'slk' or 'ppw'", Con with { QCost = 1 });
        Unused("kCost is set", "the rule 'twk' or 'twk-power' or 'ppw'", Con with { KCost = 1 });
        Unused("cMax is set", "the rule 'twk-power'", Con with { CMax = 3 });
        Unused("eta is set", "the objective 'earliness'", Con with { Eta = 1 });
        Unused("fromRelease is set", "the rule 'twk' or 'ppw'", Con with { FromRelease = true });
        Unused("nonNegativeQ is set", "the objective 'max-deviation'", Samples.Of("slk-et") with { NonNegativeQ = true });
        Unused("qSquaredCost is set", "the objective 'max-tardiness'", Samples.Of("slk-et") with { QSquaredCost = 1 });
        Unused("kSquaredCost is set", "a rule and an objective that do", Con with { KSquaredCost = 1 });
        Unused("dueDateCost is set", "the rule 'con' or 'dif'", Samples.Of("slk-et") with { DueDateCost = 1 });
        Unused(
            "Job 'B' sets earlinessCost",
            "the objective 'earliness-tardiness' or 'earliness'",
            Samples.Of("slk-tmax").WithJob("B", job => job with { EarlinessCost = 7 }));
    }

    [Fact]
    public void A_combination_without_a_meaning_is_refused_with_the_reason()
    {
        Problem<double> deviation = Samples.Of("ppw-deviation");
        Refused(ErrorCode.UnsupportedProblem, "makes its earliness vanish", Samples.Of("con-release") with { Preemption = true });
        Refused(ErrorCode.UnsupportedProblem, "never idles", deviation.WithJob("A", job => job with { Release = 1 }));
        Refused(
            ErrorCode.UnusedSetting, "Job 'A' sets tardinessCost", deviation.WithJob("A", job => job with { TardinessCost = 2 }));
        Refused(ErrorCode.UnsupportedProblem, "rule '9'", Con with { Rule = (Rule)9 });
    }

    [Fact]
    public void What_is_not_linear_keeps_its_classes_and_names_the_nearest()
    {
        static void Uncovered(string problemWords, string nearest, string contrast, Problem<double> problem)
        {
            string message = Refused(ErrorCode.UnsupportedProblem, problemWords, problem).Message;
            Assert.Contains($"class is {nearest} (", message, StringComparison.Ordinal);
            Assert.EndsWith($"which {contrast}.", message, StringComparison.Ordinal);
        }

        (Problem<double> power, Problem<double> exponential) = (Samples.Of("twk-power-tmax"), Samples.Of("slk-earliness-exp"));
        Uncovered("'twk-power'", "twk-power-tmax", "has the objective 'max-tardiness'",
            power with { Objective = 0, Preemption = false });
        Uncovered("releases", "twk-power-tmax", "needs preemption", power with { Preemption = false });
        Uncovered("agreed", "twk-power-tmax", "does not allow agreed due dates", power.WithJob("A", job => job with { Due = 9 }));
        Uncovered("eta", "slk-earliness-exp", "does not allow keepOrder", exponential with { KeepOrder = true });
        Uncovered("eta", "slk-earliness-exp", "has the rule 'slk'", exponential with { Rule = Rule.Con, QCost = 0 });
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
