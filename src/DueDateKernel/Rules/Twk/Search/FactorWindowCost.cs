using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Prices a change to an order with k and the idle time at each place held fixed. Each reset chooses both anew.
/// </summary>
internal sealed class FactorWindowCost(FactorCosts costs, Budget budget) : IWindowCost
{
    private readonly FactorTiming<double> _timing = costs.Timing(budget);

    // By place: the work done up to the job's end, and its cost.
    private readonly (double Work, double Cost)[] _current = new (double, double)[costs.Durations.Length];
    private readonly (double Work, double Cost)[] _trial = new (double, double)[costs.Durations.Length];
    private double _factor;

    public double Reset(ReadOnlySpan<int> order)
    {
        _factor = _timing.Optimise(order, _factor).Factor;
        double cost = _timing.Time(order, _factor).Cost;
        TryChange(order, 0, order.Length - 1, double.PositiveInfinity, out _);
        return cost;
    }

    public bool TryChange(ReadOnlySpan<int> order, int first, int last, double allowed, out double change)
    {
        (double[] durations, double[] alpha, double[] beta, double[] idle) =
            (costs.Durations, costs.Earliness, costs.Tardiness, _timing.Idle);
        (double work, double sum) = (first > 0 ? _current[first - 1].Work : 0, 0);
        for (int place = first; place <= last; place++)
        {
            int job = order[place];
            work += durations[job];
            double lateness = work + idle[place] - (_factor * durations[job]);
            double cost = double.MaxNative(beta[job] * lateness, -alpha[job] * lateness);
            sum += cost - _current[place].Cost;
            _trial[place] = (work, cost);
        }

        budget.Spend(40 + (3L * (last - first)));
        change = sum;
        if (change <= allowed)
        {
            _trial.AsSpan(first..(last + 1)).CopyTo(_current.AsSpan(first));
        }

        return change <= allowed;
    }
}
