using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Given;

public abstract class GivenMaxCostSolverTests<T>
    where T : struct, INumber<T>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Weighted_tardiness_matches_exhaustive_search(bool oneCost)
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(300, mostJobs: 5).Select(c => c.WithReleasesAndArcs()))
        {
            Rational common = c.Cost();
            Rational[] betas = oneCost ? [.. c.P.Select(_ => common)] : c.Costs();
            Rational[] dues = [.. c.Random.Draw<T>(25, c.Count).Select(due => due - 3)];
            Solution<T> solution = GivenMaxCostSolver.Solve(
                c.Durations, c.Releases, dues.As<T>(), c.Graph, oneCost
                    ? new JobCosts<T>(common.As<T>())
                    : betas.As<T>(), c.Schedule, Scratch(c.Count));

            Rational optimum =
                c.Orders.Min(order => c.FillingGaps(order).Select((end, job) => betas[job] * (end - dues[job])).Peak());
            c.ExpectOptimal(optimum, c.Problem(Rule.Given, Objective.MaxTardiness, betas: betas, dues: dues), solution);
        }
    }

    [Fact]
    public void A_callers_cost_matches_exhaustive_search()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(300, mostJobs: 5).Select(c => c.WithReleasesAndArcs()))
        {
            Solution<T> solution =
                GivenMaxCostSolver.Solve(c.Durations, c.Releases, c.Graph, default(Curved<T>), c.Schedule, Scratch(c.Count));
            Rational optimum = c.Orders.Min(order =>
                c.FillingGaps(order).Select((end, job) => default(Curved<Rational>).At(job, end)).DefaultIfEmpty().Max());
            Expect.Value(optimum, solution.Objective, c.ToString());
            Assert.DoesNotContain(
                Verifier.Verify(c.Problem(Rule.Slk, Objective.MaxTardiness), solution, c.Schedule).Violations,
                found => found.Kind is not (ViolationKind.Cost or ViolationKind.DueDate));
        }
    }

    [Fact]
    public void Blocks_nested_thousands_deep_give_two_pieces_a_job()
    {
        // Each job is released inside the one before it, and is more urgent.
        const int Count = 2000;
        T[] Each(Func<int, int> value) => [.. Enumerable.Range(0, Count).Select(job => T.CreateChecked(value(job)))];
        Schedule<T> schedule = new(Count, preemptive: true);
        Solution<T> solution = GivenMaxCostSolver.Solve(
            Each(_ => 2), Each(job => job), Each(job => (2 * Count) - job), null, Each(job => 1 + job), schedule, Scratch(Count));
        Assert.Equal(T.Zero, solution.Objective);
        Assert.Equal(2 * (Count - 1), solution.PieceCount);
    }

    private static Scratch<T> Scratch(int count) => Dirty.Scratch<T>(GivenMaxCostSolver.WorkspaceFor(count));

    // Flat, linear or quadratic by job, and sometimes negative.
    private readonly struct Curved<TNumber> : IJobCost<TNumber>
        where TNumber : struct, INumber<TNumber>
    {
        public TNumber At(int job, TNumber completion) =>
            (TNumber.CreateChecked(job % 3) * completion * completion)
                + (TNumber.CreateChecked(job % 2 * 20) * completion) - TNumber.CreateChecked(40 * job);
    }
}

public sealed class GivenMaxCostSolverDoubleTests : GivenMaxCostSolverTests<double>
{
    [Fact]
    public void No_room_for_pieces_and_an_infinite_cost_are_refused_with_their_fix()
    {
        Expect.Error(ErrorCode.BufferTooShort, "preemptive: true", () =>
            GivenMaxCostSolver.Solve([1.0], [1], [1], null, 1, new Schedule<double>(1), new Workspace<double>()));
        DueDateException error = Expect.Error(ErrorCode.Overflow, "deadline", () =>
            GivenMaxCostSolver.Solve([2.0, 2], [], null, default(Deadline), new Schedule<double>(2), new Workspace<double>()));
        Assert.Single(error.Jobs);
    }

    private readonly struct Deadline : IJobCost<double>
    {
        public double At(int job, double completion) => completion > 3 ? double.PositiveInfinity : 0;
    }
}

public sealed class GivenMaxCostSolverRationalTests : GivenMaxCostSolverTests<Rational>;

public sealed class GivenMaxCostSolverLongTests : GivenMaxCostSolverTests<long>;

public sealed class GivenMaxCostSolverDecimalTests : GivenMaxCostSolverTests<decimal>;
