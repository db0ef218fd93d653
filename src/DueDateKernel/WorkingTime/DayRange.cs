namespace DueDateKernel;

/// <summary>A run of whole days, such as a holiday or a shutdown.</summary>
/// <param name="First">The first day.</param>
/// <param name="Last">The last day, which is included.</param>
public readonly partial record struct DayRange(DateOnly First, DateOnly Last)
{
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
        DayRange? read = Stretch.TryParse(text, out Stretch stretch) ? stretch.Days : null;
        days = read.GetValueOrDefault();
        return read.HasValue;
    }

    /// <summary>The text that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => First == Last ? $"{First:O}" : $"{First:O}..{Last:O}";
}
