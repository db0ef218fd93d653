using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>An order that asks an <see cref="OrderBook{T}"/> for a date, or one line or operation of such an order.</summary>
/// <param name="Id">The host's own number for it, such as its key in a database. It is zero if its key is a text.</param>
/// <param name="Duration">The machine time that it needs, at speed 1.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Order<T>(long Id, T Duration)
    where T : struct, INumber<T>
{
    private readonly string? _textId;

    /// <summary>An order whose id may also be a text or a <see cref="Guid"/>.</summary>
    public Order(OrderKey key, T duration)
        : this(key.Number, duration) => Key = key;

    /// <summary>Its id, of whatever kind.</summary>
    public OrderKey Key
    {
        get => OrderKey.Of(Id, _textId);
        init => (Id, _textId) = value.Exists ? (value.Number, value.Text) : (Id, _textId);
    }

    /// <summary>The date that the customer wants. No earlier one is offered.</summary>
    public T? Requested { get; init; }

    /// <summary>
    /// The working time that the promise keeps in hand beyond the earliest date. Later orders may use it up, unlike
    /// <see cref="BookSettings{T}.Margin"/>. From a <see cref="TimeSpan"/>, <c>TimeSpan.FromDays(1)</c> is 24 working hours,
    /// which is three days of eight.
    /// </summary>
    public T Buffer { get; init; }

    /// <summary>The earliest time at which it may start.</summary>
    public T Release { get; init; }

    /// <summary>The numbers of the orders that must end before it starts.</summary>
    public IReadOnlyList<long>? After { get; init; }

    /// <summary>More such orders, by ids of any kind.</summary>
    public IReadOnlyList<OrderKey>? AfterKeys { get; init; }

    /// <summary>Its family. It needs no set-up after an order of the same one.</summary>
    public string? Family { get; init; }

    /// <summary>Its own set-up time, in place of <see cref="BookSettings{T}.Setup"/>.</summary>
    public T? Setup { get; init; }

    /// <summary>The ids of the machines that may take it, or <see langword="null"/> for all.</summary>
    public IReadOnlyList<string>? Machines { get; init; }

    /// <summary>Whether it has nothing that the tree of a plain book cannot hold, a release aside.</summary>
    internal bool IsPlain => _textId is null && Family is null && Machines is null && AfterKeys is null && !Setup.HasValue
        && After is not { Count: > 0 };

    internal OrderKey[] Predecessors => OrderKey.Union(After, AfterKeys);

    internal BookedOrder<T> Promised(T due) => new BookedOrder<T>(Key, Duration, due)
    {
        Release = Release,
        Family = Family,
        Setup = Setup,
        Machines = Machines is null ? null : Array.AsReadOnly([.. Machines]),
    }.WaitingFor(Predecessors);

    /// <summary>The promise for an order that can safely be promised for <paramref name="safe"/>.</summary>
    internal T DueFor(T safe) =>
        Requested is { } requested && Tolerance.After(requested) >= safe + Buffer ? requested : safe + Buffer;
}
