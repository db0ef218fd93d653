namespace DueDateKernel.Quoting;

/// <summary>What a trial has done to the promises.</summary>
/// <param name="Count">How many orders it has made late, or later.</param>
/// <param name="Sum">By how much in all.</param>
/// <param name="Rounding">How far that sum may be out.</param>
internal readonly record struct Harm<T>(int Count, T Sum, T Rounding)
    where T : struct, INumber<T>
{
    public bool IsLessThan(Harm<T> other) => Count == other.Count ? Sum + Rounding < other.Sum : Count < other.Count;
}

/// <summary>Notes how late the orders of a plan are, to tell whether a trial has made any late, or later.</summary>
internal readonly struct HarmCheck<T>(ShopPlan<T> plan)
    where T : struct, INumber<T>
{
    private readonly Dictionary<OrderKey, T> _tardiness =
        plan.ListLate([]).ToDictionary(order => order.Key, order => order.Completion - order.Due);

    public bool IsHarmed() => Measure().Count > 0;

    public Harm<T> Measure()
    {
        Harm<T> harm = default;
        foreach (BookedOrder<T> order in plan.ListLate([]))
        {
            if (_tardiness.GetValueOrDefault(order.Key) is var before && Slip<T>.Since(before, order) is { } slip)
            {
                harm = new(harm.Count + 1, harm.Sum + slip.Tardiness - before, harm.Rounding + Tolerance.Of(order.Completion));
            }
        }

        return harm;
    }
}
