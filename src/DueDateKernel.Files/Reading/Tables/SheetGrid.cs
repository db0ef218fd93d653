using CommunityToolkit.HighPerformance;
using ExcelDataReader;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The rows of one sheet of a workbook, with each value spelt as a text file would have it.</summary>
internal sealed class SheetGrid : Grid
{
    // Excel stores a time of day as a date at the very start of its calendar.
    private static readonly DateTime DayZero = new(1899, 12, 31);
    private static readonly DateTime DayZeroOnMac = new(1904, 1, 1);

    private readonly IExcelDataReader _reader;
    private readonly Place _file;
    private string?[] _cells = [];
    private int _row;

    public SheetGrid(ReadOnlyMemory<byte> workbook, Place file)
    {
        // The reader asks for Windows-1252 as it starts, though no .xlsx file needs it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _file = file;
        _reader = Workbook.Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(workbook.AsStream()), file);
    }

    /// <summary>What <see cref="FailedFormulas"/> found in the sheet that is to be read.</summary>
    public Dictionary<(int Row, int Column), string>? Failures { get; init; }

    public string Name => _reader.Name ?? "";

    public bool IsVisible => _reader.VisibleState is null or "visible";

    public override Place Place => _file with { Sheet = Name, Line = _row };

    public override int Width => _cells.Length;

    public override int MaxRows => _reader.RowCount;

    public override char? Separator => null;

    public override bool IsHidden => _reader.RowHeight == 0;

    public bool NextSheet()
    {
        _row = 0;
        return Workbook.Guarded(_reader.NextResult, _file);
    }

    public override bool HoldsNumber(int column) => column >= 0 && column < Width && _reader.GetValue(column) is double or int;

    public override void Dispose() => _reader.Dispose();

    protected override bool Advance()
    {
        if (_row++ == 0)
        {
            Limits.Check(
                (long)_reader.RowCount * _reader.FieldCount, Limits.SheetCells, "cells in this sheet", Place with { Line = 0 });
            _cells = new string[_reader.FieldCount];
        }

        Array.Clear(_cells);
        return Workbook.Guarded(_reader.Read, _file);
    }

    protected override ReadOnlySpan<char> Cell(int column) => _cells[column] ??= _reader.GetValue(column) switch
    {
        null => Failures?.GetValueOrDefault((_row, column)) ?? "",
        TimeSpan time => Clock(time),
        DateTime date when date.Date <= DayZero || date.Date == DayZeroOnMac => Clock(date.TimeOfDay),
        DateTime date =>
            date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Clock(TimeSpan time) =>
        (time < TimeSpan.Zero ? "-" : "") + Math.Abs((long)time.TotalHours)
            + time.ToString(@"\:mm\:ss\.FFF", CultureInfo.InvariantCulture).TrimEnd('.');
}
