using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Accounting;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Sheets;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>
/// The dates in one column of releases or due dates. What a cell such as <c>24.11</c> leaves open, the whole column settles.
/// </summary>
internal sealed partial class DateColumn(Table table, Column column, RowNotices notices)
{
    private readonly When? _start = table.Options.Calendar.Start;
    private readonly MidnightPadding _padding = new(table, column, notices);
    private readonly WeekColumn _weeks = new(table, column, notices);
    private readonly DateReader _reader = new(
        table.Options.DateOrder ?? OrderIn(column.Header),
        table.AllCells(column).Concat(
            table.Header.Used.Where(other => other != column && other.Kind.MayBeDate())
                .SelectMany(table.AllCells).Where(text => !MayBeNumber(text))));

    private bool? _shortOnesAreDates;
    private bool? _areDayNumbers;
    private bool _hasMetNumber;

    /// <summary>Whether a text is both a number and of the shape of a day and a month: <c>24.11</c> or <c>11/24</c>.</summary>
    public static bool MayBeNumber(ReadOnlySpan<char> text) => text.Length <= 5 && NumberOrDate.IsMatch(text);

    /// <summary>A date that has lost its format is the number of its day in a spreadsheet's calendar, such as 46447.</summary>
    public static double? DayNumber(ReadOnlySpan<char> text, When start)
    {
        const int DaysBefore = 2 * 365, DaysAfter = 10 * 365;
        return text is ['3' or '4' or '5', _, _, _, _] or ['3' or '4' or '5', _, _, _, _, '.' or ',', ..]
            && double.TryParse(text.ToString().Replace(',', '.'), CultureInfo.InvariantCulture, out double days)
            && days - start.DateTime.ToOADate() is > -DaysBefore and < DaysAfter
                ? days
                : null;
    }

    public static InputException NotADate(ReadOnlySpan<char> text) =>
        new(Fault.InvalidValue, $"{Quote(text)} is not a date such as 2027-06-14, 14 Jun 2027 14:30 or 2027-W24.");

    /// <summary>The date in the current row, or <see langword="null"/> if the cell is no date.</summary>
    public When? Read(Grid grid, ReadOnlySpan<char> text)
    {
        if (When.TryParse(text, out When when) || (DayNumber(text) is { } days && AreDayNumbers(grid, text)
            && When.TryParse(CellFormat.Date.Spell(days), out when)))
        {
            when = _start is null ? throw NeedsStart(text) : DateReader.Plausible(when, text);
        }
        else if (!(column.HoldsWeeks && Weeks.IsBare(text)) && Written(grid, text) is { } written)
        {
            when = _reader.Read(written, text, StartDay(text));
            if (!written.HasYear && !notices.Counted("year"))
            {
                notices.Add("year", grid.PlaceOf(column.Index), $"{Quote(text)} has no year, and is read as {when}");
            }
        }
        else if (_weeks.Holds(text))
        {
            when = _weeks.Read(grid, text.ToString(), StartDay(text));
        }
        else
        {
            RefuseUnlessAmount(text);
            DoubtNumber(grid, text);
            return null;
        }

        if (column.TimeOfDay is { } beside && when.IsDate && grid[beside] is [_, ..] clock)
        {
            return when.DateTime + (DateText.TimeOfDay(clock) ?? throw new InputException(
                Fault.InvalidValue, $"{Quote(clock)} is not a time of day such as 14:30.", grid.PlaceOf(beside)));
        }

        return column.Kind == ValueKind.Deadline && !when.IsDate && when.DateTime.TimeOfDay == default && _padding.IsIn(grid)
            ? DateOnly.FromDateTime(when.DateTime)
            : when;
    }

    [GeneratedRegex(@"^([0-9]{1,2}\.[0-9]{1,2}|[1-9][0-9]?/[1-9][0-9]?)\z")]
    private static partial Regex NumberOrDate { get; }

