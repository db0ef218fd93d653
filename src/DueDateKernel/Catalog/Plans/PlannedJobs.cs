using System.Collections;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace DueDateKernel.Catalog;

/// <summary>
/// The rows of a plan, made on demand from columns. New memory is most of what a direct solve costs, so starts that follow from
/// the completions, and due dates that are all the same, are kept as one value.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class PlannedJobs<T> : IReadOnlyList<ScheduledJob<T>>
    where T : struct, INumber<T>
{
    private readonly int[] _order;
    private readonly T[] _completions;
    private readonly T[]? _starts;
    private readonly T[]? _dueDates;
    private readonly (T Start, T Due) _first;
    private readonly ReadOnlyMemory<string?> _ids;
    private readonly Dictionary<int, List<(T Start, T End)>>? _pieces;

    /// <param name="schedule">A schedule of exactly the jobs. Its order and completions are kept, and the rest is copied.</param>
    /// <param name="pieceCount">How many of its pieces were written.</param>
    /// <param name="ids">The id of each job, or none.</param>
    public PlannedJobs(Schedule<T> schedule, int pieceCount, ReadOnlyMemory<string?> ids)
        : this(schedule.OrderArray, schedule.Starts, schedule.CompletionArray, schedule.DueDates)
    {
        _ids = ids;
        foreach (Piece<T> piece in schedule.Pieces[..pieceCount])
        {
            if (!(_pieces ??= []).TryGetValue(piece.Job, out List<(T, T)>? pieces))
            {
                _pieces[piece.Job] = pieces = new(2);
            }

            pieces.Add((piece.Start, piece.End));
        }
    }

    /// <summary>Rows without ids or pieces. The two arrays are kept, and the spans may be longer than they.</summary>
    public PlannedJobs(int[] order, ReadOnlySpan<T> starts, T[] completions, ReadOnlySpan<T> dueDates)
    {
        (_order, _completions) = (order, completions);
        if (order.Length is > 0 and int count)
        {
            _first = (starts[0], dueDates[0]);
            _starts = AreSame(starts[1..count], completions.AsSpan(..^1)) ? null : starts[..count].ToArray();
            _dueDates = AreSame(dueDates[1..count], dueDates[..(count - 1)]) ? null : dueDates[..count].ToArray();
        }
    }

    public int Count => Order.Length;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlySpan<int> Order => _order;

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
        T start = _starts?[index] ?? (index == 0 ? _first.Start : _completions[index - 1]);
        return new(id, start, _completions[index])
        {
            Due = _dueDates?[index] ?? _first.Due,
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

    // As bytes, the runtime compares doubles in vectors.
    private static bool AreSame(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => typeof(T) == typeof(double)
        ? MemoryMarshal.AsBytes(left).SequenceEqual(MemoryMarshal.AsBytes(right))
        : left.SequenceEqual(right);
}
