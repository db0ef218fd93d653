using DueDateKernel.Rules;
using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search;

/// <summary>
/// In a whole solve the heuristics nearly always find the optimum first, and would hide a bound that is too high or a
/// tree that prunes too much. Here each bound is held against the optimum, and each tree must find it unaided.
/// </summary>
public sealed class HardBoundTests
{
    [Fact]
    public void The_convex_bound_is_true_with_the_arcs_priced()
    {
        foreach (HardCase<Rational> c in Cases(HardClass.ConPrecedence, 150, mostJobs: 6).Where(c => c.Data.Arcs.Length > 0))
        {
            CommonDueDate<Rational> problem = Common(c);
            (SplitCosts costs, Budget budget) = (problem.ToDoubles(), problem.Best.Budget);
            Arc[] reversed = [.. c.Data.Arcs.Select(arc => new Arc(arc.After, arc.Before))];
            SplitCosts priced = costs with
            {
                Earliness = ArcMultipliers.Shift(costs.Earliness, costs.Durations, c.Data.Arcs, budget).Weights,
                Tardiness = ArcMultipliers.Shift(costs.Tardiness, costs.Durations, reversed, budget).Weights,
            };
            Rational optimum = c.Data.Orders.Min(order => problem.Price(order).Cost);
            Assert.True((Rational)priced.Solve(budget, work: 1e7).Bound <= optimum, c.ToString());
        }
    }

    // A dear job widens the inner search's tolerance until it covers the differences between the others.
    [Fact]
    public void The_bound_that_an_inner_search_lends_is_true_beside_a_very_dear_job()
    {
        foreach (HardCase<Rational> c in Cases(HardClass.ConJobCosts, 60, mostJobs: 7))
        {
            Rational[] NearOne() => [.. c.Data.P.Select(_ => 1 + new Rational(c.Data.Random.Next(9), 1 << 16))];
            (c.Data.P, c.Alphas, c.Betas, c.Gamma) = (NearOne(), NearOne(), NearOne(), 0);
            c.Alphas[0] = 100_000_000_000_000;
            double optimum = (double)BestSplit(c);
            Assert.InRange(Common(c).ToDoubles().Solve(Unlimited(), work: 1e7).Bound, 0.99 * optimum, optimum);
        }
    }

    [Fact]
    public void The_ascent_on_the_arcs_stays_below_the_optimum()
    {
        foreach (HardCase<Rational> c in Cases(HardClass.ConPrecedence, 60, mostJobs: 12).Where(c => c.Data.Arcs.Length > 0))
        {
            (SplitCosts costs, Budget budget, Arc[] arcs) = (Common(c).ToDoubles(), Unlimited(), c.Data.Arcs);
            budget.BeginTurn(1e6);
            double bound = new ArcDual(new(costs, new double[arcs.Length], new double[arcs.Length]), arcs, budget).Run().Bound;
            Assert.True((Rational)bound <= c.Solve().Objective, c.ToString());
        }
    }

    [Theory]
    [InlineData(HardClass.ConRelease, 0.04)]
    [InlineData(HardClass.ConPrecedence, 0.03)]
    [InlineData(HardClass.TwkFactorCost, 0.1)]
    public void The_gap_is_small_with_many_jobs(HardClass kind, double gap)
    {
        HardCase<double> c = new(kind, 300, seed: 1) { Alpha = 8, Beta = 9, KCost = new(9000, 0) };
        c.Gamma = kind == HardClass.ConRelease ? 4 : 0;
        Random random = c.Data.Random;
        Rational[] Draw(int most) => [.. c.Data.P.Select(_ => (Rational)random.Next(1, most))];
        (c.Data.P, c.Alphas, c.Betas) = (Draw(100), Draw(10), Draw(15));
        c.Data.R = kind == HardClass.ConRelease ? Draw(10_000) : c.Data.R;
        c.Data.Arcs = kind == HardClass.ConPrecedence
            ? [.. Enumerable.Range(1, 299).Select(job => new Arc(random.Next(job), job))]
            : [];
        Solution<double> solution = c.Solve(new() { Effort = 0.15 });
        c.ExpectValid(solution);
        Assert.InRange(1 - (solution.LowerBound / solution.Objective), 0, gap);
    }

    [Fact]
    public void The_split_tree_alone_finds_the_optimum()
    {
        foreach (HardCase<Rational> c in Cases(HardClass.ConJobCosts, 120, mostJobs: 60))
        {
            CommonDueDate<Rational> problem = Common(c);
            Rational optimum = c.Data.Count <= 10 ? BestSplit(c) : c.Solve().Objective;
            problem.Best.Offer(Sequences.Identity(c.Data.Count), new(optimum + 1));
            SplitRelaxation relaxation = new(problem.ToDoubles(), problem.Best.Budget);
            new SplitBranching<Rational>(relaxation, problem.Best, new SplitOrder<Rational>(problem, relaxation).Offer).Run();
            Assert.Equal((optimum, optimum), (problem.Best.Cost, problem.Best.Bound));
        }
    }

