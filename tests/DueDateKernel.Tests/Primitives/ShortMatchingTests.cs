using System.Runtime.InteropServices;
using DueDateKernel.Primitives;
using DueDateKernel.Rules;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Tests.Primitives;

/// <summary>The kernel for short lists against the general path, to the last bit.</summary>
public sealed class ShortMatchingTests
{
    private const int Spare = 9;

    private static readonly int[] Lengths = [.. Enumerable.Range(1, 132), 255, 256, 320, 513, 640, 641, 1025, 2017, 2048, 2049];

    [Fact]
    public void Doubles_get_the_same_bits() => ForEachLength((length, random) =>
    {
        foreach (double[] values in KeyPatterns.Doubles(length, random))
        {
            double[] durations = Array.ConvertAll(values, value => value == 0 ? value : Math.Min(Math.Abs(value), 1e200));
            Check(Arranged(durations, random), KernelTests.Weights<double>(random));
        }
    });

    [Fact]
    public void Neighbouring_whole_numbers_are_told_apart_at_any_size() => ForEachLength((length, random) =>
    {
        long top = (1L << random.Next(15, 26)) - 1;
        long[] durations = [.. Enumerable.Range(0, length).Select(job => job == length / 2 ? 0 : top - random.Next(length))];
        Check(durations, KernelTests.Weights<long>(random));
    });

    [Fact]
    public void Longs_get_the_same_bits() => ForEachLength((length, random) =>
    {
        foreach (long[] values in KeyPatterns.Longs(length, random))
        {
            long mask = (1L << random.Next(4, length <= 16 ? 52 : 40)) - 1;
            Check(Arranged(Array.ConvertAll(values, value => value & mask), random), KernelTests.Weights<long>(random));
        }
    });

    [Fact]
    public void Ordinary_input_is_not_left_to_the_general_path() => ForEachLength((length, random) =>
    {
        double[] durations = [.. Enumerable.Range(0, length).Select(_ => random.Next(100_000) / 100.0)];
        PositionalWeights<double> weights = ConSolver.Weights(length, random.Next(9) / 10.0, 1.8, random.Next(3));
        Assert.True(ShortMatching<double>.Serves(length) || !WordMoves.IsSupported || length > 640);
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
            T[] durations = Arranged(random.Draw<T>(9999, length).As<T>(), random);
            int job = random.GetItems([0, length - 1, random.Next(length)], 1)[0];
            durations[job] = random.GetItems(values, 1)[0];
            Expect.Error(ErrorCode.InvalidValue, $"job [{job}]", () => ConSolver.SolveMad(
                durations, new Schedule<T>(length), Dirty.Scratch<T>(ConSolver.WorkspaceFor(length))));
        }
    });

    [Fact]
    public void A_long_beyond_a_double_is_exact_or_overflows() => ForEachLength((length, random) =>
    {
        long[] durations = [.. Enumerable.Range(0, length).Select(job => (long)job)];
        durations[random.GetItems([0, length - 1, random.Next(length)], 1)[0]] = long.MaxValue >> random.Next(12);
        Exception? error = Record.Exception(() => Assert.Equal(Cost<Int128>(), Cost<long>()));
        Assert.True(error is null or OverflowException, error?.Message);

        T Cost<T>()
            where T : struct, INumber<T> => ConSolver.SolveMad(
                Array.ConvertAll(durations, T.CreateChecked), new Schedule<T>(length), new Workspace<T>()).Objective;
    });

    // Half the time sorted, reversed, or sorted but for one swap.
    private static T[] Arranged<T>(T[] values, Random random)
    {
        int kind = random.Next(6);
        T[] arranged = kind switch
        {
            0 or 1 => [.. values.Order()],
            2 => [.. values.OrderDescending()],
            _ => values,
        };
        int at = random.Next(values.Length);
        arranged.AsSpan(at, kind == 1 ? Math.Min(2, values.Length - at) : 0).Reverse();
        return arranged;
    }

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
