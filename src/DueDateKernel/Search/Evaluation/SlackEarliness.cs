using DueDateKernel.Rules;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

/// <summary>
/// A checked problem of linear or exponential earliness under equal slack. It prices orders, and solves small ones.
/// </summary>
internal sealed class SlackEarliness<T>
    where T : struct, INumber<T>
{
    private const int AlwaysProved = 20;

    // exp(ηp/2) of each job, or null for the linear cost. Halving lets a small α meet an exponential that alone overflows.
    private readonly T[]? _halfGrowths;

    private SlackEarliness(
        T[] durations, T[] weights, T qCost, (T Eta, Func<T, T> Exp)? growth, Budget budget, SearchOptions<T>? options)
    {
        (Durations, Weights, QCost, Eta) = (durations, weights, qCost, growth?.Eta);
        _halfGrowths = growth is (T eta, { } exp) ? Array.ConvertAll(durations, p => exp(eta * p / (T.One + T.One))) : null;
        CostScale scale = growth is null ? CostScale.Of<T>(durations, [], weights, [qCost]) : CostScale.Relative;
        Best = new(durations.Length, budget, options, scale);
    }

    public T[] Durations { get; }

    public T[] Weights { get; }

    public T QCost { get; }

    public T? Eta { get; }

    public Incumbent<T> Best { get; }

    public static Solution<T> Solve(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        (T Eta, Func<T, T> Exp)? growth,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options)
    {
        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        Require.Durations(durations);
        Require.Cost(qCost);
        schedule = Require.Outputs(schedule, durations);
        PrecedenceGraph graph = Require.Arcs(precedence, durations.Length) ?? new(durations.Length, []);
        SlackEarliness<T> problem = new(
            durations.ToArray(), SearchInput.Costs(earlinessCost, schedule), qCost, growth, budget, options);
        problem.Offer(graph.TopologicalOrder);
        ArcSearch.Run(
            graph,
            problem.Best,
            settlesTies: durations.Length is > 0 and <= AlwaysProved,
            () => new SlackEarlinessSearch<T>(problem, graph),
            problem.SolveExactly);
        problem.Best.Sequence.CopyTo(schedule.Order);
        BackToBack.Time(durations, schedule);
        LinearDueDates.Write(durations, T.One, problem.Best.Promise, schedule);
        return problem.Best.ToSolution(new() { Q = problem.Best.Promise });
    }

    public void Offer(ReadOnlySpan<int> order)
    {
        (T cost, T weight, T slack) = (T.Zero, T.Zero, T.Zero);
        foreach (int job in order[..Math.Max(order.Length - 1, 0)])
        {
            (cost, weight, slack) = (Extend(cost, weight, job), weight + Weights[job], slack + Durations[job]);
        }

        Best.Spend(12L * order.Length);
        Best.Offer(order, new(order.IsEmpty ? T.Zero : Close(cost, slack, order[^1]), Promise: slack));
    }

    // A job that is not the last makes itself and all before it earlier by its duration.
    private T Extend(T cost, T weight, int job)
    {
        if (_halfGrowths is null)
        {
            return cost + ((weight + Weights[job]) * Durations[job]);
        }

        cost += Weights[job];
        return T.IsZero(cost) ? cost : cost * _halfGrowths[job] * _halfGrowths[job];
    }

    private T Close(T cost, T slack, int last) => cost + (QCost * slack) + (_halfGrowths is null ? T.Zero : Weights[last]);

    private bool SolveExactly(ClosedSetTable<T> table)
    {
        SetTally<T> Add(in SetTally<T> tally, int job, T weightLeft, bool isLast) => isLast
            ? tally with { Cost = Close(tally.Cost, tally.Promise, job) }
            : new(Extend(tally.Cost, tally.Weight, job), tally.Promise + Durations[job], tally.Weight + Weights[job]);
        if (table.Solve(weights: null, Add) is not { } order)
        {
            return false;
        }

        Offer(order);
        return true;
    }
}
