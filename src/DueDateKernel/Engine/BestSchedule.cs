using DueDateKernel.Numerics;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// The best order of a general search, priced in <typeparamref name="T"/>, and its best bound. Of two orders that cost the
/// same it keeps the earlier promise. Where deadlines bind there may be no order yet.
/// </summary>
internal sealed class BestSchedule<T>(GeneralProblem<T> problem, Budget budget, Action<SearchProgress<T>>? onProgress)
    where T : struct, INumber<T>
{
    private readonly int[] _order = new int[problem.Count];
    private T _error;

    public GeneralProblem<T> Problem => problem;

    public Budget Budget => budget;

    public OrderPricer<T> Pricer { get; } = new(problem, budget);

    public bool Exists { get; private set; }

    public ReadOnlySpan<int> Order => _order;

    public Choice<T> Choice { get; private set; }

    public T Cost { get; private set; }

    public T Bound { get; private set; }

    public bool IsProved => RulesOut(Bound);

    /// <summary>Whatever costs more than this is worse, beyond doubt.</summary>
    public T? Ceiling => Exists ? Cost + _error : null;

    /// <summary>Whether nothing with this lower bound is cheaper.</summary>
    public bool RulesOut(T bound) => Exists && bound >= Cost - _error;

    /// <summary>Whether a price is lower, or the same with an earlier promise.</summary>
    public bool IsBeatenBy(T cost, Choice<T> choice)
    {
        if (!Exists || !T.IsFinite(Cost))
        {
            return true;
        }

        T error = T.Max(_error, problem.CostError(cost, choice));
        T promise = problem.Promise.At(Choice);
        return cost < Cost - error
            || (cost <= Cost + error
                && problem.Promise.At(choice) < promise - (problem.Promise.ErrorAt(Choice) * T.CreateChecked(64)));
    }

    /// <summary>
    /// Prices an order that keeps the arcs, keeps it if it is the best, and gives its price unless it is dearer.
    /// </summary>
    public OrderPrice<T>? Offer(ReadOnlySpan<int> order)
    {
        OrderPrice<T>? priced = Pricer.Price(order, Ceiling);
        if (priced is { } price && IsBeatenBy(price.Cost, price.Choice))
        {
            order.CopyTo(_order);
            bool falls = !Exists || price.Cost < Cost;
            (Exists, Cost, Choice, _error) = (true, price.Cost, price.Choice, problem.CostError(price.Cost, price.Choice));
            budget.Weigh(Cost);
            Publish(falls);
        }

        return priced;
    }

    /// <summary>Takes a lower bound on every schedule.</summary>
    public void Raise(T bound)
    {
        if (bound > Bound && T.IsFinite(bound) && !IsProved)
        {
            Bound = bound;
            Publish(Exists);
        }
    }

    /// <summary>Takes a bound in doubles, from which its rounding error has been taken.</summary>
    public void RaiseRounded(double bound)
    {
        if (bound is > 0 and < double.PositiveInfinity)
        {
            // Twelve digits keep a fraction small, and survive the conversion to any type.
            double step = Math.ScaleB(1, Math.ILogB(bound) - 40);
            Raise(T.CreateSaturating(typeof(T) == typeof(double) ? bound : (Math.Floor(bound / step) - 1) * step));
        }
    }

    /// <summary>Records that an exact method has ruled out every cheaper schedule.</summary>
    public void Prove() => Raise(Cost);

    /// <summary>Writes the best schedule in the caller's times.</summary>
    public Solution<T> Write(ScheduleSpans<T> schedule)
    {
        OrderTiming<T> timing = Pricer.Timing;
        timing.Load(_order, _order.Length);
        int pieces = problem.Preempts ? timing.Interrupt(problem.Input.Releases, schedule) : WriteTimes(timing, schedule);
        Choice<T> choice = Choice with { Q = Choice.Q + problem.QOrigin };
        T cost = T.Zero;
        for (int place = 0; place < _order.Length; place++)
        {
            (int job, T completion) = (schedule.Order[place], schedule.Completions[place]);
            Plane<T> due = problem.Input.DueOf(job);
            schedule.DueDates[place] =
                problem.MustBeOnTime(job) && !due.IsLevel ? T.Max(due.At(choice), completion) : due.At(choice);
            cost = problem.AddCost(cost, job, completion - schedule.DueDates[place]);
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
        cost += problem.ParameterCostAt(Choice);
        return Solution.Bounded(cost, IsProved ? cost : Bound, problem.Input.ToParameters(choice)) with { PieceCount = pieces };
    }

    // Rounding must not start a job before its release or the job before it, nor end it a hair off its due date.
    private int WriteTimes(OrderTiming<T> timing, ScheduleSpans<T> schedule)
    {
        timing.Time(Choice);
        _order.CopyTo(schedule.Order);
        (T clock, T work) = (T.Zero, T.Zero);
        for (int place = 0; place < _order.Length; place++)
        {
            int job = _order[place];
            work += problem.Durations[job];
            (T end, T due) = (timing.Completions[place], problem.Dues[job].At(Choice));
            end = problem.Origin + (!NumberType<T>.IsExact && T.Abs(end - due) <= problem.TimeError(due, work) ? due : end);
            (T earliest, T start) = (T.Max(clock, problem.Input.Releases[job]), end - problem.Durations[job]);
            schedule.Starts[place] = start > earliest + problem.TimeError(start - problem.Origin, work) ? start : earliest;
            schedule.Completions[place] = clock = T.Max(end, schedule.Starts[place]);
        }

        return 0;
    }

    private void Publish(bool isNews)
    {
        if (isNews && T.IsFinite(Cost))
        {
            onProgress?.Invoke(new(Cost, IsProved ? Cost : Bound, budget.Elapsed));
        }
    }
}
