using DueDateKernel.Engine.Grid;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Tests.Engine.Grid;

/// <summary>On few jobs the local search would hide a stage that loses the optimum, so the first test runs without it.</summary>
public class NetworkTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(25, Sublimation.MostJobs)]
    public void Every_stage_keeps_an_optimal_schedule_at_any_prices(int slack, int jobsPerSplit)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            SumProblem source = SumInstances.Draw(seed, 8);
            FreeWindows windows = new(source, 0, 0);
            GridProblem problem = new GridMap(source, GridArcs.Of(source.Graph), windows, mostSteps: 1000).Problem;
            double optimum = SumInstances.Optimum(source) - windows.FixedCost;
            if (double.IsFinite(optimum))
            {
                List<double> bounds = BoundsOfEachStage(problem, new(seed), optimum + slack, jobsPerSplit);
                Assert.All(bounds, bound => Assert.True(bound <= optimum, $"Seed {seed}: {bound} is above {optimum}."));
                Assert.Equal((seed, optimum), (seed, bounds[^1]));
            }
        }
    }

    [Fact]
    public void A_network_that_outgrows_its_memory_still_gives_a_true_bound()
    {
        int unproved = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            SumProblem source = SumInstances.Draw(seed, 9);
            GridMap map = new(source, GridArcs.Of(source.Graph), new(source, 0, 0), mostSteps: 1000);
            RecordingJudge judge = new(source, order => SumInstances.Optimum(source, order), effort: 1);
            GridSolver solver = new(map.Problem, new(map, judge), cost => judge.Raise(map.ToBound(cost)), isLastResort: true);
            solver.Run(new(mostNodes: 32), new(mostNodes: 32));
            Assert.InRange(judge.Bound, 0, SumInstances.Optimum(source));
            unproved += judge.Bound < judge.Cutoff ? 1 : 0;
        }

        Assert.InRange(unproved, 3, 100);
    }

    private static List<double> BoundsOfEachStage(GridProblem problem, Random random, double ceiling, int jobsPerSplit)
    {
        Budget budget = Budget.Start<double>(null, problem.JobCount, alwaysProved: 0);
        int[] jobs = [.. Enumerable.Range(0, problem.JobCount)];
        GridPrices prices = new(problem, jobs, [.. jobs.Select(job => problem.Jobs[job].Earliest)]);
        (RelaxedPath path, List<double> bounds, Network network) = (new(problem), [], new());
        void SolveAndPrune(IRelaxation relaxation)
        {
            for (int i = 0; i < prices.Values.Length; i++)
            {
                prices.Values[i] = 30 * random.NextDouble();
            }

            prices.Apply();
            bounds.Add(relaxation.Solve(path));
            relaxation.Prune(ceiling);
        }

        DenseRelaxation dense = new(problem, prices, budget);
        SolveAndPrune(dense);
        Assert.True(new NetworkBuilder(problem, prices, dense, network, budget).TryBuild(ceiling));
        SolveAndPrune(new NetworkRelaxation(problem, prices, network, budget));
        foreach (int[] restored in jobs.Chunk(jobsPerSplit))
        {
            Network split = new();
            Assert.True(new Sublimation(problem, restored).TrySplit(network, split, prices, ceiling, budget));
            prices.Restore(restored);
            SolveAndPrune(new NetworkRelaxation(problem, prices, network = split, budget));
        }

        Assert.True(path.IsSchedule);
        return bounds;
    }
}
