namespace DueDateKernel.Quoting;

/// <summary>The clock, and the order that is running.</summary>
internal readonly struct SingleMachine<T>
    where T : struct, INumber<T>
{
    public SingleMachine(T now, BookedOrder<T>? running)
    {
        // An order that overruns may end at any moment.
        Running = running is { } order ? order.Timed(order.Start, T.Max(now, order.Start + order.Duration)) : null;
        (Now, FreeAt) = (now, T.Max(now, Running?.Completion ?? now));
    }

    public T Now { get; }

    /// <summary>When the first waiting order can start.</summary>
    public T FreeAt { get; }

    public BookedOrder<T>? Running { get; }

    public bool Runs(long id) => Running.HasValue && Running.GetValueOrDefault().Id == id;
}