    [Fact]
    public void The_release_tree_alone_finds_the_optimum()
    {
        foreach (HardCase<Rational> c in Cases(HardClass.ConRelease, 300, mostJobs: 6))
        {
            (Rational[] p, Rational[] r) = (c.Data.P, c.Data.R);
            Rational Cost(int[] order) => ConFixedOrderSolver.Solve<Rational>(
                [.. order.Select(job => p[job])], [.. order.Select(job => r[job])], c.Alpha, c.Beta, c.Gamma, c.Data.Schedule,
                    default).Objective;
            Rational optimum = c.Data.Orders.Min(Cost);
            var weights = PositionWeights<Rational>.For(p.Length, c.Alpha, c.Beta, c.Gamma);
            ReleaseBound<Rational> bound = new(p, r, weights);
            Assert.True(bound.From(0, 0) <= optimum, c.ToString());
            IdleBound idle = new(p.As<double>(), r.As<double>(), bound.Ends.As<double>(), weights.ToDoubles(), Unlimited());
            Assert.True((Rational)idle.Find() <= optimum, c.ToString());

            Incumbent<Rational> best = new(p.Length, Unlimited(), null);
            best.Offer(Sequences.Identity(p.Length), new(optimum + 1000));
            using PositionBranching<Rational> positions =
                new(p, r, weights, best, order => best.Offer(order, new(Cost([.. order]))));
            Assert.True(new BranchAndBound(positions, best.Budget).Run() || best.IsProved);
            Assert.Equal(optimum, best.Cost);
        }
    }

    [Fact]
    public void A_large_group_of_one_duration_is_bounded_closely_from_below()
    {
        HardCase<double> c = new(HardClass.TwkFactorCost, 400, seed: 2) { KCost = default };
        c.Data.P = [.. c.Data.P.Select((_, job) => (Rational)(3 + (job % 2)))];
        double optimum = TwkEarlinessTardinessSolver.Solve<double>(
            c.Data.Durations, c.Alphas.As<double>(), c.Betas.As<double>(), c.Data.Schedule, new Workspace<double>()).Objective;
        Assert.InRange(c.Solve(new() { Effort = 0.02 }).LowerBound, 0.99 * optimum, optimum);
    }

    // The polynomial solver knows the optimum of a series-parallel order, at sizes where the local search misses it.
    [Fact]
    public void The_slack_bound_is_true_and_close()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            HardCase<long> c = new(HardClass.SlkEarliness, 30 + (4 * seed), seed);
            c.Data.Arcs = RandomOrders.SeriesParallel(c.Data.Random, c.Data.Count);
            long optimum = SlkEarlinessSolver.Solve<long>(
                c.Data.Durations,
                c.Data.Graph,
                c.Alphas.As<long>(),
                (long)c.QCost.Linear,
                c.Data.Schedule,
                new Workspace<long>()).Objective;
            Solution<long> solution = c.Solve(new() { Effort = 0.03 });
            Assert.InRange(solution.LowerBound, 0.8 * optimum, optimum);
            Assert.InRange(solution.Objective, optimum, 1.01 * optimum);
        }
    }

    private static IEnumerable<HardCase<Rational>> Cases(HardClass kind, int count, int mostJobs) =>
        Enumerable.Range(0, count).Select(seed => new HardCase<Rational>(kind, 2 + (seed % (mostJobs - 1)), seed));

    private static Budget Unlimited() => Budget.Start<Rational>(new() { Effort = 1000 }, 0, 0);

    private static CommonDueDate<Rational> Common(HardCase<Rational> c) =>
        new(c.Data.P, c.Alphas, c.Betas, c.Data.Count * c.Gamma, Unlimited(), null);

    // Two jobs on one side cost the cheaper of their two orders.
    private static Rational BestSplit(HardCase<Rational> c) => Enumerable.Range(0, 1 << c.Data.Count).Min(set =>
        Enumerable.Range(0, c.Data.Count).Total(job =>
        {
            (Rational[] p, int side) = (c.Data.P, (set >> job) & 1);
            Rational[] weights = side == 1 ? c.Alphas : c.Betas;
            return (p[job] * (side == 1 ? p.Length * c.Gamma : c.Betas[job])) + Enumerable.Range(0, job)
                .Where(other => ((set >> other) & 1) == side)
                .Total(other => Rational.Min(weights[job] * p[other], weights[other] * p[job]));
        }));
}
