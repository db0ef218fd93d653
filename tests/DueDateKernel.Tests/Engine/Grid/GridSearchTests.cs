using DueDateKernel.Engine.Grid;

namespace DueDateKernel.Tests.Engine.Grid;

public class GridSearchTests
{
    [Theory]
    [InlineData(1, 0, 20)]
    [InlineData(3, 0, 200)]
    [InlineData(8, 0, 200)]
    [InlineData(5, 0.3, 80)]
    [InlineData(5, 0.7, 80)]
    [InlineData(6, 1, 30)]
    public void Whole_data_are_solved_and_proved(int jobCount, double datedShare, int instances)
    {
        for (int seed = 0; seed < instances; seed++)
        {
            SumProblem problem = SumInstances.Draw(seed, jobCount, datedShare);
            RecordingJudge judge = RecordingJudge.Search(problem, order => SumInstances.Optimum(problem, order));
            double optimum = SumInstances.Optimum(problem);
            Assert.Equal((seed, optimum, optimum), (seed, judge.Cost, Math.Ceiling(judge.Bound)));
        }
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(0.37, 0, 0)]
    [InlineData(1e-7, 0, 1)]
    [InlineData(86_400_001, 0, 1)]
    [InlineData(3.3, 1.7e9, 1)]
    public void Any_unit_or_origin_of_time_and_empty_jobs_get_a_true_and_close_bound(double unit, double origin, int shortest)
    {
        (double bounds, double optima) = (0, 0);
        for (int seed = 0; seed < 24; seed++)
        {
            SumProblem whole = SumInstances.Draw(seed, 5, datedShare: seed % 4 == 0 ? 0.6 : 0, shortest);
            SumProblem problem = whole with
            {
                Durations = [.. whole.Durations.Select(time => time * unit)],
                Releases = [.. whole.Releases.Select(time => origin + (time * unit))],
                Dues = [.. whole.Dues.Select(time => origin + (time * unit))],
                IsWhole = double.IsInteger(unit),
            };
            double optimum = unit * SumInstances.Optimum(whole);
            double bound = RecordingJudge.Search(problem, order => unit * SumInstances.Optimum(whole, order), 0.03).Bound;
            Assert.True(bound <= optimum, $"Seed {seed}: the bound {bound} is above {optimum}.");
            (bounds, optima) = double.IsFinite(optimum) ? (bounds + bound, optima + optimum) : (bounds, optima);
        }

        Assert.InRange(bounds / optima, 0.9, 1);
    }

    [Fact]
    public void Rates_too_far_apart_for_exact_sums_get_a_true_bound()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            SumProblem problem = SumInstances.Draw(seed, 6);
            double[] spread = [.. problem.EarlinessCosts.Select((cost, job) => cost * Math.Pow(400, job))];
            problem = problem with { EarlinessCosts = spread };
            double bound = RecordingJudge.Search(problem, order => SumInstances.Optimum(problem, order)).Bound;
            Assert.InRange(bound, 0, SumInstances.Optimum(problem));
        }
    }

    [Fact]
    public void A_factor_of_the_durations_gets_a_true_and_close_bound()
    {
        const int Parts = 4;
        (double bounds, double costs) = (0, 0);
        for (int seed = 0; seed < 20; seed++)
        {
            SumProblem drawn = SumInstances.Draw(seed, 4, datedShare: 1);
            double[] durations = [.. drawn.Durations.Select(duration => duration * Parts)];
            SumProblem problem = drawn with { Durations = durations, Rates = durations, ParameterCost = 4 * Parts };

            // A whole parameter of this problem is a quarter of the other's.
            SumProblem quarters = problem with { Rates = drawn.Durations, ParameterCost = 4 };
            double Price(int[]? order) =>
                Enumerable.Range(0, 8 * Parts).Min(factor => SumInstances.Optimum(quarters, factor, order));
            (double bound, double cost) = (RecordingJudge.Search(problem, Price).Bound, Price(null));
            Assert.True(bound <= cost, $"Seed {seed}: the bound {bound} is above {cost}.");
            (bounds, costs) = double.IsFinite(cost) ? (bounds + bound, costs + cost) : (bounds, costs);
        }

        Assert.InRange(bounds / costs, 0.8, 1);
    }

    [Fact]
    public void A_search_that_is_cut_short_anywhere_keeps_a_true_bound_and_repeats_itself()
    {
        int unproved = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            SumProblem problem = SumInstances.Draw(seed, 8);
            RecordingJudge Search() => RecordingJudge.Search(problem, order => SumInstances.Optimum(problem, order), seed * 2e-6);
            (RecordingJudge first, RecordingJudge second) = (Search(), Search());
            Assert.InRange(first.Bound, 0, SumInstances.Optimum(problem));
            Assert.Equal((first.Cost, first.Bound, first.Budget.Remaining), (second.Cost, second.Bound, second.Budget.Remaining));
            unproved += first.Bound < first.Cutoff ? 1 : 0;
        }

        Assert.InRange(unproved, 10, 90);
    }
}
