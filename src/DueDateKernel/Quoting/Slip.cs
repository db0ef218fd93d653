using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>An order that a change has made late, or later than it was.</summary>
/// <param name="Id">Its number. It is zero if its key is a text.</param>
/// <param name="Tardiness">How long after its promise it now ends.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Slip<T>(long Id, T Tardiness)
    where T : struct, INumber<T>
{
    private readonly string? _textId;

    /// <inheritdoc cref="Order{T}.Key"/>
    public OrderKey Key
    {
        get => OrderKey.Of(Id, _textId);
        init => (Id, _textId) = value.Exists ? (value.Number, value.Text) : (Id, _textId);
    }

    /// <summary>The slip of an order that was so tardy before, if it is more so now.</summary>
    internal static Slip<T>? Since(T tardiness, in BookedOrder<T> order) =>
        order.IsLate && order.Completion - order.Due > tardiness + (T.IsZero(tardiness) ? T.Zero : Tolerance.Of(order.Completion))
            ? new(order.Id, order.Completion - order.Due) { Key = order.Key }
            : null;
}
