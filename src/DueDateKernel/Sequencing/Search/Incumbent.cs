namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// The best schedule and the best bound of a search. Costs arrive priced in <typeparamref name="T"/>; bounds arrive in
/// it too, or as doubles from which their rounding error has been taken. When the two meet, it stops the budget.
/// Of two schedules that cost the same it keeps the one with the earlier promise.
/// </summary>
internal sealed class Incumbent<T>(int jobCount, Budget budget, SearchOptions<T>? options, CostScale scale = default)
    where T : struct, INumber<T>
{
    private readonly int[] _order = new int[jobCount];
    private bool _hasSchedule;

    public Budget Budget => budget;

    public ReadOnlySpan<int> Order => _order;

    public T Cost { get; private set; }

    public T Bound { get; private set; }

    public Parameters<T> Parameters { get; private set; }

    /// <summary>The sum of the due dates, or anything that rises with it.</summary>
    public T Promise { get; private set; }

    /// <summary>How far rounding alone may part another cost from the best one.</summary>
    public T Noise { get; private set; }

    /// <summary>How far the optimum may lie below a cost that counts as proved.</summary>
    public T Tolerance { get; private set; }

    /// <summary>Whether the cost is proved, and the search now looks for an earlier promise at that cost.</summary>
    public bool SeeksTies { get; private set; }

    /// <summary>A true bound above this shows that nothing under it beats the best schedule.</summary>
    public double Cutoff { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether no schedule that costs at least <paramref name="bound"/> can beat the best one.</summary>
    public bool RulesOut(T bound) => _hasSchedule && (SeeksTies ? bound > Cost + Noise : bound >= Cost - Tolerance);

    /// <summary>The same for schedules whose promise is at least <paramref name="promise"/>.</summary>
    public bool RulesOut(T bound, T promise) => RulesOut(bound) || (SeeksTies && promise >= Promise);

    /// <summary>Counts operations in <typeparamref name="T"/>. False when the turn or the search is over.</summary>
    public bool Spend(long operations) => budget.SpendOn<T>(operations);

    /// <summary>Keeps a schedule if it is the first, costs less than the best, or costs the same and promises earlier.</summary>
    /// <param name="order">The order of the jobs.</param>
    /// <param name="cost">Its cost.</param>
    /// <param name="parameters">Its parameters.</param>
    /// <param name="promise">Its <see cref="Promise"/>. Under a rule with one parameter, that parameter serves.</param>
    public bool Offer(ReadOnlySpan<int> order, T cost, Parameters<T> parameters = default, T? promise = null)
    {
        T promised = promise ?? (parameters.D + parameters.K + parameters.Q);
        bool isCheaper = !_hasSchedule || cost < Cost || (T.IsNaN(Cost) && T.IsFinite(cost));
        bool isTie = _hasSchedule && T.Abs(cost - Cost) <= Noise && promised != Promise;
        if (isTie ? promised > Promise : !isCheaper)
        {
            return false;
        }

        order.CopyTo(_order);
        (Parameters, Promise) = (parameters, promised);
        if (isCheaper)
        {
            budget.Weigh(cost);
            (_hasSchedule, Cost, Noise, Tolerance) = (true, cost, scale.Noise(cost), scale.Tolerance(cost));
            SetCutoff();
            Publish();
        }

        return true;
    }

    /// <summary>Takes a lower bound on every schedule. Call it only after the first offer.</summary>
    public void Raise(T bound)
    {
        if (bound > Bound && Bound < Cost)
        {
            Bound = bound;
            Publish();
        }
    }

    /// <inheritdoc cref="Raise(T)"/>
    public void RaiseRounded(double bound)
    {
        if (bound > Cutoff)
        {
            Prove();
        }
        else if (bound > 0 && double.IsFinite(bound))
        {
            Raise(scale.ToBound<T>(bound));
        }
    }

    /// <summary>Records that an exact method has ruled out every better schedule.</summary>
    public void Prove()
    {
        Raise(Cost);
        budget.Stop();
    }

    /// <summary>
    /// After a proof, resumes the budget so that an exact method can run once more, this time through the ties. False if the
    /// cost is not proved or no work is left.
    /// </summary>
    public bool TurnToTies()
    {
        if (Bound < Cost || !T.IsFinite(Cost))
        {
            return false;
        }

        SeeksTies = true;
        SetCutoff();
        return budget.Resume();
    }

    public Solution<T> ToSolution() => Solution.Bounded(Cost, Bound, Parameters);

    private void SetCutoff()
    {
        double rough = double.CreateSaturating(Cost) * (1 + Rounding.Error(0));
        Cutoff = SeeksTies
            ? rough + double.CreateSaturating(Noise)
            : rough - Math.Max(double.CreateSaturating(Tolerance), 0.999 * scale.Separation);
    }

    private void Publish()
    {
        if (SeeksTies)
        {
            Bound = Cost;
        }
        else if (RulesOut(Bound))
        {
            Bound = Cost;
            budget.Stop();
        }

        if (T.IsFinite(Cost))
        {
            options?.OnProgress?.Invoke(new(Cost, Bound, budget.Elapsed));
        }
    }
}
