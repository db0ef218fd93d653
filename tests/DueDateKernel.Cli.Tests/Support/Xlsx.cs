using System.IO.Compression;
using System.Security;

namespace DueDateKernel.Cli.Tests.Support;

/// <summary>Writes small workbooks. A cell is a string, a number, null, or a <see cref="Raw"/>.</summary>
internal static class Xlsx
{
    private const string Main = """xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" """;
    private const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // Each format has the style of its own number. The built-in ones come first.
    private const int FirstCustom = 164;

    public static Raw TimeOfDay(double days) => Formatted(days, 20);

    public static Raw Elapsed(double days) => Formatted(days, 46);

    public static Raw Date(double serial) => Formatted(serial, 14);

    public static Raw Formatted(double number, int builtIn) =>
        new($"s='{builtIn}'", FormattableString.Invariant($"<v>{number}</v>"));

    public static Raw Formatted(double number, string code) => Formatted(number, 0) with { Attributes = "", Format = code };

    public static byte[] Of(params object[][] rows) => Of([new Sheet("Orders", rows)]);

    public static byte[] Of(Sheet[] sheets, string settings = "")
    {
        List<string> codes =
            [.. sheets.SelectMany(sheet => sheet.Rows).SelectMany(row => row).OfType<Raw>()
                .Select(raw => raw.Format).OfType<string>()];
        MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            void Add(string path, string xml)
            {
                using StreamWriter part = new(zip.CreateEntry("xl/" + path).Open());
                part.Write(xml);
            }

            string Each(Func<Sheet, int, string> xml) => string.Concat(sheets.Select((sheet, index) => xml(sheet, index + 1)));

            Add("workbook.xml", $"<workbook {Main} xmlns:r='{Relation}'>{settings}<sheets>"
                + Each((sheet, id) => $"<sheet name='{sheet.Name}' sheetId='{id}' state='{sheet.State}' r:id='r{id}'/>")
                + "</sheets></workbook>");
            Add("_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each((_, id) => $"<Relationship Id='r{id}' Type='{Relation}/worksheet' Target='worksheets/sheet{id}.xml'/>")
                + "</Relationships>");
            Add("styles.xml", $"<styleSheet {Main}><numFmts>"
                + string.Concat(codes.Select(
                    (code, at) => $"<numFmt numFmtId='{FirstCustom + at}' formatCode='{SecurityElement.Escape(code)}'/>"))
                + "</numFmts><cellXfs>"
                + string.Concat(Enumerable.Range(0, FirstCustom + codes.Count).Select(id => $"<xf numFmtId='{id}'/>"))
                + "</cellXfs></styleSheet>");
            foreach ((int index, Sheet sheet) in sheets.Index())
            {
                string rows = string.Concat(sheet.Rows.Select((row, at) => RowXml(row, at + 1, sheet, codes)));
                string merges = string.Concat(sheet.Merged.Split(' ').Select(range => $"<mergeCell ref='{range}'/>"));
                Add(
                    $"worksheets/sheet{index + 1}.xml",
                    $"<worksheet {Main}><sheetData>{rows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    private static string RowXml(object[] row, int number, Sheet sheet, List<string> codes) =>
        $"<row r='{number}' hidden='{(number == sheet.HiddenRow ? 1 : 0)}' "
        + $"outlineLevel='{sheet.Depths.ElementAtOrDefault(number - 1)}'>"
        + string.Concat(row.Select((cell, at) => CellXml(cell, $"{(char)('A' + at)}{number}", codes))) + "</row>";

    private static string CellXml(object cell, string place, List<string> codes) => cell switch
    {
        null => "",
        Raw { Format: { } code } raw => $"<c r='{place}' s='{FirstCustom + codes.IndexOf(code)}'>{raw.Content}</c>",
        Raw raw => $"<c r='{place}' {raw.Attributes}>{raw.Content}</c>",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => FormattableString.Invariant($"<c r='{place}'><v>{cell}</v></c>"),
    };

    public sealed record Raw(string Attributes, string Content, string Format = null);

    public sealed record Sheet(string Name, object[][] Rows, string State = "visible", int HiddenRow = 0, string Merged = "")
    {
        public int[] Depths { get; init; } = [];
    }
}
