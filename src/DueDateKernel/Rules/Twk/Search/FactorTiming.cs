using DueDateKernel.Numerics;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// The best idle times and the best factor k for one order, with due dates k·p. For a given k, <see cref="IdleTiming{T}"/>
/// finds the idle times, and with them a tangent in k. The cost is convex and piecewise linear in k, so crossing a falling
/// tangent with a rising one, again and again, ends on the exact optimum.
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

    private readonly IdleTiming<T> _timing = new(durations.Length);

    // By place: how early the job would end without idle time.
    private readonly T[] _leads = new T[durations.Length];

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
        _timing.Clear();
        T work = T.Zero;
        for (int place = 0; place < order.Length; place++)
        {
            int job = order[place];
            work += durations[job];
            _leads[place] = (factor * durations[job]) - work;
            _timing.Add(place, _leads[place], T.Zero, alpha[job], beta[job]);
        }

        // The jobs' slopes are the multipliers of the dual programme, which is feasible for every k.
        (T cost, T atZero, T slope, T pull) = (kCost * factor, T.Zero, kCost, T.Zero);
        (T[] delays, T[] multipliers) = (_timing.Delays, _timing.Slopes);
        T idle = order.IsEmpty ? T.Zero : delays[order.Length - 1];
        for (int place = order.Length - 1; place >= 0; place--)
        {
            int job = order[place];
            Idle[place] = idle = T.MinNative(idle, delays[place]);
            (T lateness, T multiplier) = (idle - _leads[place], multipliers[place]);
            cost += lateness * (lateness > T.Zero ? beta[job] : -alpha[job]);
            pull += multiplier;
            atZero += pull * durations[job];
            slope -= multiplier * durations[job];
        }

        budget.SpendOn<T>(10 + ((16 + (2L * BitOperations.Log2((uint)order.Length))) * order.Length));
        return (cost, new(atZero, slope));
    }

    internal readonly record struct Tangent(T AtZero, T Slope)
    {
        public T At(T factor) => AtZero + (Slope * factor);
    }
}
