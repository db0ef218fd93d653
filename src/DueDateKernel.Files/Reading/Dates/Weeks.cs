using System.Text.RegularExpressions;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>Calendar weeks as ISO 8601 counts them: <c>KW 12</c>, <c>CW12/27</c>, <c>2027-W12</c>, <c>12. Woche</c>.</summary>
internal static partial class Weeks
{
    private const string Word = @"(kw|cw|wk|ww|w|week|woche|kalenderwoche|sem|semaine|semana|settimana|s|v|vecka|uge|uke|vko|"
        + @"tydz|tydzień|týden|kt|нед|неделя)\.?";

    private const string Week = "(?<week>[0-9]{1,2})";
    private const string Year = "(?<year>20[0-9]{2})";

    // As for a day without a year.
    private const int DaysBack = 183;
    private const int DaysBackOverNewYear = 61;

    /// <summary>Whether a header says that its numbers are calendar weeks. A plural counts weeks of work.</summary>
    [GeneratedRegex(
        @"(week|woche|semaine|semana|settimana|vecka|tydzień|týden|неделя|(?<!\p{L})(kw|cw|wk|uge|uke)|liefer-?kw)(?!\p{L})",
        RegexOptions.IgnoreCase)]
    public static partial Regex InHeader { get; }

    /// <summary>Whether a text says by itself that it is a week.</summary>
    public static bool IsNamed(ReadOnlySpan<char> text) => Named.IsMatch(text);

    /// <summary>Whether a text is a week where weeks are expected: <c>12</c>, <c>12/2027</c> or <c>202712</c>.</summary>
    public static bool IsBare(ReadOnlySpan<char> text) => Bare.IsMatch(text) && NumberIn(text.ToString()) is >= 1 and <= 53;

    /// <summary>Whether a bare week cannot be a month.</summary>
    public static bool IsBeyondMonths(string text) => text.Length > 5 && IsBare(text) && NumberIn(text) > 12;

    /// <summary>The first or the last day of a week. One without a year gets the year that suits the start.</summary>
    public static DateOnly Day(string text, DateOnly start, bool isLast)
    {
        GroupCollection parts = PartsOf(text);
        int week = NumberIn(text);
        DayOfWeek weekday = Number(parts["day"]) is { } day ? (DayOfWeek)(day % 7) : isLast ? DayOfWeek.Sunday : DayOfWeek.Monday;
        DateOnly? In(int year) =>
            year is >= 1 and < 9999 && week >= 1 && week <= ISOWeek.GetWeeksInYear(year)
                ? ISOWeek.ToDateOnly(year, week, weekday)
                : null;

        int current = ISOWeek.GetYear(start);
        return (Number(parts["year"]) is { } written ? In(2000 + (written % 100))
            : In(current - 1) is { } before && start.DayNumber - before.DayNumber <= DaysBackOverNewYear ? before
            : In(current) is { } within && start.DayNumber - within.DayNumber <= DaysBack ? within
            : In(current + 1))
            ?? throw new InputException(Fault.InvalidValue, $"{Quote(text)} is no week of the calendar.");
    }

    [GeneratedRegex(
        $@"^({Word}[ -]?{Week}(([-/.,] ?| ')(?<year>(20)?[0-9]{{2}})| {Year})?|{Year}[-/ ]?{Word} ?{Week}(-(?<day>[1-7]))?"
        + $@"|{Week}\.? ?(kw|cw)([/ ]{Year})?|{Week}\. ?{Word}( {Year})?|({Year}年)?第{Week}[周週])\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Named { get; }

    [GeneratedRegex($@"^({Week}([-/.](?<year>20[0-9]{{2}})|/(?<year>[0-9]{{2}}))?|{Year}[-/.]?{Week})\z")]
    private static partial Regex Bare { get; }

    private static GroupCollection PartsOf(string text) =>
        (Named.Match(text) is { Success: true } named ? named : Bare.Match(text)).Groups;

    private static int NumberIn(string text) => Number(PartsOf(text)["week"]).GetValueOrDefault();

    private static int? Number(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : null;
}
