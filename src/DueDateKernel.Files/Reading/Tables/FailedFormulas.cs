using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Finds the cells of a sheet that hold an error such as <c>#REF!</c>, or a formula that was never computed. The workbook
/// library gives these as empty, which would pass for a default.
/// </summary>
internal static class FailedFormulas
{
    /// <summary>The text of each such cell, by its row from 1 and its column from 0.</summary>
    public static Dictionary<(int Row, int Column), string> Find(ZipArchive workbook, string sheet)
    {
        XElement declaration =
            Elements(workbook, "workbook.xml", "sheet").First(element => (string?)element.Attribute("name") == sheet);
        string id = declaration.Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        XElement link = Elements(workbook, "_rels/workbook.xml.rels", "Relationship")
            .First(element => (string?)element.Attribute("Id") == id);
        using XmlReader xml = Open(workbook, (string)link.Attribute("Target")!);
        Dictionary<(int, int), string> found = [];
        (int row, int column) = (0, -1);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (xml["r"] is { } number ? XmlConvert.ToInt32(number) : row + 1, -1);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml["r"]?.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, letter) => (26 * sum) + (letter % 32)) - 1
                    ?? column + 1;
                if (Failure(xml) is { } text)
                {
                    found[(row, column)] = text;
                }
            }
        }

        return found;
    }

    private static string? Failure(XmlReader cell)
    {
        (string? type, int depth, bool isEmpty) = (cell["t"], cell.Depth, cell.IsEmptyElement);
        (string? part, bool hasFormula, string? value) = (null, false, null);
        while (!isEmpty && cell.Read() && cell.Depth > depth)
        {
            part = cell.NodeType == XmlNodeType.Element ? cell.LocalName : part;
            hasFormula |= part == "f";
            value = cell.NodeType == XmlNodeType.Text && part != "f" ? (type == "e" ? cell.Value : "") : value;
        }

        return type == "e" ? value ?? "#VALUE!" : hasFormula && value is null && type != "str" ? "#NOT-COMPUTED!" : null;
    }

    private static IEnumerable<XElement> Elements(ZipArchive workbook, string part, string name)
    {
        using XmlReader xml = Open(workbook, part);
        return XElement.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
    }

    private static XmlReader Open(ZipArchive workbook, string part)
    {
        string path = part.StartsWith('/') ? part[1..] : "xl/" + part;
        ZipArchiveEntry entry =
            workbook.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));
        return XmlReader.Create(entry.Open(), new() { CloseInput = true });
    }
}
