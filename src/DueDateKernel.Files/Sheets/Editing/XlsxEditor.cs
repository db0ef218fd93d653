using System.Xml.Linq;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets.Editing;

/// <summary>Copies a workbook with some cells of a table set. Its formulas, its looks and its other sheets stay.</summary>
internal sealed class XlsxEditor
{
    private const int FirstCustomFormat = 164;

    private readonly Table _table;
    private readonly XlsxSheet _sheet;
    private readonly EditedPackage _package;
    private readonly XElement _root;
    private readonly XElement _styles;
    private readonly Dictionary<(int Style, string Code), int> _addedStyles = [];
    private readonly List<string> _notices = [];

    private XlsxEditor(Table table, XlsxSheet sheet)
    {
        (_table, _sheet, _package) = (table, sheet, new(sheet.Package));
        (_root, _styles) = (_package[sheet.Path], _package[sheet.Package.StylesPath]);
    }

    private int HeaderRow => (int)_table.Header.Place.Line;

    /// <summary>
    /// Writes nothing if a cell to be set has a formula, is hidden by a merge or is merged with other rows, since other parts
    /// depend on those.
    /// </summary>
    public static bool TryWrite(Stream stream, Table table, XlsxSheet sheet, List<CellChange> changes)
    {
        XlsxEditor editor = Workbook.Guarded(() => new XlsxEditor(table, sheet), table.Place);
        bool isDone = Workbook.Guarded(() => editor.TryEdit(changes), table.Place);
        if (isDone)
        {
            editor._package.Save(stream, table.Place);
            editor._notices.ForEach(notice => table.Options.Notice(table.Place, notice));
        }

        return isDone;
    }

    private bool TryEdit(List<CellChange> changes)
    {
        ILookup<int, long> lines = changes.ToLookup(change => change.Column, change => change.Line);
        if (_styles.Child("cellXfs") is null || lines.Any(column => IsMerged(column.Key, [.. column]))
            || !TrySet([.. changes, .. WidenRanges(changes)]))
        {
            return false;
        }

        // Both only state the extent of the cells, and may be left out.
        _root.Children("dimension").Remove();
        _root.Children("sheetData").Elements().Attributes("spans").Remove();
        foreach (IGrouping<int, CellChange> column in changes.GroupBy(change => change.Column))
        {
            ColumnWidths.Widen(_root, column.Key, column.Max(change => change.Value.ToString().Length) + 2);
        }

        new StaleResults(_package).Remove(_sheet, changes);
        AskForCalculation();
        if (_package.MakePlain())
        {
            _notices.Add("An .xlsx file cannot hold macros, so they are left out.");
        }

        return true;
    }

    private bool IsMerged(int column, SortedSet<long> lines) => _sheet.Merges.Any(merge => merge.HasColumn(column)
        && (merge.FirstColumn < column || merge.FirstRow < merge.LastRow)
        && merge.FirstRow <= merge.LastRow && lines.GetViewBetween(merge.FirstRow, merge.LastRow).Min > 0);

    private List<CellChange> WidenRanges(List<CellChange> changes)
    {
        string HeaderAt(int column) => changes.Find(change => change.Line == HeaderRow && change.Column == column).Value.Text
            ?? _table.Header.Columns.ElementAtOrDefault(column)?.Header ?? "";

        int lastColumn = changes.Select(change => change.Column).DefaultIfEmpty().Max();
        SortRanges ranges = new(_package, _sheet, HeaderRow, ColumnChanges.OrdersColumn(_table.Header), lastColumn);
        List<CellChange> names = ranges.Widen(HeaderAt);
        if (ranges.IsBlocked)
        {
            _notices.Add("The new dates lie outside the sheet's table. Take them into it before you sort.");
        }

        return names;
    }

    // Excel then computes what has no result. The second flag tells the next reader that the other results are real ones.
    private void AskForCalculation()
    {
        XElement workbook = _package.Workbook;
        if (workbook.Child("calcPr") is not { } settings)
        {
            workbook.Elements()
                .Last(part => part.Name.LocalName is "sheets" or "functionGroups" or "externalReferences" or "definedNames")
                .AddAfterSelf(settings = new(workbook.Name.Namespace + "calcPr"));
        }

        settings.SetAttributeValue("fullCalcOnLoad", 1);
        settings.SetAttributeValue("calcCompleted", _sheet.HasRealResults ? 1 : 0);
    }

    private bool TrySet(List<CellChange> changes)
    {
        ILookup<long, CellChange> byLine = changes.ToLookup(change => change.Line);
        foreach ((int line, XElement row) in _root.Rows())
        {
            foreach (CellChange change in byLine[line])
            {
                XElement cell = CellIn(row, line, change.Column);
                if (cell.Child("f") is not null)
                {
                    return false;
                }

                Set(cell, change.Value);
            }
        }

        return true;
    }

    private XElement CellIn(XElement row, int line, int column)
    {
        (int nearest, XElement? before) = row.Cells().LastOrDefault(each => each.Column <= column);
        if (before is not null && nearest == column)
        {
            return before;
        }

        // A new header looks like the one beside it.
        XAttribute address = new("r", $"{Place.Letters(column + 1)}{line}");
        XElement added = new(row.Name.Namespace + "c", address, line == HeaderRow ? before?.Attribute("s") : null);
        (before is null ? row.AddFirst : (Action<object>)before.AddAfterSelf)(added);
        return added;
    }

    private void Set(XElement cell, Cell value)
    {
        XNamespace main = cell.Name.Namespace;
        cell.SetAttributeValue("t", value.Format is null ? "inlineStr" : null);
        if (value.Format is not { } format)
        {
            cell.ReplaceNodes(new XElement(main + "is", new XElement(main + "t", WorkbookWriter.Escaped(value.ToString()))));
            return;
        }

        cell.ReplaceNodes(new XElement(main + "v", value.Number - (format.IsDateOrTime ? _sheet.Package.DateOffset : 0)));

        // The planner's own format stays if it gives the number the same meaning.
        int style = (int?)cell.Attribute("s") ?? 0;
        CellFormat own = _sheet.Package.StyleAt(style).Format;
        bool fits = own.Spell(value.Number) == value.ToString() && (own.ShowsTime || !format.ShowsTime);
        cell.SetAttributeValue("s", fits ? style : StyleLike(style, format.Code));
    }

    private int StyleLike(int style, string code)
    {
        if (_addedStyles.TryGetValue((style, code), out int added))
        {
            return added;
        }

        XNamespace main = _styles.Name.Namespace;
        if (_styles.Child("numFmts") is not { } formats)
        {
            _styles.AddFirst(formats = new(main + "numFmts"));
        }

        int id = _styles.Descendants(main + "numFmt").Select(format => (int)format.Attribute("numFmtId")! + 1)
            .Append(FirstCustomFormat).Max();
        formats.AddCounted("numFmt", new XAttribute("numFmtId", id), new XAttribute("formatCode", code));

        // Of a style that is given in alternatives, only the plain one is kept, so that every program counts alike.
        XElement list = _styles.Child("cellXfs")!;
        list.ReplaceNodes(list.Descendants(main + "xf").Where(each => each.Parent!.Name.LocalName != "Choice").ToList());
        XElement copy = new(list.Elements().ElementAtOrDefault(style) ?? new(main + "xf"));
        copy.SetAttributeValue("numFmtId", id);
        copy.SetAttributeValue("applyNumberFormat", 1);
        return _addedStyles[(style, code)] = list.AddCounted("xf", copy.Attributes(), copy.Nodes());
    }
}
