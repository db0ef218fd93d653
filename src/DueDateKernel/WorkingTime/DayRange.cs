namespace DueDateKernel;

/// <summary>A run of whole days, such as a holiday or a shutdown.</summary>
/// <param name="First">The first day.</param>
/// <param name="Last">The last day, which is included.</param>
public readonly record struct DayRange(DateOnly First, DateOnly Last)
{
    private const string Through = "..";

    /// <summary>One day.</summary>
    public static implicit operator DayRange(DateOnly day) => new(day, day);

    /// <summary>Reads <c>2027-03-29</c> or <c>2027-12-24..2028-01-02</c>.</summary>
    /// <exception cref="FormatException">The text is neither.</exception>
    public static DayRange Parse(string text) => TryParse(text, out DayRange days)
        ? days
        : throw new FormatException($"'{text}' is not a day such as 2027-03-29, or days such as 2027-12-24..2028-01-02.");

    /// <summary>Reads what <see cref="Parse"/> reads.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out DayRange days)
    {
        int split = text.IndexOf(Through, StringComparison.Ordinal);
        DateOnly? first = Day(split < 0 ? text : text[..split]);
        DateOnly? last = split < 0 ? first : Day(text[(split + Through.Length)..]);
        bool isRead = first.HasValue && last.HasValue;
        days = isRead ? new(first.GetValueOrDefault(), last.GetValueOrDefault()) : default;
        return isRead;
    }

    /// <summary>The text that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => First == Last ? $"{First:O}" : $"{First:O}{Through}{Last:O}";

    private static DateOnly? Day(ReadOnlySpan<char> text) =>
        When.TryParse(text, out When when) && when.IsDate ? DateOnly.FromDateTime(when.DateTime) : null;
}
