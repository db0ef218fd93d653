using System.Collections;
using System.Diagnostics;

namespace DueDateKernel.Catalog;

/// <summary>The rows of a plan, made on demand from the solver's arrays so that a large plan is not held twice.</summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class PlannedJobs<T> : IReadOnlyList<ScheduledJob<T>>
    where T : struct, INumber<T>
{
    private readonly Schedule<T> _schedule;
    private readonly ReadOnlyMemory<string?> _ids;
    private readonly Dictionary<int, List<(T Start, T End)>>? _pieces;

    /// <param name="schedule">A schedule with room for exactly the jobs.</param>
    /// <param name="pieceCount">How many of its pieces were written.</param>
    /// <param name="ids">The id of each job, or none.</param>
    public PlannedJobs(Schedule<T> schedule, int pieceCount, ReadOnlyMemory<string?> ids)
    {
        (_schedule, _ids) = (schedule, ids);
        foreach (Piece<T> piece in schedule.Pieces[..pieceCount])
        {
            if (!(_pieces ??= []).TryGetValue(piece.Job, out List<(T, T)>? pieces))
            {
                _pieces[piece.Job] = pieces = new(2);
            }

            pieces.Add((piece.Start, piece.End));
        }
    }

    public int Count => Order.Length;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlySpan<int> Order => _schedule.Order;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public PlanDates<T>? Dates { get; init; }

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    internal ScheduledJob<T>[] Rows => [.. this];

    public ScheduledJob<T> this[int index] => Dates is null ? Undated(index) : Dates.AddTo(Undated(index), Order[index]);

    public ScheduledJob<T> Undated(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        int job = Order[index];
        string id = (_ids.IsEmpty ? null : _ids.Span[job]) ?? JobFields.DefaultId(job);
        return new(id, _schedule.Starts[index], _schedule.Completions[index])
        {
            Due = _schedule.DueDates[index],
            Pieces = _pieces?.GetValueOrDefault(job),
        };
    }

    /// <summary>Whether the plan was made for jobs with these ids, in this order.</summary>
    public bool Has(ReadOnlyMemory<string?> ids) =>
        _ids.Equals(ids) || (_ids.IsEmpty ? !ids.Span.ContainsAnyExcept((string?)null) : _ids.Span.SequenceEqual(ids.Span));

    public IEnumerator<ScheduledJob<T>> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
