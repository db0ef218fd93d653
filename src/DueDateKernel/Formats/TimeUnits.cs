namespace DueDateKernel.Formats;

internal static class TimeUnits
{
    /// <summary>The unit that a word such as <c>h</c> or <c>Minutes</c> names, if any.</summary>
    public static TimeUnit? Named(ReadOnlySpan<char> word) => word.Trim(" .()[]").ToString().ToLowerInvariant() switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "с" or "сек" => TimeUnit.Seconds,
        "m" or "min" or "mins" or "minute" or "minutes" or "minuten" or "m:ss" or "mm:ss" or "мин" or "минуты" =>
            TimeUnit.Minutes,
        "h" or "hr" or "hrs" or "hour" or "hours" or "std" or "stunden" or "ч" or "час" or "часы" => TimeUnit.Hours,
        "h:mm" or "hh:mm" or "h:mm:ss" or "hh:mm:ss" => TimeUnit.Hours,
        "d" or "day" or "days" or "tage" or "дн" or "дни" => TimeUnit.Days,
        "wk" or "wks" or "week" or "weeks" => TimeUnit.Weeks,
        _ => null,
    };

    /// <summary>How many of <paramref name="to"/> make one <paramref name="from"/>.</summary>
    public static Rational Ratio(TimeUnit from, TimeUnit to) =>
        from == to ? 1
        : Seconds(from) is { } numerator && Seconds(to) is { } denominator ? new Rational(numerator, denominator)
        : throw new InputException(
            Fault.Ambiguous,
            $"This is in {Spelling.Of(from)} and other times are in {Spelling.Of(to)}, "
            + "but a working day has no fixed length. Use one unit.");

    private static long? Seconds(TimeUnit unit) => unit switch
    {
        TimeUnit.Seconds => 1,
        TimeUnit.Minutes => 60,
        TimeUnit.Hours => 3600,
        _ => null,
    };
}
