using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// The best schedule and the best bound of a search. Costs arrive priced in <typeparamref name="T"/>; bounds arrive in
/// it too, or as doubles from which their rounding error has been taken. When the two meet, it stops the budget.
/// </summary>
internal sealed class Incumbent<T>(int jobCount, Budget budget, SearchOptions<T>? options, Grain grain = default)
    where T : struct, INumber<T>
{
    private static readonly T Tolerance = FindTolerance();

    private readonly int[] _order = new int[jobCount];
    private bool _hasSchedule;

    public Budget Budget => budget;

    public ReadOnlySpan<int> Order => _order;

    public T Cost { get; private set; }

    public T Bound { get; private set; }

    public Parameters<T> Parameters { get; private set; }

    /// <summary>A true bound above this shows that nothing under it beats the best schedule.</summary>
    public double Cutoff { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether <paramref name="bound"/> is no less than <paramref name="cost"/>, to the type's tolerance.</summary>
    public static bool Reaches(T bound, T cost) =>
        bound >= cost || (!NumberType<T>.IsExact && bound >= cost - (Tolerance * T.Abs(cost)));

    /// <summary>Counts operations in <typeparamref name="T"/>. False when the turn or the search is over.</summary>
    public bool Spend(long operations) => budget.SpendOn<T>(operations);

    /// <summary>Keeps a schedule if it is the first or costs less than the best.</summary>
    public bool Offer(ReadOnlySpan<int> order, T cost, Parameters<T> parameters = default)
    {
        if (_hasSchedule && !(cost < Cost || (T.IsNaN(Cost) && T.IsFinite(cost))))
        {
            return false;
        }

        budget.Weigh(cost);
        order.CopyTo(_order);
        (_hasSchedule, Cost, Parameters) = (true, cost, parameters);
        double rough = double.CreateSaturating(cost) * (1 + Rounding.Error(0));
        Cutoff = Math.Min(rough * (1 - double.CreateSaturating(Tolerance)), rough - (0.999 * grain.Separation));
        Publish();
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
            Raise(grain.ToBound<T>(bound));
        }
    }

    /// <summary>Records that an exact method has ruled out every better schedule.</summary>
    public void Prove()
    {
        Raise(Cost);
        budget.Stop();
    }

    public Solution<T> ToSolution() => Solution.Bounded(Cost, Bound, Parameters);

    // A relative 1e-10, or about a hundred roundings for a type that is too narrow for that.
    private static T FindTolerance()
    {
        T tolerance = NumberType<T>.IsExact ? T.Zero : T.CreateSaturating(1e-10);
        return NumberType<T>.IsExact || T.One + tolerance > T.One ? tolerance : T.CreateSaturating(1e-5);
    }

    private void Publish()
    {
        if (Reaches(Bound, Cost))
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
