using System.Runtime.InteropServices;
using DueDateKernel.Primitives;
using DueDateKernel.Rules;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Tests.Primitives;

/// <summary>The kernel for short lists against the general path, to the last bit.</summary>
public sealed class ShortMatchingTests
{
    private const int Spare = 9;

    private static readonly int[] Lengths = [.. Enumerable.Range(1, 132), 255, 256, 257, 513, 700, 993, 1023, 1024, 1025];

    [Fact]
    public void Doubles_get_the_same_bits() => ForEachLength((length, random) =>
    {
        foreach (double[] values in KeyPatterns.Doubles(length, random))
        {
            double[] durations = Array.ConvertAll(values, value => value == 0 ? value : Math.Min(Math.Abs(value), 1e200));
            Check(durations, KernelTests.Weights<double>(random));
        }
    });

    [Fact]
    public void Longs_get_the_same_bits() => ForEachLength((length, random) =>
    {
        foreach (long[] values in KeyPatterns.Longs(length, random))
        {
            long mask = (1L << random.Next(4, length <= 16 ? 52 : 40)) - 1;
            Check(Array.ConvertAll(values, value => value & mask), KernelTests.Weights<long>(random));
        }
    });

    [Fact]
    public void Ordinary_input_is_not_left_to_the_general_path() => ForEachLength((length, random) =>
    {
        double[] durations = [.. Enumerable.Range(0, length).Select(_ => random.Next(100_000) / 100.0)];
        PositionalWeights<double> weights = ConSolver.Weights(length, random.Next(9) / 10.0, 1.8, random.Next(3));
        Assert.True(!ShortMatching<double>.Serves(length)
            || WeightMatching.TrySolveShort(durations, weights, new Schedule<double>(length), out _));
    });

    [Fact]
    public void A_bad_duration_is_named_wherever_it_stands() => ForEachLength((length, random) =>
    {
        Check(double.NaN, -double.NaN, double.PositiveInfinity, double.NegativeInfinity, -1, -double.Epsilon);
        Check(-1, long.MinValue, -random.NextInt64(1, long.MaxValue));
        void Check<T>(params T[] values)
            where T : struct, INumber<T>
        {
            (T[] durations, int job) = (random.Draw<T>(99, length).As<T>(), random.Next(length));
            durations[job] = random.GetItems(values, 1)[0];
            Expect.Error(ErrorCode.InvalidValue, $"job [{job}]", () => ConSolver.SolveMad(
                durations, new Schedule<T>(length), Dirty.Scratch<T>(ConSolver.WorkspaceFor(length))));
        }
    });

    private static void ForEachLength(Action<int, Random> check)
    {
        foreach (int length in Lengths)
        {
            Random random = new(length);
            for (int round = 0; round < 1 + (200 / (length + 4)); round++)
            {
                check(length, random);
            }
        }
    }

    private static void Check<T>(T[] durations, PositionalWeights<T> weights)
        where T : struct, INumber<T>
    {
        Scratch<T> scratch = Dirty.Scratch<T>(WeightMatching.WorkspaceFor(durations.Length));
        (int[] expectedOrder, T[] expected) = Outputs<T>(durations.Length, out ScheduleSpans<T> schedule);
        (expected[0], expected[1]) = WeightMatching.SolveAnySize(durations, weights, schedule, scratch);
        (int[] order, T[] actual) = Outputs(durations.Length, out schedule);
        (actual[0], actual[1]) = WeightMatching.Solve(durations, weights, schedule, scratch);
        Assert.True(
            expectedOrder.SequenceEqual(order) && Bytes(expected).SequenceEqual(Bytes(actual)),
            $"{durations.Length} jobs, {weights}");
    }

    // The outputs lie among values that must stay as they are.
    private static (int[] Order, T[] Times) Outputs<T>(int count, out ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        int stride = count + Spare;
        int[] order = [.. Enumerable.Repeat(-1, stride + Spare)];
        T[] times = [.. Enumerable.Repeat(-T.One, 3 * (stride + Spare))];
        schedule = new(
            order.AsSpan(Spare, count),
            times.AsSpan(Spare, count),
            times.AsSpan(Spare + stride, count),
            times.AsSpan(Spare + (2 * stride), count));
        return (order, times);
    }

    private static Span<byte> Bytes<T>(T[] values)
        where T : struct => MemoryMarshal.AsBytes(values.AsSpan());
}
