using System.Numerics.Tensors;

namespace DueDateKernel.Search;

/// <summary>
/// A bound that ties the two sums of <see cref="PositionWeights{T}"/> together through D, the idle time before the u-th job.
/// All completions that count are later by D. With little D, though, a job with a late release cannot take one of the light
/// places at the front, even if the longest jobs run before it.
/// </summary>
internal sealed class IdleBound
{
    private const int Halvings = 60;

    private readonly double[] _durations;
    private readonly double[] _releases;
    private readonly double[] _earliestEnds;
    private readonly PositionWeights<double> _weights;
    private readonly Budget _budget;
    private readonly int[] _byDuration;

    // For each of the front places, along which the weights rise: the most work before it, and the next one that is free.
    private readonly double[] _mostWorkBefore;
    private readonly int[] _nextFree;
    private readonly PriorityQueue<int, double> _atBack;

    /// <summary>No schedule ends the job at a place sooner than <paramref name="earliestEnds"/> says.</summary>
    public IdleBound(double[] durations, double[] releases, double[] earliestEnds, PositionWeights<double> weights, Budget budget)
    {
        (_durations, _releases, _earliestEnds, _weights, _budget) = (durations, releases, earliestEnds, weights, budget);
        _byDuration = Sequences.Ascending<double>(durations);
        int front = Math.Min(1, weights.ClosedUp);
        while (front < weights.ClosedUp && weights.OfDuration[front] >= weights.OfDuration[front - 1])
        {
            front++;
        }

        (_mostWorkBefore, _nextFree, _atBack) = (new double[front], new int[front + 1], new(durations.Length));
        for (int place = 1; place < front; place++)
        {
            _mostWorkBefore[place] = _mostWorkBefore[place - 1] + durations[_byDuration[^place]];
        }
    }

    private double Error => Rounding.Error(_durations.Length);

    public double Find() => (1 - Error) * RangeSplitter.LeastBound(
        TensorPrimitives.Max<double>(_releases), (low, high) => Completions(low) + Matching(high), Halvings, _budget);

    private double Completions(double idle)
    {
        (double sum, double clock) = (0, idle);
        for (int place = 0; place < _byDuration.Length; place++)
        {
            clock += _durations[_byDuration[place]];
            sum += _weights.OfCompletion[place] * Math.Max(clock, _earliestEnds[place]);
        }

        return sum;
    }

    // Adding the jobs from the longest keeps the set of places taken the lightest possible. Each adds the next place from the
    // back, or the first free front place that it, or a job which leaves the back to it, is released for.
    private double Matching(double idle)
    {
        for (int place = 0; place < _nextFree.Length; place++)
        {
            _nextFree[place] = place;
        }

        _atBack.Clear();
        (double[] weights, int front, double sum) = (_weights.OfDuration, _mostWorkBefore.Length, 0);
        for (int rank = _byDuration.Length - 1; rank >= 0 && _budget.Spend(60); rank--)
        {
            int job = _byDuration[rank];
            _atBack.Enqueue(job, _releases[job]);
            int place = FirstFree((_releases[_atBack.Peek()] * (1 - Error)) - (idle * (1 + Error)));
            int back = weights.Length - _atBack.Count;
            if (place < front && (back < front || weights[place] < weights[back]))
            {
                _nextFree[place] = place + 1;
                _atBack.Dequeue();
                sum += weights[place] * _durations[job];
            }
            else if (back >= front)
            {
                sum += weights[back] * _durations[job];
            }
            else
            {
                return double.PositiveInfinity;
            }
        }

        return sum;
    }

    private int FirstFree(double workNeeded)
    {
        int place = _mostWorkBefore.AsSpan().BinarySearch(new AtLeast(workNeeded));
        for (place = ~place; _nextFree[place] != place; place = _nextFree[place])
        {
            _nextFree[place] = _nextFree[_nextFree[place]];
        }

        return place;
    }

    // Never equal, so a binary search ends on the first value that is not below it.
    private readonly struct AtLeast(double value) : IComparable<double>
    {
        public int CompareTo(double other) => value <= other ? -1 : 1;
    }
}
