namespace DueDateKernel.Tests.Search;

/// <summary>What the search gets to with a fixed effort, on data of the kinds that once defeated it.</summary>
public sealed class ReachTests
{
    [Theory]
    [InlineData(0.5, 1_800_000_000, false)]
    [InlineData(1, 0, true)]
    public void A_timestamp_or_a_job_of_no_duration_costs_no_proof(double unit, double offset, bool hasInstant) =>
        Assert.All(Enumerable.Range(0, 4), seed =>
        {
            Problem<double> problem = Spread(30, seed, Rule.Given);
            Job<double> Change(Job<double> job, int index) => job with
            {
                Duration = hasInstant && index == 0 ? 0 : unit * job.Duration,
                Release = offset + (unit * job.Release),
                Due = offset + (unit * job.Due),
            };
            Assert.Equal(0, Gap(problem with { Jobs = [.. problem.Jobs.Select(Change)] }, effort: 1));
        });

    [Fact]
    public void Many_jobs_get_a_close_bound() => Assert.InRange(Gap(Spread(8000, 1, Rule.Given), effort: 0.5), 0, 0.1);

    [Fact]
    public void A_chosen_slack_with_releases_gets_a_close_bound() =>
        Assert.InRange(Gap(Spread(500, 1, Rule.Slk) with { QCost = 500 }, effort: 0.4), 0, 0.1);

    [Fact]
    public void Tight_deadlines_around_a_hidden_schedule_are_met()
    {
        (Random random, int clock) = (new(1), 0);
        Job<double> Draw(int _)
        {
            (int start, int duration) = (clock, random.Next(10, 480));
            clock += duration + (random.Next(10) == 0 ? random.Next(240) : 0);
            return new(duration) { Release = Math.Max(0, start - random.Next(2000)), Due = start + duration + random.Next(2000) };
        }

        Job<double>[] jobs = [.. Enumerable.Range(0, 20_000).Select(Draw)];
        random.Shuffle(jobs);
        Assert.InRange(Gap(new() { Rule = Rule.Given, Objective = Objective.Earliness, Jobs = jobs }, effort: 0.1), 0, 1);
    }

    [Fact]
    public void A_job_that_ends_on_its_date_but_for_rounding_pays_no_fee()
    {
        Problem<double> problem = new()
        {
            Rule = Rule.Twk,
            Objective = Objective.TardyJobs,
            KCost = 3.5,
            FromRelease = true,
            Jobs = [new(0.1) { Release = 0.3, TardyJobCost = 5 }, new(0) { Release = 0.9 }],
        };
        Plan<double> plan = AnyProblem.TrySolve(problem);
        Assert.Equal(3.5, plan.Objective, 1e-12);
        Assert.All(plan.Jobs, job => Assert.True(job.Completion <= job.Due));
    }

    private static double Gap(Problem<double> problem, double effort)
    {
        Plan<double> plan = DueDates.Solve(problem, new() { Effort = effort });
        Assert.Empty(Verifier.Verify(problem, plan).Violations);
        return 1 - (plan.LowerBound / plan.Objective);
    }

    private static Problem<double> Spread(int count, int seed, Rule rule)
    {
        Random random = new(seed);
        Job<double> Draw(int _)
        {
            (int duration, int release) = (random.Next(1, 101), random.Next((rule == Rule.Given ? 30 : 45) * count));
            return new(duration)
            {
                Release = release,
                Due = rule == Rule.Given ? release + duration + random.Next(20 * count) : null,
                EarlinessCost = random.Next(1, 11),
                TardinessCost = random.Next(1, 11),
            };
        }

        return new() { Rule = rule, Jobs = [.. Enumerable.Range(0, count).Select(Draw)] };
    }
}
