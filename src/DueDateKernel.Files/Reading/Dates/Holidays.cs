using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Calendars;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>Reads closed days and other hours from an iCalendar file, or from a list in a text file or a workbook.</summary>
internal static partial class Holidays
{
    /// <summary>The settings that the file adds to a request.</summary>
    public static IEnumerable<StatedSetting> Settings(InputFile file, ReadOptions options)
    {
        CalendarChanges changes = ChangesIn(file, options);
        return
        [
            .. new[] { (Id: Setting.Closed, Items: changes.Closed), (Id: Setting.Open, Items: changes.Open) }
                .Where(list => list.Items.Count > 0)
                .Select(list => new StatedSetting(list.Id, string.Join(',', list.Items), file.Place)),
        ];
    }

    private static CalendarChanges ChangesIn(InputFile file, ReadOptions options)
    {
        CalendarChanges changes = new();
        if (!file.IsWorkbook && Ascii.EqualsIgnoreCase(file.PeekLine(), "BEGIN:VCALENDAR"u8))
        {
            new CalendarEvents(file.Place, options, changes).Read(file);
        }
        else
        {
            new HolidayList(options, changes).Read(
            [
                .. (file.IsWorkbook ? RowsOfSheets(file) : Lines(file))
                    .Where(row => row.Text.Trim().Trim(',', ';') is not ("" or ['#', ..]))
                    .Select(row => new HolidayRow(row.Text, row.Place)),
            ]);
        }

        return changes.IsEmpty
            ? throw new InputException(
                Fault.MissingValue, "It has no closed days. List dates such as 2027-03-29, or all-day events.", file.Place)
            : changes;
    }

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
                yield return (line.Trim(' '), file.Place with { Line = index + 1 });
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
}
