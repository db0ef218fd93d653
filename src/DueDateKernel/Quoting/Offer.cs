using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>The date that an <see cref="OrderBook{T}"/> can promise an order, and why it cannot promise an earlier one.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Offer<T>
    where T : struct, INumber<T>
{
    private readonly OrderKey _limitedBy;

    /// <summary>
    /// The date to promise: <see cref="Earliest"/> plus the margin and the buffer, or the requested date if that is later.
    /// </summary>
    public T Due { get; init; }

    /// <summary>When the order can end without breaking a promise.</summary>
    public T Earliest { get; init; }

    /// <summary>No schedule that keeps the promises ends the order sooner.</summary>
    public T LowerBound { get; init; }

    /// <summary>Whether <see cref="Earliest"/> is proved to be the least. In a plain book it always is.</summary>
    public SolveStatus Status => LowerBound >= Earliest ? SolveStatus.Optimal : SolveStatus.Feasible;

    /// <summary>The number of the order whose promise holds this one back, if one does and its id is a number.</summary>
    public long? LimitedBy
    {
        get => _limitedBy.IsNumber ? _limitedBy.Number : null;
        init => _limitedBy = value is { } id ? id : _limitedBy;
    }

    /// <summary>The order whose promise holds this one back, if one does.</summary>
    public OrderKey? LimitedByKey
    {
        get => _limitedBy.Exists ? _limitedBy : (OrderKey?)null;
        init => _limitedBy = value ?? _limitedBy;
    }

    /// <summary>The machine on which it ends at <see cref="Earliest"/>, if the book names its machines.</summary>
    public string? Machine
    {
        get => Context?.Machine;
        init => Context = value == Machine ? Context : (Context ?? AnswerContext.None) with { Machine = value };
    }

    /// <summary><see cref="Due"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? DueAt
    {
        get => Context?.StatedDates.Due ?? Context?.Calendar?.ToEnd(Due);
        init => Context = WithDates(value, Context?.StatedDates.Earliest);
    }

    /// <summary><see cref="Earliest"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? EarliestAt
    {
        get => Context?.StatedDates.Earliest ?? Context?.Calendar?.ToEnd(Earliest);
        init => Context = WithDates(Context?.StatedDates.Due, value);
    }

    internal AnswerContext? Context { get; init; }

    /// <summary>Whether two offers say the same, whichever book they came from.</summary>
    public bool Equals(Offer<T> other) =>
        (Due, Earliest, LowerBound, _limitedBy).Equals((other.Due, other.Earliest, other.LowerBound, other._limitedBy))
        && (Context == other.Context || (Machine, DueAt, EarliestAt) == (other.Machine, other.DueAt, other.EarliestAt));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Due, Earliest, LowerBound, _limitedBy);

    private AnswerContext? WithDates(DateTimeOffset? due, DateTimeOffset? earliest) =>
        Context is null && (due ?? earliest) is null
            ? null
            : (Context ?? AnswerContext.None) with { StatedDates = (due, earliest) };
}
