using DueDateKernel.Numerics;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>
/// Finds the global minimum over k ≥ 0 and 1 ≤ c ≤ cMax of β·max(0, C_j − k·p_j^c) + Φ(k, c), which is not convex in c.
/// </summary>
/// <remarks>
/// It is a branch and bound on c. A range of c is bounded by giving each job its largest p^c in the range and paying for the
/// smallest c. Few jobs ever decide the maximum, so the search sees only a working set, whose optimum is a true bound; the
/// job that is latest under the answer then joins the set, until the bound meets the cost.
/// </remarks>
internal ref struct ExponentSearch<T, TCost>
    where T : struct, IFloatingPointIeee754<T>
    where TCost : struct, IPowerCost<T>
{
    private readonly ReadOnlySpan<T> _durations;
    private readonly ReadOnlySpan<T> _completions;
    private readonly T _tardinessCost;
    private readonly Span<T> _envelopeMemory;

    // Positions, by falling duration.
    private readonly Span<int> _workingSet;
    private TCost _cost;
    private int _size;
    private T _allowedGap;
    private T _bound;
    private Sample<T> _best;

    /// <summary>Takes three numbers and one int for each job. Both spans are by position.</summary>
    public ExponentSearch(ReadOnlySpan<T> durations, ReadOnlySpan<T> completions, T tardinessCost, TCost cost, Scratch<T> scratch)
    {
        _durations = durations;
        _completions = completions;
        _tardinessCost = tardinessCost;
        _cost = cost;
        _envelopeMemory = scratch.TakeNumbers(3 * durations.Length);
        _workingSet = scratch.TakeInts(durations.Length);
    }

    /// <summary>Returns parameters, and a bound within a relative <paramref name="tolerance"/> of their cost.</summary>
    public (Parameters<T> Parameters, T LowerBound) Run(T cMax, T tolerance)
    {
        T rounding = T.CreateChecked(16) * NumberType<T>.Epsilon;
        T noise = _completions.IsEmpty ? T.Zero : rounding * _tardinessCost * _completions[^1];
        (_best, _allowedGap) = (Relaxed(T.One, T.One), T.PositiveInfinity);
        (Sample<T> answer, T lowerBound) = (new(T.PositiveInfinity, _best.Parameters), T.NegativeInfinity);
        while (true)
        {
            (int latest, T value) = Evaluate(_best.Parameters);
            answer = value < answer.Value ? _best with { Value = value } : answer;
            Require.FiniteObjective(answer.Value);
            T target = T.Max(T.Max(tolerance, rounding) * T.Abs(answer.Value), noise);
            T gap = answer.Value - lowerBound;
            bool grew = gap > target && Join(latest);
            if (gap <= target || (!grew && _allowedGap <= target / T.CreateChecked(2)))
            {
                return (answer.Parameters, lowerBound);
            }

            // Early working sets are rough, so they get a rough search.
            _allowedGap = T.Max(target / T.CreateChecked(2), T.Min(gap, T.Abs(answer.Value)) / T.CreateChecked(16));
            (_best, _bound) = (Relaxed(T.One, T.One), T.PositiveInfinity);
            Try(cMax);
            Branch(T.One, cMax, Bound(T.One, cMax));
            lowerBound = T.Max(lowerBound, _bound);
        }
    }

    // The depth is that of a bisection of the number type, whatever the input.
    private void Branch(T low, T high, T bound)
    {
        T middle = low + ((high - low) / T.CreateChecked(2));
        if (!(bound < _best.Value - _allowedGap) || middle <= low || middle >= high)
        {
            _bound = T.MinNumber(_bound, bound);
            return;
        }

        Try(middle);
        (T left, T right) = (Bound(low, middle), Bound(middle, high));
        if (left <= right)
        {
            Branch(low, middle, left);
            Branch(middle, high, right);
        }
        else
        {
            Branch(middle, high, right);
            Branch(low, middle, left);
        }
    }

    private void Try(T c)
    {
        Sample<T> sample = Relaxed(c, c);
        _best = sample.Value < _best.Value ? sample : _best;
    }

    private T Bound(T low, T high)
    {
        Sample<T> sample = Relaxed(low, high);
        return sample.Value - sample.Error;
    }

    private Sample<T> Relaxed(T low, T high)
    {
        LineEnvelope<T> envelope = new(_envelopeMemory);
        foreach (int position in _workingSet[.._size])
        {
            T duration = _durations[position];
            envelope.Add(_completions[position], T.Pow(duration, duration < T.One ? low : high));
        }

        return _cost.BestFactor(envelope, _tardinessCost, low);
    }

    private (int Latest, T Value) Evaluate(Parameters<T> parameters)
    {
        // Completions fall along this walk, so once one is below the tardiness found, no earlier job can be later.
        (int latest, T tardiness) = (-1, T.Zero);
        for (int position = _durations.Length - 1; position >= 0 && _completions[position] > tardiness; position--)
        {
            T lateness = _completions[position] - (parameters.K * T.Pow(_durations[position], parameters.C));
            (latest, tardiness) = lateness > tardiness ? (position, lateness) : (latest, tardiness);
        }

        return (latest, (_tardinessCost * tardiness) + _cost.At(parameters));
    }

    private bool Join(int position)
    {
        if (position < 0 || _workingSet[.._size].Contains(position))
        {
            return false;
        }

        int slot = 0;
        while (slot < _size && _durations[_workingSet[slot]] > _durations[position])
        {
            slot++;
        }

        _size = new Window(0, _size).Insert(_workingSet, slot, position).End;
        return true;
    }
}
