using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Dates;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>One row of a holiday list, taken apart into its dates, its times of day and its other cells.</summary>
internal sealed partial class HolidayRow
{
    private const string DateMark = "\0", TimeMark = "\u0001";

    private readonly string _text;
    private readonly Match[] _dates;
    private readonly Match[] _times;

    public HolidayRow(string text, Place place)
    {
        (_text, Place, _dates) = (text, place, Date.Matches(text).ToArray());
        _times = Time.Matches(Date.Replace(text, date => new('\0', date.Length))).ToArray();
        string rest = Time.Replace(Date.Replace(text, DateMark), TimeMark).Replace($"T{TimeMark}", TimeMark);
        char separator = rest.Contains('\t') ? '\t' : rest.Contains(';') ? ';' : ',';
        string masked = Quoted.Replace(rest, cell => cell.Value.Replace(separator, separator == ',' ? '.' : ' '));
        Cells = [.. masked.Split(separator).Select(cell => cell.Trim().Trim('"').Trim())];
    }

    public Place Place { get; }

    /// <summary>The cells, with a control character in place of each date and time.</summary>
    public string[] Cells { get; }

    public IEnumerable<int> ColumnsWithTimes =>
        Enumerable.Range(0, Cells.Length).Where(column => Cells[column].Contains(TimeMark, StringComparison.Ordinal));

    public IEnumerable<string> Dates => _dates.Select(date => date.Value);

    /// <summary>Whether it could be a title or a header.</summary>
    public bool HasOnlyWords => _dates.Length == 0 && !Leftover.IsMatch(_text) && !Tables.Header.LooksLikeNumber(_text);

    [GeneratedRegex("^([0-9]{1,4}|[0-9]{0,2}[.,](0|5|25|75)0?|1/2)$")]
    public static partial Regex Number { get; }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted { get; }

    // A date with its year: in numbers, or with the month's name.
    [GeneratedRegex(
        @"(?<![0-9:])([0-9]{4}([-/.])[0-9]{1,2}\2[0-9]{1,2}|[0-9]{1,2}([-/.]) ?[0-9]{1,2}\3 ?([0-9]{4}|[0-9]{2})"
        + @"|[0-9]{1,2}(\.|st|nd|rd|th)?[-/ ]\p{L}{3,10}\.?[-/ ]([0-9]{4}|[0-9]{2})"
        + @"|\p{L}{3,10}\.? [0-9]{1,2}(st|nd|rd|th)?,? [0-9]{4})(?![0-9]|:[0-9])")]
    private static partial Regex Date { get; }

    // An hour without minutes counts only as one end of a range, such as 1pm-5pm.
    [GeneratedRegex(
        @"(?<![0-9:])([0-9]{1,2}(:[0-9]{2}){1,2}( ?[ap]m\b)?"
        + @"|[0-9]{1,2} ?[ap]m(?= ?[-–] ?[0-9:]+ ?[ap]m\b)|(?<=[0-9] ?[ap]m ?[-–] ?)[0-9]{1,2} ?[ap]m\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Time { get; }

    [GeneratedRegex(@"^([T ]?[0-9:]+( ?[ap]m)?)?\s*(\.\.\.?|[-–—/…]|to|until|through|bis)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Through { get; }

    [GeneratedRegex(@"\b((?<from>from|after|ab)|until|till|before|bis) $", RegexOptions.IgnoreCase)]
    private static partial Regex OneEnd { get; }

    // What is left of a date without a year, of a time, or of a range such as 24-31 Dec 2027.
    [GeneratedRegex(
        @"[0-9][-/.:][0-9]|[0-9]\.? ?([-–]|\.\.|to|bis) ?(\0|\u0001|[0-9])|[0-9]\.? \p{L}{3,} ?([-–]|to|bis) ?\0|[0-9]{5}")]
    private static partial Regex Leftover { get; }

    /// <summary>Its days, or its hours.</summary>
    /// <param name="hasLastDays">Whether the header says that a second date is the end of the first.</param>
    /// <param name="reader">The reader of all the list's dates.</param>
    public List<Stretch> Read(bool hasLastDays, DateReader reader)
    {
        if (_dates.Length == 0 || Leftover.IsMatch(string.Join(',', Cells.Where(cell => !Number.IsMatch(cell)))))
        {
            throw NotADay(_text);
        }

        TimeSpan[] times = [.. _times.Select(TimeOf)];
        bool hasHours = times.Any(time => time != default) && times is not [{ Ticks: 0 }, { TotalMinutes: >= 1439 }];
        List<DayRange> days = Days(hasLastDays || hasHours, reader);
        return !hasHours ? days.ConvertAll(run => new Stretch(run.First, run.Last))
            : days is [var only] ? [Hours(only, times)]
            : throw NotADay(_text);
    }

    private static InputException NotADay(string text) => new(
        Fault.InvalidValue,
        $"{Quote(text)} is not a whole day with its year, such as 2027-03-29 or 2027-12-24..2028-01-02, "
        + "or hours such as 2027-12-24 12:00-16:00.");

    private TimeSpan TimeOf(Match time) =>
        DateText.TryParse($"2000-01-01 {time.Value}", out WrittenDate written) && written.Time is { } read
            ? read
            : throw NotADay(_text);

    private List<DayRange> Days(bool hasLastDays, DateReader reader)
    {
        (List<DayRange> days, int end) = ([], 0);
        foreach (Match date in _dates)
        {
            DateOnly day = DateText.TryParse(date.ValueSpan, out WrittenDate written)
                ? DateOnly.FromDateTime(reader.Read(written, date.ValueSpan, default).DateTime)
                : throw NotADay(date.Value);
            if (days is [.., var run] && ((hasLastDays && _dates.Length == 2) || Through.IsMatch(_text.AsSpan(end..date.Index))))
            {
                days[^1] = day >= run.First ? run with { Last = day } : throw EndsFirst();
            }
            else if (days.Count == 1 && _dates.Length == 2 && day.DayNumber > days[0].Last.DayNumber + 1)
            {
                throw new InputException(
                    Fault.Ambiguous,
                    $"{Quote(_text)} may be two days, or all the days between them. Give each a line, or join them with '..'.");
            }
            else
            {
                days.Add(day);
            }

            end = date.Index + date.Length;
        }

        return days;
    }

    private Stretch Hours(DayRange days, TimeSpan[] times)
    {
        (DateTime first, DateTime last) = (days.First.ToDateTime(default), days.Last.ToDateTime(default));
        if (times is [var from, var to])
        {
            // Hours such as 22:00-06:00 end on the next day.
            DateTime end = last + to + TimeSpan.FromDays(_dates.Length == 1 && to <= from ? 1 : 0);
            return end > first + from ? new(first + from, end) : throw EndsFirst();
        }

        Match word = OneEnd.Match(_text[.._times[0].Index]);
        bool? begins = times.Length > 1 ? null
            : _dates.Length == 2 ? _times[0].Index < _dates[1].Index
            : word.Success ? word.Groups["from"].Success
            : null;
        return (begins ?? throw NotADay(_text)) ? new(first + times[0], days.Last) : new(days.First, last + times[0]);
    }

    private InputException EndsFirst() => new(Fault.InvalidValue, $"{Quote(_text)} ends before it begins.");
}
