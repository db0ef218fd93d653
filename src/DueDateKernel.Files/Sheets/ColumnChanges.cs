using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets;

/// <summary>Finds the columns for a quote's dates and machines in a table, and makes new ones where it has none.</summary>
internal sealed class ColumnChanges(Table table, Sheet? sheet)
{
    /// <summary>The header of the plan's machines. It ties no order to one, so the next day's quote may choose anew.</summary>
    public const string PlannedMachine = "Planned machine";

    private static readonly string[] DueHeaders = ["Due", "Due date", "Deadline"];

    public List<CellChange> Changes { get; } = [];

    public List<string> NewHeaders { get; } = [];

    // In a workbook a free column parts the orders from what stands beside them, and a sort would not reach across it.
    private int FirstCandidate => sheet is null ? table.Header.NamedWidth : OrdersColumn(table.Header) + 1;

    // The columns that hold anything, or are covered by a merge, from the header down.
    private HashSet<int> Taken => field ??= FindTaken();

    /// <summary>A column that is surely among the orders: the last that feeds a field, unless formulas feed them all.</summary>
    public static int OrdersColumn(Header header) => Math.Max(
        Array.FindIndex(header.Columns, column => column.Header != ""),
        Array.FindLastIndex(header.Columns, column => column.Field is not (null or JobField.Due)));

    public void SetDues(IEnumerable<(long Line, Cell Value)> dues) => Set(
        table.Header[JobField.Due]?.Index ?? Add(Array.Find(DueHeaders, name => Named(name) is null) ?? DueHeaders[0]), dues);

    public void SetMachines(List<(long Line, Cell Value)> machines)
    {
        if (machines.Count > 0)
        {
            Set(Named(PlannedMachine)?.Index ?? Add(PlannedMachine), machines);
        }
    }

    private Column? Named(string header) =>
        Array.Find(table.Header.Columns, column => column.Header.Equals(header, StringComparison.OrdinalIgnoreCase));

    private void Set(int column, IEnumerable<(long Line, Cell Value)> cells) =>
        Changes.AddRange(cells.Select(cell => new CellChange(cell.Line, column, cell.Value)));

    private int Add(string header)
    {
        int column = Enumerable.Range(FirstCandidate, Taken.Count + 1).First(Taken.Add);
        NewHeaders.Add(header);
        Set(column, table.Header.IsImplied ? [] : [(table.Header.Place.Line, header)]);
        return column;
    }

    private HashSet<int> FindTaken()
    {
        HashSet<int> taken =
        [
            .. table.Header.Columns.Where(column => column.Header != "").Select(column => column.Index),
        ];
        (long lastLine, int first) = (table.Header.Place.Line, FirstCandidate);
        foreach (Grid row in table.AllRows())
        {
            lastLine = row.Place.Line;
            for (int column = first; column < row.Width; column++)
            {
                if (!row[column].IsEmpty)
                {
                    taken.Add(column);
                }
            }
        }

        taken.UnionWith(
            from merge in sheet?.Merges ?? []
            where merge.LastRow >= table.Header.Place.Line && merge.FirstRow <= lastLine
            from column in Enumerable.Range(merge.FirstColumn, Math.Max(0, merge.LastColumn - merge.FirstColumn + 1))
            select column);
        return taken;
    }
}
