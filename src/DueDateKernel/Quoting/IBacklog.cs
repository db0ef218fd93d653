namespace DueDateKernel.Quoting;

/// <summary>
/// The orders that wait for the machine, in the sequence in which they will run. A change returns the backlog to go on with:
/// the tree changes in place, and a lineup makes a new one.
/// </summary>
internal interface IBacklog<T>
    where T : struct, INumber<T>
{
    Machine<T> Machine { get; }

    int Count { get; }

    /// <summary>The sum of the durations, to within rounding.</summary>
    T Work { get; }

    /// <summary>A waiting order, whose times need not be filled in.</summary>
    BookedOrder<T>? Find(long id);

    /// <summary>The longest order that can end by <paramref name="date"/> and harm no other.</summary>
    T WorkBy(T date);

    /// <summary>Whether a waiting order can start now, and make none of those ahead of it late or later.</summary>
    bool CanGoFirst(long id);

    /// <summary>Writes as many orders as fit, from the first on, and returns how many.</summary>
    int List(Span<BookedOrder<T>> destination, bool onlyLate);

    /// <summary>Returns <see langword="null"/> if no such order waits.</summary>
    IBacklog<T>? Remove(long id);

    IBacklog<T> SetDuration(long id, T duration, out Slip<T>? slip);

    IBacklog<T> SetMachine(in Machine<T> machine, out Slip<T>? slip);
}
