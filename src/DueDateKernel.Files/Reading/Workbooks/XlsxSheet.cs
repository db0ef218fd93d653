using System.Xml;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>
/// A sheet of an .xlsx workbook. A cell with an error, or with a formula never computed, is a text that says so.
/// </summary>
internal sealed class XlsxSheet(XlsxPackage package, string path, string name, bool isVisible) : Sheet(name, isVisible)
{
    private const int MaxColumns = 1 << 14;

    public XlsxPackage Package => package;

    public string Path => path;

    public override int RowCount => Whole.Rows;

    public override IReadOnlyList<Area> Merges => Whole.Merges;

    public override bool HasOutline => Whole.HasOutline;

    /// <summary>Whether its formulas' results were computed. A program that cannot compute writes 0 for all of them.</summary>
    public bool HasRealResults => !package.AsksForCalculation || Whole.HasResults;

    // Merges stand after the cells, so the sheet is gone through once before its rows are read.
    private Overview Whole => field ??= Survey();

    /// <summary>The row, from 1, and the column, from 0, of a reference such as <c>C2</c>.</summary>
    public static (int Row, int Column) Address(ReadOnlySpan<char> reference)
    {
        int column = 0;
        for (; reference is [char letter, ..] && char.IsAsciiLetter(letter) && column <= MaxColumns; reference = reference[1..])
        {
            column = (26 * column) + (letter % 32);
        }

        return column is > 0 and <= MaxColumns && int.TryParse(reference, CultureInfo.InvariantCulture, out int row)
            ? (row, column - 1)
            : throw new InvalidDataException("A cell has no valid address.");
    }

    public override IEnumerable<SheetRow> Rows()
    {
        (SheetRow row, int column, int struck) = (new(0, [], IsHidden: false), -1, 0);
        foreach (XmlReader xml in package.Elements(path))
        {
            if (xml is { LocalName: "row", Depth: 2 })
            {
                if (row.Number > 0)
                {
                    yield return row with { IsStruckOut = struck > 0 };
                }

                row.Cells.Clear();
                int number = xml["r"] is { } stated ? XmlConvert.ToInt32(stated) : row.Number + 1;
                bool isHidden = XlsxPackage.IsOn(xml["hidden"]) || xml["ht"] == "0";
                (row, column, struck) = (new(number, row.Cells, isHidden, XmlConvert.ToInt32(xml["outlineLevel"] ?? "0")), -1, 0);
            }
            else if (xml is { LocalName: "c", Depth: 3 })
            {
                column = xml["r"] is { } reference ? Address(reference).Column : column + 1;
                Content content = Content.Read(xml);
                if (CellOf(content) is { IsEmpty: false } cell)
                {
                    // A row is struck out if its first cell is, or most of them: not if an old date is, beside the new one.
                    int vote = package.StyleAt(content.Style).IsStruckOut ? 1 : -1;
                    struck += row.Cells.Count == 0 && vote > 0 ? MaxColumns : vote;
                    row.Cells.Put(column, cell);
                }
            }
        }

        if (row.Number > 0)
        {
            yield return row with { IsStruckOut = struck > 0 };
        }
    }

    // Strict workbooks write dates and times in ISO 8601, with as many decimals as a double has.
    private Cell IsoCell(string text, CellFormat format)
    {
        static double Number(string part) => double.Parse(part, CultureInfo.InvariantCulture);

        double? days = text is ['P', ..] ? XmlConvert.ToTimeSpan(text).TotalDays
            : text.TrimStart('T').TrimEnd('Z').Split(':') is [{ Length: <= 4 }, _, ..] clock
                ? clock.Select((part, place) => Number(part) / Math.Pow(60, place)).Sum() / 24
            : DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out DateTimeOffset date) ? Serial(date.DateTime, format)
            : null;
        return days is { } number ? new Cell(number, format.IsDateOrTime ? format : CellFormat.Date) : text;
    }

    // A length of time beyond a day is written as a date from the beginning of the workbook's calendar.
    private double Serial(DateTime date, CellFormat format)
    {
        double days = CellFormat.SerialOf(date);
        return days >= package.DateOffset && !format.IsDate(days - package.DateOffset) && format.IsDateOrTime
            ? days - package.DateOffset
            : days;
    }

    private Cell CellOf(Content cell)
    {
        CellFormat format = package.StyleAt(cell.Style).Format;
        return cell switch
        {
            { Type: "e" } => cell.Value is ['#', ..] ? cell.Value : "#VALUE!",
            { HasFormula: true } and ({ Value: null } or { Value: "", Type: not "str" }) => NumberText.NotComputed,
            { HasFormula: true } when !HasRealResults => NumberText.NotComputed,
            { Value: null or "" } or { Type: "str" or "inlineStr" } => cell.Value,
            { Type: "s" } => package.Strings[XmlConvert.ToInt32(cell.Value)],
            { Type: "b" } => XlsxPackage.IsOn(cell.Value) ? bool.TrueString : bool.FalseString,
            { Type: "d" } => IsoCell(cell.Value, format),
            _ => double.TryParse(cell.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? new Cell(format.IsDate(number) ? number + package.DateOffset : number, format)
                : cell.Value,
        };
    }

    private Overview Survey()
    {
        (int rows, List<Area> merges, bool isGrouped, bool hasResults) = (0, [], false, false);
        foreach (XmlReader xml in package.Elements(path))
        {
            if (xml.LocalName == "row")
            {
                (rows, isGrouped) = (rows + 1, isGrouped || xml["outlineLevel"] is not (null or "0"));
            }
            else if (xml.LocalName == "c" && package.AsksForCalculation && !hasResults)
            {
                hasResults = Content.Read(xml) is { HasFormula: true, Value: not (null or "" or "0" or "0.0") };
            }
            else if (xml.LocalName == "mergeCell" && xml["ref"] is { } merged && merged.Contains(':'))
            {
                merges.Add(Area.Parse(merged));
            }
        }

        return new(rows, merges, isGrouped, hasResults);
    }

    private sealed record Overview(int Rows, List<Area> Merges, bool HasOutline, bool HasResults);

    private readonly record struct Content(string? Type, int Style, bool HasFormula, string? Value)
    {
        public static Content Read(XmlReader xml)
        {
            Content cell = new(xml["t"], xml["s"] is { } style ? XmlConvert.ToInt32(style) : 0, HasFormula: false, null);
            for ((int depth, bool isOpen) = (xml.Depth, !xml.IsEmptyElement); isOpen && xml.Read() && xml.Depth > depth;)
            {
                cell = xml.NodeType != XmlNodeType.Element ? cell
                    : xml.LocalName == "f" ? cell with { HasFormula = true }
                    : xml.LocalName is "v" or "is" ? cell with { Value = XlsxPackage.ReadRichText(xml) }
                    : cell;
            }

            return cell;
        }
    }
}
