using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>An order that has a promise: what an <see cref="OrderBook{T}"/> is loaded with, and what it lists.</summary>
/// <param name="Id">The host's own number for it. It is zero if its key is a text.</param>
/// <param name="Duration">The machine time that it needs in all, at speed 1.</param>
/// <param name="Due">The promise.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct BookedOrder<T>(long Id, T Duration, T Due)
    where T : struct, INumber<T>
{
    private readonly OrderDetails<T>? _details;

    /// <summary>An order whose id may also be a text or a <see cref="Guid"/>.</summary>
    public BookedOrder(OrderKey key, T duration, T due)
        : this(key.Number, duration, due) => Key = key;

    /// <inheritdoc cref="Order{T}.Key"/>
    public OrderKey Key
    {
        get => OrderKey.Of(Id, _details?.TextId);
        init
        {
            Id = value.Exists ? value.Number : Id;
            Details = !value.Exists || value.Text == Details.TextId ? Details : Details with { TextId = value.Text };
        }
    }

    /// <summary>The earliest time at which it may start. A book may forget a release that has passed.</summary>
    public T Release { get; init; }

    /// <summary>The numbers of the orders that it still waits for.</summary>
    public IReadOnlyList<long>? After { get; init; }

    /// <summary>More such orders. A book lists those here whose ids are texts.</summary>
    public IReadOnlyList<OrderKey>? AfterKeys { get => Details.AfterKeys; init => Details = Details with { AfterKeys = value }; }

    /// <inheritdoc cref="Order{T}.Family"/>
    public string? Family
    {
        get => Details.Family;
        init => Details = value == Family ? Details : Details with { Family = value };
    }

    /// <inheritdoc cref="Order{T}.Setup"/>
    public T? Setup { get => Details.Setup; init => Details = value == Setup ? Details : Details with { Setup = value }; }

    /// <inheritdoc cref="Order{T}.Machines"/>
    public IReadOnlyList<string>? Machines
    {
        get => Details.Machines;
        init => Details = value == Machines ? Details : Details with { Machines = value };
    }

    /// <summary>When its hold expires, or <see langword="null"/> if it is confirmed.</summary>
    public Moment<T>? HeldUntil
    {
        get => Details.HeldUntil;
        init => Details = value == HeldUntil ? Details : Details with { HeldUntil = value };
    }

    /// <summary>How much of the duration is done, as last recorded.</summary>
    public T Done { get => Details.Done; init => Details = value == Done ? Details : Details with { Done = value }; }

    /// <summary>
    /// How much later a started order ends than its start and its whole duration say. Slow work and breakdowns add to it, and
    /// fast or earlier work takes from it.
    /// </summary>
    public T Delay { get => Details.Delay; init => Details = value == Delay ? Details : Details with { Delay = value }; }

    /// <summary>Whether it is on its machine.</summary>
    public bool IsStarted { get; init; }

    /// <summary>The machine that runs it or is planned to, if the book names its machines.</summary>
    public string? Machine
    {
        get => Context?.Machine;
        init => Context = value == Machine ? Context : AnswerContext.Of(Context?.Calendar, value);
    }

    /// <summary>The set-up that is planned before its start.</summary>
    public T PlannedSetup { get; init; }

    /// <summary>When it started or is planned to, after its set-up.</summary>
    public T Start { get; init; }

    /// <summary>When it is planned to end.</summary>
    public T Completion { get; init; }

    /// <summary>Whether it is planned to end after its promise.</summary>
    public bool IsLate => Completion > Due;

    /// <summary><see cref="Start"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? StartAt
    {
        get => Details.StartAt ?? Context?.Calendar?.ToStart(Start);
        init => Details = Details with { StartAt = value };
    }

    /// <summary><see cref="Completion"/> as a date, if the book has a calendar.</summary>
    public DateTimeOffset? CompletionAt
    {
        get => Details.CompletionAt ?? Context?.Calendar?.ToEnd(Completion);
        init => Details = Details with { CompletionAt = value };
    }

    /// <summary><see cref="Due"/> as a date, if the book has a calendar. It stays when the calendar changes.</summary>
    public DateTimeOffset? DueAt
    {
        get => Details.DueAt ?? (IsLate ? Context?.Calendar?.ToAgreed(Due) : Context?.Calendar?.ToEnd(Due));
        init => Details = value == Details.DueAt ? Details : Details with { DueAt = value };
    }

    internal AnswerContext? Context { get; init; }

    internal OrderDetails<T> Details
    {
        get => _details ?? OrderDetails<T>.None;
        init => _details = value == OrderDetails<T>.None ? null : value;
    }

    /// <summary>Whether it has nothing that the tree of a plain book cannot hold, a release aside.</summary>
    internal bool IsPlain => _details is null && After is not { Count: > 0 };

    internal OrderKey[] Predecessors => OrderKey.Union(After, AfterKeys);

    internal BookedOrder<T> WaitingFor(OrderKey[] predecessors)
    {
        if (predecessors.Length == 0)
        {
            return After is null && AfterKeys is null ? this : this with { After = null, AfterKeys = null };
        }

        long[] numbers = [.. predecessors.Where(key => key.IsNumber).Select(key => key.Number)];
        OrderKey[] texts = Array.FindAll(predecessors, key => !key.IsNumber);
        return this with
        {
            After = numbers.Length == 0 ? null : Array.AsReadOnly(numbers),
            AfterKeys = texts.Length == 0 ? null : Array.AsReadOnly(texts),
        };
    }

    /// <summary>The order at these times. One that misses its promise by rounding alone ends on it.</summary>
    internal BookedOrder<T> Timed(T start, T completion)
    {
        T end = Tolerance.Snap(completion, Due);
        return this with { Start = T.Min(start, end), Completion = end };
    }
}
