using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Slk;

public sealed class SlkExponentialEarlinessAnyGraphSolverTests
{
    [Fact]
    public void Proves_the_optimum_of_exhaustive_search()
    {
        foreach (SmallCase<double> c in SmallCase<double>.Many(200, mostJobs: 6))
        {
            c.Arcs = RandomOrders.Any(c.Random, c.Count, 0.35);
            (Rational[] alphas, double qCost, double eta) = (c.Costs(), (double)c.Cost(), Math.Pow(10, c.Random.Next(-3, 1)));
            double optimum = c.Orders.Min(order =>
            {
                Rational[] starts = c.Starts(order);
                return (qCost * (double)starts.Peak()) + starts.Zip(alphas,
                    (start, alpha) => (double)alpha * Math.Exp(eta * (double)(starts.Peak() - start))).Sum();
            });
            c.ExpectOptimal(
                (Rational)optimum,
                c.Problem(Rule.Slk, Objective.Earliness, alphas) with { QCost = qCost, Eta = eta },
                SlkExponentialEarlinessAnyGraphSolver.Solve(c.Durations, c.Graph, alphas.As<double>(), qCost, eta, c.Schedule));
        }
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.02)]
    [InlineData(1)]
    public void Brackets_the_optimum_of_a_large_series_parallel_order(double eta)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            HardCase<double> c = new(HardClass.SlkEarliness, 80, seed);
            (double[] p, double[] alphas, PrecedenceGraph graph) =
                (c.Data.Durations, c.Alphas.As<double>(), new(80, RandomOrders.SeriesParallel(c.Data.Random, 80)));
            double optimum =
                SlkExponentialEarlinessSolver.Solve(p, graph, alphas, 2, eta, c.Data.Schedule, new Workspace<double>()).Objective;
            Solution<double> solution = SlkExponentialEarlinessAnyGraphSolver.Solve(
                p, graph, alphas, 2, eta, c.Data.Schedule, new() { Effort = 0.03 });
            Assert.InRange(solution.LowerBound, double.Epsilon, optimum * (1 + 1e-9));
            Assert.InRange(solution.Objective, optimum * (1 - 1e-9), optimum * 1.05);
        }
    }

    [Fact]
    public void Only_an_optimum_that_overflows_is_an_error()
    {
        Schedule<double> schedule = new(3);
        Assert.Equal(1 + Math.E + (Math.E * Math.E),
            SlkExponentialEarlinessAnyGraphSolver.Solve([5000, 1, 1], null, 1, 0, 1.0, schedule).Objective, 1e-12);
        Expect.Error(ErrorCode.Overflow, "overflows",
            () => SlkExponentialEarlinessAnyGraphSolver.Solve([5000, 5000, 1], null, 1, 0, 1.0, schedule));
        Expect.Error(
            ErrorCode.InvalidValue, "eta", () => SlkExponentialEarlinessAnyGraphSolver.Solve([1], null, 1, 0, 0.0, schedule));
    }
}
