using DueDateKernel.Rules;
using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search;

/// <summary>The methods that prove large instances of a special shape.</summary>
public sealed class HardStructureTests
{
    [Fact]
    public void Closed_sets_are_counted_exactly()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            int count = seed % 11;
            Arc[] arcs = RandomOrders.Any(new(seed), count, 0.25);
            int[] sets = [.. Enumerable.Range(0, 1 << count)
                .Where(set => arcs.All(arc => (set >> arc.After & 1) <= (set >> arc.Before & 1)))];
            ClosedSets? counted = ClosedSets.Of<long>(new(count, arcs), Budget.Start<long>(null, 0, 0));
            Assert.Equal((sets.Length, sets.CountBy(int.PopCount).Max(size => size.Value)), (counted?.Count, counted?.Widest));
        }
    }

    // Two chains of 100 jobs span several words, and the polynomial solver knows their optimum.
    [Fact]
    public void A_narrow_graph_of_many_jobs_is_proved()
    {
        for (int seed = 0; seed < 3; seed++)
        {
            HardCase<long> c = new(HardClass.SlkEarliness, 200, seed);
            c.Data.Arcs = [.. Enumerable.Range(2, 198).Select(job => new Arc(job, job - 2))];
            long optimum = SlkEarlinessSolver.Solve<long>(
                c.Data.Durations, c.Data.Graph, c.Alphas.As<long>(), (long)c.QCost.Linear, c.Data.Schedule, new Workspace<long>())
                    .Objective;
            c.ExpectOptimal(optimum, c.Solve());

            c = new(HardClass.ConPrecedence, 200, seed);
            c.Data.Arcs = [.. Enumerable.Range(1, 199).Select(job => new Arc(job - 1, job))];
            Rational[] ends = c.Data.BackToBack(Sequences.Identity(200));
            Rational Cost(Rational d) =>
                (200 * c.Gamma * d)
                    + Sequences.Identity(200).Total(job => Exact.EarlyOrTardy(ends[job] - d, c.Alphas[job], c.Betas[job]));
            c.ExpectOptimal(ends.Append(0).Min(Cost), c.Solve());
        }
    }

    [Fact]
    public void Equal_durations_are_proved_at_any_costs()
    {
        for (int seed = 0; seed < 6; seed++)
        {
            HardCase<double> c = new(HardClass.ConJobCosts, 150, seed) { Gamma = 0 };
            Rational[] Few() => [.. c.Data.P.Select(_ => (Rational)c.Data.Random.Next(1, 4))];
            (c.Data.P, c.Alphas, c.Betas) = ([.. c.Data.P.Select(_ => (Rational)30)], Few(), Few());
            double optimum = TwkEarlinessTardinessSolver.Solve<double>(
                c.Data.Durations, c.Alphas.As<double>(), c.Betas.As<double>(), c.Data.Schedule, new Workspace<double>())
                    .Objective;
            c.ExpectOptimal((Rational)optimum, c.Solve());
        }
    }

    [Fact]
    public void A_factor_that_is_too_dear_to_use_is_proved_with_little_effort()
    {
        HardCase<Rational> c = new(HardClass.TwkFactorCost, 500, seed: 1) { KCost = new(81 * 500, 0) };
        int[] smith = [.. Sequences.Identity(500).OrderBy(job => c.Betas[job] > 0 ? c.Data.P[job] / c.Betas[job] : 1000)];
        Rational[] ends = c.Data.BackToBack(smith);
        c.ExpectOptimal(smith.Total(job => c.Betas[job] * ends[job]), c.Solve(new() { Effort = 1e-3 }));
    }

    // Narrowing may cut off no order that beats the limit, and small cases never stall, so it is held against them directly.
    [Fact]
    public void Edge_finding_keeps_every_better_order()
    {
        int refuted = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            HardCase<long> c = new(HardClass.GivenUninterrupted, 2 + (seed % 5), seed);
            LatenessNode<long> node = new(c.Data.Durations, c.Data.R.As<long>(), c.Dues.As<long>(), c.Data.Graph);
            long optimum = c.Data.Orders.Min(order => node.Time(order));
            Incumbent<long> best = new(c.Data.Count, Budget.Start<long>(null, 0, 0), null);
            node.Restrict([]);
            bool isOpen = node.Bound() < optimum;
            Assert.True(node.Narrow(node.NewEdgeFinder(), optimum + 1, best) && node.Bound() <= optimum, c.ToString());
            refuted += isOpen && !node.Narrow(node.NewEdgeFinder(), optimum, best) ? 1 : 0;
        }

        Assert.InRange(refuted, 20, 400);
    }

    [Fact]
    public void Lateness_is_proved_where_plain_branching_stalls()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            Random random = new(seed);
            int spread = 50 * random.Next(16, 26);
            long[] Draw(int least, int most) => [.. Enumerable.Range(0, 50).Select(_ => (long)random.Next(least, most + 1))];
            Solution<long> solution =
                GivenUninterruptedSolver.Solve(Draw(1, 50), Draw(0, spread), Draw(0, spread), null, 1, new Schedule<long>(50));
            Assert.True(solution.Status == SolveStatus.Optimal, $"Seed {seed}");
        }
    }
}
