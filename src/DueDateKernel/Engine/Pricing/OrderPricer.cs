using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>The parameters of an order, with its cost there and a cost that it cannot go below.</summary>
internal readonly record struct OrderPrice<T>(Choice<T> Choice, T Cost, T Bound)
    where T : struct, INumber<T>;

/// <summary>
/// Solves the linear programme of one order, or the quadratic one under squared costs: its times and parameters.
/// </summary>
internal sealed class OrderPricer<T>(GeneralProblem<T> problem, Budget budget)
    where T : struct, INumber<T>
{
    private readonly CutModel<T> _model = new(problem);

    public OrderTiming<T> Timing { get; } = new(problem);

    /// <summary>
    /// Prices an order exactly, unless the search is interrupted. It gives <see langword="null"/> if a job cannot be on time,
    /// or as soon as the cost is known to be above <paramref name="ceiling"/>.
    /// </summary>
    public OrderPrice<T>? Price(ReadOnlySpan<int> order, T? ceiling = null)
    {
        if (Relax(order, order.Length, ceiling) is not { } price)
        {
            return null;
        }

        T cost = Timing.Time(price.Choice);
        budget.SpendOn<T>(problem.PassWork);
        return new(price.Choice, cost, price.Bound == price.Cost ? cost : T.Min(price.Bound, cost));
    }

    /// <summary>
    /// The same for the least that any order can cost which begins with <paramref name="settled"/> of these jobs.
    /// </summary>
    public OrderPrice<T>? Relax(ReadOnlySpan<int> order, int settled, T? ceiling)
    {
        Timing.Load(order, settled);
        _model.Reset(problem.Range);
        (Choice<T> cheapest, T? least) = (problem.Range.High, null);
        while (!(_model.Value > ceiling))
        {
            budget.SpendOn<T>(problem.PassWork + _model.Work);
            (Choice<T> choice, T bound) = (_model.Choice, _model.Value);
            int late = Timing.FindLate(choice);
            if (late >= 0 && Timing.LatenessAt(late).IsLevel)
            {
                return null;
            }

            if (_model.IsFull || (budget.IsInterrupted && least is not null && problem.Count > SearchSizes.AlwaysProved))
            {
                // An integer type can hold the times only if q is whole, and a later date makes no job late.
                T fraction = cheapest.Q % T.One;
                cheapest = cheapest with { Q = cheapest.Q - fraction + (fraction > T.Zero ? T.One : T.Zero) };
                return new(cheapest, least ?? bound + T.One, bound);
            }

            if (late >= 0 && _model.Require(Timing.LatenessAt(late)))
            {
                continue;
            }

            Plane<T> cut = Timing.CutAt(choice);
            if (!_model.Cut(cut))
            {
                return new(choice, bound, bound);
            }

            T cost = problem.ParameterCostAt(choice) + cut.At(choice);
            (cheapest, least) = cost >= least ? (cheapest, least) : (choice, cost);
        }

        return null;
    }
}
