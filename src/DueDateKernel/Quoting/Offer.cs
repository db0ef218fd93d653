namespace DueDateKernel;

/// <summary>The date that an <see cref="OrderBook{T}"/> can promise an order, and why it cannot promise an earlier one.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Offer<T>
    where T : struct, INumber<T>
{
    /// <summary>The date to promise: <see cref="Earliest"/> plus the buffer, or the requested date if that is later.</summary>
    public T Due { get; internal init; }

    /// <summary>When the order can end without breaking a promise.</summary>
    public T Earliest { get; internal init; }

    /// <summary>No schedule that keeps the promises ends the order sooner.</summary>
    public T LowerBound { get; internal init; }

    /// <summary>Whether <see cref="Earliest"/> is proved to be the least. Without releases or arcs it always is.</summary>
    public SolveStatus Status => LowerBound >= Earliest ? SolveStatus.Optimal : SolveStatus.Feasible;

    /// <summary>The id of the order whose promise holds this one back, if one does.</summary>
    public long? LimitedBy { get; internal init; }

    /// <summary><see cref="Due"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? DueAt => Calendar?.ToEnd(Due);

    /// <summary><see cref="Earliest"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? EarliestAt => Calendar?.ToEnd(Earliest);

    internal WorkingCalendar? Calendar { get; init; }
}
