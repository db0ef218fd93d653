using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>An order that has a promise: what an <see cref="OrderBook{T}"/> is loaded with, and what it lists.</summary>
/// <param name="Id">The host's own number for it.</param>
/// <param name="Duration">The machine time that it needs.</param>
/// <param name="Due">The promise.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct BookedOrder<T>(long Id, T Duration, T Due)
    where T : struct, INumber<T>
{
    /// <summary>The earliest time at which it may start. A book may forget a release that has passed.</summary>
    public T Release { get; init; }

    /// <summary>The ids of the orders that it still waits for.</summary>
    public IReadOnlyList<long>? After { get; init; }

    /// <summary>Whether it is on the machine, since <see cref="Start"/>.</summary>
    public bool IsStarted { get; init; }

    /// <summary>When it started or is planned to. Loading reads it only for the order that is started.</summary>
    public T Start { get; init; }

    /// <summary>When it is planned to end.</summary>
    public T Completion { get; internal init; }

    /// <summary>Whether it is planned to end after its promise.</summary>
    public bool IsLate => Completion > Due;

    /// <summary><see cref="Start"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? StartAt => Calendar?.ToStart(Start);

    /// <summary><see cref="Completion"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? CompletionAt => Calendar?.ToEnd(Completion);

    /// <summary><see cref="Due"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? DueAt => IsLate ? Calendar?.ToAgreed(Due) : Calendar?.ToEnd(Due);

    internal WorkingCalendar? Calendar { get; init; }

    /// <summary>The order at these times. One that misses its promise by rounding alone ends on it.</summary>
    internal BookedOrder<T> Timed(T start, T completion)
    {
        T end = completion > Due && completion <= Grace.After(Grace.After(Due)) ? Due : completion;
        return this with { Start = T.Min(start, end), Completion = end };
    }
}
