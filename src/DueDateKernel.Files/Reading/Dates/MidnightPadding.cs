using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>Tells a due date at 00:00 from a date alone to which an export has added that time. They are a day apart.</summary>
internal sealed class MidnightPadding(Table table, Column column, RowNotices notices)
{
    private bool? _isAllMidnight;

    public static bool IsAllMidnight(Table table, Column column) =>
        table.Cells(column).All(text => !DateText.TryParse(text, out WrittenDate date) || date.Time?.Ticks is null or 0);

    // A workbook cannot tell a date alone from its midnight, and exporters put a format with a time on both.
    public bool IsIn(Grid grid)
    {
        // Jira's due dates have no time, and it exports them all with 12:00 AM.
        if (table.Header[ColumnRole.IssueKey] is not null && grid[column.Index].EndsWith("12:00 AM"))
        {
            if (!notices.Counted("midnight"))
            {
                notices.Add("midnight", grid.PlaceOf(column.Index), "Jira's 12:00 AM is read as the end of the day");
            }

            return true;
        }

        if (_isAllMidnight is null)
        {
            _isAllMidnight = IsAllMidnight(table, column);
            if (_isAllMidnight.Value)
            {
                string notice = $"Every time in {Quote(column.Header)} is 00:00, " + (grid.Sheet is null
                    ? "which is the beginning of the day. A date alone would be its end"
                    : "so these are read as dates alone, and mean the end of the day");
                notices.Add(notice, grid.PlaceOf(column.Index));
            }
        }

        return _isAllMidnight.Value && grid.Sheet is not null;
    }
}
