using System.Xml.Linq;

namespace DueDateKernel.Files.Sheets;

/// <summary>A date in too narrow a column shows as ####.</summary>
internal static class ColumnWidths
{
    /// <summary>Shows a column at least this wide. A sheet gives widths for ranges, so the column's range is cut up.</summary>
    public static void Widen(XElement sheet, int column, int width)
    {
        XNamespace main = sheet.Name.Namespace;
        if (sheet.Element(main + "cols") is not { } ranges)
        {
            sheet.Element(main + "sheetData")!.AddBeforeSelf(ranges = new(main + "cols"));
        }

        int number = column + 1;
        XElement? old = ranges.Elements().FirstOrDefault(range => From(range) <= number && number <= To(range));
        XElement own = Cut(old ?? new(main + "col"), number, number);
        own.SetAttributeValue("width", Math.Max(width, (double?)own.Attribute("width") ?? 0));
        own.SetAttributeValue("customWidth", 1);
        own.SetAttributeValue("hidden", null);
        XElement[] sides = old is null ? [] : [Cut(old, From(old), number - 1), Cut(old, number + 1, To(old))];
        ranges.ReplaceNodes(
            ranges.Elements().Where(range => range != old).Concat(sides).Append(own)
                .Where(range => From(range) <= To(range)).OrderBy(From).ToList());
    }

    private static int From(XElement range) => (int)range.Attribute("min")!;

    private static int To(XElement range) => (int)range.Attribute("max")!;

    private static XElement Cut(XElement range, int from, int to)
    {
        XElement part = new(range);
        part.SetAttributeValue("min", from);
        part.SetAttributeValue("max", to);
        return part;
    }
}
