namespace DueDateKernel.Quoting;

/// <summary>When holds end. One that is given as a date runs in real time, and so also while the shop is closed.</summary>
internal static class Holds<T>
    where T : struct, INumber<T>
{
    /// <summary>The expiry as it is stored, in which a date is an instant.</summary>
    /// <exception cref="DueDateException">It has passed.</exception>
    public static Moment<T> Expiry(Moment<T> until, ShopPlan<T> plan)
    {
        OrderChecks.Finite(until.Number, "holdUntil");
        Moment<T> expiry =
            until.Date is { } date ? (plan.Settings.Calendar ?? throw OrderChecks.NoCalendar()).InstantOf(date) : until;
        return HasPassed(expiry, plan)
            ? throw OrderChecks.Invalid($"A hold until {until} has expired already.", "holdUntil")
            : expiry;
    }

    public static OrderKey[] Expired(ShopPlan<T> plan) =>
        [.. plan.Holds.Where(key => HasPassed(plan[key].Order.HeldUntil.GetValueOrDefault(), plan))];

    private static bool HasPassed(Moment<T> expiry, ShopPlan<T> plan) => expiry.Date is { } date
        ? plan.Settings.Calendar is { } calendar && calendar.InstantOf(date) <= plan.Now.DateIn(calendar, TimeKind.Clock)
        : expiry.Number <= plan.Now.Time;
}
