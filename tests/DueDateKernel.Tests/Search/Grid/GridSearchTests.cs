using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search.Grid;

/// <summary>The grid alone, with every bound audited against a table over all sets of jobs and times.</summary>
public class GridSearchTests
{
    [Theory]
    [InlineData(1, 0, 20)]
    [InlineData(3, 0, 200)]
    [InlineData(8, 0, 200)]
    [InlineData(5, 0.3, 80)]
    [InlineData(5, 0.7, 80)]
    [InlineData(6, 1, 30)]
    public void Whole_data_are_solved_and_proved(int jobCount, double datedShare, int instances) =>
        Assert.All(Enumerable.Range(0, instances), seed =>
        {
            SumProblem problem = SumInstances.Draw(seed, jobCount, datedShare);
            double optimum = SumInstances.Optimum(problem);
            Assert.Equal((optimum, optimum),
                Search(problem.ToProblem(), optimum) is { } best ? (best.Cost, best.Bound) : (optimum, optimum));
        });

    [Theory]
    [InlineData(1, 0, 0, 0.95)]
    [InlineData(0.37, 0, 1, 1)]
    [InlineData(1e-7, 0, 1, 0.99)]
    [InlineData(86_400_001, 0, 1, 1)]
    [InlineData(0.5, 1.8e9, 1, 1)]
    [InlineData(3.3, 1.7e9, 1, 1)]
    [InlineData(Math.PI, 0, 0, 0.8)]
    public void Any_unit_or_origin_of_time_and_empty_jobs_get_a_true_and_close_bound(
        double unit, double origin, int shortest, double share)
    {
        (double bounds, double optima) = (0, 0);
        for (int seed = 0; seed < 24; seed++)
        {
            SumProblem whole = SumInstances.Draw(seed, 5, shortest: shortest);
            SumProblem problem = whole with
            {
                Durations = [.. whole.Durations.Select(time => time * unit)],
                Releases = [.. whole.Releases.Select(time => origin + (time * unit))],
                Dues = [.. whole.Dues.Select(time => origin + (time * unit))],
            };
            double optimum = unit * SumInstances.Optimum(whole);
            if (Search(problem.ToProblem(), optimum: null, effort: 0.03) is { } best)
            {
                Assert.InRange(best.Bound, 0, optimum + (1e-14 * origin) + (1e-12 * optimum));
                (bounds, optima) = (bounds + best.Bound, optima + optimum);
            }
        }

        Assert.InRange(bounds / optima, share - 1e-6, 1 + 1e-6);
    }

    [Fact]
    public void Rates_too_far_apart_for_exact_sums_get_a_true_bound() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        SumProblem problem = SumInstances.Draw(seed, 6);
        problem = problem with { EarlinessCosts = [.. problem.EarlinessCosts.Select((cost, job) => cost * Math.Pow(400, job))] };
        double optimum = SumInstances.Optimum(problem);
        Assert.InRange(Search(problem.ToProblem(), optimum)?.Bound ?? 0, 0, optimum);
    });

    [Fact]
    public void A_factor_of_the_durations_gets_a_true_and_close_bound()
    {
        (double bounds, double optima) = (0, 0);
        for (int seed = 0; seed < 20; seed++)
        {
            Problem<double> problem = SumInstances.Draw(seed, 4, datedShare: 1).ToProblem() with { Rule = Rule.Twk, KCost = 16 };
            problem = problem with { QCost = 0, DueDateCost = 0 };
            double optimum = AnyProblem.Solve(problem).Objective;
            (bounds, optima) = (bounds + Search(problem, optimum, effort: 0.02).Bound, optima + optimum);
        }

        Assert.InRange(bounds / optima, 0.8, 1);
    }

    [Fact]
    public void A_search_that_is_cut_short_anywhere_keeps_a_true_bound_and_repeats_itself()
    {
        int unproved = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            SumProblem problem = SumInstances.Draw(seed, 8);
            Incumbent<double> Run() => Search(problem.ToProblem(), SumInstances.Optimum(problem), seed * 2e-6);
            (Incumbent<double> first, Incumbent<double> second) = (Run(), Run());
            Assert.Equal(
                (first?.Cost, first?.Bound, first?.Budget.Remaining), (second?.Cost, second?.Bound, second?.Budget.Remaining));
            unproved += first?.IsProved == false ? 1 : 0;
        }

        Assert.InRange(unproved, 10, 90);
    }

    [Fact]
    public void A_network_that_outgrows_its_memory_still_gives_a_true_bound()
    {
        int unproved = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            SumProblem problem = SumInstances.Draw(seed, 9);
            unproved += Search(problem.ToProblem(), SumInstances.Optimum(problem), memory: 8000)?.IsProved == false ? 1 : 0;
        }

        Assert.InRange(unproved, 3, 100);
    }

    // Null if the first sequence misses a deadline.
    private static Incumbent<double> Search(Problem<double> problem, double? optimum, double effort = 1, long? memory = null)
    {
        SearchOptions<double> options = new() { Effort = effort, MemoryLimit = memory, Audit = new(optimum) };
        GeneralSearch<double> search = Searches.Begin(problem, options);
        if (search is not null)
        {
            new GridBound(search.Scaled, search.InDoubles).Run();
        }

        return search?.Best;
    }
}
