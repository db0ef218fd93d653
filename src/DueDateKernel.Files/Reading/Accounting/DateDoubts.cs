using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges an unread column of dates. They may be promises, releases, or the days on which rows were finished.</summary>
internal static class DateDoubts
{
    public static Judgement? On(Contents contents)
    {
        (Header header, When? start) = (contents.Table.Header, contents.Table.Options.Calendar.Start);
        bool holdsWeeks = Weeks.InHeader.IsMatch(contents.Header) && !ColumnNames.IsRate(contents.Column)
            && contents.IsMostly(text => Weeks.IsBare(text));

        // 24.03 is a day if every cell can be one, and else a price.
        bool holdsDays = !contents.IsLabelled && start is not null && contents.Values.TrueForAll(IsDayAndMonth);
        bool IsDate(string text) =>
            DateText.LatestDay(text, start) is not null || (!contents.IsLabelled && MayBeDate(text, start));

        if (!holdsWeeks && !holdsDays && !contents.IsMostly(IsDate))
        {
            return null;
        }

        if (Array.Find(header.Used, used => used.Kind.MayBeDate() && Repeats(contents, used)) is { } same)
        {
            return new($"the same dates as {InputException.Quote(same.Header)}");
        }

        bool arePast = contents.Cells.Values.Distinct().All(text => DateWords.IsNone(text) || IsPast(text, start, orToday: true));
        if (arePast && !contents.HasGaps)
        {
            return new("dates up to the start, in every row");
        }

        // Where it is empty, the column that is read now must still count.
        string Choice(JobField field) => string.Join(
            ' ',
            new[] { contents.Column, contents.HasGaps && header[field] is { Formula: null } now ? now : null }.OfType<Column>()
                .Select(column => $"--column \"{field.Name()}={column.Header}\""));

        string opening = arePast ? $"If they mark finished rows, pass --where \"{contents.Header}=\"; if they" : "If they";
        return contents.Doubt(
            WarningCode.UnreadDates,
            holdsWeeks ? "weeks" : "dates",
            $"{opening} are the promises, pass {Choice(JobField.Due)}; if work must wait for them, {Choice(JobField.Release)}");
    }

    /// <summary>Whether a text is a date before the start, however it is read.</summary>
    public static bool IsPast(string text, When? start, bool orToday = false) =>
        start is { } from && DateText.LatestDay(text, start) is { } day
        && day.DayNumber < DateOnly.FromDateTime(from.DateTime).DayNumber + (orToday ? 1 : 0);

    private static bool Repeats(Contents contents, Column used) =>
        used.Formula is null && contents.Cells.All(cell => contents.Of(used).GetValueOrDefault(cell.Key) == cell.Value);

    private static bool IsDayAndMonth(string text) =>
        text is [_, .., '.', _, _] && DateText.TryParse(text, out WrittenDate date) && date.Exists(DateOrder.Dmy);

    // W12, 10/2027 and 46552 are as likely to be the numbers of parts.
    private static bool MayBeDate(string text, When? start) => Weeks.IsNamed(text) || (text.Length > 6 && Weeks.IsBare(text))
        || (start is { } from && DateColumn.DayNumber(text, from) is not null);
}
