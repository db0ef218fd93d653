namespace DueDateKernel;

/// <summary>The time between two dates or times, such as an overtime morning or a breakdown.</summary>
/// <param name="From">Its beginning. A date alone is the beginning of that day.</param>
/// <param name="To">Its end. A date alone is the end of that day.</param>
public readonly partial record struct Stretch(When From, When To)
{
    private const string Through = "..";

    /// <summary>The days, if neither end has a time.</summary>
    internal DayRange? Days => From.IsDate && To.IsDate
        ? new DayRange(DateOnly.FromDateTime(From.DateTime), DateOnly.FromDateTime(To.DateTime))
        : null;

    /// <summary>
    /// Reads <c>2027-12-24T12:00..2028-01-03T06:00</c>, <c>2027-03-06T08:00..12:00</c> within one day, or a date alone.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Stretch Parse(string text) => TryParse(text, out Stretch stretch)
        ? stretch
        : throw new FormatException($"'{text}' is not a stretch of time such as 2027-03-06T08:00..2027-03-06T12:00.");

    /// <summary>Reads what <see cref="Parse"/> reads.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stretch stretch)
    {
        int split = text.IndexOf(Through, StringComparison.Ordinal);
        When to = default;
        bool isRead = When.TryParse(split < 0 ? text : text[..split], out When from)
            && (split < 0 ? (to = from).IsDate : TryParseEnd(from, text[(split + Through.Length)..].Trim(), out to));
        stretch = isRead ? new(from, to) : default;
        return isRead;
    }

    /// <summary>The text that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Days?.ToString() ?? $"{From}{Through}{To}";

    // A time alone shares the beginning's day, and so it would have to share its offset too.
    private static bool TryParseEnd(When from, ReadOnlySpan<char> text, out When to) => When.TryParse(text, out to)
        || (from is { IsDate: false, Offset: null } && When.TryParse($"{DateOnly.FromDateTime(from.DateTime):O}T{text}", out to));
}
