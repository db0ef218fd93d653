using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reading.Workbooks;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>
/// Reads closed days from an iCalendar file, or from a list in a text file or a workbook. A row of a list has a date, or a
/// first and a last one, and may have a name.
/// </summary>
internal static partial class Holidays
{
    public static List<DayRange> Read(InputFile file, ReadOptions options)
    {
        List<DayRange> days = !file.IsWorkbook && Ascii.EqualsIgnoreCase(file.PeekLine(), "BEGIN:VCALENDAR"u8)
            ? CalendarEvents.Read(Encoding.UTF8.GetString(file.ReadText().Span), file.Place, options)
            : ReadList([.. file.IsWorkbook ? RowsOfSheets(file) : Lines(file)], options);
        return days.Count > 0
            ? days
            : throw new InputException(
                Fault.MissingValue, "It has no closed days. List dates such as 2027-03-29, or all-day events.", file.Place);
    }

    // A date with its year: in numbers, or with the month's name.
    [GeneratedRegex(
        @"(?<![0-9])([0-9]{4}([-/.])[0-9]{1,2}\2[0-9]{1,2}|[0-9]{1,2}([-/.]) ?[0-9]{1,2}\3 ?([0-9]{4}|[0-9]{2})"
        + @"|[0-9]{1,2}(\.|st|nd|rd|th)?[-/ ]\p{L}{3,10}\.?[-/ ]([0-9]{4}|[0-9]{2})"
        + @"|\p{L}{3,10}\.? [0-9]{1,2}(st|nd|rd|th)?,? [0-9]{4})(?![0-9])([T ]00?:00(:00)?)?")]
    private static partial Regex Date { get; }

    [GeneratedRegex(@"^\s*(\.\.\.?|[-–—/…]|to|until|through|bis)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Through { get; }

    [GeneratedRegex(@"(?<!\p{L})(to|until|end|last|bis|ende)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex LastDayHeader { get; }

    // What is left of a date without a year, of a time, or of a range such as 24-31 Dec 2027.
    [GeneratedRegex(@"[0-9][-/.:][0-9]|[0-9]\.? ?([-–]|\.\.|to|bis) ?(\0|[0-9])|[0-9]\.? \p{L}{3,} ?([-–]|to|bis) ?\0|[0-9]{5}")]
    private static partial Regex Leftover { get; }

    [GeneratedRegex("""(^|[,;\t] *)"([^"]|"")*$""")]
    private static partial Regex UnclosedCell { get; }

    // A name in quotes may go on in the next line. One with a digit is read all the same, lest a stray quote hide a date.
    private static IEnumerable<(string Text, Place Place)> Lines(InputFile file)
    {
        string[] lines = Encoding.UTF8.GetString(file.ReadText().Span).ReplaceLineEndings("\n").Split('\n');
        bool isInQuotes = false;
        foreach ((int index, string line) in lines.Index())
        {
            if (!isInQuotes || line.Any(char.IsAsciiDigit))
            {
                yield return (line.Trim(), file.Place with { Line = index + 1 });
            }

            isInQuotes = isInQuotes ? int.IsEvenInteger(line.AsSpan().Count('"')) : UnclosedCell.IsMatch(line);
        }
    }

    private static IEnumerable<(string Text, Place Place)> RowsOfSheets(InputFile file)
    {
        foreach (Sheet sheet in Workbook.SheetsOf(file.ReadBytes(), file.Place).Where(sheet => sheet.IsVisible))
        {
            using SheetGrid grid = new(sheet, file.Place);
            while (grid.MoveNext())
            {
                yield return (string.Join('\t', grid.Cells()), grid.Place);
            }
        }
    }

    private static List<DayRange> ReadList(List<(string Text, Place Place)> rows, ReadOptions options)
    {
        rows.RemoveAll(row => row.Text.Trim(',', ';') is "" or ['#', ..]);
        DateReader reader =
            new(options.DateOrder, rows.SelectMany(row => Date.Matches(row.Text)).Select(date => date.Value));
        (List<DayRange> days, bool hasLastDays) = ([], false);
        foreach ((string text, Place place) in rows)
        {
            try
            {
                // Words above the first date are a title or a header.
                bool isHeading =
                    days.Count == 0 && !Date.IsMatch(text) && !Leftover.IsMatch(text) && !Header.LooksLikeNumber(text);
                hasLastDays |= isHeading && LastDayHeader.IsMatch(text);
                days.AddRange(isHeading ? [] : ReadRow(text, hasLastDays, reader));
            }
            catch (InputException error)
            {
                throw error.At(place);
            }
        }

        return days;
    }

    private static List<DayRange> ReadRow(string text, bool hasLastDays, DateReader reader)
    {
        MatchCollection dates = Date.Matches(text);
        if (dates.Count == 0 || Leftover.IsMatch(Date.Replace(text, "\0")))
        {
            throw NotADay(text);
        }

        (List<DayRange> days, int end) = ([], 0);
        foreach (Match date in dates)
        {
            DateOnly day = DateText.TryParse(date.ValueSpan, out WrittenDate written)
                ? DateOnly.FromDateTime(reader.Read(written, date.ValueSpan, default).DateTime)
                : throw NotADay(date.Value);
            if (days is [.., var run] && ((hasLastDays && dates.Count == 2) || Through.IsMatch(text.AsSpan(end..date.Index))))
            {
                days[^1] = day >= run.First
                    ? run with { Last = day }
                    : throw new InputException(Fault.InvalidValue, $"{Quote(text)} ends before it begins.");
            }
            else if (days.Count == 1 && dates.Count == 2 && day.DayNumber > days[0].Last.DayNumber + 1)
            {
                throw new InputException(
                    Fault.Ambiguous,
                    $"{Quote(text)} may be two days, or all the days between them. Give each a line, or join them with '..'.");
            }
            else
            {
                days.Add(day);
            }

            end = date.Index + date.Length;
        }

        return days;
    }

    private static InputException NotADay(string text) => new(
        Fault.InvalidValue, $"{Quote(text)} is not a whole day with its year, such as 2027-03-29 or 2027-12-24..2028-01-02.");
}
