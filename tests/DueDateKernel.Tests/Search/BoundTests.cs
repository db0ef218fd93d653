using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search;

/// <summary>
/// In a whole solve the heuristics nearly always find the optimum first, and would hide a bound that is too high. Here each bound
/// of the general search runs alone. The optima are those of branching, which is held against exhaustive search.
/// </summary>
public sealed class BoundTests
{
    private static readonly Lazy<(Problem<double> Problem, double Optimum)[]> Cases = new(() =>
    [
        .. from seed in Enumerable.Range(0, 4 * AnyShop.Cycle)
           let drawn =
               seed % 2 == 0 ? AnyShop.Draw(seed / 2, 5, mostMachines: 3) : AnyProblem.Draw(seed / 2, 5, hasZeros: seed % 8 == 1)
           let problem = (drawn with { KeepOrder = false }).ConvertTo<double>()
           let plan = AnyProblem.TrySolve(problem)
           where plan?.Objective > 0
           select (problem, plan.Objective),
    ]);

    [Fact]
    public void Overloads_are_a_true_bound_and_reach_the_optimum_with_interruptions() => Assert.All(Searches(), each =>
    {
        if (!each.Search.Problem.IsSum)
        {
            OverloadBound<double> overloads = new(each.Search);
            overloads.Run();
            Assert.InRange(overloads.Bound, each.Search.Problem.Shape.Preempts ? each.Optimum - 1e-9 : 0, each.Optimum + 1e-9);
        }
    });

    [Fact]
    public void The_relaxation_of_capacity_is_true_and_mostly_near()
    {
        List<double> shares = [];
        Assert.All(Searches(effort: 0.002).Where(each => CapacityBound.Supports(each.Search.Scaled.Problem)), each =>
        {
            new CapacityBound(new Stubborn(each.Search.Scaled)).Run();
            shares.Add(each.Search.Best.Bound / each.Optimum);
        });
        Assert.InRange(shares.Count, 150, 1000);
        Assert.InRange(shares.Average(), 0.5, 1);
    }

    [Fact]
    public void The_grid_is_true_and_proves_whole_data_unless_it_relaxes_arcs_or_has_a_factor()
    {
        int proved = 0;
        Assert.All(Searches(effort: 0.05).Where(each => GridBound.Supports(each.Search.Scaled.Problem)), each =>
        {
            SearchProblem<double> problem = each.Search.Problem;
            new GridBound(each.Search.Scaled, each.Search.InDoubles).Run();
            bool hasInstantWithArcs = problem.Graph.ArcCount > 0 && problem.Durations.Contains(0);
            Assert.True(each.Search.Best.IsProved || problem.IsCoupled || problem.Range.KWidth > 0 || hasInstantWithArcs);
            proved += each.Search.Best.IsProved ? 1 : 0;
        });
        Assert.InRange(proved, 100, 1000);
    }

    [Fact]
    public void Groups_of_one_duration_are_a_true_bound()
    {
        double shares = 0;
        for (int seed = 0; seed < 80; seed++)
        {
            HardCase<double> c = new(HardClass.TwkFactorCost, 3 + (seed % 4), seed);
            DoubleCopy<double> copy = new(Support.Searches.InputOf(c.Problem).Lower());
            if (GroupBound.Supports(copy.Problem) && c.Solve().Objective / copy.Unit is > 0 and var optimum)
            {
                Budget budget = Budget.Start<double>(null, 0, 0);
                double bound =
                    RangeSplitter.LeastBound(copy.Problem.Range.High.K, new GroupBound(copy.Problem, budget).Within, 100, budget);
                Assert.InRange(bound, 0, optimum);
                shares += bound / optimum;
            }
        }

        Assert.InRange(shares, 10, 80);
    }

    [Fact]
    public void The_audit_refuses_a_bound_above_the_optimum_and_a_cost_below_it()
    {
        Problem<long> problem = new() { Rule = Rule.Given, Jobs = [new(2) { Due = 1 }, new(3) { Due = 4 }] };
        string Fault(int optimum) =>
            Assert.Throws<InvalidOperationException>(() =>
                AnyProblem.Solve(problem, Support.Searches.Audited<long>(optimum))).Message;
        Assert.Equal(2, AnyProblem.Solve(problem, Support.Searches.Audited<long>(2)).Objective);
        Assert.Contains("the bound 2 is above", Fault(1));
        Assert.Contains("the cost 2 is below", Fault(3));
    }

    private static IEnumerable<(GeneralSearch<double> Search, double Optimum)> Searches(double effort = 0.05) =>
        from each in Cases.Value
        let search = Support.Searches.Begin(each.Problem, Support.Searches.Audited<double>((Rational)each.Optimum, effort))
        where search is not null
        select (search, each.Optimum);

    // It claims a dearer schedule than it has, so that nothing but its own truth stops a bound.
    private sealed class Stubborn(IIncumbent inner) : IIncumbent
    {
        public SearchProblem<double> Problem => inner.Problem;

        public bool IsWhole => inner.IsWhole;

        public Budget Budget => inner.Budget;

        public ReadOnlySpan<int> Sequence => inner.Sequence;

        public ParameterPoint<double> Point => inner.Point;

        public double Cost => inner.Cost + (0.2 * Math.Abs(inner.Cost));

        public double Bound => inner.Bound;

        public double Cutoff => Cost;

        public void Offer(ReadOnlySpan<int> sequence) => inner.Offer(sequence);

        public void Raise(double bound)
        {
            Assert.True(bound <= inner.Cost + 1e-9, "The bound is above the cost of a schedule.");
            inner.Raise(bound);
        }
    }
}
