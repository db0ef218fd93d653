using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>
/// Takes apart <c>14.06.2027</c>, <c>Mon 6/14/27 2:30 PM</c>, <c>14 Jun</c>, <c>2027年6月14日</c> and the like, without allocating.
/// </summary>
internal ref struct DateText(ReadOnlySpan<char> text)
{
    private const int MaxParts = 3;

    private ReadOnlySpan<char> _rest = text;

    public static bool TryParse(ReadOnlySpan<char> text, out WrittenDate date)
    {
        WrittenDate? read = text is [char first, ..] && char.IsLetterOrDigit(first) ? new DateText(text).Read() : null;
        date = read.GetValueOrDefault();
        return read.HasValue;
    }

    /// <summary>A time alone, such as <c>14:30</c> or <c>2:30 PM</c>.</summary>
    public static TimeSpan? TimeOfDay(ReadOnlySpan<char> text) =>
        new DateText(text) is var reader && !text.IsEmpty && reader.IsAtTime() ? reader.WithTime(default)?.Time : null;

    /// <summary>
    /// The latest day that a text of unknown meaning can be, if it is plainly a date and not one that stands for none. A number
    /// such as <c>24.11</c> is not, nor a part number such as <c>10-20-55</c>.
    /// </summary>
    public static DateOnly? LatestDay(string text, When? start)
    {
        const int YearsAround = 15;
        int year = start?.DateTime.Year ?? 2030;
        DateOnly? day = When.TryParse(text, out When when) ? DateOnly.FromDateTime(when.DateTime)
            : text is ['2', '0', _, _, _, _, _, _] && DateOnly.TryParseExact(text, "yyyyMMdd", out DateOnly joined) ? joined
            : TryParse(text, out WrittenDate date) && !MayBeOther(date, text, start) ? Latest(date, text, year + 1)
            : null;
        return day?.Year - year is >= -YearsAround and <= YearsAround ? day : null;
    }

    private static DateOnly? Latest(in WrittenDate date, string text, int year) =>
        (date.Day(DateOrder.Dmy, year), date.Day(DateOrder.Mdy, year)) switch
        {
            ({ } dayFirst, var monthFirst) when text.Contains('.') || !(monthFirst > dayFirst) => dayFirst,
            (_, var monthFirst) => monthFirst,
        };

    // 24.11 is a number as well, and 10-12 a range. 3/4 is a size, unless the plan has dates.
    private static bool MayBeOther(in WrittenDate date, string text, When? start) => NumberSpelling.IsNumber(text)
        || (date is { HasYear: false, Order: null, Time: null } && !text.EndsWith('.') && (start is null || !text.Contains('/')));

    private static bool IsSpace(char character) => character is ' ' or '\u00A0' or '\u202F';

    private WrittenDate? Read()
    {
        Span<int> parts = [0, 0, -1];
        (int count, int namedMonth, int marks, bool isYearFirst, bool isEastern) = (0, -1, 0, false, false);
        while (_rest is [char next, ..] && !(count > 1 && IsAtTime()))
        {
            if (char.IsAsciiDigit(next))
            {
                int number = TakeNumber(out int digits);
                if (count == MaxParts || digits is not (1 or 2 or 4))
                {
                    return null;
                }

                isYearFirst |= count == 0 && digits == 4;
                parts[count++] = number;
            }
            else if (next is '.' or '/' or '-' or ',' or '\'' or '年' or '月' or '日' or '년' or '월' or '일' || IsSpace(next))
            {
                isEastern |= next is '月' or '월';
                marks += next is '.' or '/' or '-' ? 1 : 0;
                _rest = _rest[1..];
            }
            else if (TakeWord() is var word && DateWords.Month(word) is > 0 and int month && namedMonth < 0 && count < MaxParts)
            {
                (namedMonth, parts[count]) = (count, month);
                count++;
            }
            else if (!DateWords.IsFiller(word))
            {
                return null;
            }
        }

        DateOrder? order = isYearFirst || isEastern ? DateOrder.Ymd
            : namedMonth switch { 0 => DateOrder.Mdy, 1 => DateOrder.Dmy, _ => null };
        bool isWhole = count >= (isYearFirst ? 3 : 2) && parts[1] < 100 && (namedMonth >= 0 || isEastern || marks >= count - 1);
        WrittenDate date = new((parts[0], parts[1], parts[2]), order, null, null);
        return !isWhole || namedMonth == 2 ? null : _rest.IsEmpty ? date : WithTime(date);
    }

    // One or two digits, then a colon or am or pm.
    private readonly bool IsAtTime()
    {
        int digits = _rest is [>= '0' and <= '9', >= '0' and <= '9', ..] ? 2 : char.IsAsciiDigit(_rest[0]) ? 1 : 0;
        return digits > 0
            && _rest[digits..] is [':', ..] or [' ', 'a' or 'A' or 'p' or 'P', 'm' or 'M']
                or ['a' or 'A' or 'p' or 'P', 'm' or 'M'];
    }

    private WrittenDate? WithTime(WrittenDate date)
    {
        (int hours, int minutes, int seconds) = (TakeNumber(out _), TakeSixtieths(), TakeSixtieths());
        long ticks = 0;
        for (long worth = Take(".") || Take(",") ? TimeSpan.TicksPerSecond : -1; worth >= 0 && _rest is [>= '0' and <= '9', ..];)
        {
            ticks += (_rest[0] - '0') * (worth /= 10);
            _rest = _rest[1..];
        }

        int? half = Take("am") || Take("a.m.") ? 0 : Take("pm") || Take("p.m.") ? 12 : null;
        TimeSpan time = new TimeSpan(half is null ? hours : (hours % 12) + half.Value, minutes, seconds) + new TimeSpan(ticks);
        TimeSpan? offset = Take("z") || Take("utc") || Take("gmt") ? TimeSpan.Zero : null;
        if ((Take("+") ? 1 : Take("-") ? -1 : 0) is not 0 and int sign)
        {
            int number = TakeNumber(out int digits);
            offset = sign * (digits == 4 ? new TimeSpan(number / 100, number % 100, 0) : new(number, TakeSixtieths(), 0));
        }

        _ = Take("uhr") || Take("h");
        bool isValid = minutes < 60 && seconds < 60 && time <= TimeSpan.FromDays(1) && (half is null || hours <= 12)
            && !(offset?.Duration() > TimeSpan.FromHours(14));
        return isValid && _rest.IsEmpty ? date with { Time = time, Offset = offset } : null;
    }

    // What follows a colon. Anything but two digits comes back too large.
    private int TakeSixtieths() => !Take(":") ? 0 : TakeNumber(out int digits) is var number && digits == 2 ? number : 60_000;

    // The word is in lower case, and one space may stand before it.
    private bool Take(string word)
    {
        ReadOnlySpan<char> rest = _rest is [char first, ..] && IsSpace(first) ? _rest[1..] : _rest;
        bool isThere = rest.Length >= word.Length && char.ToLowerInvariant(rest[0]) == word[0]
            && (word.Length == 1 || Ascii.EqualsIgnoreCase(rest[..word.Length], word));
        _rest = isThere ? rest[word.Length..] : _rest;
        return isThere;
    }

    private int TakeNumber(out int digits)
    {
        int number = 0;
        for (digits = 0; digits < Math.Min(_rest.Length, 5) && char.IsAsciiDigit(_rest[digits]); digits++)
        {
            number = (10 * number) + (_rest[digits] - '0');
        }

        _rest = _rest[digits..];
        return number;
    }

    private ReadOnlySpan<char> TakeWord()
    {
        int length = 0;
        while (length < _rest.Length && char.IsLetter(_rest[length]))
        {
            length++;
        }

        ReadOnlySpan<char> word = _rest[..length];
        _rest = _rest[length..];
        return word;
    }
}
