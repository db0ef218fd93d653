using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>
/// The parts of an .xlsx file that its sheets share. Elements are known by their local names, which are the same in strict and
/// in transitional OOXML. Parts that hold no cells are never opened, so a fault in one of them does not matter.
/// </summary>
internal sealed partial class XlsxPackage
{
    private const int DaysFrom1900To1904 = 1462;

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<CellStyle> _styles;

    public XlsxPackage(ZipArchive archive)
    {
        Archive = archive;
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            _parts.TryAdd(entry.FullName.Replace('\\', '/').TrimStart('/'), entry);
        }

        string workbook = WorkbookPath = LinksOf("").Find(link => link.Type == "officeDocument")?.Path ?? "xl/workbook.xml";
        if (!_parts.ContainsKey(workbook) || workbook.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidDataException("It has no workbook.xml. Save an .ods, .xlsb or .numbers file as .xlsx or CSV.");
        }

        List<Link> links = LinksOf(workbook);
        string PathOf(string type) => links.Find(link => link.Type == type)?.Path ?? $"xl/{type}.xml";

        ReadWorkbook(workbook, links);
        StylesPath = PathOf("styles");
        _styles = ReadStyles();
        Strings = [.. Elements(PathOf("sharedStrings")).Where(xml => xml.LocalName == "si").Select(ReadRichText)];
    }

    public ZipArchive Archive { get; }

    public List<Sheet> Sheets { get; } = [];

    public List<string> Strings { get; }

    public string WorkbookPath { get; }

    public string StylesPath { get; }

    /// <summary>How much later than usual this workbook's calendar begins, in days.</summary>
    public int DateOffset { get; private set; }

    /// <summary>Whether the program that wrote the file left its formulas for the next one to compute.</summary>
    public bool AsksForCalculation { get; private set; }

    public static bool IsOn(string? flag) => flag is "1" or "true";

    /// <summary>The text of the element at which the reader stands, without the phonetic guides of Japanese.</summary>
    public static string ReadRichText(XmlReader xml)
    {
        (string? first, StringBuilder? joined, string part, bool isGuide) = (null, null, xml.LocalName, false);
        for ((int depth, bool isOpen) = (xml.Depth, !xml.IsEmptyElement); isOpen && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                part = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement ? xml.LocalName : "";
                isGuide = xml.Depth == depth + 1 ? part == "rPh" : isGuide;
            }
            else if (part is "t" or "v" && !isGuide)
            {
                joined = first is null ? null : (joined ?? new(first)).Append(xml.Value);
                first ??= xml.Value;
            }
        }

        return Unescaped(joined?.ToString() ?? first ?? "");
    }

    /// <summary>The part that lists what another part links to.</summary>
    public static string LinksPath(string part) => $"{part.Insert(part.LastIndexOf('/') + 1, "_rels/")}.rels";

    public CellStyle StyleAt(int index) =>
        (uint)index < _styles.Count ? _styles[index] : new(CellFormat.General, IsStruckOut: false);

    public IEnumerable<string> TablesOf(XlsxSheet sheet) =>
        LinksOf(sheet.Path).Where(link => link.Type == "table" && _parts.ContainsKey(link.Path)).Select(link => link.Path);

    public ZipArchiveEntry? Part(string path) => _parts.GetValueOrDefault(path);

    public XmlReader? Open(string path) => Part(path) is { } part
        ? XmlReader.Create(part.Open(), new() { CloseInput = true, IgnoreComments = true, CheckCharacters = false })
        : null;

    /// <summary>
    /// Stops the reader at the start of each element of a part. A part that is absent has none. Of alternatives, those for a
    /// program with some extension are passed over.
    /// </summary>
    public IEnumerable<XmlReader> Elements(string path)
    {
        using XmlReader? xml = Open(path);
        while (xml?.Read() == true)
        {
            while (xml is { NodeType: XmlNodeType.Element, LocalName: "Choice" })
            {
                xml.Skip();
            }

            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape { get; }

    private static string Unescaped(string text) =>
        text.Contains("_x", StringComparison.Ordinal) ? Escape.Replace(text, code => XmlConvert.DecodeName(code.Value)) : text;

    private static string? RelationOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
            {
                return sheet.Value;
            }
        }

        return null;
    }

    private List<Link> LinksOf(string part)
    {
        string Resolved(string target) => string.Join('/', target.Split('/').Aggregate(
            target.StartsWith('/') ? [] : part.Split('/').SkipLast(1),
            (path, step) => step switch { "" or "." => path, ".." => path.SkipLast(1), _ => path.Append(step) }));

        return
        [
            .. from xml in Elements(LinksPath(part))
               where xml.LocalName == "Relationship"
               select new Link(xml["Id"], xml["Type"]?.Split('/')[^1], Resolved((xml["Target"] ?? "").Replace('\\', '/'))),
        ];
    }

    private void ReadWorkbook(string path, List<Link> links)
    {
        ILookup<string?, Link> linksById = links.ToLookup(link => link.Id);
        bool computes = false;
        foreach (XmlReader xml in Elements(path))
        {
            DateOffset = xml.LocalName == "workbookPr" && IsOn(xml["date1904"]) ? DaysFrom1900To1904 : DateOffset;
            computes |= xml.LocalName == "fileVersion" && xml["appName"] == "Calc";
            AsksForCalculation |= xml.LocalName == "calcPr" && !computes && !IsOn(xml["calcCompleted"])
                && (IsOn(xml["fullCalcOnLoad"]) || IsOn(xml["forceFullCalc"]));
            if (xml.LocalName == "sheet")
            {
                (string name, bool isVisible) = (Unescaped(xml["name"] ?? ""), xml["state"] is null or "visible");
                Sheets.Add(new XlsxSheet(this, linksById[RelationOf(xml)].FirstOrDefault()?.Path ?? "", name, isVisible));
            }
        }
    }

    private List<CellStyle> ReadStyles()
    {
        (Dictionary<int, CellFormat> byId, List<bool> struckFonts, List<CellStyle> styles, string list) = ([], [], [], "");
        foreach (XmlReader xml in Elements(StylesPath))
        {
            int Number(string attribute) => XmlConvert.ToInt32(xml[attribute] ?? "0");

            list = xml.Depth == 1 || xml.LocalName is "fonts" or "cellXfs" ? xml.LocalName : list;
            switch (list, xml.LocalName)
            {
                case ("numFmts", "numFmt"):
                    byId[Number("numFmtId")] = new(xml["formatCode"] ?? "");
                    break;
                case ("fonts", "font"):
                    struckFonts.Add(false);
                    break;
                case ("fonts", "strike") when struckFonts.Count > 0:
                    struckFonts[^1] = IsOn(xml["val"] ?? "1");
                    break;
                case ("cellXfs", "xf"):
                    int id = Number("numFmtId");
                    CellFormat format = byId.GetValueOrDefault(id) ?? (byId[id] = CellFormat.BuiltIn(id));
                    styles.Add(new(format, struckFonts.ElementAtOrDefault(Number("fontId"))));
                    break;
            }
        }

        return styles;
    }

    private sealed record Link(string? Id, string? Type, string Path);
}

/// <summary>What the look of a cell says about its value.</summary>
internal readonly record struct CellStyle(CellFormat Format, bool IsStruckOut);
