using DueDateKernel.Engine;
using DueDateKernel.Engine.Grid;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Tests.Engine.Grid;

/// <summary>Runs the stages without the local search, which on few jobs would hide one that loses the optimum.</summary>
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
