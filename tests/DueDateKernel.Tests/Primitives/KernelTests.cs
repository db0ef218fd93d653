using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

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
    public void A_few_jobs_get_the_same_bits_in_registers_as_on_the_general_path()
    {
        foreach (int length in Enumerable.Range(1, 18))
        {
            Random random = new(length);
            for (int round = 0; round < 20; round++)
            {
                foreach (double[] values in KeyPatterns.Doubles(length))
                {
                    CheckSmall(Array.ConvertAll(
                        values, value => value == 0 ? value : Math.Min(Math.Abs(value), 1e200)), Weights<double>(random));
                }

                foreach (long[] values in KeyPatterns.Longs(length))
                {
                    CheckSmall(Array.ConvertAll(values, value => value & ((1L << (20 + round)) - 1)), Weights<long>(random));
                }
            }
        }
    }

    private static void CheckSmall<T>(T[] durations, PositionalWeights<T> weights)
        where T : struct, INumber<T>
    {
        // The room past the last job must stay as it is.
        (Schedule<T> expected, Schedule<T> actual) = (new(20), new(20));
        Scratch<T> scratch = Dirty.Scratch<T>(WeightMatching.WorkspaceFor(durations.Length));
        Assert.Equal(
            WeightMatching.SolveAnySize(durations, weights, Require.Outputs<T>(expected, durations), scratch),
            WeightMatching.Solve(durations, weights, Require.Outputs<T>(actual, durations), scratch));
        Assert.Equal(expected.Order, actual.Order);
        Assert.Equal<T>(
            [.. expected.Starts, .. expected.Completions, .. expected.DueDates],
            [.. actual.Starts, .. actual.Completions, .. actual.DueDates]);
    }

    private static void CheckAll<TDoubles, TLongs, TInts>()
        where TDoubles : struct, IVector<TDoubles, double>
        where TLongs : struct, IVector<TLongs, long>
        where TInts : struct, IVector<TInts, int>
    {
        foreach (int length in Lengths)
        {
            Random random = new(length);
            double[] doubles = [.. Enumerable.Range(0, length).Select(
                _ => random.Next(4) == 0 ? 0 : Math.ScaleB(random.NextDouble(), random.Next(-30, 30)))];
            long[] longs = [.. doubles.Select(_ => random.NextInt64(1000))];
            CheckScans<TDoubles, double>(doubles, random);
            CheckScans<TLongs, long>(longs, random);
            CheckMerge<TDoubles, TInts>(doubles, Weights<double>(random));
            CheckKeys<TLongs, TInts>([.. doubles.Select(value => random.Next(2) == 0 ? value : -value)]);
            if (length > 0)
            {
                double[] weights = [.. doubles.Select(_ => (double)random.Next(4))];
                double[] dueDates = [.. longs.Select(value => (double)(value % 40))];
                Assert.Equal(ArgMin.Scalar<double>(37, dueDates, weights), ArgMin.Vectorised<TDoubles>(37, dueDates, weights));
            }
        }
    }

    private static void CheckScans<TVector, T>(T[] durations, Random random)
        where TVector : struct, IVector<TVector, T>
        where T : struct, INumber<T>
    {
        T[][] times = [.. Enumerable.Range(0, 4).Select(_ => new T[durations.Length])];
        Timeline.Scalar<T>(durations, times[0], times[1], Timeline.Vectorised<TVector, T>(durations, times[0], times[1]));
        Timeline.Scalar<T>(durations, times[2], times[3], done: 0);
        Assert.Equal(times[2..], times[..2]);
        Assert.All(Enumerable.Range(0, durations.Length), i =>
            Assert.True(T.IsZero(durations[i]) ? times[0][i] == times[1][i] : times[0][i] <= times[1][i]));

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
        (int[] order, double[] placed, int[] expectedOrder, double[] expectedPlaced) =
            (new int[length], new double[length], new int[length], new double[length]);
        int front = EndsMerge.Scalar<double>(durations, rising, weights, length % TDoubles.Count, order, placed);
        Records sorted = new(Array.ConvertAll(rising, job => SortKeys.Of(durations[job])), rising);
        front =
            EndsMerge.Vectorised<TDoubles, TInts>(sorted, weights, front, new(Simd.Cast<double, long>(placed.AsSpan()), order));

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
