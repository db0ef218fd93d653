using DueDateKernel.Primitives;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Primitives;

public sealed class ShortSortTests
{
    [Fact]
    public void Doubles_sort_stably_at_every_width() =>
        Check([-0.0, 0, 1, double.BitIncrement(1), -7, double.PositiveInfinity, double.NegativeInfinity, 1e-320]);

    [Fact]
    public void Longs_sort_stably_at_every_width() => Check([0, 1, -1, long.MaxValue, long.MinValue, (1L << 60) + 1, 1L << 60]);

    [Fact]
    public void A_NaN_in_any_place_is_refused() => Assert.All(Enumerable.Range(0, 19), place =>
    {
        double[] values = [.. Enumerable.Range(0, 19).Select(at => at == place ? double.NaN : at)];
        Assert.All([0, .. Widths.Vectors], (int bits) =>
            Assert.False(Widths.Run<ShortSort<double>, double, bool>(bits, new(values, false, new int[19], []))));
    });

    // Doubles thin the hull's points out first, and fractions do not.
    [Fact]
    public void The_thinned_envelope_gives_the_exact_deviation() => Assert.All(Enumerable.Range(0, 24), seed =>
    {
        Random random = new(seed);
        Rational[] durations = random.Draw<double>(seed % 3 == 0 ? 5 : 1000, 4 + (seed * seed));
        Solution<T> Solve<T>()
            where T : struct, INumber<T> =>
            PpwDeviationSolver.Solve<T>(durations.As<T>(), seed % 2 == 0, new Schedule<T>(durations.Length), new Workspace<T>());
        Expect.Value(Solve<Rational>().Objective, Solve<double>().Objective);
    });

    private static void Check<T>(T[] pool)
        where T : struct, INumber<T> => Assert.All(Enumerable.Range(0, 66), seed =>
        {
            (Random random, int count, bool descending) = (new(seed), seed / 2, seed % 2 == 1);
            T[] values = random.GetItems(pool, count);
            IEnumerable<int> indices = Enumerable.Range(0, count);
            int[] expected = [.. descending ? indices.OrderByDescending(at => values[at]) : indices.OrderBy(at => values[at])];
            foreach (int bits in (int[])[0, .. Widths.Vectors])
            {
                (int[] order, T[] sorted) = (new int[count], new T[count]);
                Assert.True(Widths.Run<ShortSort<T>, T, bool>(bits, new(values, descending, order, sorted)));
                Assert.Equal(expected, order);
                Assert.Equal(expected.Select(at => values[at]), sorted);
            }
        });
}
