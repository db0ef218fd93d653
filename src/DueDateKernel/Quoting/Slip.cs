using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>Says that the clock or a longer duration has made orders late, or late ones later.</summary>
/// <param name="Id">The last such order in the plan. <see cref="OrderBook{T}.ListLate()"/> has them all.</param>
/// <param name="Tardiness">How long after its promise it now ends.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Slip<T>(long Id, T Tardiness)
    where T : struct, INumber<T>
{
    /// <summary>What has happened to one order between two plans, if it is harm.</summary>
    internal static Slip<T>? Between(in BookedOrder<T> before, in BookedOrder<T> after) =>
        after.IsLate && after.Completion > Grace.After(before.Completion)
            ? new(after.Id, after.Completion - after.Due)
            : null;
}
