using System.IO.Compression;
using System.Xml;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>
/// The parts of an .xlsx file that its sheets share. Elements are known by their local names, which are the same in strict and
/// in transitional OOXML. Parts that hold no cells are never opened, so a fault in one of them does not matter.
/// </summary>
internal sealed class XlsxPackage
{
    private const int DaysFrom1900To1904 = 1462;

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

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
        Formats = ReadFormats();
        Strings = [.. Elements(PathOf("sharedStrings")).Where(xml => xml.LocalName == "si").Select(ReadRichText)];
    }

    public ZipArchive Archive { get; }

    public List<Sheet> Sheets { get; } = [];

    public List<string> Strings { get; }

    public string WorkbookPath { get; }

    public string StylesPath { get; }

    /// <summary>The number format of each cell style.</summary>
    public List<CellFormat> Formats { get; }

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

        return XmlConvert.DecodeName(joined?.ToString() ?? first ?? "");
    }

    public ZipArchiveEntry? Part(string path) => _parts.GetValueOrDefault(path);

    public XmlReader? Open(string path) => Part(path) is { } part
        ? XmlReader.Create(part.Open(), new() { CloseInput = true, IgnoreComments = true, CheckCharacters = false })
        : null;

    /// <summary>Stops the reader at the start of each element of a part. A part that is absent has none.</summary>
    public IEnumerable<XmlReader> Elements(string path)
    {
        using XmlReader? xml = Open(path);
        while (xml?.Read() == true)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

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
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string Resolved(string target) =>
            target.StartsWith('/') ? target[1..]
            : target.StartsWith("../", StringComparison.Ordinal) ? target[3..]
            : folder + target.Replace("./", "");

        return
        [
            .. from xml in Elements($"{folder}_rels/{part[folder.Length..]}.rels")
               where xml.LocalName == "Relationship"
               select new Link(xml["Id"], xml["Type"]?.Split('/')[^1], Resolved((xml["Target"] ?? "").Replace('\\', '/'))),
        ];
    }

    private void ReadWorkbook(string path, List<Link> links)
    {
        ILookup<string?, Link> linksById = links.ToLookup(link => link.Id);
        foreach (XmlReader xml in Elements(path))
        {
            DateOffset = xml.LocalName == "workbookPr" && IsOn(xml["date1904"]) ? DaysFrom1900To1904 : DateOffset;
            AsksForCalculation |= xml.LocalName == "calcPr" && (IsOn(xml["fullCalcOnLoad"]) || IsOn(xml["forceFullCalc"]));
            if (xml.LocalName == "sheet")
            {
                (string name, bool isVisible) = (XmlConvert.DecodeName(xml["name"] ?? ""), xml["state"] is null or "visible");
                Sheets.Add(new XlsxSheet(this, linksById[RelationOf(xml)].FirstOrDefault()?.Path ?? "", name, isVisible));
            }
        }
    }

    private List<CellFormat> ReadFormats()
    {
        (Dictionary<int, CellFormat> byId, List<CellFormat> styles, string list) = ([], [], "");
        foreach (XmlReader xml in Elements(StylesPath))
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            if ((list, xml.LocalName) is ("numFmts", "numFmt") or ("cellXfs", "xf"))
            {
                int id = XmlConvert.ToInt32(xml["numFmtId"] ?? "0");
                if (list == "numFmts")
                {
                    byId[id] = new(xml["formatCode"] ?? "");
                }
                else
                {
                    styles.Add(byId.GetValueOrDefault(id) ?? (byId[id] = CellFormat.BuiltIn(id)));
                }
            }
        }

        return styles;
    }

    private sealed record Link(string? Id, string? Type, string Path);
}
