using DueDateKernel.Numerics;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>A checked problem of earliness and tardiness with a cost on k. It prices orders exactly.</summary>
internal sealed class FactorProblem<T>
    where T : struct, INumber<T>
{
    private readonly T _kCost;
    private readonly T _greatestFactor;
    private readonly T _greatestHeld;
    private readonly FactorTiming<T> _timing;

    public FactorProblem(T[] durations, T[] alpha, T[] beta, T kCost, Budget budget, SearchOptions<T>? options)
    {
        (Durations, EarlinessCosts, TardinessCosts, _kCost) = (durations, alpha, beta, kCost);
        ByDuration = Orders.Ascending<T>(durations);

        // Once all the work fits between any two due dates, and before the first, a greater k gains nothing.
        (T work, T longest, T? leastStep) = (T.Zero, T.Zero, null);
        foreach (int job in ByDuration)
        {
            T step = durations[job] - longest;
            leastStep = T.IsZero(step) || step > leastStep ? leastStep : step;
            (work, longest) = (work + durations[job], durations[job]);
        }

        // In a type that rounds, k must also stay so small that a due date can still be told from itself plus a duration.
        _greatestFactor = work / (leastStep ?? T.One);
        _greatestHeld = NumberType<T>.IsExact
            ? _greatestFactor
            : T.Min(_greatestFactor, T.One / (T.CreateChecked(1024) * NumberType<T>.Epsilon));
        Best = new(durations.Length, budget, options, FindScale(longest));
        _timing = new(durations, alpha, beta, kCost, _greatestHeld, budget);
    }

    public T[] Durations { get; }

    public T[] EarlinessCosts { get; }

    public T[] TardinessCosts { get; }

    public int[] ByDuration { get; }

    public Incumbent<T> Best { get; }

    /// <summary>
    /// Whether the number type holds every k that could beat the best schedule. A proof by enumeration needs that.
    /// </summary>
    public bool HoldsOptimum => _greatestHeld == _greatestFactor || (_kCost > T.Zero && Best.Cost / _greatestHeld <= _kCost);

    public bool AreAlike(int left, int right) => Durations[left] == Durations[right]
        && EarlinessCosts[left] == EarlinessCosts[right] && TardinessCosts[left] == TardinessCosts[right];

    public FactorCosts ToDoubles() => new(
        Rounding.ToDoubles(Durations),
        Rounding.ToDoubles(EarlinessCosts),
        Rounding.ToDoubles(TardinessCosts),
        Rounding.ToDouble(_kCost),
        Rounding.ToDouble(_greatestFactor),
        Durations.Concat(EarlinessCosts).Concat(TardinessCosts).Concat([_kCost, _greatestFactor]).All(Rounding.IsInRange));

    /// <summary>Offers an order with k = 0, which takes only O(n).</summary>
    public void OfferWithoutFactor(ReadOnlySpan<int> order) => Best.Offer(order, _timing.Time(order, T.Zero).Cost);

    /// <summary>
    /// Whether k = 0 is best, with the jobs in this order. It is if the order is Smith's, and a unit of k costs no less than it
    /// would save if every job stayed tardy.
    /// </summary>
    public bool IsBestWithoutFactor(ReadOnlySpan<int> order)
    {
        T saving = T.Zero;
        for (int place = 0; place < order.Length; place++)
        {
            (int job, int before) = (order[place], order[Math.Max(place - 1, 0)]);
            saving += TardinessCosts[job] * Durations[job];
            if (saving > _kCost || TardinessCosts[before] * Durations[job] < TardinessCosts[job] * Durations[before])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Offers an order with its best k and idle times.</summary>
    public void Offer(ReadOnlySpan<int> order)
    {
        (T factor, T cost, _) = _timing.Optimise(order, Best.Parameters.K);
        Best.Offer(order, cost, new() { K = factor });
    }

    public Solution<T> Write(ScheduleSpans<T> schedule)
    {
        Best.Order.CopyTo(schedule.Order);
        _timing.Time(Best.Order, Best.Parameters.K);
        T work = T.Zero;
        for (int place = 0; place < Durations.Length; place++)
        {
            schedule.Starts[place] = work + _timing.Idle[place];
            work += Durations[schedule.Order[place]];
            schedule.Completions[place] = work + _timing.Idle[place];
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        LinearDueDates.Write(Durations, Best.Parameters.K, T.Zero, schedule);
        return Best.ToSolution();
    }

    // An optimal k is a sum of durations over a duration or a difference of two. It never costs more than all jobs do at k = 0.
    private CostScale FindScale(T longest)
    {
        double steps = Math.Max(1, double.CreateSaturating(longest) * CostScale.CommonDenominator<T>(Durations));
        double affordable = TardinessCosts.Sum(Rounding.ToDouble) / Rounding.ToDouble(_kCost);
        double spread = Rounding.ToDouble(_greatestHeld) / Durations.Sum(Rounding.ToDouble);
        double stretch = double.MaxNumber(1, double.MinNumber(affordable, spread) * Rounding.ToDouble(longest));
        return CostScale.Of<T>(Durations, [], EarlinessCosts, TardinessCosts, [_kCost]).WithQuotients(steps, stretch);
    }
}
