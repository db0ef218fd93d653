using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets;

/// <summary>
/// Copies a workbook with some cells of one column set. Its formulas, its looks and its other sheets stay as they are.
/// </summary>
internal sealed class XlsxEditor
{
    private const int FirstCustomFormat = 164;

    private readonly XlsxSheet _sheet;
    private readonly int _column;
    private readonly Dictionary<string, XElement> _parts = [];
    private readonly Dictionary<(int Style, string Code), int> _addedStyles = [];
    private readonly XElement _root;
    private readonly XNamespace _main;

    private XlsxEditor(XlsxSheet sheet, int column)
    {
        (_sheet, _column) = (sheet, column);
        _root = Part(sheet.Path);
        _main = _root.Name.Namespace;
    }

    private XlsxPackage Package => _sheet.Package;

    /// <summary>Writes nothing if a cell to be set is merged or has a formula, since other parts depend on those.</summary>
    public static bool TryWrite(Stream stream, XlsxSheet sheet, int column, List<(long Line, Cell Cell)> changes, Place file)
    {
        Dictionary<long, Cell> byLine = changes.ToDictionary();
        bool isMerged = sheet.Merges.Any(merge => merge.Column == column && byLine.ContainsKey(merge.FirstRow));
        XlsxEditor editor = Workbook.Guarded(() => new XlsxEditor(sheet, column), file);
        bool isDone = !isMerged && Workbook.Guarded(() => editor.TrySet(byLine), file);
        if (isDone)
        {
            editor.Save(stream, file);
        }

        return isDone;
    }

    private static byte[] Unpacked(ZipArchiveEntry entry)
    {
        using Stream source = entry.Open();
        byte[] bytes = new byte[entry.Length];
        source.ReadExactly(bytes);
        return bytes;
    }

    private XElement Part(string path)
    {
        if (!_parts.TryGetValue(path, out XElement? root))
        {
            using XmlReader xml = Package.Open(path) ?? XmlReader.Create(new StringReader("<absent/>"));
            _parts[path] = root = XElement.Load(xml);
        }

        return root;
    }

    private bool TrySet(Dictionary<long, Cell> changes)
    {
        int line = 0;
        foreach (XElement row in _root.Elements(_main + "sheetData").Elements(_main + "row"))
        {
            line = (int?)row.Attribute("r") ?? line + 1;
            if (changes.TryGetValue(line, out Cell value))
            {
                XElement cell = CellIn(row, line);
                if (cell.Element(_main + "f") is not null || Part(Package.StylesPath).Element(_main + "cellXfs") is null)
                {
                    return false;
                }

                Set(cell, value);
            }
        }

        // Both only state the extent of the cells, and may be left out.
        _root.Elements(_main + "dimension").Remove();
        _root.Elements(_main + "sheetData").Elements().Attributes("spans").Remove();
        ColumnWidths.Widen(_root, _column, changes.Values.Select(cell => cell.ToString().Length).DefaultIfEmpty().Max() + 2);
        Part(Package.WorkbookPath).Element(_main + "calcPr")?.SetAttributeValue("fullCalcOnLoad", 1);
        return true;
    }

    private XElement CellIn(XElement row, int line)
    {
        (XElement? before, int column) = (null, -1);
        foreach (XElement cell in row.Elements(_main + "c"))
        {
            column = cell.Attribute("r") is { } address ? XlsxSheet.Address(address.Value).Column : column + 1;
            if (column == _column)
            {
                return cell;
            }

            before = column < _column ? cell : before;
        }

        XElement added = new(_main + "c", new XAttribute("r", $"{Place.Letters(_column + 1)}{line}"));
        (before is null ? row.AddFirst : (Action<object>)before.AddAfterSelf)(added);
        return added;
    }

    private void Set(XElement cell, Cell value)
    {
        cell.SetAttributeValue("t", value.Format is null ? "inlineStr" : null);
        if (value.Format is not { } format)
        {
            cell.ReplaceNodes(new XElement(_main + "is", new XElement(_main + "t", value.Text)));
            return;
        }

        cell.ReplaceNodes(new XElement(_main + "v", value.Number - (format.IsDateOrTime ? Package.DateOffset : 0)));

        // The planner's own format stays if it gives the number the same meaning.
        int style = (int?)cell.Attribute("s") ?? 0;
        CellFormat own = Package.Formats.ElementAtOrDefault(style) ?? CellFormat.General;
        bool fits = own.Spell(value.Number) == value.ToString() && (own.ShowsTime || !format.ShowsTime);
        cell.SetAttributeValue("s", fits ? style : StyleLike(style, format.Code));
    }

    private int StyleLike(int style, string code)
    {
        if (_addedStyles.TryGetValue((style, code), out int added))
        {
            return added;
        }

        XElement styles = Part(Package.StylesPath);
        if (styles.Element(_main + "numFmts") is not { } formats)
        {
            styles.AddFirst(formats = new(_main + "numFmts"));
        }

        int id = styles.Descendants(_main + "numFmt").Select(format => (int)format.Attribute("numFmtId")! + 1)
            .Append(FirstCustomFormat).Max();
        Append(formats, new(_main + "numFmt", new XAttribute("numFmtId", id), new XAttribute("formatCode", code)));
        XElement list = styles.Element(_main + "cellXfs")!;
        XElement copy = new(list.Elements().ElementAtOrDefault(style) ?? new(_main + "xf"));
        copy.SetAttributeValue("numFmtId", id);
        copy.SetAttributeValue("applyNumberFormat", 1);
        return _addedStyles[(style, code)] = Append(list, copy);

        static int Append(XElement list, XElement item)
        {
            list.Add(item);
            list.SetAttributeValue("count", list.Elements().Count());
            return list.Elements().Count() - 1;
        }
    }

    private void Save(Stream stream, Place file)
    {
        Dictionary<ZipArchiveEntry, XElement> edited =
            _parts.Where(part => Package.Part(part.Key) is not null)
                .ToDictionary(part => Package.Part(part.Key)!, part => part.Value);
        using ZipArchive copy = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ZipArchiveEntry entry in Package.Archive.Entries)
        {
            using Stream target = copy.CreateEntry(entry.FullName).Open();
            if (edited.TryGetValue(entry, out XElement? root))
            {
                using XmlWriter xml = XmlWriter.Create(
                    target,
                    new() { Encoding = new UTF8Encoding(), CheckCharacters = false, NewLineHandling = NewLineHandling.Entitize });
                root.Save(xml);
            }
            else
            {
                target.Write(Workbook.Guarded(() => Unpacked(entry), file));
            }
        }
    }
}
