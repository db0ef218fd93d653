using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel;

/// <summary>Reusable arrays for a solver's output, laid out as <see cref="ScheduleSpans{T}"/> describes.</summary>
/// <remarks>
/// The spans are as long as the <see cref="Capacity"/>. The first <see cref="Count"/> positions hold the last solve, and what an
/// earlier one left beyond them reads as zero. After a solve that throws, the contents mean nothing.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
[DebuggerTypeProxy(typeof(ScheduleDebugView<>))]
public sealed class Schedule<T>
    where T : struct, INumber<T>
{
    private const int JobsInText = 8;

    private readonly Piece<T>[] _pieces;

    // How far earlier solves have written. Their rest is cleared by the next read, since a solve may have it as an input.
    private int _written;

    /// <summary>Makes room for up to <paramref name="capacity"/> jobs.</summary>
    /// <param name="capacity">The largest number of jobs.</param>
    /// <param name="preemptive">Whether to make room for the pieces of interrupted jobs too.</param>
    public Schedule(int capacity, bool preemptive = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        Capacity = capacity;
        OrderArray = new int[capacity];
        StartArray = new T[capacity];
        CompletionArray = new T[capacity];
        DueDateArray = new T[capacity];
        MachineArray = new int[capacity];
        _pieces = preemptive ? new Piece<T>[2 * capacity] : [];
    }

    /// <summary>Writes into arrays that are each at least as long as <paramref name="capacity"/>.</summary>
    internal Schedule(int capacity, int[] order, T[] starts, T[] completions, T[] dueDates, bool preemptive)
    {
        (Capacity, OrderArray, StartArray, CompletionArray, DueDateArray) = (capacity, order, starts, completions, dueDates);
        _pieces = preemptive ? new Piece<T>[2 * capacity] : [];
    }

    /// <summary>The largest number of jobs.</summary>
    public int Capacity { get; }

    /// <summary>The number of jobs in the last solve that was given this schedule, or zero before the first.</summary>
    public int Count { get; private set; }

    /// <inheritdoc cref="ScheduleSpans{T}.Order"/>
    public Span<int> Order => Current(OrderArray);

    /// <inheritdoc cref="ScheduleSpans{T}.Starts"/>
    public Span<T> Starts => Current(StartArray);

    /// <inheritdoc cref="ScheduleSpans{T}.Completions"/>
    public Span<T> Completions => Current(CompletionArray);

    /// <inheritdoc cref="ScheduleSpans{T}.DueDates"/>
    public Span<T> DueDates => Current(DueDateArray);

    /// <inheritdoc cref="ScheduleSpans{T}.Pieces"/>
    public Span<Piece<T>> Pieces => Memory.Start(_pieces, _pieces.Length);

    /// <inheritdoc cref="ScheduleSpans{T}.Machines"/>
    public Span<int> Machines => MachineArray.Length == 0 ? [] : Current(MachineArray);

    internal int[] OrderArray { get; }

    internal T[] StartArray { get; }

    internal T[] CompletionArray { get; }

    internal T[] DueDateArray { get; }

    /// <summary>Empty where the dispatch knows that there is one machine.</summary>
    internal int[] MachineArray { get; init; } = [];

    /// <summary>The count and the first few jobs, such as <c>2 jobs: [1] 0 to 4, due 4; [0] 4 to 7, due 4</c>.</summary>
    public override string ToString() => Count switch
    {
        0 => "No jobs",
        1 => $"1 job: {Describe(0)}",
        _ => $"{Count} jobs: {string.Join("; ", Enumerable.Range(0, Math.Min(Count, JobsInText)).Select(Describe))}"
            + (Count > JobsInText ? "; …" : ""),
    };

    internal string Describe(int position) => string.Create(
        CultureInfo.InvariantCulture,
        $"[{Order[position]}] {Starts[position]} to {Completions[position]}, due {DueDates[position]}");

    /// <summary>Forgets the last solve, for one of <paramref name="count"/> jobs.</summary>
    internal void Begin(int count)
    {
        // Pieces are written from the start, and none is empty.
        for (int i = 0; i < _pieces.Length && _pieces[i] != default; i++)
        {
            _pieces[i] = default;
        }

        Resize(count);
    }

    /// <summary>The same for a schedule without pieces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Resize(int count) => (Count, _written) = (count, Math.Max(_written, count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TItem> Current<TItem>(TItem[] items)
    {
        if (_written > Count)
        {
            ClearRest();
        }

        return items.AsSpan(0, Capacity);
    }

    private void ClearRest()
    {
        Range rest = Count.._written;
        OrderArray.AsSpan(rest).Clear();
        StartArray.AsSpan(rest).Clear();
        CompletionArray.AsSpan(rest).Clear();
        DueDateArray.AsSpan(rest).Clear();
        (MachineArray.Length == 0 ? [] : MachineArray.AsSpan(rest)).Clear();
        _written = Count;
    }
}
