using DueDateKernel.Numerics;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// The best idle times and the best factor k for one order, with due dates k·p. For a given k a heap of the cost's
/// breakpoints finds the idle times in O(n log n), and with them a tangent in k. The cost is convex and piecewise linear
/// in k, so crossing a falling tangent with a rising one, again and again, ends on the exact optimum.
/// </summary>
/// <param name="durations">p of each job.</param>
/// <param name="alpha">α of each job.</param>
/// <param name="beta">β of each job.</param>
/// <param name="kCost">The cost of a unit of k.</param>
/// <param name="greatestFactor">A k beyond which no order gains.</param>
/// <param name="budget">Pays for the work. Only an interruption cuts it short.</param>
internal sealed class FactorTiming<T>(T[] durations, T[] alpha, T[] beta, T kCost, T greatestFactor, Budget budget)
    where T : struct, INumber<T>
{
    private const int MostTangents = 1000;

    // By place: how late the job would end without idle time, and how much pull its breakpoint has taken, of α + β.
    private readonly T[] _lags = new T[durations.Length];
    private readonly T[] _taken = new T[durations.Length];
    private readonly PriorityQueue<int, T> _breakpoints = new(durations.Length);

    /// <summary>By place: all idle time before the job, in the last timing.</summary>
    public T[] Idle { get; } = new T[durations.Length];

    /// <summary>
    /// Finds the least of the best k, from a guess. With a threshold it stops on knowing which side of that the optimum lies.
    /// </summary>
    /// <returns>
    /// The best k met, its cost, and a bound for every k. Up to rounding the last two meet, unless it stopped early.
    /// </returns>
    public (T Factor, T Cost, T Bound) Optimise(ReadOnlySpan<int> order, T factor, T? threshold = null)
    {
        // The cost falls at the low end, if there is one, and does not at the high end.
        (Tangent? falling, Tangent rising, T? low, T? high) = (null, new(T.Zero, kCost), null, null);
        (T Factor, T Cost, T Bound) best = default;
        for (int step = 0; step < MostTangents; step++)
        {
            (T cost, Tangent tangent) = Time(order, factor);
            T noise = T.CreateChecked(8) * NumberType<T>.Epsilon * cost;
            bool isBetter = step == 0 || cost < best.Cost - noise || (cost <= best.Cost + noise && factor < best.Factor);
            (best.Factor, best.Cost) = isBetter ? (factor, cost) : (best.Factor, best.Cost);
            if (step > 0 && cost <= best.Bound + noise)
            {
                break;
            }

            (falling, rising) = tangent.Slope < T.Zero ? (tangent, rising) : (falling, tangent);
            (tangent.Slope < T.Zero ? ref low : ref high) = factor;
            (factor, best.Bound) = (T.Zero, rising.AtZero);
            if (falling is { } left)
            {
                factor = T.Min(T.Max((left.AtZero - rising.AtZero) / (rising.Slope - left.Slope), T.Zero), greatestFactor);
                best.Bound = T.Min(left.At(factor), rising.At(factor));
            }

            if (factor <= low || factor >= high || !T.IsFinite(factor) || budget.IsInterrupted
                || (threshold is { } limit && (best.Bound > limit || best.Cost <= limit)))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Sets <see cref="Idle"/> for one k.</summary>
    public (T Cost, Tangent Tangent) Time(ReadOnlySpan<int> order, T factor)
    {
        _breakpoints.Clear();
        T work = T.Zero;
        for (int place = 0; place < order.Length; place++)
        {
            int job = order[place];
            work += durations[job];
            (_lags[place], _taken[place]) = (work - (factor * durations[job]), T.Zero);
            if (_lags[place] < T.Zero)
            {
                _breakpoints.Enqueue(place, _lags[place]);
            }

            Idle[place] = Absorb(beta[job], order);
        }

        // What a breakpoint has taken gives its job's multiplier in the dual programme, which is feasible for every k.
        (T cost, T atZero, T slope, T pull) = (kCost * factor, T.Zero, kCost, T.Zero);
        for (int place = order.Length - 1; place >= 0; place--)
        {
            int job = order[place];
            Idle[place] = place + 1 < order.Length && Idle[place + 1] < Idle[place] ? Idle[place + 1] : Idle[place];
            T lateness = _lags[place] + Idle[place];
            T multiplier = beta[job] - _taken[place];
            cost += lateness * (lateness > T.Zero ? beta[job] : -alpha[job]);
            pull += multiplier;
            atZero += pull * durations[job];
            slope -= multiplier * durations[job];
        }

        budget.SpendOn<T>(10 + ((16 + (2L * BitOperations.Log2((uint)order.Length))) * order.Length));
        return (cost, new(atZero, slope));
    }

    // Takes a job's pull towards less idle time off the latest breakpoints. Returns the idle time that is then best.
    private T Absorb(T pull, ReadOnlySpan<int> order)
    {
        while (_breakpoints.TryPeek(out int place, out T lag))
        {
            T capacity = alpha[order[place]] + beta[order[place]];
            T room = capacity - _taken[place];
            if (room > pull)
            {
                _taken[place] += pull;
                return -lag;
            }

            (pull, _taken[place]) = (pull - room, capacity);
            _breakpoints.Dequeue();
        }

        return T.Zero;
    }

    internal readonly record struct Tangent(T AtZero, T Slope)
    {
        public T At(T factor) => AtZero + (Slope * factor);
    }
}
