using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Dates;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>
/// Reads the rows of a holiday list, and accounts for their other cells. A count of days and a mark of overtime are read. Any
/// other number, flag or word that could change the hours is a doubt, and its day stays closed, which is the safe side.
/// </summary>
internal sealed partial class HolidayList(ReadOptions options, CalendarChanges changes)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly List<(Place Place, string Text)> _doubts = [];
    private string[] _header = [];
    private HolidayRow[] _rows = [];

    [GeneratedRegex(@"\b(to|until|end|last|bis|ende)\b", AnyCase)]
    private static partial Regex LastDayHeader { get; }

    [GeneratedRegex(
        @"^((number|no\.?|anzahl) (of )?|calendar |kalender)?(days|tage|jours|d[ií]as|dagen|giorni)$|\(days\)$", AnyCase)]
    private static partial Regex DaysHeader { get; }

    [GeneratedRegex(@"^(id|no|nr|#|week|wk|kw|cw|woche|year|jahr|month|monat|weekday)\W*$", AnyCase)]
    private static partial Regex LabelHeader { get; }

    [GeneratedRegex(@"\b(open|work|arbeit|offen|geöffnet|öffnung|ouvert|overtime|überstunden|shift|schicht)", AnyCase)]
    private static partial Regex WorkHeader { get; }

    [GeneratedRegex(
        @"^(open|offen|geöffnet|ouvert|abierto|work(ing)?( ?day)?|arbeitstag)$"
        + @"|^(overtime|extra shift|überstunden|sonderschicht|zusatzschicht|heures sup|horas extra)",
        AnyCase)]
    private static partial Regex OpenMark { get; }

    [GeneratedRegex(
        @"\b(half|halb|demi|medi[oa]\b|mezza|halve|morning|afternoon|noon|(vor|nach)?mittag|matin|midi|short)"
        + @"|\b(early clos|overtime|überstunden)|½|^[ap]m$|"
        + @"\b[0-9]{1,2} ?([ap]m|h|hours?|std|stunden|uhr|days|tage|weeks?|wochen?)\b",
        AnyCase)]
    private static partial Regex OtherLength { get; }

    [GeneratedRegex("^(x|y|yes|true|j|ja|wahr|oui|s[ií]|✓|✔)$", AnyCase)]
    private static partial Regex Flag { get; }

    public void Read(List<HolidayRow> rows)
    {
        // Words above the first date are a title or a header.
        HolidayRow[] headings = [.. rows.TakeWhile(row => row.HasOnlyWords)];
        (_header, _rows) = (headings.LastOrDefault()?.Cells ?? [], [.. rows.Skip(headings.Length)]);
        bool hasLastDays = headings.Any(row => row.Cells.Any(LastDayHeader.IsMatch));
        bool[] isLabel = [.. Enumerable.Range(0, rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max()).Select(IsLabel)];
        DateReader reader = new(options.DateOrder, _rows.SelectMany(row => row.Dates));
        foreach (HolidayRow row in _rows)
        {
            try
            {
                row.Read(hasLastDays, reader).ForEach(time => Take(row, time, isLabel));
            }
            catch (InputException error)
            {
                throw error.At(row.Place);
            }
        }

        if (_doubts is [var (place, text), ..])
        {
            string more = _doubts.Count > 1 ? $" The list has {_doubts.Count - 1} more like it." : "";
            options.Doubts.Raise(
                WarningCode.UnreadHolidayColumn, place, $"{text}{more} If that is right, add --accept unread-holiday-column.");
        }
    }

    private static bool SpansWeekend(DateOnly first, int days) => first.DayOfWeek == 0 || (int)first.DayOfWeek + days > 6;

    private string HeaderOf(int column) => _header.ElementAtOrDefault(column) ?? "";

    // Numbers that only count the rows, and a flag that every row has, say nothing about any one day.
    private bool IsLabel(int column)
    {
        string[] cells = [.. _rows.Select(row => row.Cells.ElementAtOrDefault(column) ?? "")];
        string header = HeaderOf(column);
        bool countsRows = int.TryParse(cells.FirstOrDefault(), out int first)
            && cells.Index().All(cell => cell.Item == $"{first + cell.Index}");
        bool isAllAlike = cells.All(Flag.IsMatch) || cells.All(cell => cell == "1");
        return LabelHeader.IsMatch(header) || (cells.Length > 1 && !DaysHeader.IsMatch(header) && !OtherLength.IsMatch(header)
            && ((countsRows && column == 0) || isAllAlike));
    }

    private void Take(HolidayRow row, Stretch time, bool[] isLabel)
    {
        (int Index, string Item)[] cells = [.. row.Cells.Index().Where(cell => !isLabel[cell.Index])];
        bool isOpen = cells.Any(cell => OpenMark.IsMatch(Words(cell.Item))
            || ((Flag.IsMatch(cell.Item) || cell.Item == "1") && OpenMark.IsMatch(HeaderOf(cell.Index))));
        (DateOnly first, DateOnly last) = (DateOnly.FromDateTime(time.From.DateTime), DateOnly.FromDateTime(time.To.DateTime));
        string? doubt = null;
        if (time.Days is null && isOpen)
        {
            changes.Open.Add(time);
            return;
        }

        if (isOpen)
        {
            doubt = $"{time} is marked as open but has no hours, so it stays closed. Write '{first:O} 08:00-12:00, open'.";
        }
        else if (time.Days is null && row.ColumnsWithTimes.Select(HeaderOf).Any(WorkHeader.IsMatch))
        {
            doubt = $"The hours of {first:O} may be those that are worked, so the whole day is closed. "
                + "List the closed hours under 'From' and 'To', or mark extra hours with 'open'.";
            time = new(first, last);
        }
        else if (time.Days is not null)
        {
            foreach ((int column, string cell) in cells)
            {
                doubt = Account(HeaderOf(column), cell, first, ref last) ?? doubt;
            }

            time = new(first, last);
        }

        changes.Closed.Add(time);

        // A count that is not read could reach far, but hardly over a year.
        bool isPast = options.Calendar.Start is { } start && last.AddYears(1) < DateOnly.FromDateTime(start.DateTime);
        _doubts.AddRange(doubt is null || isPast ? [] : [(row.Place, doubt)]);
    }

    private static string Words(string cell) =>
        string.Concat(cell.Where(letter => letter == ' ' || char.IsLetter(letter))).Trim();

    // Reads a cell beside whole days, or says why that is in doubt.
    private static string? Account(string header, string cell, DateOnly first, ref DateOnly last)
    {
        if (DaysHeader.IsMatch(header) && int.TryParse(cell, out int days) && days is >= 0 and <= 366)
        {
            bool extends = first == last && days > 1;
            last = extends ? first.AddDays(days - 1) : last;
            return extends && SpansWeekend(first, days)
                ? $"Its {days} days are counted with the weekend, up to {last:O}. For working days, write a range with '..'."
                : null;
        }

        bool isAmount =
            HolidayRow.Number.IsMatch(cell) && cell.Any(digit => digit is > '0' and <= '9') && cell != $"{first.Year}";
        return isAmount || Flag.IsMatch(cell) || OtherLength.IsMatch(cell)
            ? $"{Quote(Printable(cell))}{(header == "" ? "" : $" under {Quote(header)}")} is not read, so "
                + $"{new DayRange(first, last)} is closed in full, and no more. For other times write "
                + $"'{first:O}..{first.AddDays(2):O}', '{first:O} 12:00-16:00' or '{first:O} 08:00-12:00, open'."
            : null;
    }

    private static string Printable(string cell) => string.Concat(cell.Where(letter => !char.IsControl(letter))).Trim();
}
