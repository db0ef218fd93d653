using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>The calendar weeks in a column of dates. A due week ends on its last day, and a release is on its first.</summary>
internal sealed partial class WeekColumn(Table table, Column column, RowNotices notices)
{
    private bool? _showsWeeks;
    private bool _hasDoubted;

    /// <summary>Whether a cell that is no day is a week. A plain number is ruled out without a search.</summary>
    public bool Holds(ReadOnlySpan<char> text) => column.HoldsWeeks
        ? Weeks.IsBare(text) || Weeks.IsNamed(text)
        : (text.ContainsAnyExceptInRange(',', '9') || text.ContainsAny('-', '/')) && (Weeks.IsNamed(text) || IsWeekOfYear(text));

    public DateOnly Read(Grid row, string text, DateOnly start)
    {
        DateOnly day = Weeks.Day(text, start, isLast: column.Kind == ValueKind.Deadline);
        if (!notices.Counted("week"))
        {
            notices.Add("week", row.PlaceOf(column.Index), $"{Quote(text)} is read as a calendar week, and so as {(When)day}");
        }

        if (!_hasDoubted && text.Length <= 2 && Weeks.Day(text, start, isLast: true) < start)
        {
            _hasDoubted = true;
            table.Options.Doubts.Raise(
                WarningCode.NumberAmongDates,
                row.Place,
                $"{Quote(text)} is read as a calendar week, which is past. If it counts from the start, head the column with "
                + "(weeks); if not, pass --accept number-among-dates.");
        }

        return day;
    }

    [GeneratedRegex(@"^([0-9]{1,2}[-/]20[0-9]{2}|20[0-9]{2}[-/][0-9]{1,2})\z")]
    private static partial Regex OfYear { get; }

    // 10/2027 is a week only if another cell, such as 14/2027, can be no month.
    private bool IsWeekOfYear(ReadOnlySpan<char> text)
    {
        if (!OfYear.IsMatch(text) || !table.ExpectsDates(column))
        {
            return false;
        }

        _showsWeeks ??= table.AllCells(column).Any(cell => OfYear.IsMatch(cell) && Weeks.IsBeyondMonths(cell));
        return _showsWeeks.Value && Weeks.IsBare(text) ? true : throw new InputException(
            Fault.Ambiguous,
            $"{Quote(text)} may be a week or a month. For weeks, write them as 2027-W10 or put 'week' in the header. "
            + "For a month, give a day.");
    }
}
