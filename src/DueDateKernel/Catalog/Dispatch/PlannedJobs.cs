using System.Collections;
using System.Globalization;

namespace DueDateKernel.Catalog;

/// <summary>The rows of a plan, made on demand from the solver's arrays so that a large plan is not held twice.</summary>
internal sealed class PlannedJobs<T> : IReadOnlyList<ScheduledJob<T>>
    where T : struct, INumber<T>
{
    private readonly Schedule<T> _schedule;
    private readonly string?[] _ids;
    private readonly Dictionary<int, List<(T Start, T End)>> _pieces = [];

    /// <param name="schedule">A schedule with room for exactly the jobs.</param>
    /// <param name="pieceCount">How many of its pieces were written.</param>
    /// <param name="ids">The id of each job, or none.</param>
    public PlannedJobs(Schedule<T> schedule, int pieceCount, string?[] ids)
    {
        (_schedule, _ids) = (schedule, ids);
        foreach (Piece<T> piece in schedule.Pieces[..pieceCount])
        {
            if (!_pieces.TryGetValue(piece.Job, out List<(T, T)>? pieces))
            {
                _pieces[piece.Job] = pieces = new(2);
            }

            pieces.Add((piece.Start, piece.End));
        }
    }

    public int Count => _schedule.Order.Length;

    public ScheduledJob<T> this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            int job = _schedule.Order[index];
            string id = (_ids.Length > 0 ? _ids[job] : null) ?? (job + 1).ToString(CultureInfo.InvariantCulture);
            return new(id, _schedule.Starts[index], _schedule.Completions[index])
            {
                Due = _schedule.DueDates[index],
                Pieces = _pieces.GetValueOrDefault(job),
            };
        }
    }

    public IEnumerator<ScheduledJob<T>> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
