using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges an unread column of dates. They may be promises, releases, or the days on which rows were finished.</summary>
internal static class DateDoubts
{
    public static Verdict? On(Contents contents)
    {
        (Table table, string header) = (contents.Table, contents.Header);
        When? start = table.Options.Calendar.Start;
        bool holdsWeeks = Weeks.InHeader.IsMatch(header) && !ColumnNames.IsRate(contents.Column)
            && contents.IsMostly(text => Weeks.IsBare(text));

        // S12 and 46552 are as likely to be the numbers of parts.
        bool IsDate(string text) => DateText.LatestDay(text, start) is not null
            || (!contents.IsLabelled && (Weeks.IsNamed(text) || (text.Length > 6 && Weeks.IsBare(text)) || IsDayNumber(text, start)));

        if (!holdsWeeks && !contents.IsMostly(IsDate))
        {
            return null;
        }

        if (Array.Find(table.Header.Used, used => used.Kind.MayBeDate() && Repeats(contents, used)) is { } same)
        {
            return new($"the same dates as {InputException.Quote(same.Header)}");
        }

        bool arePast = contents.Cells.Values.Distinct().All(text => DateWords.IsNone(text) || IsPast(text, start, orToday: true));
        if (arePast && !contents.HasGaps)
        {
            return new("dates up to the start, in every row");
        }

        string finished = arePast ? $"If they mark finished rows, pass --where \"{header}=\"; if they" : "If they";
        string Choice(JobField field) => $"--column \"{field.Name()}={header}\""
            + (table.Header[field] is { Formula: null } now && contents.HasGaps ? $" --column \"{field.Name()}={now.Header}\"" : "");

        return contents.Doubt(
            WarningCode.UnreadDates,
            holdsWeeks ? "weeks" : "dates",
            $"{finished} are the promises, pass {Choice(JobField.Due)}; if work must wait for them, {Choice(JobField.Release)}");
    }

    /// <summary>Whether a text is a date before the start, however it is read.</summary>
    public static bool IsPast(string text, When? start, bool orToday = false) =>
        start is { } from && DateText.LatestDay(text, start) is { } day
        && day.DayNumber < DateOnly.FromDateTime(from.DateTime).DayNumber + (orToday ? 1 : 0);

    private static bool Repeats(Contents contents, Column used) =>
        used.Formula is null && contents.Cells.All(cell => contents.Of(used).GetValueOrDefault(cell.Key) == cell.Value);

    private static bool IsDayNumber(string text, When? start) => start is { } from && DateColumn.DayNumber(text, from) is not null;
}
