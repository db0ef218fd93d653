
namespace DueDateKernel.Quoting;

/// <summary>
/// Looks for sequences that keep every promise or, failing that, more of them. No order ever gets late, or later, by a repair.
/// </summary>
internal static class Repair<T>
    where T : struct, INumber<T>
{
    // Each trial lists the late orders twice, and with routings times all orders again and again.
    private const long WorkPerLateOrder = 200, WorkPerRoutedOrder = 400;

    // The book is locked meanwhile, so without options of the caller's a large book searches only briefly.
    private static readonly SearchOptions<T> Brief = new() { Effort = 0.05 };

    /// <summary>
    /// After a change, if it has broken a promise. In a small book any edit may have made room for a late order.
    /// </summary>
    public static void IfNeeded(Transaction<T> change)
    {
        int count = change.Plan.Count;
        if (change.HasBrokenPromise() || (change.WatchesLateness && change.HasEdits && count <= Resequencing<T>.AlwaysProved
            && change.ListLate().Count > 0))
        {
            Run(change, Budget.Start(change.Options ?? Brief, count, Resequencing<T>.AlwaysProved));
        }
    }

    /// <summary>The transaction must be watching lateness.</summary>
    public static void Run(Transaction<T> change, Budget budget)
    {
        change.Plan.Frozen.Note();
        bool isSmall = change.Plan.Count <= Resequencing<T>.AlwaysProved;
        if (!isSmall)
        {
            budget.Lend(budget.Remaining / 2, change.Plan.Count, share => Reinsert(change, share));
        }

        OrderKey[] late = Movable(change);
        if (late.Length == 0 || Resequencing<T>.TryKeep(change, late, budget))
        {
            return;
        }

        if (isSmall)
        {
            // First as many as possible on time, and only then the rest less late.
            Array.ForEach(late, key => Resequencing<T>.TryKeep(change, [key], budget));
            foreach (OrderKey key in Movable(change))
            {
                Resequencing<T>.EndSooner(change, [key], T.Zero, goal: null, budget, usesMargins: true);
            }

            return;
        }

        OrderKey[] fresh = Array.FindAll(late, key => !change.WasLate(key) && !change.Plan[key].Own.IsLateByRelease);
        if (fresh.Length > 0 && fresh.Length < late.Length)
        {
            Resequencing<T>.TryKeep(change, fresh, budget);
        }
    }

    private static OrderKey[] Movable(Transaction<T> change) =>
    [
        .. change.ListLate().OrderBy(order => order.Due).Select(order => order.Key)
            .Where(key => !change.Plan.IsFixed(change.Plan[key])),
    ];

    // Returns how many late orders it has tried at other positions, which may be on other machines.
    private static int Reinsert(Transaction<T> change, Budget budget)
    {
        OrderKey[] late = [.. Movable(change).OrderBy(change.WasLate)];
        long work = (WorkPerLateOrder * late.Length) + (change.Plan.HasRoutings ? WorkPerRoutedOrder * change.Plan.Count : 0);
        int tried = 0;
        for (budget.BeginTurn(); tried < late.Length && (tried == 0 || budget.SpendOn<T>(work)); tried++)
        {
            TryReinsert(change, late[tried]);
        }

        return tried;
    }

    private static void TryReinsert(Transaction<T> change, OrderKey key)
    {
        (ShopPlan<T> plan, int savepoint) = (change.Plan, change.Savepoint);
        if (plan.RowOf(plan[key]) is { IsLate: true } before && !plan.IsFixed(plan[key]))
        {
            HarmCheck<T> harm = new(plan);
            Placing<T>.Reinsert(change, key);
            bool isBetter = Tolerance.After(plan.CompletionOf(plan[key])) < before.Completion && !harm.IsHarmed();
            change.UndoTo(isBetter ? change.Savepoint : savepoint);
        }
    }
}
