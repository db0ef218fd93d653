using DueDateKernel.Rules;
using static DueDateKernel.Tests.Support.AnyProblem;

namespace DueDateKernel.Tests.Search;

/// <summary>The contract of the general search, beyond the sizes that exhaustive search reaches.</summary>
public sealed class GeneralSearchTests
{
    [Fact]
    public void No_bound_of_a_short_search_is_above_the_cost_of_another()
    {
        Assert.All(Enumerable.Range(0, 60), seed =>
        {
            Problem<Rational> problem = AnyProblem.Draw(seed, 9 + (seed % 7), seed / 20 % 3 == 1 ? 10 : 1, seed / 20 % 3 == 2);
            if (TrySolve(problem.ConvertTo<double>(), new() { Effort = 0.01 }) is { } rough)
            {
                Plan<Rational> exact = TrySolve(problem, new() { Effort = 0.004 });
                Assert.InRange(rough.LowerBound, 0, (double)exact.Objective + 1e-8);
                Assert.InRange((double)exact.LowerBound, 0, rough.Objective + 1e-8);
            }
        });
    }

    // Doubles see one duration in the group, but a huge k gives each of its jobs a date of its own. The pair makes that k dear
    // unless the group is nearly sorted, so the search misses it. The long job spreads the prices of time over every small k.
    [Fact]
    public void The_bound_allows_for_a_factor_that_parts_durations_which_doubles_cannot()
    {
        Rational hair = new(1, 1L << 60);
        Job<Rational>[] group = [.. Enumerable.Range(0, 20).Select(rank => new Job<Rational>(5 + (rank * hair)))];
        Job<Rational>[] rest = [new(10 + (20 * hair)) { Id = "A" }, new(10) { After = ["A"] }, new(200) { Release = 1 }];
        Problem<Rational> sorted = new() { Rule = Rule.Twk, FromRelease = true, Jobs = [.. group, .. rest] };
        Rational reachable = DueDates.Solve(sorted with { KeepOrder = true }).Objective;

        new Random(1).Shuffle(group);
        Plan<Rational> plan = DueDates.Solve(sorted with { Jobs = [.. group, .. rest] }, new() { Effort = 0.3 });
        Assert.InRange(plan.LowerBound, 0, reachable);
        Assert.True(plan.Objective > reachable, "The search has found the huge k, which would hide a false bound.");
    }

    [Fact]
    public void Squared_costs_are_exact()
    {
        Assert.All(Enumerable.Range(0, 40).Where(draw => draw % 5 is 1 or 2 or 3), draw =>
        {
            Problem<Rational> problem = AnyProblem.Draw(10 + (draw % 5) + (draw / 5 * 20), 4 + (draw % 2 * 8));
            problem = problem with
            {
                Jobs = [.. problem.Jobs.Select(job => job with { Due = null, TardinessCost = null })],
                KSquaredCost = problem.Rule == Rule.Slk ? 0 : new Rational(draw % 4, 2),
                QSquaredCost = problem.Rule == Rule.Twk ? 0 : new Rational(1 + (draw % 3), 20),
                TardinessCost = 9,
                Preemption = true,
                KeepOrder = false,
            };
            Plan<Rational> special = DueDates.Solve(problem);
            Plan<Rational> general = TrySolve(problem);
            Assert.Null(special.Class.Family);
            Assert.Equal((special.Objective, SolveStatus.Optimal), (general.Objective, general.Status));
            Expect.Value(special.Objective, TrySolve(problem.ConvertTo<double>()).Objective);
        });
    }

    [Fact]
    public void The_same_effort_gives_the_same_answer_and_progress_only_improves()
    {
        foreach (int seed in new[] { 3, 22, 73, 98 })
        {
            Problem<double> problem = AnyProblem.Draw(seed, 40).ConvertTo<double>() with { KeepOrder = false };
            List<SearchProgress<double>> steps = [];
            Plan<double> first = TrySolve(problem, new() { Effort = 0.01, OnProgress = steps.Add });

            Assert.Equal(first.Jobs.Select(job => job.Id), TrySolve(problem, new() { Effort = 0.01 }).Jobs.Select(job => job.Id));
            Assert.Equal(steps.Select(step => step.Objective).OrderDescending(), steps.Select(step => step.Objective));
            Assert.Equal(first.Objective, steps[^1].Objective, 1e-6);
            Assert.All(steps, step => Assert.InRange(step.LowerBound, 0, first.Objective + 1e-6));
        }
    }

