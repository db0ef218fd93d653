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

    /// <summary>The least value of a convex function on [0, limit], by ternary search.</summary>
    public static double ConvexMinimum(Func<double, double> function, double limit)
    {
        (double low, double high) = (0, limit);
        for (int step = 0; step < 75; step++)
        {
            (double left, double right) = (low + ((high - low) / 3), high - ((high - low) / 3));
            (low, high) = function(left) <= function(right) ? (low, right) : (left, high);
        }

        return function(low);
    }
}
