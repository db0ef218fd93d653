using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>
/// The effect of one change, for the host to store as JSON. A saved book and the records after it restore the book. A record
/// holds what was decided and not what was asked, so replaying it runs no search, and any later release gets the same book.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class BookRecord<T>
    where T : struct, INumber<T>
{
    internal BookRecord(long number, DatedTime<T> now) => (Number, Now) = (number, now);

    /// <summary>The <see cref="OrderBook{T}.Version"/> that it leads to, which is one more than that before it.</summary>
    public long Number { get; }

    /// <summary>The orders that the change has made late, or later.</summary>
    public IReadOnlyList<Slip<T>> Slips { get; internal init; } = [];

    internal DatedTime<T> Now { get; }

    /// <summary>The new settings, if they have changed.</summary>
    internal BookSettings<T>? Settings { get; init; }

    /// <summary>The machines whose state has changed.</summary>
    internal MachineState<T>[] Machines { get; init; } = [];

    /// <summary>The orders that are new, changed or moved, in the sequence in which they run.</summary>
    internal PlacedOrder<T>[] Orders { get; init; } = [];

    internal OrderKey[] Removed { get; init; } = [];
}
