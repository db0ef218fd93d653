namespace DueDateKernel.Tests.Support;

internal static class Exact
{
    public static Rational Total<TItem>(this IEnumerable<TItem> items, Func<TItem, Rational> value) =>
        items.Aggregate(Rational.Zero, (sum, item) => sum + value(item));

    /// <summary>The largest value, or zero if that is more.</summary>
    public static Rational Peak(this IEnumerable<Rational> values) => values.Append(0).Max();

    public static Rational EarlyOrTardy(Rational lateness, Rational alpha, Rational beta) => lateness > 0
        ? beta * lateness
        : -alpha * lateness;
}
