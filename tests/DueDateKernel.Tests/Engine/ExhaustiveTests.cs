using DueDateKernel.Engine;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Tests.Engine;

/// <summary>Holds the engine, in each number type, and each of its bounds against a linear programme for every order.</summary>
public sealed class ExhaustiveTests
{
    private static readonly Lazy<Case[]> Cases = new(() =>
    [
        .. Enumerable.Range(0, 240).Select(seed =>
        {
            (int parts, bool hasZeros) = (seed / 20 % 3 == 1 ? 10 : 1, seed / 20 % 3 == 2);
            Problem<Rational> problem = AnyProblem.Draw(seed, seed % 7 == 0 ? 3 : 4, parts, hasZeros);
            return new Case(seed, problem, EveryOrder.Best(problem), parts == 1);
        }),
    ]);

    [Fact]
    public void Rational_gives_the_optimum_and_the_earliest_promise() => Check<Rational>(Cases.Value, 0);

    [Fact]
    public void Double_gives_the_optimum_and_the_earliest_promise() => Check<double>(Cases.Value, 1e-9);

    [Fact]
    public void Decimal_gives_the_optimum_and_the_earliest_promise() => Check<decimal>(Cases.Value, 1e-20);

    [Fact]
    public void Float_gives_the_optimum_and_the_earliest_promise() => Check<float>(Cases.Value, 1e-5);

    [Fact]
    public void Long_gives_the_optimum_unless_the_answer_needs_division()
    {
        static bool NeedsDivision(Problem<Rational> problem) => problem.Jobs.Any(job => job.Due is null)
            && (problem.Rule is Rule.Twk or Rule.Ppw || problem.Objective == Objective.MaxDeviation
                || (problem.Objective == Objective.MaxTardiness
                    && problem.Jobs.DistinctBy(job => job.TardinessCost).Count() > 1));

        ILookup<bool, Case> cases = Cases.Value.Where(each => each.IsWhole).ToLookup(each => NeedsDivision(each.Problem));
        Check<long>(cases[false], 0);
        Assert.All(cases[true], each =>
            Expect.Error(ErrorCode.UnsupportedNumberType, "division", () => AnyProblem.Solve(each.Problem.ConvertTo<long>())));
    }

    [Fact]
    public void Timestamps_change_nothing_where_dates_move_with_the_releases()
    {
        const long Offset = 1_800_000_000_000;
        Assert.All(Cases.Value.Where(each => each is { IsWhole: true, Best: not null }), each =>
        {
            Problem<Rational> problem = each.Problem with
            {
                Jobs = [.. each.Problem.Jobs.Select(job => job with { Release = job.Release + Offset, Due = job.Due + Offset })],
            };
            if (problem.Objective != Objective.MaxDeviation
                && (problem.FromRelease || problem.Rule is not (Rule.Twk or Rule.Ppw)))
            {
                Rational optimum = AnyProblem.Solve(problem).Objective;
                Plan<double> plan = AnyProblem.Solve(problem.ConvertTo<double>());
                Assert.True(problem.Rule == Rule.Con || optimum == each.Best.Value.Cost);
                Assert.InRange(plan.Objective - (double)optimum, -0.05, 0.05);
                Assert.Empty(Verifier.Verify(problem.ConvertTo<double>(), plan).Violations);
            }
        });
    }

    [Fact]
    public void The_bound_on_a_maximum_is_true_and_reaches_the_optimum_with_interruptions()
    {
        Assert.All(Cases.Value.Where(each => each.Problem is { Objective: >= Objective.MaxTardiness, KeepOrder: false }), each =>
        {
            Budget budget = Budget.Start<Rational>(new() { Effort = 0.05 }, 4, 0);
            BestSchedule<Rational> best = new(AnyProblem.ForEngine(each.Problem), budget, null);
            OverloadBound<Rational> relaxation = new(best, finder => best.Offer(finder.Order));
            BoxTree<Rational> boxes = new(relaxation.Range, relaxation);
            boxes.Run(budget);

            Rational optimum = each.Best.Value.Cost;
            Assert.True(Rational.Min(boxes.Bound, best.Cost) <= optimum);
            Assert.True(!each.Problem.Preemption || (best.Cost == optimum && (double)(optimum - boxes.Bound) < 1e-9));
        });
    }

    [Fact]
    public void The_bound_on_a_sum_is_true_and_mostly_near()
    {
        List<double> shares = [];
        Assert.All(Cases.Value.Where(each => each.Problem.Objective <= Objective.Earliness && each.Best?.Cost > 0), each =>
        {
            GeneralProblem<double> problem = AnyProblem.ForEngine(each.Problem.ConvertTo<double>());
            Budget budget = Budget.Start<double>(new() { Effort = 0.004 }, 4, 0);
            int[] order = [.. AnyProblem.Solve(each.Problem).Jobs.Select(job => job.Id[0] - '1')];
            OrderPricer<double> pricer = new(problem, budget);
            Choice<double> choice = pricer.Price(order).Value.Choice;

            // It is told of a dearer schedule than the best, so that nothing but its own truth stops it.
            double optimum = (double)each.Best.Value.Cost;
            BoxTree<double> boxes = new(problem.Range, new PriceBound(problem, order, choice, budget, () => 1.2 * optimum));
            boxes.Run(budget);
            Assert.InRange(boxes.Bound, 0, optimum);
            shares.Add(boxes.Bound / optimum);
        });
        Assert.InRange(shares.Average(), 0.5, 1);
    }

    private static void Check<T>(IEnumerable<Case> cases, double tolerance)
        where T : struct, INumber<T>
    {
        void Near(Rational expected, T actual) => Assert.True(
            (double)Rational.Abs(Rational.CreateChecked(actual) - expected) <= tolerance * (100 + (double)expected),
            $"Expected {expected}, got {actual}.");

        Assert.All(cases, each =>
        {
            Problem<T> problem = each.Problem.ConvertTo<T>();
            if (each.Best is not var (cost, dueSum))
            {
                Assert.NotEmpty(Expect.Error(ErrorCode.Infeasible, "be on time", () => AnyProblem.Solve(problem)).Jobs);
                return;
            }

            Plan<T> plan = AnyProblem.Solve(problem);
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
            Assert.Equal(SolveStatus.Optimal, plan.Status);
            Near(cost, plan.Objective);
            if (problem.Objective <= Objective.Earliness || (problem.Objective == Objective.MaxTardiness && cost == 0))
            {
                Near(dueSum, plan.Jobs.Aggregate(T.Zero, (sum, job) => sum + job.Due.Value));
            }
        });
    }

    private sealed record Case(int Seed, Problem<Rational> Problem, (Rational Cost, Rational DueSum)? Best, bool IsWhole)
    {
        public override string ToString() => $"seed {Seed}";
    }
}
