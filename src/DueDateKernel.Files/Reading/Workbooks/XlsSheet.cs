using CommunityToolkit.HighPerformance;
using DueDateKernel.Files.Sheets;
using ExcelDataReader;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>A sheet of a binary .xls workbook, which ExcelDataReader parses.</summary>
internal sealed class XlsSheet(ReadOnlyMemory<byte> workbook, int index, IExcelDataReader head)
    : Sheet(head.Name ?? "", head.VisibleState is null or "visible")
{
    private const int MaxRows = 1 << 16;
    private const int MaxColumns = 1 << 8;

    public override int RowCount { get; } = head.RowCount <= MaxRows && head.FieldCount <= MaxColumns
        ? head.RowCount
        : throw new InvalidDataException("A sheet is larger than the format allows.");

    public override IReadOnlyList<Area> Merges { get; } =
        [.. (head.MergeCells ?? []).Select(at => new Area(at.FromRow + 1, at.ToRow + 1, at.FromColumn, at.ToColumn))];

    public override bool HidesErrors => true;

    public static List<Sheet> AllOf(ReadOnlyMemory<byte> workbook)
    {
        // The library asks for the code pages by number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(workbook.AsStream());
        List<Sheet> sheets = [];
        do
        {
            sheets.Add(new XlsSheet(workbook, sheets.Count, reader));
        }
        while (reader.NextResult());
        return sheets;
    }

    public override IEnumerable<SheetRow> Rows()
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(workbook.AsStream());
        for (int skipped = 0; skipped < index; skipped++)
        {
            reader.NextResult();
        }

        (Dictionary<int, CellFormat> formats, List<Cell> cells) = ([], []);
        for (int number = 1; reader.Read(); number++)
        {
            cells.Clear();
            for (int column = 0; column < reader.FieldCount; column++)
            {
                cells.Add(reader.GetValue(column) is { } value ? CellOf(value, FormatOf(reader, column, formats)) : default);
            }

            yield return new(number, cells, reader.RowHeight == 0);
        }
    }

    private static CellFormat FormatOf(IExcelDataReader reader, int column, Dictionary<int, CellFormat> known)
    {
        int id = reader.GetNumberFormatIndex(column);
        return known.TryGetValue(id, out CellFormat? format)
            ? format
            : known[id] = CellFormat.BuiltIn(id) is { IsDateOrTime: true } builtIn
                ? builtIn
                : new(reader.GetNumberFormatString(column) ?? CellFormat.General.Code);
    }

    // The library has made dates of some numbers. They go back, so that one rule says what a number is.
    private static Cell CellOf(object value, CellFormat format) => value switch
    {
        double number => new Cell(number, format),
        int number => new Cell(number, format),
        TimeSpan time => new Cell(time.TotalDays, format),
        DateTime { Year: 1904 } early => new Cell((early - new DateTime(1904, 1, 1)).TotalDays, format),
        DateTime { Year: < 1904 } early => new Cell((early - new DateTime(1899, 12, 31)).TotalDays, format),
        DateTime date => new Cell(date.ToOADate(), format),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
