using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// Solves the linear programme of one sequence, or the quadratic one under squared costs: its times and parameters.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="budget">Pays for the work. Only an interruption cuts it short.</param>
/// <param name="ownDate">
/// Gives the date of a job from its completion, if it has one of its own. Ties go to their least sum.
/// </param>
internal sealed class SequencePricer<T>(SearchProblem<T> problem, Budget budget, Func<int, T, T>? ownDate = null)
    where T : struct, INumber<T>
{
    private readonly CuttingPlanes<T> _model = new(problem);
    private readonly FeeSweep<T>? _fees = problem.HasFees ? new(problem, budget) : null;

    public SequenceTiming<T> Timing { get; } = new(problem, budget);

    /// <summary>Whether two sequences of one cost can differ in their promise.</summary>
    public bool HasTies => ownDate is not null || (!problem.Promise.IsConstant && !problem.Range.IsPoint);

    /// <summary>
    /// Prices a sequence. It gives <see langword="null"/> if a job cannot be on time or the machines wait for each other, or as
    /// soon as the cost is known to be above <paramref name="ceiling"/>.
    /// </summary>
    public Price<T>? Price(ReadOnlySpan<int> sequence, T? ceiling = null, ParameterPoint<T>? guess = null)
    {
        if (!Timing.Load(sequence, sequence.Length))
        {
            return null;
        }

        // With nothing to choose and no way to fail, one timing is enough. The audit still wants its cut.
        if (problem.Range.IsPoint && problem.IsSum && !problem.HasDeadlines && !problem.IsCoupled && budget.Audit is null)
        {
            T timed = Timing.Time(problem.Range.Low);
            budget.SpendOn<T>((timed > ceiling ? 1 : 2) * problem.PassWork);
            return timed > ceiling ? null : PriceOf(timed, problem.Range.Low, Timing.Completions);
        }

        if (Minimise(ceiling, floor: null, guess) is not var (point, bound, isExact))
        {
            return null;
        }

        // Whole data mostly have a whole q, which the crossing of two cuts may miss by its last digits.
        if (problem.ErrorLimits.Most is not null && T.CreateChecked(Math.Round(double.CreateChecked(point.Q))) is var whole
            && T.Abs(point.Q - whole) <= NumberType<T>.Epsilon * T.CreateChecked(64) * T.Abs(whole) && T.IsZero(point.K))
        {
            point = point with { Q = whole };
        }

        T cost = Timing.Time(point);
        budget.SpendOn<T>(problem.PassWork);
        if (budget.Audit is not null && isExact && Timing.IsOptimal)
        {
            SearchAudit.Agree(bound, cost, T.CreateChecked(1 << 20) * problem.CostError(cost, point), "the highest cut");
        }

        return PriceOf(cost, point, Timing.Completions) with { Bound = isExact && Timing.IsOptimal ? null : T.Min(bound, cost) };
    }

    /// <summary>
    /// The same for the least that any sequence can cost and promise into which the jobs behind <paramref name="length"/> are
    /// inserted. It ends early on finding parameters that cost less than <paramref name="floor"/>, and then only has a bound.
    /// </summary>
    public Price<T>? Relax(
        ReadOnlySpan<int> sequence, int length, T? ceiling, T? floor = null, ParameterPoint<T>? guess = null) =>
        Timing.Load(sequence, length) && Minimise(ceiling, floor, guess) is var (point, bound, isExact)
            ? PriceOf(bound, point, Timing.Earliest) with { Bound = isExact && Timing.IsOptimal ? null : bound }
            : null;

    private Price<T> PriceOf(T cost, ParameterPoint<T> point, T[] ends)
    {
        (T promise, T error) = (problem.Promise.At(point), problem.Promise.ErrorAt(point));
        for (int place = 0; place < ends.Length && ownDate is not null; place++)
        {
            promise += ownDate(Timing.Jobs[place], ends[place]);
            error += NumberType<T>.Epsilon * T.Abs(promise) / T.CreateChecked(16);
        }

        error *= T.CreateChecked(64);
        return new(cost, point, promise) { CostError = problem.CostError(cost, point), PromiseError = error };
    }

    private (ParameterPoint<T> Point, T Bound, bool IsExact)? Minimise(T? ceiling, T? floor, ParameterPoint<T>? guess)
    {
        if (_fees is not null)
        {
            return _fees.Minimise(Timing) is var found && found.Bound > ceiling ? null : found;
        }

        _model.Reset(problem.Range);
        (ParameterPoint<T> cheapest, T? least) = (problem.Range.High, null);

        // A good guess gives one side of the optimum at once.
        if (guess is { } likely && !problem.Range.IsPoint && Timing.FindLate(likely) < 0)
        {
            AddCut(likely);
        }

        for (T bound; !((bound = _model.Value + Timing.SetupCost) > ceiling);)
        {
            ParameterPoint<T> point = _model.Point;
            if (least < floor)
            {
                return (cheapest, bound, false);
            }

            int late = Timing.FindLate(point);
            if (late >= 0 && Timing.LatenessAt(late).IsConstant)
            {
                return null;
            }

            if (_model.IsFull || (budget.IsInterrupted && least is not null && problem.Count > SearchSizes.AlwaysProved))
            {
                return (new(RoundUp(cheapest.K, problem.KScale == T.One), RoundUp(cheapest.Q, true)), bound, false);
            }

            if (late >= 0 && _model.Require(Timing.LatenessAt(late)))
            {
                budget.SpendOn<T>(problem.PassWork + _model.Work);
            }
            else if (!AddCut(point))
            {
                return (point, bound, true);
            }
            else if (problem.Range.IsPoint)
            {
                return (bound = _model.Value + Timing.SetupCost) > ceiling ? null : (point, bound, true);
            }
        }

        return null;

        bool AddCut(ParameterPoint<T> point)
        {
            budget.SpendOn<T>(problem.PassWork + _model.Work);
            AffineFunction<T> cut = Timing.CutAt(point);
            T cost = problem.ParameterCostAt(point) + cut.At(point) + Timing.SetupCost;
            (cheapest, least) = cost >= least ? (cheapest, least) : (point, cost);
            return _model.Cut(cut);
        }
    }

    // An integer type can hold the times only if they are whole, and a later date makes no job late.
    private static T RoundUp(T value, bool isTime) =>
        isTime && value % T.One is var fraction ? value - fraction + (fraction > T.Zero ? T.One : T.Zero) : value;
}
