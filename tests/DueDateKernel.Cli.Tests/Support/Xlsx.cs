using System.IO.Compression;
using System.Security;

namespace DueDateKernel.Cli.Tests.Support;

/// <summary>Writes small workbooks. A cell is a string, a number, null, or a <see cref="Raw"/>.</summary>
internal static class Xlsx
{
    private const string Main = """xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" """;
    private const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static Raw TimeOfDay(double days) => new("s='1'", FormattableString.Invariant($"<v>{days}</v>"));

    public static Raw Elapsed(double days) => TimeOfDay(days) with { Attributes = "s='2'" };

    public static Raw Date(double serial) => TimeOfDay(serial) with { Attributes = "s='3'" };

    public static byte[] Of(params object[][] rows) => Of([new Sheet("Orders", rows)]);

    public static byte[] Of(Sheet[] sheets)
    {
        MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            void Add(string path, string xml)
            {
                using StreamWriter part = new(zip.CreateEntry("xl/" + path).Open());
                part.Write(xml);
            }

            string Each(Func<Sheet, int, string> xml) => string.Concat(sheets.Select((sheet, index) => xml(sheet, index + 1)));

            Add("workbook.xml", $"<workbook {Main} xmlns:r='{Relation}'><sheets>"
                + Each((sheet, id) => $"<sheet name='{sheet.Name}' sheetId='{id}' state='{sheet.State}' r:id='r{id}'/>")
                + "</sheets></workbook>");
            Add("_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each((_, id) => $"<Relationship Id='r{id}' Type='{Relation}/worksheet' Target='worksheets/sheet{id}.xml'/>")
                + "</Relationships>");
            Add("styles.xml", $"<styleSheet {Main}><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='46'/><xf numFmtId='14'/></cellXfs></styleSheet>");
            foreach ((int index, Sheet sheet) in sheets.Index())
            {
                string rows = string.Concat(sheet.Rows.Select((row, at) => RowXml(row, at + 1, at + 1 == sheet.HiddenRow)));
                Add($"worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    private static string RowXml(object[] row, int number, bool hidden) =>
        $"<row r='{number}' hidden='{(hidden ? 1 : 0)}'>"
        + string.Concat(row.Select((cell, at) => CellXml(cell, $"{(char)('A' + at)}{number}"))) + "</row>";

    private static string CellXml(object cell, string place) => cell switch
    {
        null => "",
        Raw raw => $"<c r='{place}' {raw.Attributes}>{raw.Content}</c>",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => FormattableString.Invariant($"<c r='{place}'><v>{cell}</v></c>"),
    };

    public sealed record Raw(string Attributes, string Content);

    public sealed record Sheet(string Name, object[][] Rows, string State = "visible", int HiddenRow = 0);
}
