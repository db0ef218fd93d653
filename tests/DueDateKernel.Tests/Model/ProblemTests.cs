namespace DueDateKernel.Tests.Model;

public sealed class ProblemTests
{
    private static readonly WorkingCalendar Shop =
        new(new DateTime(2027, 3, 25, 8, 0, 0), TimeUnit.Hours, "Mon-Fri 08:00-16:00", "Europe/Berlin");

    [Fact]
    public void A_conversion_keeps_every_value()
    {
        Problem<Rational> exact = Samples.Of("given-max-cost").ConvertTo<long>().ConvertTo<Rational>();
        Assert.Equivalent(Samples.Of<Rational>(Samples.Class("given-max-cost")).Jobs, exact.Jobs, strict: true);
        Assert.Equal((5, true), (exact.TardinessCost, exact.Preemption));
    }

    [Fact]
    public void A_conversion_refuses_what_it_would_lose()
    {
        Problem<double> problem = Samples.Of("con");
        Problem<double> With(double duration) => problem.WithJob("B", job => job with { Duration = duration });
        Expect.Error(ErrorCode.InvalidValue, "duration of job 'B' is 1.5", () => With(1.5).ConvertTo<long>());
        Expect.Error(ErrorCode.InvalidValue, "is NaN", () => With(double.NaN).ConvertTo<Rational>());
        Expect.Error(ErrorCode.Overflow, "Int32 cannot hold", () => With(1e10).ConvertTo<int>());
        Expect.Error(ErrorCode.Overflow, "Single cannot hold", () => With(1e300).ConvertTo<float>());
        Expect.Error(
            ErrorCode.Overflow, "dueDateCost is 1E-40", () => (problem with { DueDateCost = 1e-40 }).ConvertTo<decimal>());
    }

    [Fact]
    public void Dates_go_in_exactly_and_come_back()
    {
        Problem<Rational> problem = Problem<Rational>.InDates(
            Shop,
            new(TimeSpan.FromMinutes(500)) { Id = "A", Due = new DateOnly(2027, 3, 27) },
            new(TimeSpan.FromHours(8)) { Id = "B", Release = new DateOnly(2027, 3, 29), Due = new DateOnly(2027, 3, 29) });
        Assert.Equal(new Rational(25, 3), problem.Jobs[0].Duration);

        Plan<Rational> plan = DueDates.Solve(problem with { Rule = Rule.Given, Objective = Objective.MaxTardiness });
        Assert.Equal(new DateTimeOffset(2027, 3, 26, 8, 20, 0, TimeSpan.FromHours(1)), plan.Jobs[0].CompletionAt);
        Assert.Equal(new DateOnly(2027, 3, 27), plan.Jobs[0].DueDay);
        Assert.Equal(new DateTimeOffset(2027, 3, 29, 8, 0, 0, TimeSpan.FromHours(2)), plan.Jobs[1].StartAt);
        Assert.Equal(new DateTimeOffset(2027, 3, 29, 16, 0, 0, TimeSpan.FromHours(2)), plan.Jobs[1].DueAt);
        Assert.Equal(TimeUnit.Hours, plan.Unit);
    }

    [Fact]
    public void A_date_that_cannot_be_names_its_job()
    {
        DatedJob<double> skipped = new(TimeSpan.FromHours(1)) { Id = "A", Release = new DateTime(2027, 3, 28, 2, 30, 0) };
        Expect.Error(ErrorCode.InvalidValue, "Job 'A'", () => Problem<double>.InDates(Shop, skipped));
        Expect.Error(
            ErrorCode.Overflow, "has no date", () => DueDates.Solve(new Problem<double> { Jobs = [new(1e12)], Calendar = Shop }));
        Expect.Error(
            ErrorCode.InvalidCalendar, "unit", () =>
                DueDates.Solve(new Problem<double> { Jobs = [], Calendar = Shop, Unit = TimeUnit.Days }));
    }
}
