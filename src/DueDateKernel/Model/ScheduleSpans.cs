using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>
/// Where a solver writes its schedule. Pass a <see cref="Schedule{T}"/>, which converts implicitly, or spans of your own.
/// </summary>
/// <remarks>
/// The spans are indexed by position, in order of completion: <c>Starts[i]</c> is the start of job <c>Order[i]</c>.
/// They may be longer than the number of jobs; the rest is left alone.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct ScheduleSpans<T>(
    Span<int> order, Span<T> starts, Span<T> completions, Span<T> dueDates, Span<Piece<T>> pieces = default)
    where T : struct, INumber<T>
{
    /// <summary>The job at each position.</summary>
    public Span<int> Order { get; } = order;

    /// <summary>When the job at each position first runs.</summary>
    public Span<T> Starts { get; } = starts;

    /// <summary>When the job at each position ends.</summary>
    public Span<T> Completions { get; } = completions;

    /// <summary>The due date promised to the job at each position.</summary>
    public Span<T> DueDates { get; } = dueDates;

    /// <summary>
    /// The pieces of the interrupted jobs, in order of time; a job that is absent runs from its start to its completion.
    /// Only a pre-emptive solve with releases needs it, with room for twice the number of jobs.
    /// </summary>
    public Span<Piece<T>> Pieces { get; } = pieces;

    /// <summary>Writes into the arrays of <paramref name="schedule"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ScheduleSpans<T>(Schedule<T> schedule)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        return new(schedule.Order, schedule.Starts, schedule.Completions, schedule.DueDates, schedule.Pieces);
    }
}
