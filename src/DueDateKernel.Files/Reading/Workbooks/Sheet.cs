using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>One sheet of a workbook of either format. Its rows are read anew for each pass, and never held all at once.</summary>
internal abstract class Sheet(string name, bool isVisible)
{
    public string Name => name;

    public bool IsVisible => isVisible;

    public abstract int RowCount { get; }

    /// <summary>Merged cells. The first of each holds the value, which stands for each of the rows.</summary>
    public abstract IReadOnlyList<Area> Merges { get; }

    /// <summary>Whether some rows are grouped under the row above them.</summary>
    public virtual bool HasOutline => false;

    /// <summary>Whether a cell with an error such as <c>#REF!</c> cannot be told from an empty one.</summary>
    public virtual bool HidesErrors => false;

    /// <summary>The rows in order. They share one list of cells, which each row fills anew.</summary>
    public abstract IEnumerable<SheetRow> Rows();
}

/// <summary>A row, numbered from 1, with the depth to which it is grouped.</summary>
internal readonly record struct SheetRow(int Number, List<Cell> Cells, bool IsHidden, int Depth = 0, bool IsStruckOut = false);
