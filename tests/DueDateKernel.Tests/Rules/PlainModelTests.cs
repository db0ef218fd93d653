using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules;

/// <summary>Holds the direct solvers for machines, windows, 'dif' and tardy jobs against exhaustive search.</summary>
public sealed class PlainModelTests
{
    public static TheoryData<string> Names => [.. PlainModels.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_number_type_gives_the_optimum_and_the_earliest_promise(string name)
    {
        for (int seed = 0; seed < 42; seed++)
        {
            int parts = seed % 3 == 2 ? 10 : 1;
            Problem<Rational> problem = PlainModels.Draw(name, seed, count: seed < 6 ? seed % 3 : 4, parts);
            Rational optimum = EveryOrder.Best(problem).Value.Cost;
            Check<Rational>(name, problem, optimum);
            Check<double>(name, problem, optimum);
            Check<decimal>(name, problem, optimum);
            Check<float>(name, problem, optimum);
            if (parts == 1)
            {
                Check<long>(name, problem, optimum);
                Check<int>(name, problem, optimum);
                Check<BigInteger>(name, problem, optimum);
            }

            Plan<Rational> plan = DueDates.Solve(problem);
            Assert.Equal(optimum, plan.Objective);
            Assert.Equal(optimum, plan.Costs(problem).Aggregate(Rational.Zero, (sum, term) => sum + term.Cost));
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
            Assert.Equal(
                EveryOrder.BestWithSequencesOf(problem, plan).Value.DueSum,
                plan.Jobs.Aggregate(Rational.Zero, (sum, job) => sum + job.Due.Value));
        }
    }

    // The sizes lie on both sides of every change of kernel. Rational takes none of them.
    [Theory]
    [MemberData(nameof(Names))]
    public void The_vector_paths_agree_with_exact_arithmetic(string name)
    {
        foreach (int count in (int[])[.. Enumerable.Range(5, 30), 127, 129, 321, name == "given-tardy-costs" ? 322 : 2051])
        {
            int parts = count % 2 == 0 ? 1 : 10;
            Problem<Rational> problem = PlainModels.Draw(name, count, count, parts, longest: 20);
            Schedule<Rational> schedule = new(count);
            Solution<Rational> exact = PlainModels.Solve(name, problem, schedule);
            Expect.Valid(problem, exact, schedule);
            Check<double>(name, problem, exact.Objective);
            if (parts == 1)
            {
                Check<long>(name, problem, exact.Objective);
            }
        }
    }

    [Fact]
    public void Moore_and_Hodgson_agree_with_Lawler_and_Moore()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            Problem<long> problem = PlainModels.Draw("given-tardy", seed, 200, longest: 50).ConvertTo<long>();
            Assert.Equal(
                PlainModels.Solve("given-tardy-costs", problem, new(200)).Objective,
                PlainModels.Solve("given-tardy", problem, new(200)).Objective);
        }
    }

    [Fact]
    public void A_table_that_does_not_fit_gives_way_to_the_search()
    {
        Problem<long> problem = PlainModels.Draw("given-tardy-costs", seed: 1, count: 60, longest: 50).ConvertTo<long>();
        long optimum = DueDates.Solve(problem).Objective;
        SearchOptions<long>[] limits = [new() { Effort = 1e-9 }, new() { CancellationToken = new(canceled: true) }];
        Assert.All(limits, limit =>
        {
            Plan<long> plan = DueDates.Solve(problem, limit);
            Assert.Equal(("given-tardy-costs", SolveStatus.Feasible), (plan.Class.Name, plan.Status));
            Assert.InRange(optimum, plan.LowerBound, plan.Objective);
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
        });
    }

    // Elevenths have no common unit that the table knows, so it runs on the numbers themselves.
    [Fact]
    public void The_table_needs_no_common_unit() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        Problem<Rational> problem = PlainModels.Draw("given-tardy-costs", seed, 4, parts: 11, longest: 1);
        Rational optimum = EveryOrder.Best(problem).Value.Cost;
        Check<Rational>("given-tardy-costs", problem, optimum);
        Check<double>("given-tardy-costs", problem, optimum);
    });

    [Theory]
    [InlineData("con-tardy")]
    [InlineData("slk-tardy")]
    [InlineData("given-tardy")]
    [InlineData("given-tardy-costs")]
    public void No_rounding_leaves_a_job_tardy_that_was_priced_as_on_time(string name)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            Problem<double> problem = PlainModels.Draw(name, seed, 40, parts: 10, longest: 1).ConvertTo<double>();
            Plan<double> plan = DueDates.Solve(problem);
            double CostOf(ScheduledJob<double> row) =>
                problem.Jobs[int.Parse(row.Id, null) - 1].TardyJobCost ?? problem.TardyJobCost;
            double parameters = (40 * problem.DueDateCost * plan.Parameters.D) + (problem.QCost * plan.Parameters.Q);
            Assert.Equal(plan.Objective, parameters + plan.Jobs.Where(row => row.Completion > row.Due).Sum(CostOf), 1e-9);
        }
    }

    [Fact]
    public void A_tenth_and_two_tenths_are_on_time_at_three_tenths_but_a_whole_number_is_exact()
    {
        (Schedule<double> schedule, Workspace<double> workspace) = (new(2), new());
        Assert.Equal(0, GivenTardyJobsSolver.Solve([0.1, 0.2], [0.3, 0.3], 1.0, schedule, workspace).Objective);
        Assert.Equal(0, GivenTardyCostsSolver.Solve<double>([0.1, 0.2], [0.3, 0.3], 1.0, schedule).Objective);
        Assert.Equal(1, GivenTardyJobsSolver.Solve([4e15, 1], [4e15, 4e15], 1.0, schedule, workspace).Objective);
        Assert.Equal(1, GivenTardyCostsSolver.Solve<double>([4e15, 1], [4e15, 4e15], 1.0, schedule).Objective);
    }

    // Costs that follow the durations leave the table no entry to drop, which is its worst case.
    [Fact]
    public void Five_hundred_jobs_with_costs_are_proved_with_the_default_effort()
    {
        Random random = new(500);
        Job<long> Draw(int duration) => new(duration) { Due = random.Next(5_000, 15_000), TardyJobCost = duration + 20 };
        Problem<long> problem = new()
        {
            Rule = Rule.Given,
            Objective = Objective.TardyJobs,
            Jobs = [.. Enumerable.Range(0, 500).Select(_ => Draw(random.Next(1, 101)))],
        };
        long[] saved = [0, .. Enumerable.Repeat(long.MinValue / 2, 15_000)];
        foreach (Job<long> job in problem.Jobs.OrderBy(job => job.Due))
        {
            for (long end = job.Due.Value; end >= job.Duration; end--)
            {
                saved[end] = Math.Max(saved[end], saved[end - job.Duration] + job.TardyJobCost.Value);
            }
        }

        Plan<long> plan = DueDates.Solve(problem);
        Assert.Equal(("given-tardy-costs", SolveStatus.Optimal), (plan.Class.Name, plan.Status));
        Assert.Equal(problem.Jobs.Sum(job => job.TardyJobCost) - saved.Max(), plan.Objective);
        Assert.Empty(Verifier.Verify(problem, plan).Violations);
    }

    [Fact]
    public void Machines_beyond_the_jobs_stay_idle_and_the_fastest_work()
    {
        Shop<double> shop = new([.. Machine<double>.Identical(1000).Select((each, at) => each with { Speed = 1 + (at % 500) })]);
        Schedule<double> schedule = new(2);
        Solution<double> solution = ConMachinesSolver.Solve([1000, 500], shop, 1.0, 1, schedule, new Workspace<double>());
        Assert.Equal((0, 2), (solution.Objective, solution.Parameters.D));
        Assert.Equal([499, 999], schedule.Machines.ToArray().Order());
    }

    [Fact]
    public void The_solver_for_machines_refuses_what_it_would_drop()
    {
        Shop<double> late = new(new Machine<double>("A"), new Machine<double>("B") { Ready = 1 });
        Expect.Error(ErrorCode.UnsupportedProblem, "ready times", () =>
            ConMachinesSolver.Solve([1.0], late, 1, 1, new Schedule<double>(1), new Workspace<double>()));
        Expect.Error(ErrorCode.BufferTooShort, "schedule.Machines", () => ConMachinesSolver.Solve<double>(
            [1], new(Machine<double>.Identical(2)), 1, 1, new([0], [0], [0], [0]), new Workspace<double>()));
    }

    private static void Check<T>(string name, Problem<Rational> exact, Rational optimum)
        where T : struct, INumber<T>
    {
        Problem<T> problem = exact.ConvertTo<T>();
        Schedule<T> schedule = new(problem.Jobs.Count);
        Solution<T> solution = PlainModels.Solve(name, problem, schedule);
        string context = $"{typeof(T).Name}: {System.Text.Json.JsonSerializer.Serialize(exact)}";
        if (typeof(T) == typeof(float))
        {
            Expect.Valid(problem, solution, schedule, context);
            Assert.Equal((double)optimum, double.CreateChecked(solution.Objective), 1e-3);
        }
        else
        {
            Expect.Optimal(optimum, problem, solution, schedule, context);
        }
    }
}
