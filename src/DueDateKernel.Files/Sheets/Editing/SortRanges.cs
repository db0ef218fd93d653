using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets.Editing;

/// <summary>
/// Widens the table or the filter that holds the orders, up to the last column that is written. A column outside it would stay
/// in place when the planner sorts, and the orders would get each other's dates.
/// </summary>
internal sealed class SortRanges(EditedPackage package, XlsxSheet sheet, int headerRow, int ordersColumn, int lastColumn)
{
    private readonly XElement[] _tables = [.. package.Source.TablesOf(sheet).Select(path => package[path])];

    /// <summary>Whether a range had to stay as it was, because another table or merged cells are in the way.</summary>
    public bool IsBlocked { get; private set; }

    /// <param name="headerAt">The text of a cell of the header.</param>
    /// <returns>The cells that a table needs as the names of its new columns.</returns>
    public List<CellChange> Widen(Func<int, string> headerAt)
    {
        List<CellChange> names = [];
        XElement root = package[sheet.Path];
        foreach (XElement range in _tables.Concat(root.Children("autoFilter")).Concat(root.Children("sortState")))
        {
            if (TooNarrow((string?)range.Attribute("ref")) is not { } area)
            {
                continue;
            }

            Area added = area with { FirstColumn = area.LastColumn + 1, LastColumn = lastColumn };
            bool isTable = _tables.Contains(range);
            if (_tables.Any(table => Area.Parse((string)table.Attribute("ref")!).Overlaps(added))
                || (isTable && sheet.Merges.Any(added.Overlaps)))
            {
                IsBlocked = true;
                return names;
            }

            foreach (XAttribute reference in range.DescendantsAndSelf()
                .Where(part => part.Name.LocalName is "table" or "autoFilter" or "sortState").Attributes("ref"))
            {
                reference.Value = $"{Area.Parse(reference.Value) with { LastColumn = lastColumn }}";
            }

            names.AddRange(range.Child("tableColumns") is { } columns ? AddColumns(columns, added, headerAt) : []);
        }

        WidenNames();
        return names;
    }

    private Area? TooNarrow(string? reference) =>
        reference?.Any(char.IsAsciiDigit) == true && Area.Parse(reference) is var area
        && area.HasColumn(ordersColumn) && area.LastColumn < lastColumn && area.HasRow(headerRow + 1)
            ? area
            : null;

    // Each column of a table has a name of its own, which its header cell must show.
    private List<CellChange> AddColumns(XElement columns, Area added, Func<int, string> headerAt)
    {
        List<CellChange> names = [];
        HashSet<string?> taken =
            new(columns.Elements().Select(each => (string?)each.Attribute("name")), StringComparer.OrdinalIgnoreCase);
        int id = columns.Elements().Max(column => (int)column.Attribute("id")!);
        for (int column = added.FirstColumn; column <= added.LastColumn; column++)
        {
            string shown = headerAt(column);
            string name = Enumerable.Range(column + 1, taken.Count + 1)
                .Select(number => $"{(shown == "" ? "Column" : shown)}{number}")
                .Prepend(shown).First(name => name != "" && taken.Add(name));
            columns.AddCounted("tableColumn", new XAttribute("id", ++id), new XAttribute("name", WorkbookWriter.Escaped(name)));
            names.Add(new(headerRow, column, name));
        }

        return names;
    }

    // The filter's range is also a hidden name, and a print area that ended with the orders would leave their dates off the page.
    private void WidenNames()
    {
        int index = package.Source.Sheets.IndexOf(sheet);
        foreach (XElement name in package.Workbook.Child("definedNames").Children("definedName"))
        {
            if ((string?)name.Attribute("name") is "_xlnm._FilterDatabase" or "_xlnm.Print_Area"
                && (int?)name.Attribute("localSheetId") == index
                && name.Value.Split('!') is [_, string reference]
                && reference.Count('$') == 4 && TooNarrow(reference) is { } area)
            {
                name.Value = $"{name.Value[..(name.Value.LastIndexOf(':') + 1)]}${Place.Letters(lastColumn + 1)}${area.LastRow}";
            }
        }
    }
}
