namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>A rectangle of cells. Rows count from 1, and columns from 0.</summary>
internal readonly record struct Area(int FirstRow, int LastRow, int FirstColumn, int LastColumn)
{
    /// <summary>Reads <c>A1:C4</c>, <c>$A$1:$C$4</c> or <c>B2</c>.</summary>
    public static Area Parse(string reference)
    {
        string[] corners = reference.Replace("$", "").Split(':');
        ((int top, int left), (int bottom, int right)) = (XlsxSheet.Address(corners[0]), XlsxSheet.Address(corners[^1]));
        return new(top, bottom, left, right);
    }

    public bool HasRow(long row) => FirstRow <= row && row <= LastRow;

    public bool HasColumn(int column) => FirstColumn <= column && column <= LastColumn;

    public bool Overlaps(Area other) => FirstRow <= other.LastRow && other.FirstRow <= LastRow
        && FirstColumn <= other.LastColumn && other.FirstColumn <= LastColumn;

    public override string ToString() => $"{Place.Letters(FirstColumn + 1)}{FirstRow}:{Place.Letters(LastColumn + 1)}{LastRow}";
}
