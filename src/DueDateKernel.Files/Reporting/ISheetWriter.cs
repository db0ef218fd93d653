namespace DueDateKernel.Files.Reporting;

/// <summary>Takes the cells of one table, row by row, for a CSV file or a workbook.</summary>
internal interface ISheetWriter<T>
    where T : struct, INumber<T>
{
    void Header(IReadOnlyList<string> names);

    /// <summary>A text, which may be the user's and must stay text.</summary>
    void Text(string text);

    void Number(T number);

    void Date(When date);

    void EndRow();
}
