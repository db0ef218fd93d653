using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>An order that asks an <see cref="OrderBook{T}"/> for a date.</summary>
/// <param name="Id">The host's own number for it, such as its key in a database.</param>
/// <param name="Duration">The machine time that it needs.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Order<T>(long Id, T Duration)
    where T : struct, INumber<T>
{
    /// <summary>The date that the customer wants. No earlier one is offered.</summary>
    public T? Requested { get; init; }

    /// <summary>The time that the promise keeps in hand beyond the earliest date.</summary>
    public T Buffer { get; init; }

    /// <summary>The earliest time at which it may start.</summary>
    public T Release { get; init; }

    /// <summary>The ids of the orders in the book that must end before it starts.</summary>
    public IReadOnlyList<long>? After { get; init; }

    internal BookedOrder<T> Promised(T due) => new(Id, Duration, due) { Release = Release, After = After };

    internal T DueFor(T earliest) =>
        Requested is { } requested && Grace.After(requested) >= earliest + Buffer ? requested : earliest + Buffer;
}
