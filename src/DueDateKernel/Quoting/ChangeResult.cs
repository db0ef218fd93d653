namespace DueDateKernel;

/// <summary>What a <see cref="BookChange{T}"/> has done to a book, or would do.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class ChangeResult<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// False if the book has declined, and is as it was: a date is no longer safe, or a sequence would harm a promise.
    /// </summary>
    public bool IsAccepted { get; init; }

    /// <summary>For new orders: the promise that was made or, if it was declined, the date that can be offered now.</summary>
    public Offer<T>? Offer { get; init; }

    /// <summary>The orders that the change names and that are still in the book, with their machines and times.</summary>
    public IReadOnlyList<BookedOrder<T>> Orders { get; init; } = [];

    /// <summary>
    /// Every order that it makes late, or later, by start. For a sequence that was declined, they are the reason.
    /// </summary>
    public IReadOnlyList<Slip<T>> Slips { get; init; } = [];
}
