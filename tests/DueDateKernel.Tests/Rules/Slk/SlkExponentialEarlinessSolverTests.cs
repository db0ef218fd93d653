using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Slk;

public sealed class SlkExponentialEarlinessSolverTests
{
    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.1)]
    [InlineData(3)]
    public void Matches_exhaustive_search(double eta)
    {
        foreach (SmallCase<double> c in SmallCase<double>.Many(280, mostJobs: 6))
        {
            c.Arcs = c.Random.Next(4) == 0 ? [] : RandomOrders.SeriesParallel(c.Random, c.Count);
            (Rational[] alphas, double qCost) = (c.Costs(), c.Cost(20).As<double>() * eta);
            Solution<double> solution = SlkExponentialEarlinessSolver.Solve(
                c.Durations,
                c.Graph,
                alphas.As<double>(),
                qCost,
                eta,
                c.Schedule,
                Dirty.Scratch<double>(SlkExponentialEarlinessSolver.WorkspaceFor(c.Count)));

            double optimum = c.Orders.Min(order =>
            {
                double[] starts = c.Starts(order).As<double>();
                double q = starts.Append(0).Max();
                return order.Sum(job => (double)alphas[job] * Math.Exp(eta * (q - starts[job]))) + (qCost * q);
            });
            c.ExpectOptimal(
                (Rational)optimum, c.Problem(Rule.Slk, Objective.Earliness, alphas) with { QCost = qCost, Eta = eta }, solution);
            Assert.Equal(optimum, solution.Objective, optimum * 1e-12);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Exponentials_that_overflow_do_no_harm_while_the_cost_is_finite(bool withArcs)
    {
        // The free jobs go first, the long one last, and exp(1) and exp(0) are all that is paid.
        double[] durations = [900, 1, 2000, 800];
        double[] alphas = [0, 3, 2, 0];
        PrecedenceGraph? arcs = withArcs ? new(4, [new(0, 3)]) : null;
        Solution<double> solution = SlkExponentialEarlinessSolver.Solve(
            durations, arcs, alphas, 0.0, 1.0, new Schedule<double>(4), new Workspace<double>());
        Assert.Equal((3 * Math.E) + 2, solution.Objective, 1e-9);
    }

    [Fact]
    public void A_small_cost_brings_a_huge_exponential_into_range()
    {
        Solution<double> solution = SlkExponentialEarlinessSolver.Solve(
            [800.0, 800.0], null, 1e-300, 0.0, 1.0, new Schedule<double>(2), new Workspace<double>());
        Assert.Equal(800 - (300 * Math.Log(10)), Math.Log(solution.Objective), 1e-9);
    }

    [Fact]
    public void An_objective_that_overflows_is_reported() => Expect.Error(ErrorCode.Overflow, "objective", () =>
        SlkExponentialEarlinessSolver.Solve(
            [800.0, 800.0], null, 1.0, 0.0, 1.0, new Schedule<double>(2), new Workspace<double>()));

    [Fact]
    public void The_front_trades_slack_for_earliness()
    {
        FrontPoint<double>[] front = new FrontPoint<double>[2];
        Assert.Equal(2, SlkExponentialEarlinessSolver.Front<double>(
            [1, 2], null, new double[] { 10, 1 }, 1, front, new Workspace<double>()));
        Assert.Equal([new(1, (10 * Math.Exp(1)) + 1, 1), new(2, Math.Exp(2) + 10, 0)], front);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void Eta_must_be_positive(double eta) => Expect.Error(ErrorCode.InvalidValue, "eta", () =>
        SlkExponentialEarlinessSolver.Solve([1.0], null, 1.0, 0.0, eta, new Schedule<double>(1), new Workspace<double>()));
}
