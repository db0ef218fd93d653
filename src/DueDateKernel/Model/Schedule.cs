namespace DueDateKernel;

/// <summary>Reusable arrays for a solver's output, laid out as <see cref="ScheduleSpans{T}"/> describes.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Schedule<T>
    where T : struct, INumber<T>
{
    private readonly int[] _order;
    private readonly T[] _starts;
    private readonly T[] _completions;
    private readonly T[] _dueDates;
    private readonly Piece<T>[] _pieces;

    /// <summary>Makes room for up to <paramref name="capacity"/> jobs.</summary>
    /// <param name="capacity">The largest number of jobs.</param>
    /// <param name="preemptive">Whether to make room for the pieces of interrupted jobs too.</param>
    public Schedule(int capacity, bool preemptive = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        _order = new int[capacity];
        _starts = new T[capacity];
        _completions = new T[capacity];
        _dueDates = new T[capacity];
        _pieces = preemptive ? new Piece<T>[2 * capacity] : [];
    }

    /// <inheritdoc cref="ScheduleSpans{T}.Order"/>
    public Span<int> Order => _order;

    /// <inheritdoc cref="ScheduleSpans{T}.Starts"/>
    public Span<T> Starts => _starts;

    /// <inheritdoc cref="ScheduleSpans{T}.Completions"/>
    public Span<T> Completions => _completions;

    /// <inheritdoc cref="ScheduleSpans{T}.DueDates"/>
    public Span<T> DueDates => _dueDates;

    /// <inheritdoc cref="ScheduleSpans{T}.Pieces"/>
    public Span<Piece<T>> Pieces => _pieces;
}