    [GeneratedRegex("(?<ymd>(yy|jj).?mm)|(?<dmy>(dd|tt)[-./]mm)|mm[-./]dd", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern { get; }

    // 270614, 14062027, and the month or week 06.2027.
    [GeneratedRegex(@"^([0-9]{6}|[0-9]{3,4}20[0-9]{2}|[0-9]{1,2}[.,]20[0-9]{2})\z")]
    private static partial Regex RunTogether { get; }

    [GeneratedRegex(@"^[0-9]{1,4}([-./][0-9]{1,4}){2} .*[0-9]|^[0-9]{4}-W?[0-9]{2}\z")]
    private static partial Regex AlmostDate { get; }

    // As in 'Due date (dd/mm/yyyy)'.
    private static DateOrder? OrderIn(string header) => Pattern.Match(header) is { Success: true } match
        ? match.Groups["ymd"].Success ? DateOrder.Ymd : match.Groups["dmy"].Success ? DateOrder.Dmy : DateOrder.Mdy
        : null;

    private DateOnly StartDay(ReadOnlySpan<char> text) => DateOnly.FromDateTime((_start ?? throw NeedsStart(text)).DateTime);

    private InputException NeedsStart(ReadOnlySpan<char> text)
    {
        string otherwise = MayBeNumber(text)
            ? $"If it is a number, put its unit in the header, as in {Quote(column.Header + " (days)")}."
            : $"--ignore-column {Quote(column.Header)} leaves the column out.";
        return new(Fault.MissingValue, $"{TimeScale.NeedsStart(text).Cause} {otherwise}");
    }

    // A release at 0 is the usual way to say that there is none.
    private void DoubtNumber(Grid grid, ReadOnlySpan<char> text)
    {
        if (_hasMetNumber || _start is null || column.Unit is not null || (text is "0" && column.Kind == ValueKind.Beginning)
            || !NumberSpelling.IsNumber(text))
        {
            return;
        }

        _hasMetNumber = true;
        IEnumerable<string> cells = table.Cells(column).Take(Survey.Enough);
        if (ColumnNames.SaysDate(column)
            || cells.Any(cell => DateText.LatestDay(cell, _start) is not null || Weeks.IsNamed(cell)))
        {
            table.Options.Doubts.Raise(
                WarningCode.NumberAmongDates,
                grid.Place,
                $"{Quote(text)} in {Quote(column.Header)} is read as working time from the start. If it is a day or a week, "
                + "write it as 2027-03-10 or W10; if not, put a unit in the header, or pass --accept number-among-dates.");
        }
    }

    private void RefuseUnlessAmount(ReadOnlySpan<char> text)
    {
        if (_start is null || text[0] == '#')
        {
            return;
        }

        if (!text.ContainsAnyInRange('0', '9') || column.HoldsWeeks || AlmostDate.IsMatch(text))
        {
            throw NotADate(text);
        }

        if (column.Unit is null && RunTogether.IsMatch(text) && ColumnNames.SaysDate(column))
        {
            throw new InputException(
                Fault.Ambiguous,
                $"{Quote(text)} may be a date or a number. Write a date as 2027-06-14, or put a number's unit in the header.");
        }
    }

    private WrittenDate? Written(Grid grid, ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange('0', '9'))
        {
            return _start is not null && text is ['2', '0', _, _, _, _, _, _] && column.Unit is null
                ? new((Number(text[..4]), Number(text[4..6]), Number(text[6..])), DateOrder.Ymd, null, null)
                : null;
        }

        if (MayBeNumber(text))
        {
            if (!(_shortOnesAreDates ??= AreDates(grid.PlaceOf(column.Index), text)))
            {
                return null;
            }

            if (text.EndsWith(".1") && _start is not null && grid.HoldsNumber(column.Index))
            {
                throw new InputException(
                    Fault.Ambiguous,
                    $"{Quote(text)} is stored as a number, so it may be January or October. Enter it as a date.");
            }
        }

        return DateText.TryParse(text, out WrittenDate date) ? date : null;

        static int Number(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);
    }

    // 10.25 is a far likelier number than date, so the month comes before a point only in a plan that has dates.
    private bool IsDayAndMonth(ReadOnlySpan<char> text) =>
        DateText.TryParse(text, out WrittenDate date)
        && date.Parts is ( >= 1 and <= 31 and int first, >= 1 and <= 31 and int second, _)
        && (second <= 12 || (first <= 12 && (_start is not null || text.Contains('/'))));

    private bool AreDates(Place place, ReadOnlySpan<char> first)
    {
        if (!table.ExpectsDates(column))
        {
            if (column.Unit is null && table.Cells(column).All(text => MayBeNumber(text) && IsDayAndMonth(text)))
            {
                string doubt =
                    $"{Quote(first)} is read as a number, but this whole column could be dates. If it is, pass --start";
                notices.Add(doubt, place);
            }

            return false;
        }

        (string? dayAndMonth, string? whole, string? fractional, bool isDistinct) = (null, null, null, false);
        foreach (string text in table.Cells(column))
        {
            bool isShort = MayBeNumber(text);
            if (isShort ? text.Contains('/') && IsDayAndMonth(text) : DateText.TryParse(text, out _))
            {
                return true;
            }

            if (isShort && IsDayAndMonth(text))
            {
                (dayAndMonth, isDistinct) = (dayAndMonth ?? text, isDistinct || text[^2] != '.');
            }
            else if (NumberSpelling.IsNumber(text))
            {
                (whole, fractional) = text.Contains('.') ? (whole, fractional ?? text) : (whole ?? text, fractional);
            }
        }

        // Whole numbers beside 4.5 make it a number, but not 24.11. Only a decimal such as 45.67 does that.
        string? number = fractional ?? (isDistinct ? null : whole);
        if (dayAndMonth is not null && number is not null)
        {
            string verdict = $"{Quote(dayAndMonth)} is read as a number and not as a date, like {Quote(number)} in its column";
            notices.Add(verdict, place with { Line = table.Header.Place.Line });
        }

        return dayAndMonth is not null && number is null;
    }

    private double? DayNumber(ReadOnlySpan<char> text) =>
        _areDayNumbers != false && _start is { } start && column.Unit is null ? DayNumber(text, start) : null;

    private bool AreDayNumbers(Grid grid, ReadOnlySpan<char> first)
    {
        if (_areDayNumbers is null)
        {
            _areDayNumbers = table.Cells(column).All(text => DayNumber(text) is not null || DateText.TryParse(text, out _)
                || DateWords.IsNone(text));
            if (_areDayNumbers.Value)
            {
                notices.Add(
                    $"{Quote(first)} is read as a date that has lost its format. If it is a number, put its unit in the header",
                    grid.PlaceOf(column.Index));
            }
        }

        return _areDayNumbers.Value;
    }
}
