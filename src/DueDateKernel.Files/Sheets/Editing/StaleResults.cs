using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets.Editing;

/// <summary>
/// Takes the stored result from each formula that depends on a changed cell. LibreOffice computes only those that have none,
/// whatever the file asks for. The other results stay, because they are read again the next day.
/// </summary>
internal sealed class StaleResults(EditedPackage package)
{
    // For each sheet and column, the rows whose values have changed.
    private readonly Dictionary<string, Dictionary<int, SortedSet<int>>> _changed = new(StringComparer.OrdinalIgnoreCase);

    public void Remove(XlsxSheet edited, IEnumerable<CellChange> changes)
    {
        foreach (CellChange change in changes)
        {
            Mark(edited.Name, (int)change.Line, change.Column);
        }

        FormulaReferences references = new(package);
        List<Formula> current =
        [
            .. package.Source.Sheets.OfType<XlsxSheet>().Where(HasFormulas).SelectMany(sheet => FormulasOf(sheet, references)),
        ];

        // Going down and up in turn settles a running total in one pass, whichever way it runs.
        while (current.RemoveAll(TryRemove) > 0)
        {
            current.Reverse();
        }
    }

    private bool HasFormulas(XlsxSheet sheet) => package.Source.Elements(sheet.Path).Any(xml => xml.LocalName == "f");

    private IEnumerable<Formula> FormulasOf(XlsxSheet sheet, FormulaReferences references)
    {
        Dictionary<string, (string Text, (int, int) Origin)> shared = [];
        foreach ((int line, XElement row) in package[sheet.Path].Rows())
        {
            foreach ((int column, XElement cell) in row.Cells())
            {
                if (cell.Child("f") is { } formula)
                {
                    (string Text, (int, int) Origin) own = (formula.Value, (line, column));
                    if ((string?)formula.Attribute("si") is { } id)
                    {
                        own = own.Text == "" ? shared.GetValueOrDefault(id, own) : shared[id] = own;
                    }

                    yield return new(
                        sheet.Name, line, column, cell, [.. references.Of(own.Text, sheet.Name, (line, column), own.Origin)]);
                }
            }
        }
    }

    private bool TryRemove(Formula formula)
    {
        bool isStale = Array.Exists(formula.Reads, HasChanged);
        if (isStale)
        {
            formula.Cell.Child("v")?.Remove();
            formula.Cell.SetAttributeValue("t", null);
            Mark(formula.Sheet, formula.Row, formula.Column);
        }

        return isStale;
    }

    private bool HasChanged((string Sheet, Area Area) read) => read.Area.FirstRow <= read.Area.LastRow
        && _changed.TryGetValue(read.Sheet, out Dictionary<int, SortedSet<int>>? columns)
        && columns.Any(rows =>
            read.Area.HasColumn(rows.Key) && rows.Value.GetViewBetween(read.Area.FirstRow, read.Area.LastRow).Min > 0);

    private void Mark(string sheet, int row, int column)
    {
        _changed.TryAdd(sheet, []);
        _changed[sheet].TryAdd(column, []);
        _changed[sheet][column].Add(row);
    }

    private sealed record Formula(string Sheet, int Row, int Column, XElement Cell, (string Sheet, Area Area)[] Reads);
}
