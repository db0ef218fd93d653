using DueDateKernel.Numerics;

namespace DueDateKernel.Engine;

/// <summary>
/// Any combination, in one form: each due date is linear in k and q, and is level if it is agreed. Times count from the first
/// release, so that a timestamp costs no precision.
/// </summary>
internal sealed class GeneralProblem<T>
    where T : struct, INumber<T>
{
    private readonly bool _isKFree;
    private readonly bool _isQFree;
    private readonly bool _isWhole;
    private readonly T _totalWeight;
    private readonly T _negligibleCost;
    private readonly T _fixedCost;

    public GeneralProblem(GeneralInput<T> input)
    {
        Input = input;
        (Objective, Graph, Count) = (input.Objective, input.Graph, input.Durations.Length);
        (Durations, EarlinessCosts, TardinessCosts) = (input.Durations, input.EarlinessCosts, input.TardinessCosts);
        IsSum = Objective is Objective.EarlinessTardiness or Objective.Earliness;
        Origin = input.Releases.DefaultIfEmpty(T.Zero).Min();
        Releases = Array.ConvertAll(input.Releases, release => release - Origin);
        HasReleases = Releases.Any(release => release > T.Zero);
        Preempts = input.Preempts && !input.KeepsOrder && HasReleases;
        QOrigin = input.QIsADate ? Origin : T.Zero;
        Dues = new Plane<T>[Count];
        (Plane<T> promise, T work, T longest) = (Plane<T>.Level(T.Zero), T.Zero, T.Zero);
        _totalWeight = T.Zero;
        for (int job = 0; job < Count; job++)
        {
            Plane<T> due = input.DueOf(job);
            Dues[job] = due - (Origin - (due.Q * QOrigin));
            promise += due with { Constant = T.Zero };
            (work, longest) = (work + Durations[job], T.Max(longest, Durations[job]));
            T weight = EarlinessCosts[job] + TardinessCosts[job];
            _totalWeight = IsSum ? _totalWeight + weight : T.Max(_totalWeight, weight);
        }

        (TotalWork, LongestDuration) = (work, T.IsZero(longest) ? T.One : longest);
        Horizon = Releases.DefaultIfEmpty(T.Zero).Max() + work + LongestDuration;
        (KCost, QCost) = (input.KCost, input.QCost with { Linear = input.QCost.Linear + (input.DueDateCost * promise.Q) });
        (_isKFree, _isQFree) = (KCost == default, QCost == default);
        Promise = Objective == Objective.MaxDeviation ? Plane<T>.Level(T.Zero) : promise;
        (_isWhole, _negligibleCost, _fixedCost) = NumberType<T>.IsExact
            ? (false, T.Zero, T.Zero)
            : (DoubleFit<T>.IsWhole(input), DoubleFit<T>.NegligibleCost(input), QCost.At(QOrigin));

        // Rounding tilts a level stretch of a sum either way. A tilt that is just greater leads to its early end.
        T tilt =
            IsSum && Count > 0 ? NumberType<T>.Epsilon * T.CreateChecked(64) * _totalWeight / T.CreateChecked(Count) : T.Zero;
        Slopes =
            new Plane<T>(T.Zero, KCost.Linear, QCost.Linear + ((QCost.Squared + QCost.Squared) * QOrigin)) + (tilt * promise);
        Range = ParameterRange.Of(this);
    }

    public GeneralInput<T> Input { get; }

    public Objective Objective { get; }

    public bool IsSum { get; }

    public int Count { get; }

    public T[] Durations { get; }

    public T[] Releases { get; }

    /// <summary>Whether the releases differ.</summary>
    public bool HasReleases { get; }

    public Plane<T>[] Dues { get; }

    /// <summary>Zero under maximum tardiness, and 1 under maximum deviation.</summary>
    public T[] EarlinessCosts { get; }

    /// <summary>Zero where no job may be tardy, and 1 under maximum deviation.</summary>
    public T[] TardinessCosts { get; }

    public PrecedenceGraph Graph { get; }

    /// <summary>Whether an interruption can gain anything.</summary>
    public bool Preempts { get; }

    public ParameterCost<T> KCost { get; }

    public ParameterCost<T> QCost { get; }

    /// <summary>The caller's time at which the time here is zero.</summary>
    public T Origin { get; }

    /// <summary>The caller's q at which the q here is zero.</summary>
    public T QOrigin { get; }

    public T TotalWork { get; }

    /// <summary>A time by which every order is done, if no job waits longer than it must.</summary>
    public T Horizon { get; }

    /// <summary>The scale that relates k to q. It is never zero.</summary>
    public T LongestDuration { get; }

    /// <summary>What settles ties: the sum of the due dates, but for a constant.</summary>
    public Plane<T> Promise { get; }

    /// <summary>The slopes of the cost of the parameters, where both are zero.</summary>
    public Plane<T> Slopes { get; }

    /// <summary>It holds the best choice for every order.</summary>
    public Box<T> Range { get; }

    /// <summary>The work of a pass over the jobs that sorts them, in operations.</summary>
    public long PassWork => 20 + (Count * (12L + (3 * BitOperations.Log2((uint)Count + 1)))) + (2L * Graph.ArcCount);

    public T ParameterCostAt(Choice<T> choice) => KCost.At(choice.K) + QCost.At(choice.Q + QOrigin);

    /// <summary>The part of a range in which neither parameter alone costs more than <paramref name="cost"/>.</summary>
    public Box<T> Affordable(Box<T> range, T cost)
    {
        (Choice<T> least, Choice<T> most) = range;
        T Greatest(T low, T high, T slope) =>
            slope > T.Zero ? T.Min(high, low + (T.Max(T.Zero, cost - ParameterCostAt(least)) / slope)) : high;
        return new(least, new(Greatest(least.K, most.K, KCost.Linear), Greatest(least.Q, most.Q, QCost.Linear)));
    }

    /// <summary>Under maximum tardiness, a parameter that costs nothing rises until no job that it can help is late.</summary>
    public bool MustBeOnTime(int job) => Objective == Objective.Earliness
        || (Objective == Objective.MaxTardiness && TardinessCosts[job] > T.Zero
            && ((_isKFree && Dues[job].K > T.Zero) || (_isQFree && Dues[job].Q > T.Zero)));

    /// <summary>Joins one more job's cost to <paramref name="total"/>.</summary>
    public T AddCost(T total, int job, T lateness)
    {
        T cost = lateness > T.Zero ? TardinessCosts[job] * lateness : EarlinessCosts[job] * -lateness;
        return IsSum ? total + cost : T.Max(total, cost);
    }

    /// <summary>How far rounding can move a time near <paramref name="time"/>.</summary>
    public T TimeError(T time) => TimeError(time, TotalWork);

    /// <summary>The same for a time that only <paramref name="work"/> has been added up for.</summary>
    public T TimeError(T time, T work) => NumberType<T>.IsExact
        ? T.Zero
        : NumberType<T>.Epsilon * (((T.Abs(time) + Origin) * T.CreateChecked(2)) + (work * T.CreateChecked(4)));

    /// <summary>Costs near <paramref name="cost"/> that differ by no more than this are the same but for rounding.</summary>
    public T CostError(T cost, Choice<T> choice)
    {
        if (NumberType<T>.IsExact)
        {
            return T.Zero;
        }

        // The caps keep a huge k, a dear job or a timestamp from hiding a real difference.
        T times = TotalWork + T.Min((choice.K * LongestDuration) + T.Abs(choice.Q), TotalWork * T.CreateChecked(1024));
        T error = NumberType<T>.Epsilon * T.CreateChecked(8) * (T.Abs(cost) + (_totalWeight * times));

        // One tiny duration or rate must not ask a bound for the last digits of a cost, or no proof would end.
        T lastDigits = NumberType<T>.Epsilon * T.CreateChecked(4096) * T.Abs(cost - _fixedCost);
        error = T.Min(error, T.Max(_negligibleCost, lastDigits));
        return _isWhole ? T.Min(error, T.One / T.CreateChecked(4)) : error;
    }
}
