using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Sheets;

/// <summary>What a number format says that a number is: a date, a length of time, or an amount of some unit.</summary>
internal sealed partial class CellFormat
{
    // A format such as h:mm is put on lengths of time and on moments alike. No job takes this many days.
    private const double LongestTime = 10_000;
    private const double EndOfCalendar = 2_958_465.99999;
    private const double FirstOfMarch1900 = 61;

    private readonly string _unit = "";

    // The least number that is a date. Below it the number is a length of time. Null if it is neither.
    private readonly double? _firstDate;

    public CellFormat(string code)
    {
        Code = code;
        string section = FirstSection.Match(code).Value;
        string symbols = Decoration.Replace(section, "").ToLowerInvariant();
        ShowsTime = symbols.AsSpan().ContainsAny("hs[");
        _firstDate = symbols.Contains('[') ? double.PositiveInfinity
            : symbols.AsSpan().ContainsAny('y', 'd') || (!ShowsTime && symbols.Contains('m')) ? 1
            : ShowsTime ? LongestTime
            : null;
        string label = string.Concat(Decoration.Matches(section).Select(part => part.Groups["text"].Value)).Trim();
        if (_firstDate is null && TimeUnits.Named(label.Split('/')[0]) is not null)
        {
            _unit = " " + label;
        }
    }

    public static CellFormat General { get; } = new("General");

    public static CellFormat Date { get; } = new("yyyy-mm-dd");

    public static CellFormat DateAndMinute { get; } = new("yyyy-mm-dd hh:mm");

    public static CellFormat DateAndSecond { get; } = new("yyyy-mm-dd hh:mm:ss");

    public string Code { get; }

    public bool ShowsTime { get; }

    public bool IsDateOrTime => _firstDate is not null;

    /// <summary>A format that a workbook gives by its number alone. Its look differs by country; its meaning does not.</summary>
    /// <remarks>
    /// 27 to 58 are the East Asian ones and 71 to 81 the Thai. A few are times in China and dates in Japan, which the size of
    /// the number tells apart.
    /// </remarks>
    public static CellFormat BuiltIn(int id) => id switch
    {
        1 => new("0"),
        2 => new("0.00"),
        3 or 37 or 38 => new("#,##0"),
        4 or 39 or 40 => new("#,##0.00"),
        9 => new("0%"),
        10 => new("0.00%"),
        (>= 14 and <= 17) or (>= 27 and <= 31) or 36 or 50 or 51 or 54 or 57 or 58 or (>= 71 and <= 74) or 81 => Date,
        22 or 77 => DateAndMinute,
        (>= 18 and <= 21) or (>= 32 and <= 35) or 45 or 47 or 52 or 53 or 55 or 56 or 75 or 76 or 78 or 80 => new("h:mm:ss"),
        46 or 79 => new("[h]:mm:ss"),
        _ => General,
    };

    /// <summary>The number of a date. Spreadsheets count a 29 February 1900, so the days before it are one less.</summary>
    public static double SerialOf(DateTime date)
    {
        double days = (date - new DateTime(1899, 12, 30)).TotalDays;
        return days is >= 1 and < FirstOfMarch1900 ? days - 1 : days;
    }

    public bool IsDate(double number) => number >= _firstDate;

    /// <summary>Spells a number as <c>2027-06-14 08:30</c>, <c>1:30:00</c>, <c>90 min</c> or <c>1.5</c>.</summary>
    public string Spell(double number)
    {
        if (!IsDateOrTime)
        {
            return number.ToString(CultureInfo.InvariantCulture) + _unit;
        }

        if (!(Math.Abs(number) < EndOfCalendar))
        {
            return "#NUM!";
        }

        // Spreadsheets keep times to the millisecond, in a fraction of a day that may fall just short of it.
        TimeSpan time = TimeSpan.FromMilliseconds((long)Math.Round(number * TimeSpan.MillisecondsPerDay));
        if (!IsDate(number))
        {
            return (time < TimeSpan.Zero ? "-" : "") + Math.Abs(time.Ticks / TimeSpan.TicksPerHour)
                + time.ToString(@"\:mm\:ss\.FFF", CultureInfo.InvariantCulture).TrimEnd('.');
        }

        // Their calendar has a 29 February 1900.
        DateTime date = new DateTime(1899, 12, number < FirstOfMarch1900 ? 31 : 30) + time;
        bool isDateAlone = date.TimeOfDay == TimeSpan.Zero && !(ShowsTime && _firstDate == 1);
        return date.ToString(isDateAlone ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("""^("[^"]*"|\\.|[^;])*""")]
    private static partial Regex FirstSection { get; }

    // Literal text, padding, colours and locales: all but the symbols that stand for the number. [h] is one of those.
    [GeneratedRegex(
        """\"(?<text>[^"]*)"|\\(?<text>.)|[_*].|\[\$(?<text>[^-\]]*)[^\]]*\]|\[(?![hms]+\])[^\]]*\]"""
        + @"|general|standard|am/pm|(?<text>[^\0-\x7F])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Decoration { get; }
}
