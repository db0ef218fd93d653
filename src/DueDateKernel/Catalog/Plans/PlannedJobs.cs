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
    private readonly PagedColumn<int> _order;
    private readonly PagedColumn<T> _completions;
    private readonly PagedColumn<T>? _starts;
    private readonly PagedColumn<T>? _dueDates;
    private readonly (T Start, T Due) _first;
    private readonly ReadOnlyMemory<string?> _ids;
    private readonly Dictionary<int, List<(T Start, T End)>>? _pieces;
    private readonly PlannedShop<T>? _shop;
    private int[]? _wholeOrder;

    /// <param name="schedule">A schedule, which is copied.</param>
    /// <param name="count">How many of its positions were written.</param>
    /// <param name="pieceCount">How many of its pieces were written.</param>
    /// <param name="ids">The id of each job, or none.</param>
    /// <param name="shop">The machines and set-ups, if the problem says anything of them.</param>
    public PlannedJobs(
        in ScheduleSpans<T> schedule, int count, int pieceCount = 0, ReadOnlyMemory<string?> ids = default, Shop<T>? shop = null)
    {
        (Count, _ids) = (count, ids);
        _shop = shop is null ? null : new(shop, schedule, count);
        ReadOnlySpan<T> starts = schedule.Starts[..count];
        ReadOnlySpan<T> completions = schedule.Completions[..count];
        ReadOnlySpan<T> dueDates = schedule.DueDates[..count];
        (_order, _completions) = (new(schedule.Order[..count]), new(completions));
        if (count > 0)
        {
            _first = (starts[0], dueDates[0]);
            _starts = AreSame(starts[1..], completions[..^1]) ? null : new(starts);
            _dueDates = AreSame(dueDates[1..], dueDates[..^1]) ? null : new(dueDates);
        }

        foreach (Piece<T> piece in schedule.Pieces[..pieceCount])
        {
            if (!(_pieces ??= []).TryGetValue(piece.Job, out List<(T, T)>? pieces))
            {
                _pieces[piece.Job] = pieces = new(2);
            }

            pieces.Add((piece.Start, piece.End));
        }
    }

    public int Count { get; }

    /// <summary>For each position, the index of its job in the problem.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlySpan<int> Order => _wholeOrder ??= _order.ToArray();

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public PlanDates<T>? Dates { get; init; }

    /// <inheritdoc cref="PlanWindows.Beginnings"/>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public T?[]? DueFroms { get; init; }

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    internal ScheduledJob<T>[] Rows => [.. this];

    public ScheduledJob<T> this[int index] => Dates is null ? Undated(index) : Dates.AddTo(Undated(index), _order[index]);

    public ScheduledJob<T> Undated(int index) => _shop is null && DueFroms is null ? Plain(index) : Detailed(index);

    public int CountTardy()
    {
        int tardy = 0;
        for (int index = 0; index < Count; index++)
        {
            tardy += PlanCosts.IsTardy<T>(_completions[index], _dueDates?[index] ?? _first.Due) ? 1 : 0;
        }

        return tardy;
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

    private ScheduledJob<T> Plain(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        int job = _order[index];
        string id = (_ids.IsEmpty ? null : _ids.Span[job]) ?? JobFields.DefaultId(job);
        T start = _starts?[index] ?? (index == 0 ? _first.Start : _completions[index - 1]);
        return new(id, start, _completions[index])
        {
            Due = _dueDates?[index] ?? _first.Due,
            Pieces = _pieces?.GetValueOrDefault(job),
        };
    }

    private ScheduledJob<T> Detailed(int index)
    {
        ScheduledJob<T> row = Plain(index);
        if (DueFroms?[DueFroms.Length == 1 ? 0 : _order[index]] is { } dueFrom)
        {
            // A window without width must not be reversed by rounding.
            row = row with { DueFrom = T.Min(dueFrom, row.Due.GetValueOrDefault()) };
        }

        return _shop is null ? row : _shop.AddTo(row, index);
    }

    // As bytes, the runtime compares doubles in vectors.
    private static bool AreSame(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => typeof(T) == typeof(double)
        ? MemoryMarshal.AsBytes(left).SequenceEqual(MemoryMarshal.AsBytes(right))
        : left.SequenceEqual(right);
}
