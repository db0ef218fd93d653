namespace DueDateKernel.Search;

/// <summary>
/// The best solution and the best bound of a search, in the caller's arithmetic. Of two solutions that cost the same it keeps the
/// one with the earlier promise. When the cost and the bound meet, it stops the budget.
/// </summary>
/// <remarks>Where deadlines bind there may be no solution yet.</remarks>
internal sealed class Incumbent<T>(int sequenceLength, Budget budget, SearchOptions<T>? options, CostScale scale = default)
    where T : struct, INumber<T>
{
    private readonly int[] _sequence = new int[sequenceLength];
    private Price<T> _price;

    public Budget Budget => budget;

    public bool Exists { get; private set; }

    public ReadOnlySpan<int> Sequence => _sequence;

    public T Cost => _price.Cost;

    public ParameterPoint<T> Point => _price.Point;

    public T Promise => _price.Promise;

    public T Bound { get; private set; }

    public bool IsProved => Exists && Bound >= Cost;

    /// <summary>How far rounding alone may part another cost from the best one.</summary>
    public T Noise { get; private set; }

    /// <summary>How far the optimum may lie below a cost that counts as proved.</summary>
    public T Tolerance { get; private set; }

    /// <summary>Whatever costs more than this is worse, beyond doubt.</summary>
    public T? Ceiling => Exists ? Cost + Noise : null;

    /// <summary>Whether the cost is proved, and the search now looks for an earlier promise at that cost.</summary>
    public bool SeeksTies { get; private set; }

    /// <summary>A true bound above this shows that nothing under it beats the best solution.</summary>
    public double Cutoff { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether no solution that costs at least <paramref name="bound"/> can beat the best one.</summary>
    public bool RulesOut(T bound) => Exists && (SeeksTies ? bound > Cost + Noise : bound >= Cost - Tolerance);

    /// <summary>The same for solutions whose promise is at least <paramref name="promise"/>.</summary>
    public bool RulesOut(T bound, T promise) => RulesOut(bound) || (SeeksTies && promise >= Promise);

    /// <summary>Whether a price is lower, or the same with an earlier promise.</summary>
    public bool IsBeatenBy(in Price<T> price)
    {
        if (!Exists || !T.IsFinite(Cost))
        {
            return true;
        }

        T noise = T.Max(Noise, price.CostError);
        return price.Cost < Cost - noise || (price.Cost <= Cost + noise && price.Promise < Promise - _price.PromiseError);
    }

    /// <summary>Counts operations in <typeparamref name="T"/>. False when the turn or the search is over.</summary>
    public bool Spend(long operations) => budget.SpendOn<T>(operations);

    /// <summary>Keeps a solution if it beats the best one, and says whether it did.</summary>
    public bool Offer(ReadOnlySpan<int> sequence, in Price<T> price)
    {
        budget.Audit?.HoldCost(price.Cost);
        if (!IsBeatenBy(price))
        {
            return false;
        }

        sequence.CopyTo(_sequence);
        bool isCheaper = !Exists || !(price.Cost >= Cost);
        _price = isCheaper ? price : price with { Cost = Cost };
        if (isCheaper)
        {
            budget.Weigh(Cost);
            (Exists, Noise) = (true, T.Max(price.CostError, scale.Noise(Cost)));
            Tolerance = T.Max(price.CostError, scale.Tolerance(Cost));
            SetCutoff();
            Publish();
        }

        return true;
    }

    /// <summary>Takes a lower bound on every solution.</summary>
    public void Raise(T bound)
    {
        budget.Audit?.HoldBound(bound);
        if (bound > Bound && !IsProved && (T.IsFinite(bound) || bound == Cost))
        {
            Bound = bound;
            Publish();
        }
    }

    /// <summary>The same for a bound in doubles, from which its rounding error has been taken.</summary>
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

    /// <summary>Records that an exact method has ruled out every better solution.</summary>
    public void Prove()
    {
        Raise(Cost);
        budget.Stop();
    }

    /// <summary>
    /// After a proof, resumes the budget so that an exact method can go on through the ties. False if the cost is not proved or
    /// no work is left.
    /// </summary>
    public bool TurnToTies()
    {
        if (!IsProved || !T.IsFinite(Cost))
        {
            return false;
        }

        SeeksTies = true;
        SetCutoff();
        return budget.Resume();
    }

    public Solution<T> ToSolution(Parameters<T> parameters) => Solution.Bounded(Cost, Bound, parameters);

    private void SetCutoff()
    {
        double cost = double.CreateSaturating(Cost) * (1 + Rounding.Error(0));
        Cutoff = SeeksTies
            ? cost + double.CreateSaturating(Noise)
            : cost - Math.Max(double.CreateSaturating(Tolerance), 0.999 * scale.Separation);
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

        if (Exists && T.IsFinite(Cost))
        {
            options?.OnProgress?.Invoke(new(Cost, Bound, budget.Elapsed));
        }
    }
}
