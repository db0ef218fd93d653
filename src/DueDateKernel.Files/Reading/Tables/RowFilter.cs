using DueDateKernel.Files.Reading.Options;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The rows that the user takes: those that meet each <c>--where</c>, and perhaps only those not struck out.</summary>
internal sealed class RowFilter(Header header, ReadOptions options)
{
    private readonly (RowCondition Condition, int Column, string Cause)[] _conditions =
    [
        .. options.Conditions.Select(condition =>
            (condition, header.Named(condition.Header).Index, $"This row is left out by --where {Quote(condition.Text)}")),
    ];

    private readonly bool _skipsStruckOut = options.SkipsStruckOut;

    public bool KeepsAll => _conditions.Length == 0 && !_skipsStruckOut;

    /// <summary>Why the current row is left out, or <see langword="null"/> if it is taken.</summary>
    public string? Rejects(Grid row)
    {
        foreach ((RowCondition condition, int column, string cause) in _conditions)
        {
            if (!condition.Keeps(row[column]))
            {
                return cause;
            }
        }

        return _skipsStruckOut && row.IsStruckOut ? "This row is struck out, so it is left out" : null;
    }

    public IEnumerable<RowCondition> On(Column column) =>
        _conditions.Where(entry => entry.Column == column.Index).Select(entry => entry.Condition);
}
