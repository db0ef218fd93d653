using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// Any combination, lowered to one form: each job has a piecewise linear cost of its completion, whose window is affine in two
/// parameters, and the objective is their sum or their maximum. No search looks at a rule or an objective.
/// </summary>
/// <remarks>Times count from the first moment at which a job can start, so that a timestamp costs no precision.</remarks>
internal sealed class SearchProblem<T>
    where T : struct, INumber<T>
{
    private readonly T _totalRate;
    private readonly T _totalFees;

    public SearchProblem(T[] durations, T[] releases, JobObjective<T>[] jobs, MachineSet<T> machines, SearchShape shape)
    {
        (Durations, Releases, Jobs, Machines, Shape) = (durations, releases, jobs, machines, shape);
        (Heads, ShortestTimes) = machines.IsPlain ? ([.. releases], durations) : (new T[Count], new T[Count]);
        (T work, T latest, T scale) = (T.Zero, machines.Ready.Aggregate(T.Zero, T.Max), T.Zero);
        (DueDateSum, _totalRate) = (AffineFunction<T>.Zero, T.Zero);
        for (int job = 0; job < Count; job++)
        {
            T longest = durations[job];
            if (!machines.IsPlain)
            {
                (ShortestTimes[job], longest, T ready) = machines.Extremes(job);
                (Heads[job], longest) =
                    (T.Max(releases[job], ready + machines.LeastSetup(job)), longest + machines.MostSetup(job));
            }

            ref readonly JobObjective<T> term = ref jobs[job];
            (work, latest, scale) = (work + longest, T.Max(latest, releases[job]), T.Max(scale, term.Due.K));
            FarthestDate = T.Max(FarthestDate, T.Abs(term.Due.Constant));
            DueDateSum += term.Due with { Constant = T.Zero };
            _totalRate = Combine(_totalRate, term.EarlyRate + term.LateRate);
            HasReleases |= releases[job] > T.Zero;
            WaitingPays |= shape.IsSum && term.EarlyRate > T.Zero;
            _totalFees += term.LateFee;
            HasDeadlines |= shape.IsSum && term.MustBeOnTime;
        }

        foreach ((int before, int after) in Graph.SortedArcs)
        {
            Heads[after] = T.Max(Heads[after], Heads[before] + ShortestTimes[before]);
        }

        (HasFees, TotalWork, KScale) = (_totalFees > T.Zero, work, T.IsZero(scale) ? T.One : scale);
        Horizon = latest + work + (T.IsZero(work) ? T.One : durations.Max());
    }

    public SearchShape Shape { get; }

    public int Count => Durations.Length;

    /// <summary>As they are given, at speed 1.</summary>
    public T[] Durations { get; }

    public T[] Releases { get; }

    public JobObjective<T>[] Jobs { get; }

    public MachineSet<T> Machines { get; }

    public PrecedenceGraph Graph => Shape.Graph;

    public bool IsSum => Shape.IsSum;

    /// <summary>
    /// The earliest starts that releases, machines and arcs allow, each job taken alone with what it waits for.
    /// </summary>
    public T[] Heads { get; }

    /// <summary>The time of each job on its fastest machine.</summary>
    public T[] ShortestTimes { get; }

    /// <summary>Whether the releases differ.</summary>
    public bool HasReleases { get; }

    /// <summary>Whether inserted idle time can lower the cost.</summary>
    public bool WaitingPays { get; }

    public bool HasFees { get; }

    /// <summary>Whether a job of a sum may not be tardy.</summary>
    public bool HasDeadlines { get; }

    /// <summary>Whether arcs may join machines, which then cannot be timed one by one.</summary>
    public bool IsCoupled => Machines.Count > 1 && Graph.ArcCount > 0;

    /// <summary>The length of a sequence: the jobs, and a separator between any two machines.</summary>
    public int SequenceLength => Count + Machines.Count - 1;

    public ParameterCost<T> KCost { get; init; }

    /// <summary>The cost of the caller's q, which is <see cref="QOrigin"/> more than the q here.</summary>
    public ParameterCost<T> QCost { get; init; }

    /// <summary>The caller's time at which the time here is zero.</summary>
    public T Origin { get; init; }

    public T QOrigin { get; init; }

    /// <summary>The least and the greatest difference between costs that rounding may be blamed for.</summary>
    public (T Negligible, T? Most) ErrorLimits { get; init; }

    /// <summary>It holds the best parameters for every sequence.</summary>
    public ParameterBox<T> Range { get; set; }

    /// <summary>The most machine time that all jobs can take, set-ups included.</summary>
    public T TotalWork { get; }

    /// <summary>A time by which every sequence is done, if no job waits longer than it must.</summary>
    public T Horizon { get; }

    /// <summary>How far from time zero a due date can be when both parameters are zero.</summary>
    public T FarthestDate { get; }

    /// <summary>The most that a unit of k moves a due date. It is never zero.</summary>
    public T KScale { get; }

    /// <summary>The sum of the due dates that the parameters move, but for a constant.</summary>
    public AffineFunction<T> DueDateSum { get; }

    /// <summary>What settles ties between parameters.</summary>
    public AffineFunction<T> Promise => Shape.ForbidsIdleTime ? AffineFunction<T>.Zero : DueDateSum;

    /// <summary>The mean of α + β, or under a maximum a share of the greatest.</summary>
    public T MeanRate => _totalRate / T.CreateChecked(Math.Max(Count, 1));

    /// <summary>The work of a pass over the jobs that sorts them, in operations.</summary>
    public long PassWork => 20 + (SequenceLength * (12L + (3 * BitOperations.Log2((uint)Count + 1)))) + (2L * Graph.ArcCount);

    public T ParameterCostAt(ParameterPoint<T> point) => KCost.At(point.K) + QCost.At(point.Q + QOrigin);

    /// <summary>Joins one more job's cost to <paramref name="total"/>.</summary>
    public T Combine(T total, T cost) => IsSum ? total + cost : T.Max(total, cost);

    /// <summary>A job's cost at fixed parameters. Rounding alone does not make it pay a fee.</summary>
    public CompletionCost<T> CostOf(int job, ParameterPoint<T> point)
    {
        CompletionCost<T> cost = Jobs[job].At(point);
        return HasFees ? cost with { Until = cost.Until + FeeError(job, point) } : cost;
    }

    /// <summary>How far rounding can put a job that ends on its date behind it.</summary>
    public T FeeError(int job, ParameterPoint<T> point)
    {
        T due = Jobs[job].Due.At(point);
        return TimeError(due, T.Abs(due)) + Jobs[job].Due.ErrorAt(point);
    }

    /// <summary>The part of a range in which neither parameter alone costs more than <paramref name="cost"/>.</summary>
    public ParameterBox<T> Affordable(ParameterBox<T> range, T cost)
    {
        (ParameterPoint<T> least, ParameterPoint<T> most) = range;
        T Greatest(T low, T high, T slope) =>
            slope > T.Zero ? T.Min(high, low + (T.Max(T.Zero, cost - ParameterCostAt(least)) / slope)) : high;
        return new(least, new(Greatest(least.K, most.K, KCost.Linear), Greatest(least.Q, most.Q, QCost.Linear)));
    }

    /// <summary>Whether two jobs can change places in any schedule without changing its cost.</summary>
    public bool AreAlike(int one, int other) => Durations[one] == Durations[other]
        && Releases[one] == Releases[other]
        && Jobs[one] == Jobs[other]
        && !Machines.HasSetups && !Shape.KeepsOrder
        && Machines.Eligible(one).SequenceEqual(Machines.Eligible(other))
        && Graph.Predecessors(one).SequenceEqual(Graph.Predecessors(other))
        && Graph.Successors(one).SequenceEqual(Graph.Successors(other));

    /// <summary>How far rounding can move a time near <paramref name="time"/>.</summary>
    public T TimeError(T time) => TimeError(time, TotalWork);

    /// <summary>The same for a time that only <paramref name="work"/> has been added up for.</summary>
    public T TimeError(T time, T work) => NumberType<T>.IsExact
        ? T.Zero
        : NumberType<T>.Epsilon * (((T.Abs(time) + Origin) * T.CreateChecked(2)) + (work * T.CreateChecked(4)));

    /// <summary>Costs near <paramref name="cost"/> that differ by no more than this are the same but for rounding.</summary>
    public T CostError(T cost, ParameterPoint<T> point)
    {
        if (NumberType<T>.IsExact)
        {
            return T.Zero;
        }

        // The caps keep a huge k, a dear job or a timestamp from hiding a real difference.
        T times = TotalWork + T.Min((point.K * KScale) + T.Abs(point.Q), TotalWork * T.CreateChecked(1024));
        T error = NumberType<T>.Epsilon * T.CreateChecked(8) * (T.Abs(cost) + _totalFees + (_totalRate * times));

        // One tiny duration or rate must not ask a bound for the last digits of a cost, or no proof would end.
        T lastDigits = NumberType<T>.Epsilon * T.CreateChecked(4096) * T.Abs(cost - QCost.At(QOrigin));
        error = T.Min(error, T.Max(ErrorLimits.Negligible, lastDigits));
        return T.Min(error, ErrorLimits.Most ?? error);
    }
}

/// <summary>What a <see cref="SearchProblem{T}"/> is apart from its numbers.</summary>
/// <param name="Graph">The arcs.</param>
/// <param name="IsSum">Whether the jobs' costs add up, or else only the greatest counts.</param>
/// <param name="ForbidsIdleTime">Whether the machine starts at zero and never waits.</param>
/// <param name="Preempts">Whether an interruption is allowed and can gain anything.</param>
/// <param name="KeepsOrder">Whether each machine takes its jobs by rising index.</param>
internal sealed record SearchShape(PrecedenceGraph Graph, bool IsSum, bool ForbidsIdleTime, bool Preempts, bool KeepsOrder);
