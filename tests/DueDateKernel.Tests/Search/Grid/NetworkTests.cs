using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search.Grid;

/// <summary>On few jobs the local search would hide a stage that loses the optimum, so this runs without it.</summary>
public class NetworkTests
{
    [Theory]
    [InlineData(1, 2, 1)]
    [InlineData(25, Sublimation.MostJobs, 1)]
    [InlineData(3, 3, 0)]
    public void Every_stage_keeps_an_optimal_schedule_at_any_multipliers(int slack, int jobsPerSplit, int shortest)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            SumProblem source = SumInstances.Draw(seed, 8, shortest: shortest);
            source = shortest == 0 ? source with { Graph = new(8, []) } : source;
            Check(source.ToProblem(), SumInstances.Optimum(source), seed, slack, jobsPerSplit);
        }
    }

    [Fact]
    public void So_it_does_on_several_machines_and_with_windows_and_fees()
    {
        for (int seed = 0; seed < 8 * AnyShop.Cycle; seed++)
        {
            Problem<Rational> drawn = AnyShop.Draw(seed, 5, mostMachines: 3) with { KeepOrder = false };
            if (drawn is { Rule: Rule.Given or Rule.Dif, Objective: not Objective.MaxTardiness } && drawn.Setup == 0)
            {
                // Even durations are whole at every speed.
                Job<Rational>[] jobs = [.. drawn.Jobs.Select(job => job with { Duration = 2 * job.Duration, After = null })];
                Problem<double> problem = (drawn with { Jobs = jobs }).ConvertTo<double>();
                Check(
                    problem, AnyProblem.TrySolve(problem)?.Objective ?? double.PositiveInfinity, seed, slack: 2, jobsPerSplit: 2);
            }
        }
    }

    private static void Check(Problem<double> source, double optimum, int seed, int slack, int jobsPerSplit)
    {
        SearchProblem<double> lowered = Searches.InputOf(source).Lower();
        GridWindows windows = new(lowered, new(lowered, lowered.Range, isProportional: false), isWhole: true);
        GridProblem problem = new GridMap(lowered, isWhole: true, GridArcs.Of(lowered.Graph), windows, mostSteps: 1000).Problem;
        optimum -= windows.Unavoidable;
        if (double.IsFinite(optimum))
        {
            List<double> bounds = BoundsOfEachStage(problem, new(seed), optimum + slack, jobsPerSplit);
            Assert.All(bounds, bound => Assert.True(bound <= optimum, $"Seed {seed}: {bound} is above {optimum}."));
            Assert.Equal((seed, optimum), (seed, bounds[^1]));
        }
    }

    private static List<double> BoundsOfEachStage(GridProblem problem, Random random, double ceiling, int jobsPerSplit)
    {
        Budget budget = Budget.Start<double>(null, problem.JobCount, alwaysProved: 0);
        int[] jobs = [.. Enumerable.Range(0, problem.JobCount)];
        GridMultipliers multipliers = new(problem, [.. jobs.Select(job => (job, problem.Jobs[job].Earliest))]);
        (RelaxedPath path, List<double> bounds, NetworkPair networks) = (new(problem), [], new(1 << 24));
        void SolveAndPrune(IRelaxation relaxation)
        {
            for (int i = 0; i < multipliers.Values.Length; i++)
            {
                multipliers.Values[i] = relaxation is DenseRelaxation && i < jobs.Length && problem.Instants.Contains(i)
                    ? 0
                    : 30 * random.NextDouble();
            }

            multipliers.Apply();
            bounds.Add(relaxation.Solve(path));
            relaxation.Prune(ceiling);
        }

        DenseRelaxation dense = new(problem, multipliers, budget);
        SolveAndPrune(dense);
        Assert.True(new NetworkBuilder(problem, multipliers, dense, networks.Current, budget).TryBuild(ceiling));
        SolveAndPrune(new NetworkRelaxation(problem, multipliers, networks.Current, budget));
        foreach (int[] restored in jobs.Chunk(jobsPerSplit))
        {
            Assert.True(
                new Sublimation(problem, restored).TrySplit(networks.Current, networks.Spare, multipliers, ceiling, budget));
            networks.Swap();
            multipliers.Restore(restored);
            SolveAndPrune(new NetworkRelaxation(problem, multipliers, networks.Current, budget));
        }

        Assert.True(path.IsSchedule);
        return bounds;
    }
}
