using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

/// <summary>Each kernel, at each width and every length up to 256, against its scalar twin: to the last bit.</summary>
public sealed class KernelTests
{
    private static readonly int[] Lengths = [.. Enumerable.Range(0, 257)];

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Each_kernel_agrees_with_its_twin(int bits)
    {
        foreach (int length in Lengths)
        {
            Random random = new(length);
            double[] doubles = [.. Enumerable.Range(0, length).Select(
                _ => random.Next(4) == 0 ? 0 : Math.ScaleB(random.NextDouble(), random.Next(-30, 30)))];
            long[] longs = [.. doubles.Select(_ => random.NextInt64(1000))];
            CheckScans(bits, doubles, random);
            CheckScans(bits, longs, random);
            CheckMerge(bits, doubles, Weights<double>(random));
            CheckKeys(bits, [.. doubles.Select(value => random.Next(2) == 0 ? value : -value)]);
            if (length > 0)
            {
                double[] dueDates = [.. longs.Select(value => (double)(value % 40))];
                ArgMin.OfDoubles least = new(37, dueDates, Array.ConvertAll(doubles, _ => (double)random.Next(4)));
                Assert.Equal(least.Scalar(), Widths.Run<ArgMin.OfDoubles, double, int>(bits, least));
            }
        }
    }

    private static void CheckScans<T>(int bits, T[] durations, Random random)
        where T : struct, INumber<T>
    {
        T[][] times = [.. Enumerable.Range(0, 4).Select(_ => new T[durations.Length])];
        int done = Widths.Run<Timeline.WholeBlocks<T>, T, int>(bits, new(durations, times[0], times[1]));
        Timeline.Scalar<T>(durations, times[0], times[1], done);
        Timeline.Scalar<T>(durations, times[2], times[3], done: 0);
        Assert.Equal(times[2..], times[..2]);
        Assert.All(Enumerable.Range(0, durations.Length), i =>
            Assert.True(T.IsZero(durations[i]) ? times[0][i] == times[1][i] : times[0][i] <= times[1][i]));

        WeightedSum<T> sum = new(durations, Weights<T>(random));
        Assert.Equal(sum.Scalar(), Widths.Run<WeightedSum<T>, T, T>(bits, sum));

        int bad = random.Next(durations.Length + 1);
        T[] spoilt = [.. durations[..bad], -T.One, .. durations[bad..]];
        Assert.Equal(
            bad - (bad % (bits / 64)),
            Widths.Run<ValueChecks.PrefixWithin<T>, T, int>(bits, new(spoilt, T.Zero, T.CreateChecked(1e12))));
        Assert.Equal(bad, ValueChecks.IndexOfNegativeOrNonFinite<T>(spoilt));
    }

    private static void CheckMerge(int bits, double[] durations, PositionalWeights<double> weights)
    {
        int length = durations.Length;
        int[] rising = KeyPatterns.StableOrder(durations, false);
        (int[] order, double[] placed, int[] expectedOrder, double[] expectedPlaced) =
            (new int[length], new double[length], new int[length], new double[length]);
        Records sorted = new(Array.ConvertAll(rising, job => SortKeys.Of(durations[job])), rising);
        int front = Widths.Run<EndsMerge<double>, double, int>(bits, new(durations, sorted, weights, order, placed));

        Assert.Equal(new EndsMerge<double>(durations, sorted, weights, expectedOrder, expectedPlaced).Scalar(), front);
        Assert.Equal(weights.FrontCount(length), front);
        Assert.Equal(expectedOrder, order);
        Assert.Equal(expectedPlaced, placed);
    }

    private static void CheckKeys(int bits, double[] values)
    {
        (long[] keys, int[] indices) = (new long[values.Length], new int[values.Length]);
        int done = Widths.Run<SortKeys.WholeVectors<double>, long, int>(bits, new(values, 0, new(keys, indices)));
        Assert.Equal(values.Length - (values.Length % (bits / 32)), done);
        Assert.Equal(values[..done].Select(SortKeys.Of), keys[..done]);
        Assert.Equal(Enumerable.Range(0, done), indices[..done]);
    }

    // Tenths make ties that only rounding decides; the scales make one side vanish beside the other.
    internal static PositionalWeights<T> Weights<T>(Random random)
        where T : struct, INumber<T>
    {
        T Step(int least) => typeof(T) == typeof(long)
            ? T.CreateChecked(random.Next(least, 9))
            : T.CreateChecked(random.Next(least, 9) / 10.0 * random.GetItems([1, 1, 1, 1e-20, 1e20], 1)[0]);
        return new(Step(0) * T.CreateChecked(random.Next(20)), Step(0), Step(1), random.Next(2));
    }
}