    [Fact]
    public void A_search_that_is_stopped_at_once_still_gives_a_schedule()
    {
        CancellationToken cancelled = new(canceled: true);
        Assert.All(Enumerable.Range(0, 40).Where(seed => seed / 5 % 4 != 1), seed =>
        {
            Problem<Rational> problem = AnyProblem.Draw(seed, 200);
            Assert.NotNull(TrySolve(problem.ConvertTo<double>(), new() { CancellationToken = cancelled }));
            Assert.NotNull(TrySolve(problem.ConvertTo<double>(), new() { Effort = 0 }));
            if (problem is { Objective: Objective.EarlinessTardiness, Rule: Rule.Con or Rule.Slk })
            {
                Assert.NotNull(TrySolve(problem.ConvertTo<long>(), new() { TimeLimit = TimeSpan.Zero }));
            }
        });
    }

    [Fact]
    public void A_search_ends_no_worse_than_the_order_that_it_starts_from()
    {
        Problem<double> problem = new()
        {
            Jobs = [.. Enumerable.Range(0, 30).Select(job => new Job<double>(1 + (job * 7 % 11)) { Release = job * 13 % 40 })],
            DueDateCost = 0.25,
        };
        Plan<double> good = DueDates.Solve(problem, new() { Effort = 0.02 });
        int[] order = [.. good.Jobs.Select(job => int.Parse(job.Id, null) - 1)];
        Plan<double> resumed = DueDates.Solve(problem, new() { Effort = 0, StartOrder = order });

        Assert.Equal(("con-release", "con-et-general"), (good.Class.Name, resumed.Class.Name));
        Assert.InRange(resumed.Objective, good.LowerBound, good.Objective);
        Assert.True(AnyProblem.Solve(problem, new() { Effort = 0 }).Objective > resumed.Objective);
        Expect.Error(ErrorCode.LengthMismatch, "StartOrder", () => DueDates.Solve(problem, new() { StartOrder = [0] }));
        Expect.Error(ErrorCode.InvalidValue, "0 stands twice", () => DueDates.Solve(problem, new() { StartOrder = new int[30] }));
    }

    [Fact]
    public void More_effort_takes_no_more_memory_than_the_limit()
    {
        const int Limit = 200_000;
        Problem<double> problem = AnyProblem.Draw(3, 60).ConvertTo<double>() with { KeepOrder = false, KCost = 90, QCost = 5 };
        long Bytes(double effort) => Allocation.Of(() =>
            Assert.Equal(SolveStatus.Feasible, DueDates.Solve(problem, new() { Effort = effort, MemoryLimit = Limit }).Status));
        Assert.InRange(Bytes(0.2) - Bytes(0.002), 0, 1.1 * Limit);
    }

    [Fact]
    public void Infeasible_names_jobs_that_cannot_all_be_on_time()
    {
        Problem<long> problem = new()
        {
            Objective = Objective.Earliness,
            Jobs = [new(4) { Id = "A", Due = 6 }, new(9), new(3) { Id = "C", Due = 5 }, new(1) { Due = 30 }],
        };
        Problem<long> blocked = problem with
        {
            Jobs = [new(4) { Id = "A", Due = 6 }, new(1) { Id = "B", Release = 2, Due = 3 }, new(1) { Id = "C", Due = 7 }],
        };

        static void Refused(string words, Problem<long> problem) =>
            Expect.Error(ErrorCode.Infeasible, words, () => DueDates.Solve(problem));
        Refused("Jobs 'C', 'A' cannot all be on time: time is short by at least 1.", problem);
        Refused(
            "Job 'C' cannot be on time in the order that is to be kept: it ends 11 too late.", problem with { KeepOrder = true });
        Refused("Jobs 'A', 'B' cannot all be on time unless a job is interrupted.", blocked);
        Refused("Job '1' must wait for '2'", problem with { KeepOrder = true, Jobs = [new(1) { After = ["2"] }, new(1)] });
    }

