using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Prices a change to an order with releases. It looks past the window only until idle time absorbs the change.
/// </summary>
internal sealed class ReleaseWindowCost(double[] durations, double[] releases, PlaceWeights<double> weights, Budget budget)
    : IWindowCost
{
    private readonly (double Completion, double Cost)[] _current = new (double, double)[durations.Length];
    private readonly (double Completion, double Cost)[] _trial = new (double, double)[durations.Length];

    public double Reset(ReadOnlySpan<int> order)
    {
        Array.Clear(_current);
        TryChange(order, 0, order.Length - 1, double.PositiveInfinity, out double cost);
        return cost;
    }

    public bool TryChange(ReadOnlySpan<int> order, int first, int last, double allowed, out double change)
    {
        (double[] ofDuration, double[] ofCompletion) = (weights.OfDuration, weights.OfCompletion);
        (double clock, double sum, int place) = (first > 0 ? _current[first - 1].Completion : 0, 0, first);
        while (place < order.Length)
        {
            double duration = durations[order[place]];
            clock = double.MaxNative(clock, releases[order[place]]) + duration;
            double cost = (ofDuration[place] * duration) + (ofCompletion[place] * clock);
            double delay = clock - _current[place].Completion;
            sum += cost - _current[place].Cost;
            _trial[place] = (clock, cost);
            if (place++ >= last && (Math.Abs(delay) <= 1e-13 * clock || (delay > 0 && sum > allowed && allowed >= 0)))
            {
                break;
            }
        }

        budget.Spend(20 + (2L * (place - first)));
        change = sum;
        if (change <= allowed)
        {
            _trial.AsSpan(first..place).CopyTo(_current.AsSpan(first));
        }

        return change <= allowed;
    }
}
