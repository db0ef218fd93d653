using System.Runtime.InteropServices;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reporting;

/// <summary>Writes a sheet of a workbook, whose numbers are doubles and whose dates are on the shop's clock.</summary>
internal sealed class WorkbookSheetWriter<T>(WorkbookWriter workbook, string name) : ISheetWriter<T>
    where T : struct, INumber<T>
{
    private const double WideColumn = 20;
    private const double NarrowColumn = 13;

    private readonly List<Cell> _row = [];

    /// <summary>Whether a fraction was written that its cell does not hold exactly.</summary>
    public bool HasRounded { get; private set; }

    public void Header(IReadOnlyList<string> names)
    {
        static bool IsWide(string header) => header is "id" or "lastJob" || header.EndsWith("At", StringComparison.Ordinal);

        workbook.StartSheet(name, [.. names.Select(header => IsWide(header) ? WideColumn : NarrowColumn)]);
        workbook.WriteHeader([.. names.Select(header => new Cell(header))]);
    }

    public void Text(string text) => _row.Add(text);

    public void Number(T number)
    {
        double real = double.CreateSaturating(number);
        HasRounded = HasRounded
            || (number is Rational exact && double.IsFinite(real) && Rational.Parse(Figures.Full(real), null) != exact);
        _row.Add(double.IsFinite(real) ? real : (Cell)Figures.Full(number));
    }

    public void Date(When date) => _row.Add(
        date.DateTime.Year <= Cell.LastYearAsText ? date.ToString()
        : date.IsDate ? DateOnly.FromDateTime(date.DateTime)
        : (Cell)date.DateTime);

    public void EndRow()
    {
        workbook.WriteRow(CollectionsMarshal.AsSpan(_row));
        _row.Clear();
    }
}
