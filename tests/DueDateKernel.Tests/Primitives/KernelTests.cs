using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

/// <summary>Each kernel, at each width and every length up to 256, against its scalar twin: to the last bit.</summary>
public sealed class KernelTests
{
    private static readonly int[] Lengths = [.. Enumerable.Range(0, 257)];

    [Fact]
    public void At_128_bits() => CheckAll<Lanes128<double>, Lanes128<long>, Lanes128<int>>();

    [Fact]
    public void At_256_bits() => CheckAll<Lanes256<double>, Lanes256<long>, Lanes256<int>>();

    [Fact]
    public void At_512_bits() => CheckAll<Lanes512<double>, Lanes512<long>, Lanes512<int>>();

    [Fact]
    public void Placement_takes_the_same_positions_on_whichever_path_it_chooses()
    {
        foreach (int length in Enumerable.Range(1, 40))
        {
            Random random = new(length);
            for (int round = 0; round < 10; round++)
            {
                KeyPatterns.Doubles(length).Select(values => Array.ConvertAll(values, value => value < 0 ? -value : value)).ToList()
                    .ForEach(values => CheckPlacement(values, Weights<double>(random)));
                KeyPatterns.Longs(length).Select(values => Array.ConvertAll(values, value => value & long.MaxValue)).ToList()
                    .ForEach(values => CheckPlacement(values, Weights<long>(random)));
            }
        }
    }

    private static void CheckPlacement<T>(T[] durations, PositionalWeights<T> weights)
        where T : struct, INumber<T>
    {
        // One slot more than is needed, which must stay as it is.
        int length = durations.Length;
        (int[] order, T[] placed, int[] expectedOrder, T[] expectedPlaced) = (new int[length + 1], new T[length + 1], new int[length + 1], new T[length + 1]);
        Assert.Equal(
            EndsMerge.Scalar<T>(durations, KeyPatterns.StableOrder(durations, false), weights, length, expectedOrder, expectedPlaced),
            Placement.Write<T>(durations, weights, order.AsSpan(0, length), placed.AsSpan(0, length), new T[length], Dirty.Scratch<T>(Placement.WorkspaceFor(length))));
        Assert.True(order.SequenceEqual(expectedOrder) && placed.SequenceEqual(expectedPlaced), $"{weights}: {string.Join(' ', durations)}");
    }

    private static void CheckAll<TDoubles, TLongs, TInts>()
        where TDoubles : struct, IVector<TDoubles, double>
        where TLongs : struct, IVector<TLongs, long>
        where TInts : struct, IVector<TInts, int>
    {
        foreach (int length in Lengths)
        {
            Random random = new(length);
            double[] doubles = [.. Enumerable.Range(0, length).Select(_ => random.Next(4) == 0 ? 0 : Math.ScaleB(random.NextDouble(), random.Next(-30, 30)))];
            long[] longs = [.. doubles.Select(_ => random.NextInt64(1000))];
            CheckScans<TDoubles, double>(doubles, random);
            CheckScans<TLongs, long>(longs, random);
            CheckMerge<TDoubles, TInts>(doubles, Weights<double>(random));
            CheckKeys<TLongs, TInts>([.. doubles.Select(value => random.Next(2) == 0 ? value : -value)]);
            if (length > 0)
            {
                double[] weights = [.. doubles.Select(_ => (double)random.Next(4))];
                double[] dueDates = [.. longs.Select(value => (double)(value % 40))];
                Assert.Equal(ArgMin.Scalar<double>(37, dueDates, weights), ArgMin.Vectorised<TDoubles, double>(37, dueDates, weights));
            }
        }
    }

    private static void CheckScans<TVector, T>(T[] durations, Random random)
        where TVector : struct, IVector<TVector, T>
        where T : struct, INumber<T>
    {
        T[][] times = [.. Enumerable.Range(0, 4).Select(_ => new T[durations.Length])];
        int done = Timeline.Vectorised<TVector, T>(durations, times[0], times[1]);
        Assert.Equal(Timeline.Scalar<T>(durations, times[2], times[3]), done);
        Assert.Equal(times[2..], times[..2]);
        Assert.All(Enumerable.Range(0, done), i => Assert.True(T.IsZero(durations[i]) ? times[0][i] == times[1][i] : times[0][i] <= times[1][i]));

        PositionalWeights<T> weights = Weights<T>(random);
        Assert.Equal(WeightedSum.Scalar<T>(durations, weights), WeightedSum.Vectorised<TVector, T>(durations, weights));

        int bad = random.Next(durations.Length + 1);
        T[] spoilt = [.. durations[..bad], -T.One, .. durations[bad..]];
        Assert.Equal(bad - (bad % TVector.Count), ValueChecks.SkipWithin<TVector, T>(spoilt, T.Zero, T.CreateChecked(1e12)));
        Assert.Equal(bad, ValueChecks.IndexOfNegativeOrNonFinite<T>(spoilt));
    }

    private static void CheckMerge<TDoubles, TInts>(double[] durations, PositionalWeights<double> weights)
        where TDoubles : struct, IVector<TDoubles, double>
        where TInts : struct, IVector<TInts, int>
    {
        int length = durations.Length;
        int[] rising = KeyPatterns.StableOrder(durations, false);
        (int[] order, double[] placed, int[] expectedOrder, double[] expectedPlaced) = (new int[length], new double[length], new int[length], new double[length]);
        int front = EndsMerge.Scalar<double>(durations, rising, weights, length % TDoubles.Count, order, placed);
        Records sorted = new(Array.ConvertAll(rising, job => SortKeys.Of(durations[job])), rising);
        front = EndsMerge.Vectorised<TDoubles, TInts>(sorted, weights, front, new(Simd.Cast<double, long>(placed.AsSpan()), order));

        Assert.Equal(EndsMerge.Scalar<double>(durations, rising, weights, length, expectedOrder, expectedPlaced), front);
        Assert.Equal(weights.FrontCount(length), front);
        Assert.Equal(expectedOrder, order);
        Assert.Equal(expectedPlaced, placed);
    }

    private static void CheckKeys<TLongs, TInts>(double[] values)
        where TLongs : struct, IVector<TLongs, long>
        where TInts : struct, IVector<TInts, int>
    {
        (long[] keys, int[] indices) = (new long[values.Length], new int[values.Length]);
        int done = SortKeys.Vectorised<TLongs, TInts, double>(values, 0, new(keys, indices));
        Assert.Equal(values.Length - (values.Length % TInts.Count), done);
        Assert.Equal(values[..done].Select(SortKeys.Of), keys[..done]);
        Assert.Equal(Enumerable.Range(0, done), indices[..done]);
    }

    // Tenths make ties that only rounding decides; the scales make one side vanish beside the other.
    private static PositionalWeights<T> Weights<T>(Random random)
        where T : struct, INumber<T>
    {
        T Step(int least) => typeof(T) == typeof(long)
            ? T.CreateChecked(random.Next(least, 9))
            : T.CreateChecked(random.Next(least, 9) / 10.0 * random.GetItems([1, 1, 1, 1e-20, 1e20], 1)[0]);
        return new(Step(0) * T.CreateChecked(random.Next(20)), Step(0), Step(1), random.Next(2));
    }
}