    [Fact]
    public void A_search_with_neither_a_schedule_nor_a_proof_says_so()
    {
        // The machine must wait for the short job, which no simple rule does.
        Problem<long> problem = new()
        {
            Rule = Rule.Given,
            Objective = Objective.Earliness,
            Jobs = [new(4) { Due = 9 }, new(1) { Release = 1, Due = 2 }],
        };
        Expect.Error(ErrorCode.NoScheduleFound, "more effort", () => DueDates.Solve(problem, new() { Effort = 0 }));
        Assert.Equal(0, DueDates.Solve(problem).Objective);
    }

    [Fact]
    public void A_free_parameter_rises_until_no_job_that_it_can_help_is_late()
    {
        Problem<long> problem = new() { Objective = Objective.MaxTardiness, Jobs = [new(5) { Due = 1 }, new(2), new(3)] };
        Plan<long> plan = DueDates.Solve(problem);
        Assert.Equal((4, 10), (plan.Objective, plan.Parameters.D));
    }

    [Fact]
    public void A_sheet_in_which_every_job_has_a_date_is_solved_as_given()
    {
        Problem<long> problem = new() { DueDateCost = 3, Jobs = [new(4) { Due = 6 }, new(3) { Due = 5 }, new(9) { Due = 12 }] };
        Plan<long> plan = DueDates.Solve(problem);
        Assert.Equal((Rule.Given, 7, 0), (plan.Class.Rule, plan.Objective, plan.Parameters.D));
    }

    [Theory]
    [InlineData(1e-150)]
    [InlineData(1e150)]
    public void An_extreme_scale_changes_nothing(double scale)
    {
        Problem<double> problem = AnyProblem.Draw(3, 4).ConvertTo<double>() with { KCost = 0, QCost = 1 };
        Job<double> Scale(Job<double> job) =>
            job with { Duration = job.Duration * scale, Release = job.Release * scale, Due = job.Due * scale };
        Problem<double> scaled = problem with
        {
            Jobs = [.. problem.Jobs.Select(Scale)],
        };
        Assert.Equal(DueDates.Solve(problem).Objective, DueDates.Solve(scaled).Objective / scale, 1e-6);
    }

    [Fact]
    public void The_span_solver_refuses_what_it_cannot_give_a_meaning_to()
    {
        static void Refused(
            ErrorCode code, string words, Rule rule, ProblemFeatures features = default, double kCost = 0, bool[] has = null) =>
            Expect.Error(code, words, () => GeneralSolver.Solve<double>(
                rule, Objective.EarlinessTardiness, features, [1, 2], [], [3, 4], has, null, 1, 1, 0, kCost, 0,
                    new Schedule<double>(2)));

        Refused(ErrorCode.UnusedSetting, "kCost is set", Rule.Slk, kCost: 1);
        Refused(ErrorCode.InvalidValue, "kCost", Rule.Twk, kCost: -1);
        Refused(ErrorCode.InvalidValue, "rule is no named member", (Rule)9);
        Refused(ErrorCode.UnsupportedProblem, "solvers of their own", Rule.TwkPower);
        Refused(ErrorCode.UnsupportedProblem, "earliness vanish", Rule.Con, ProblemFeatures.Preemption);
        Refused(ErrorCode.UnsupportedProblem, "fromRelease", Rule.Con, ProblemFeatures.FromRelease);
        Refused(ErrorCode.LengthMismatch, "hasDueDate", Rule.Con, has: [true]);
        Refused(ErrorCode.MissingValue, "Job [1] has no due date", Rule.Given, has: [true, false]);
    }

    [Fact]
    public void The_limits_reach_a_quadratic_method()
    {
        static Job<double> Alike(int job) => new(1) { EarlinessCost = job % 97, TardinessCost = job % 89 };
        Problem<double> problem = new()
        {
            Rule = Rule.Twk,
            Jobs = [.. Enumerable.Range(0, 4000).Select(Alike)],
        };
        Plan<double> plan = DueDates.Solve(problem, new() { CancellationToken = new(canceled: true) });
        Assert.Equal(("twk-et", SolveStatus.Feasible), (plan.Class.Name, plan.Status));
        Assert.Equal(
            "twk-et", DueDates.Solve(problem with { Jobs = [new(1), new(2)] }, new() { StartOrder = [1, 0] }).Class.Name);
    }
}
