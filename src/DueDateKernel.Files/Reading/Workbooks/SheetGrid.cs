using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>The rows of one sheet of a workbook, with each value spelt as a text file would have it.</summary>
internal sealed class SheetGrid : Grid
{
    private readonly Sheet _sheet;
    private readonly Place _place;
    private readonly IEnumerator<SheetRow> _rows;
    private readonly ILookup<int, Area> _mergesByRow;
    private readonly Dictionary<int, (int LastRow, Cell Value)> _mergedAbove = [];
    private SheetRow _row = new(0, [], IsHidden: false);
    private string?[] _texts = [];
    private long _cells;
    private int _lineAbove;

    public SheetGrid(Sheet sheet, Place file)
    {
        (_sheet, _place, _rows) = (sheet, file with { Sheet = sheet.Name }, sheet.Rows().GetEnumerator());
        _mergesByRow = Workbook.Guarded(() => sheet.Merges, file)
            .Where(merge => merge.LastRow > merge.FirstRow).ToLookup(merge => merge.FirstRow);
    }

    public override Place Place => _place with { Line = _row.Number };

    public override int MaxRows => _sheet.RowCount;

    public override char? Separator => null;

    public override Sheet Sheet => _sheet;

    public override bool IsHidden => _row.IsHidden;

    public override bool IsStruckOut => _row.IsStruckOut;

    public override int Depth => _row.Depth;

    protected override bool HasSkippedRows => _row.Number > _lineAbove + 1;

    public override Cell Stored(int column) => _row.Cells.ElementAtOrDefault(column);

    public override bool Advance()
    {
        if (!Workbook.Guarded(_rows.MoveNext, _place with { Sheet = null }))
        {
            return false;
        }

        (_lineAbove, _row) = (_row.Number, _rows.Current);
        FillMergedCells();
        Width = _row.Cells.Count;
        Limits.Check(_cells += Width, Limits.SheetCells, "cells in this sheet", _place);
        _texts = new string[Width];
        return true;
    }

    public override void Dispose() => _rows.Dispose();

    protected override ReadOnlySpan<char> Text(int column) => _texts[column] ??= _row.Cells[column].ToString();

    private void FillMergedCells()
    {
        // A row with no value of its own only makes the row above it taller.
        List<Cell> cells = _row.Cells;
        bool hasOwnValue = cells.Exists(cell => !cell.IsEmpty);
        foreach ((int column, (int lastRow, Cell value)) in _mergedAbove)
        {
            if (lastRow < _row.Number)
            {
                _mergedAbove.Remove(column);
            }
            else if (hasOwnValue)
            {
                cells.Put(column, value);
            }
        }

        foreach (Area merge in _mergesByRow[_row.Number])
        {
            _mergedAbove[merge.FirstColumn] = (merge.LastRow, Stored(merge.FirstColumn));
        }
    }
}
