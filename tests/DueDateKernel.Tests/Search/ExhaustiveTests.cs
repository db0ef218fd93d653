namespace DueDateKernel.Tests.Search;

/// <summary>Holds the general search, in each number type, against a linear programme for every sequence.</summary>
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
        .. Enumerable.Range(0, 3 * AnyShop.Cycle).Select(seed =>
        {
            (int parts, bool hasZeros) = (seed / AnyShop.Cycle == 1 ? 10 : 1, seed / AnyShop.Cycle == 2);
            Problem<Rational> problem =
                AnyShop.Draw(seed, seed % 3 == 0 ? 3 : 4, parts, hasZeros, mostMachines: seed % 3 == 0 ? 3 : 2);
            return new Case(-1 - seed, problem, EveryOrder.Best(problem), parts == 1);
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

        ILookup<bool, Case> cases = Cases.Value
            .Where(each => each.IsWhole && (each.Problem.Machines ?? []).All(machine => machine.Speed == 1))
            .ToLookup(each => NeedsDivision(each.Problem));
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
                Jobs = [.. each.Problem.Jobs.Select(job => job with
                {
                    Release = job.Release + Offset, Due = job.Due + Offset, DueFrom = job.DueFrom + Offset,
                })],
                Machines = each.Problem.Machines?.Select(machine => machine with { Ready = machine.Ready + Offset }).ToArray(),
            };
            if (problem.Objective != Objective.MaxDeviation && (problem.Setup == 0 || problem.Machines is not null)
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

            Plan<T> plan = AnyProblem.Solve(problem, Searches.Audited<T>(tolerance < 1e-6 ? cost : null));
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
            Assert.Equal(SolveStatus.Optimal, plan.Status);
            Near(cost, plan.Objective);
            if (problem.Objective is <= Objective.Earliness or Objective.TardyJobs
                || (problem.Objective == Objective.MaxTardiness && cost == 0))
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
