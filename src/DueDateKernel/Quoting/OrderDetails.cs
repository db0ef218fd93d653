namespace DueDateKernel.Quoting;

/// <summary>What few orders have. It stands apart so that the rows of a plain book stay small.</summary>
/// <remarks>A date is kept only where the number does not tell it: it lies in closed time, or the row came from JSON.</remarks>
internal sealed record OrderDetails<T>
    where T : struct, INumber<T>
{
    public static OrderDetails<T> None { get; } = new();

    public string? TextId { get; init; }

    public IReadOnlyList<OrderKey>? AfterKeys { get; init; }

    public string? Family { get; init; }

    public T? Setup { get; init; }

    public IReadOnlyList<string>? Machines { get; init; }

    public T Done { get; init; }

    public T Delay { get; init; }

    public Moment<T>? HeldUntil { get; init; }

    public DateTimeOffset? DueAt { get; init; }

    public DateTimeOffset? ReleaseAt { get; init; }

    public DateTimeOffset? StartAt { get; init; }

    public DateTimeOffset? CompletionAt { get; init; }
}
