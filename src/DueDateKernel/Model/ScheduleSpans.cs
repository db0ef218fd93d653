using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel;

/// <summary>
/// Where a solver writes its schedule. Pass a <see cref="Schedule{T}"/>, which converts implicitly, or spans of your own.
/// </summary>
/// <remarks>
/// The spans are indexed by position, in order of completion: <c>Starts[i]</c> is the start of job <c>Order[i]</c>. Jobs that end
/// together on one machine stand in the order in which they run. Spans of your own may be longer than the number of jobs; the
/// rest is left alone.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct ScheduleSpans<T>
    where T : struct, INumber<T>
{
    private readonly Schedule<T>? _owner;

    /// <summary>Writes into memory of your own.</summary>
    /// <exception cref="DueDateException">Two of the spans overlap.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScheduleSpans(Span<int> order, Span<T> starts, Span<T> completions, Span<T> dueDates, Span<Piece<T>> pieces = default)
    {
        this = new() { Order = order, Starts = starts, Completions = completions, DueDates = dueDates, Pieces = pieces };
        Require.Disjoint(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ScheduleSpans(Schedule<T> owner)
    {
        _owner = owner;
        Order = Memory.Start(owner.OrderArray, owner.Capacity);
        Starts = Memory.Start(owner.StartArray, Order.Length);
        Completions = Memory.Start(owner.CompletionArray, Order.Length);
        DueDates = Memory.Start(owner.DueDateArray, Order.Length);
        Pieces = owner.Pieces;
        Machines = Memory.Start(owner.MachineArray, owner.MachineArray.Length);
    }

    /// <summary>The job at each position.</summary>
    public Span<int> Order { get; private init; }

    /// <summary>When the job at each position first runs.</summary>
    public Span<T> Starts { get; private init; }

    /// <summary>When the job at each position ends.</summary>
    public Span<T> Completions { get; private init; }

    /// <summary>The due date promised to the job at each position. With a window, it is the window's end.</summary>
    public Span<T> DueDates { get; private init; }

    /// <summary>
    /// The pieces of the interrupted jobs, in order of time; a job that is absent runs from its start to its completion.
    /// Only a pre-emptive solve with releases needs it, with room for twice the number of jobs.
    /// </summary>
    public Span<Piece<T>> Pieces { get; private init; }

    /// <summary>
    /// The index of the machine that runs the job at each position. Only a solve on several machines needs it and writes it.
    /// </summary>
    public Span<int> Machines { get; init; }

    /// <summary>Writes into the arrays of <paramref name="schedule"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ScheduleSpans<T>(Schedule<T> schedule)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        return new(schedule);
    }

    /// <summary>
    /// Begins a solve of <paramref name="count"/> jobs. Returns that many positions, and all the room for pieces and
    /// machines.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ScheduleSpans<T> Take(int count)
    {
        _owner?.Begin(count);
        return new()
        {
            Order = Order[..count],
            Starts = Starts[..count],
            Completions = Completions[..count],
            DueDates = DueDates[..count],
            Pieces = Pieces,
            Machines = Machines,
        };
    }

    /// <summary>
    /// Begins a solve of at least one job if that takes no more than a few compares: there is room, the durations lie apart,
    /// and there are no pieces to forget.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryBegin(ReadOnlySpan<T> durations)
    {
        int count = durations.Length;
        if (count > Order.Length || count > Starts.Length || count > Completions.Length || count > DueDates.Length
            || !Pieces.IsEmpty || Memory.StartsOverlap(durations, Order) || Memory.StartsOverlap(durations, Starts)
            || Memory.StartsOverlap(durations, Completions) || Memory.StartsOverlap(durations, DueDates))
        {
            return false;
        }

        _owner?.Resize(count);
        return true;
    }
}
