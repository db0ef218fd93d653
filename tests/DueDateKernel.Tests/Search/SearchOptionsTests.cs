namespace DueDateKernel.Tests.Search;

public sealed class SearchOptionsTests
{
    public static TheoryData<HardClass> Kinds => [.. Enum.GetValues<HardClass>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Progress_only_improves_and_ends_on_the_answer(HardClass kind)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            List<SearchProgress<Rational>> reports = [];
            Solution<Rational> solution =
                new HardCase<Rational>(kind, 12, seed).Solve(new() { Effort = 0.01, OnProgress = reports.Add });
            Assert.All(reports.Zip(reports.Skip(1)), pair =>
            {
                Assert.True(pair.Second.Objective <= pair.First.Objective && pair.Second.LowerBound >= pair.First.LowerBound);
                Assert.True(pair.Second.Objective < pair.First.Objective || pair.Second.LowerBound > pair.First.LowerBound);
            });
            Assert.Equal((solution.Objective, solution.LowerBound), (reports[^1].Objective, reports[^1].LowerBound));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_time_or_a_cancelled_token_gives_the_first_schedule(HardClass kind)
    {
        HardCase<double> c = new(kind, 200, seed: 3);
        Solution<double> outOfTime = c.Solve(new() { TimeLimit = TimeSpan.Zero });
        c.ExpectValid(outOfTime);
        Solution<double> cancelled = c.Solve(new() { CancellationToken = new(canceled: true) });
        c.ExpectValid(cancelled);
        Assert.Equal(outOfTime, cancelled);
        Assert.Equal(SolveStatus.Feasible, cancelled.Status);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Cancelling_an_endless_search_keeps_the_best_schedule(HardClass kind)
    {
        using CancellationTokenSource source = new();
        List<double> costs = [];
        HardCase<double> c = new(kind, 200, seed: 3);
        Solution<double> solution = c.Solve(new()
        {
            TimeLimit = TimeSpan.MaxValue,
            CancellationToken = source.Token,
            OnProgress = progress =>
            {
                costs.Add(progress.Objective);
                if (costs.Count == 2)
                {
                    source.Cancel();
                }
            },
        });
        c.ExpectValid(solution);
        Assert.Equal(costs.Min(), solution.Objective, 1e-13 * solution.Objective);
    }

    [Fact]
    public void A_time_limit_ends_a_search_that_has_no_proof_to_reach()
    {
        HardCase<double> c = new(HardClass.TwkFactorCost, 3000, seed: 3);
        c.ExpectValid(c.Solve(new() { TimeLimit = TimeSpan.FromMilliseconds(30) }));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void More_work_allocates_no_more(HardClass kind)
    {
        HardCase<double> c =
            new(kind, kind >= HardClass.SlkUninterrupted ? 400 : kind == HardClass.TwkFactorCost ? 120 : 36, seed: 3);
        long Allocated(double effort) => Allocation.Of(() => c.Solve(new() { Effort = effort, MemoryLimit = 1 }));
        Allocated(0.02);

        // Some tables are sized by the best schedule at the time, which moves the total by a per cent either way.
        long little = Allocated(0.02);
        Assert.InRange(Allocated(0.3) - little, -1024 - (little / 100), 4096 + (little / 100));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Options_out_of_range_are_named(HardClass kind)
    {
        HardCase<double> c = new(kind, 3, seed: 1);
        foreach (double effort in new[] { -1, double.NaN, double.PositiveInfinity })
        {
            Expect.Error(ErrorCode.InvalidValue, "Effort", () => c.Solve(new() { Effort = effort }));
        }

        Expect.Error(ErrorCode.InvalidValue, "MemoryLimit", () => c.Solve(new() { MemoryLimit = -1 }));
        Expect.Error(ErrorCode.UnusedSetting, "StartOrder", () => c.Solve(new() { StartOrder = [0, 1, 2] }));
        Expect.Error(ErrorCode.InvalidValue, "TimeLimit", () => c.Solve(new() { TimeLimit = TimeSpan.FromSeconds(-1) }));
    }
}
