using Fractions;

namespace DueDateKernel.Benchmarks;

/// <summary>The common due date in exact arithmetic, on durations from 1/denominator to 100.</summary>
internal static class RationalContests
{
    public static IEnumerable<Contest> All => [.. AgainstFractions, AgainstDouble(16), AgainstDouble(1_000)];

    private static IEnumerable<Contest> AgainstFractions =>
        from size in ConContests.Sizes[..^1]
        from contest in new[] { Against("con-rational-integers", size, 1), Against("con-rational-hundredths", size, 100) }
        orderby contest.Name descending
        select contest;

    // What exactness costs, so the ratio is below 1.
    private static Contest AgainstDouble(int size) => new("con-rational-against-double", size, "con-double", () =>
    {
        FlatInputs<T> As<T>(Func<int, T> convert) => new(size, random => Inputs.Of(size, _ => convert(random.Next(1, 10_001))));
        FlatInputs<double> doubles = As(hundredths => hundredths / 100.0);
        return new(doubles.Count, ConContests.Ours(doubles), ConContests.Ours(As(hundredths => new Rational(hundredths, 100))));
    });

    private static Contest Against(string name, int size, int denominator) => new(name, size, "textbook-fractions", () =>
    {
        FlatInputs<T> As<T>(Func<int, T> convert) =>
            new(size, random => Inputs.Of(size, _ => convert(random.Next(1, (100 * denominator) + 1))));
        FlatInputs<PackagedFraction> fractions = As(numerator => new PackagedFraction(new Fraction(numerator, denominator)));
        TextbookCon<PackagedFraction> textbook = new(size, whole => new(whole));
        (int alpha, int beta, int gamma) = ConContests.Costs<int>();
        return new(
            fractions.Count,
            input => textbook.Solve(fractions[input], new(alpha), new(beta), new(gamma)).Value.ToDouble(),
            ConContests.Ours(As(numerator => new Rational(numerator, denominator))));
    });
}
