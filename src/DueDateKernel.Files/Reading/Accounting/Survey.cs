using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>
/// Enough of each column to tell what it holds, taken while the jobs are read. A column that is mostly empty is watched to the
/// end, so that its few cells are not missed.
/// </summary>
/// <param name="width">The number of columns.</param>
/// <param name="ledger">Knows which of them are worth watching.</param>
internal sealed class Survey(int width, Ledger ledger)
{
    public const int Enough = 10_000;

    // Beyond that, one row in so many, for an export that is sorted by what we look for.
    private const int Stride = 256;

    private readonly Dictionary<int, string>?[] _cells = new Dictionary<int, string>?[width];
    private readonly int[] _all = [.. Enumerable.Range(0, width)];
    private int[]? _wanting;
    private int _rows;

    /// <summary>The filled cells that were seen of a column, by the numbers of their jobs.</summary>
    public IReadOnlyDictionary<int, string> this[Column column] =>
        _cells.ElementAtOrDefault(column.Index) ?? (IReadOnlyDictionary<int, string>)new Dictionary<int, string>();

    /// <summary>The number of rows that were seen in full.</summary>
    public int FullRows { get; private set; }

    public void See(Grid row)
    {
        bool isFull = ++_rows <= Enough || _rows % Stride == 0;
        FullRows += isFull ? 1 : 0;
        if (_rows > Enough && (_wanting is null || _rows % Enough == 0))
        {
            _wanting = [.. ledger.Unread.Where(column => this[column].Count < Enough).Select(column => column.Index)];
        }

        foreach (int column in isFull ? _all : _wanting!)
        {
            if (column >= row.Width)
            {
                break;
            }

            if (row[column] is [_, ..] text)
            {
                (_cells[column] ??= [])[_rows] = text.ToString();
            }
        }
    }
}
