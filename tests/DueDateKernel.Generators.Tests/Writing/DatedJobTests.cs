namespace DueDateKernel.Generators.Tests.Writing;

public sealed class DatedJobTests
{
    private const string Given = "Rule.Given, Objective.MaxTardiness, ProblemFeatures.Releases | ProblemFeatures.Preemption";

    // The clocks go forward on Sunday 28 March.
    private static readonly WorkingCalendar Shop =
        new(new DateOnly(2027, 3, 25), TimeUnit.Hours, "Mon-Fri 08:00-16:00", "Europe/Berlin");

    [Fact]
    public void Generated_code_matches_its_snapshot() => Snapshot.Matches("dated-job-type", Consumer.Of($"""
        namespace Shop;
        public sealed record Order([JobDuration] TimeSpan Work, [JobRelease] DateTimeOffset Ready, [JobDueDate] DateOnly Due);
        [DueDateProblem<Rational>({Given}, TardinessCost = 1, JobType = typeof(Order))] public static partial class Quote;
        """));

    [Theory]
    [InlineData("<Rational>", "", "", ", workspace")]
    [InlineData("", "<Rational>", ", MaxJobs = 4", "")]
    public void Times_are_exact_come_back_as_dates_and_allocate_nothing(string type, string open, string limit, string workspace)
    {
        (Func<Rational> solve, JobDates[] dates, Func<bool> verify) = Consumer.Of($$"""
            record Order([JobDuration] TimeSpan Work, [JobRelease] DateTimeOffset Ready, [JobDueDate] DateOnly Due);
            [DueDateProblem{{type}}({{Given}}, JobType = typeof(Order){{limit}})] static partial class Quote;
            public static class Test
            {
                public static (Func<Rational>, JobDates[], Func<bool>) Run(WorkingCalendar shop)
                {
                    DateTimeOffset thursdayAtNine = new(2027, 3, 25, 8, 0, 0, TimeSpan.Zero);
                    Order[] orders =
                    [
                        new(TimeSpan.FromHours(10), thursdayAtNine, new(2027, 3, 28)),
                        new(TimeSpan.FromMinutes(380), thursdayAtNine, new(2027, 3, 25)),
                    ];
                    (Schedule<Rational> schedule, Workspace<Rational> workspace) = (new(2, preemptive: true), new());
                    JobDates[] dates = new JobDates[2];
                    Quote.Result{{open}} Solve() => Quote.Solve{{open}}(orders, shop, 1, schedule, dates{{workspace}});
                    bool Verify() => Quote.Verify{{open}}(orders, shop, 1, Solve(), schedule).IsValid;
                    return (() => Solve().Objective, dates, Verify);
                }
            }
            """).Run<(Func<Rational>, JobDates[], Func<bool>)>(Shop);

        Assert.Equal(new Rational(4, 3), solve());
        Assert.Equal(
            [
                "1 2027-03-25T09:00+01 2027-03-25T15:20+01 2027-03-25T16:00+01 25 25 25",
                "0 2027-03-25T15:20+01 2027-03-29T09:20+02 2027-03-28T23:59+02 25 29 28",
            ],
            dates.Select(job => $"{job.Job} {Text(job.StartAt)} {Text(job.CompletionAt)} {Text(job.DueAt)} "
                + $"{job.StartDay.Day} {job.CompletionDay.Day} {job.DueDay.Day}"));
        Assert.True(verify());
        Assert.Equal(0, Allocation.Of(() => solve()));
    }

    [Fact]
    public void A_time_that_cannot_be_a_number_names_its_job_and_too_little_room_is_refused()
    {
        Action[] calls = Consumer.Of($$"""
            record Order([JobDuration] TimeSpan Work, [JobRelease] DateTime Ready, [JobDueDate] When Due);
            [DueDateProblem<long>({{Given}}, JobType = typeof(Order), MaxJobs = 2, TardinessCost = 1)] static partial class Quote;
            public static class Test
            {
                private static readonly Order Sound = new(TimeSpan.FromHours(1), new(2027, 3, 25), new DateOnly(2027, 3, 26));
                public static Action[] Run(WorkingCalendar shop)
                {
                    Action With(Order order, int room) =>
                        () => Quote.Solve([Sound, order], shop, new Schedule<long>(2, true), new JobDates[room]);
                    return
                    [
                        With(Sound with { Work = TimeSpan.FromMinutes(20) }, 2),
                        With(Sound with { Ready = new(2027, 3, 28, 2, 30, 0) }, 2),
                        With(Sound, 1),
                        With(Sound, 0),
                    ];
                }
            }
            """).Run<Action[]>(Shop);

        Assert.Equal(
            ["UnsupportedNumberType 1", "InvalidValue 1", "BufferTooShort "],
            calls[..3].Select(Assert.Throws<DueDateException>).Select(error => $"{error.Code} {string.Concat(error.Jobs)}"));
        calls[3]();
    }

    [Fact]
    public void A_nullable_due_date_is_an_agreed_one()
    {
        JobDates[] dates = Consumer.Of("""
            record Order([JobDuration] TimeSpan Work, [JobDueDate] DateOnly? Agreed);
            [DueDateProblem<Rational>("1 | agreed, d_j := d | sum(E_j + T_j)", JobType = typeof(Order), AcceptNpHard = true)]
            static partial class Quote;
            public static class Test
            {
                public static JobDates[] Run(WorkingCalendar shop)
                {
                    Order[] orders = [new(TimeSpan.FromHours(3), null), new(TimeSpan.FromHours(8), new(2027, 3, 25))];
                    (JobDates[] dates, Schedule<Rational> schedule) = (new JobDates[2], new(2));
                    return Quote.Verify(orders, shop, Quote.Solve(orders, shop, schedule, dates), schedule).IsValid ? dates : [];
                }
            }
            """).Run<JobDates[]>(Shop);

        Assert.Equal(["1 2027-03-25T16:00+01", "0 2027-03-26T11:00+01"], dates.Select(job => $"{job.Job} {Text(job.DueAt)}"));
    }

    private static string Text(DateTimeOffset instant) => FormattableString.Invariant($"{instant:yyyy-MM-ddTHH:mmzz}");
}
