namespace DueDateKernel.Files.Sheets;

internal static class CellLists
{
    /// <summary>Sets a cell of a row, which grows as far as it must.</summary>
    public static void Put(this List<Cell> row, int column, Cell cell)
    {
        while (row.Count <= column)
        {
            row.Add(default);
        }

        row[column] = cell;
    }
}
