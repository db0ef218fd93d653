using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Slk;

public abstract class SlkEarlinessSolverTests<T>
    where T : struct, INumber<T>
{
    [Fact]
    public void Matches_exhaustive_search()
    {
        foreach (SmallCase<T> c in Cases(420))
        {
            (Rational[] alphas, Rational qCost) = (c.Costs(), c.Cost(20));
            Solution<T> solution =
                SlkEarlinessSolver.Solve(c.Durations, c.Graph, alphas.As<T>(), qCost.As<T>(), c.Schedule, Scratch(c));
            Problem<T> problem = c.Problem(Rule.Slk, Objective.Earliness, alphas) with { QCost = qCost.As<T>() };
            c.ExpectOptimal(Points(c, alphas).Min(point => point.F + (qCost * point.Q)), problem, solution);
        }
    }

    [Fact]
    public void Minimises_a_callers_trade_off()
    {
        foreach (SmallCase<T> c in Cases(140))
        {
            Rational[] alphas = c.Costs();
            Solution<T> solution =
                SlkEarlinessSolver.Solve(c.Durations, c.Graph, alphas.As<T>(), default(Product), c.Schedule, Scratch(c));
            Expect.Value(Points(c, alphas).Min(point => (point.F + 1) * point.Q * point.Q), solution.Objective, c.ToString());
            Assert.DoesNotContain(
                Verifier.Verify(c.Problem(Rule.Slk, Objective.Earliness, alphas), solution, c.Schedule).Violations, found =>
                    found.Kind != ViolationKind.Cost);
        }
    }

    [Fact]
    public void The_front_is_every_point_that_no_order_beats()
    {
        foreach (SmallCase<T> c in Cases(210).Where(c => c.Count > 0))
        {
            // Whole numbers, so that rounding cannot break a tie.
            c.P = [.. c.P.Select(Rational.Ceiling)];
            Rational[] alphas = [.. c.Costs().Select(Rational.Ceiling)];
            FrontPoint<T>[] front = new FrontPoint<T>[c.Count];
            int count = SlkEarlinessSolver.Front<T>(c.Durations, c.Graph, alphas.As<T>(), front, Scratch(c));

            (Rational Q, Rational F)[] all = [.. Points(c, alphas).Distinct().Order()];
            Assert.Equal(
                all.Where((point, i) => all.Take(i).All(earlier => earlier.F > point.F)),
                front.Take(count).Select(point => (Rational.CreateChecked(point.Q), Rational.CreateChecked(point.Earliness))));
            Assert.All(front.Take(count), point => Expect.Value(c.P.Total(p => p) - c.P[point.LastJob], point.Q));
        }
    }

    [Fact]
    public void An_order_that_is_not_series_parallel_is_refused_with_its_four_jobs()
    {
        PrecedenceGraph n = new(4, [new(0, 2), new(1, 2), new(1, 3)]);
        DueDateException error = Expect.Error(ErrorCode.UnsupportedProblem, "not series-parallel", () =>
            SlkEarlinessSolver.Solve(new T[4], n, T.One, T.One, new Schedule<T>(4), new Workspace<T>()));
        Assert.Equal([0, 1, 2, 3], error.Jobs);
    }

    private static Scratch<T> Scratch(SmallCase<T> c) => Dirty.Scratch<T>(SlkEarlinessSolver.WorkspaceFor(c.Count));

    private static IEnumerable<SmallCase<T>> Cases(int count) => SmallCase<T>.Many(count, mostJobs: 6).Select(c =>
    {
        c.Arcs = c.Random.Next(4) == 0 ? [] : RandomOrders.SeriesParallel(c.Random, c.Count);
        return c;
    });

    private static IEnumerable<(Rational Q, Rational F)> Points(SmallCase<T> c, Rational[] alphas) =>
        from order in c.Orders
        let starts = c.Starts(order)
        let q = starts.Peak()
        select (q, order.Total(job => alphas[job] * (q - starts[job])));

    private readonly struct Product : ITradeOff<T>
    {
        public T At(T earliness, T q) => (earliness + T.One) * q * q;
    }
}

public sealed class SlkEarlinessSolverDoubleTests : SlkEarlinessSolverTests<double>;

public sealed class SlkEarlinessSolverRationalTests : SlkEarlinessSolverTests<Rational>;

public sealed class SlkEarlinessSolverLongTests : SlkEarlinessSolverTests<long>;

public sealed class SlkEarlinessSolverDecimalTests : SlkEarlinessSolverTests<decimal>;
