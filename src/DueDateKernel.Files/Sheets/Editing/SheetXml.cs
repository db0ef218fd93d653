using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets.Editing;

/// <summary>Finds things in the tree of a part. Strict and transitional workbooks differ in the namespace.</summary>
internal static class SheetXml
{
    public static XElement? Child(this XElement parent, string name) => parent.Element(parent.Name.Namespace + name);

    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements(parent.Name.Namespace + name) ?? [];

    /// <summary>The rows of a sheet with their numbers, which a file may leave out.</summary>
    public static IEnumerable<(int Line, XElement Row)> Rows(this XElement sheet)
    {
        int line = 0;
        foreach (XElement row in sheet.Child("sheetData").Children("row"))
        {
            yield return (line = (int?)row.Attribute("r") ?? line + 1, row);
        }
    }

    /// <summary>The cells of a row with their columns, which a file may leave out.</summary>
    public static IEnumerable<(int Column, XElement Cell)> Cells(this XElement row)
    {
        int column = -1;
        foreach (XElement cell in row.Children("c"))
        {
            column = cell.Attribute("r") is { } address ? XlsxSheet.Address(address.Value).Column : column + 1;
            yield return (column, cell);
        }
    }

    /// <summary>Adds an item to a list that states its count, and gives the item's index.</summary>
    public static int AddCounted(this XElement list, string name, params object[] content)
    {
        list.Add(new XElement(list.Name.Namespace + name, content));
        int count = list.Elements().Count();
        list.SetAttributeValue("count", count);
        return count - 1;
    }
}
