namespace DueDateKernel.Files.Sheets;

/// <summary>A new value for a cell of a table that is written back.</summary>
/// <param name="Line">Its line or row, from 1.</param>
/// <param name="Column">Its column, from 0.</param>
/// <param name="Value">What it holds from now on.</param>
internal readonly record struct CellChange(long Line, int Column, Cell Value);
