using System.Runtime.InteropServices;
using DueDateKernel.Numerics;
using DueDateKernel.Primitives;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Batching;

/// <summary>A batch against its single solves, to the last bit.</summary>
public sealed class SolveBatchTests
{
    private static readonly int[] ProblemCounts = [0, 1, 2, 3, 7, 8, 9, 29];

    [Fact]
    public void Doubles_get_the_bits_of_single_solves() => ForEachShape((jobs, problems, random) =>
    {
        double[] extremes = [0, -0.0, double.Epsilon, 1e-30, Math.ScaleB(1, -62), Math.ScaleB(1, 62), 5e18, 1e150];
        Func<double>[] kinds =
        [
            () => 100 * random.NextDouble(),
            () => random.Next(4) / 10.0,
            () => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(0.7) + random.Next(20)),
            () => random.Next(60) == 0 ? extremes[random.Next(extremes.Length)] : random.NextDouble(),
        ];
        foreach (Func<double> kind in kinds)
        {
            Check(Many(jobs * problems, kind), jobs, Many(3, () => random.Next(12) / 10.0));
        }
    });

    [Fact]
    public void Longs_get_the_values_of_single_solves() => ForEachShape((jobs, problems, random) =>
    {
        foreach (int bits in (int[])[2, 20, 41, 44, 50])
        {
            Check(Many(jobs * problems, () => random.NextInt64(1L << bits)), jobs, Many(3, () => random.NextInt64(9)));
        }

        long[] someBeyondDoubles = Many(jobs * problems, () => random.Next(99) + (random.Next(99) == 0 ? 1L << 53 : 0));
        Check(someBeyondDoubles, jobs, [1, 2, 0]);
    });

    [Fact]
    public void Other_types_get_the_values_of_single_solves() => ForEachShape((jobs, problems, random) =>
    {
        Check(Many(jobs * problems, () => random.Next(999) / 100m), jobs, [0.5m, 2, 0.25m]);
        Check(Many(jobs * problems, () => (Rational)random.Next(999) / 100), jobs, [1, 3, 1]);
    });

    [Fact]
    public void Ordinary_input_is_solved_in_lanes_at_every_width() => ForEachShape((jobs, problems, random) =>
    {
        double[] durations = Many(jobs * problems, () => random.Next(500) / 100.0);
        PositionalWeights<double> weights = ConSolver.Weights(jobs, 0.7, 1.3, 0.1);
        Assert.Equal(jobs is >= 4 and <= 16, LaneMatching<double>.Serves(jobs, weights));
        foreach (int bits in Widths.Vectors.Where(bits => jobs is >= 4 and <= 16 && problems >= bits / 64))
        {
            Outputs<double> actual = new(jobs, problems);
            ScheduleSpans<double> all = actual.Schedule(..);
            LaneMatching<double> kernel = new(
                new(durations, all.Order, all.Starts, all.Completions, all.DueDates),
                jobs,
                weights,
                actual.Objectives.AsSpan(0, problems),
                actual.Parameters);
            Assert.Equal(problems, Widths.Run<LaneMatching<double>, double, int>(bits, kernel));
            actual.AssertSameAs(Singly(isSlack: false, durations, jobs, [0.7, 1.3, 0.1]));
        }
    });

    [Fact]
    public void A_bad_duration_is_named_and_earlier_problems_are_solved() => ForEachShape((jobs, problems, random) =>
    {
        Refuse(double.NaN, -double.NaN, double.PositiveInfinity, double.NegativeInfinity, -1, -double.Epsilon);
        Refuse(-1, long.MinValue, -(1L << 52));
        void Refuse<T>(params T[] values)
            where T : struct, INumber<T>
        {
            foreach (T value in problems == 0 ? [] : values)
            {
                T[] durations = Many(jobs * problems, () => T.CreateChecked(random.Next(99)));
                (int problem, int job, bool isSlack) = (random.Next(problems), random.Next(jobs), random.Next(2) == 0);
                durations[(problem * jobs) + job] = value;
                (Outputs<T> actual, T[] costs) = (new(jobs, problems), [T.One, T.One, T.Zero]);
                DueDateException error = Expect.Error(
                    ErrorCode.InvalidValue,
                    $"Problem [{problem}]: The duration of job [{job}]",
                    () => Batch(isSlack, durations, jobs, costs, actual));
                Assert.Equal([job], error.Jobs);
                Assert.Equal(
                    Singly(isSlack, durations[..(problem * jobs)], jobs, costs).Objectives[..problem],
                    actual.Objectives[..problem]);
            }
        }
    });

    [Fact]
    public void An_overflow_names_its_problem()
    {
        long[] longs = [1, 2, long.MaxValue, long.MaxValue];
        Exception error = Assert.Throws<OverflowException>(() => Batch(false, longs, 2, [1, 1, 0], new(2, 2)));
        Assert.StartsWith("Problem [1]", error.Message, StringComparison.Ordinal);
        Expect.Error(ErrorCode.Overflow, "Problem [1]", () => Batch(false, [1, 2, 1e300, 1e300], 2, [1e50, 1e50, 0], new(2, 2)));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        (double[] durations, double[] objectives, double[] dates) = (new double[8], new double[2], new double[2]);
        double[] starts = new double[8];
        Expect.Error(ErrorCode.InvalidValue, "jobCount is 0", () => Solve(0, 1, objectives, dates));
        Expect.Error(ErrorCode.LengthMismatch, "Problem [1] has only 3 of its 5", () => Solve(5, 1, objectives, dates));
        Expect.Error(ErrorCode.InvalidValue, "earlinessCost", () => Solve(4, -1, objectives, dates));
        Expect.Error(ErrorCode.BufferTooShort, "objectives has room for 1", () => Solve(4, 1, [0], dates));
        Expect.Error(ErrorCode.BufferTooShort, "dueDates has room for 1", () => Solve(4, 1, objectives, [0]));
        Expect.Error(ErrorCode.BufferOverlap, "objectives", () => Solve(4, 1, dates, dates));
        Expect.Error(ErrorCode.BufferOverlap, "durations", () => Solve(4, 1, durations, dates));
        Expect.Error(ErrorCode.BufferOverlap, "dueDates", () => Solve(4, 1, objectives, starts));
        Expect.Error(ErrorCode.BufferTooShort, "schedule", () => SlkEarlinessTardinessSolver.SolveBatch(
            durations, 4, 1, 1, 0, new Schedule<double>(7), objectives, dates, new Workspace<double>()));

        void Solve(int jobs, double alpha, double[] first, double[] second) => ConSolver.SolveBatch(
            durations, jobs, alpha, 1, 0, new(new int[8], starts, new double[8], new double[8]), first, second,
            new Workspace<double>());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(40)]
    public void A_batch_allocates_nothing(int jobs)
    {
        double[] durations = Many(jobs * 21, new Random(jobs).NextDouble);
        (Schedule<double> schedule, Workspace<double> workspace) = (new(durations.Length), new());
        (double[] objectives, double[] parameters) = (new double[21], new double[21]);
        Expect.NoAllocation(() =>
        {
            ConSolver.SolveBatch(durations, jobs, 1, 2, 0.5, schedule, objectives, parameters, workspace);
            SlkEarlinessTardinessSolver.SolveBatch(durations, jobs, 1, 2, 0.5, schedule, objectives, parameters, workspace);
        });
    }

    private static T[] Many<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private static void ForEachShape(Action<int, int, Random> check)
    {
        for (int jobs = 1; jobs <= 18; jobs++)
        {
            Random random = new(jobs);
            Array.ForEach(ProblemCounts, problems => check(jobs, problems, random));
        }
    }

    private static void Check<T>(T[] durations, int jobs, T[] costs)
        where T : struct, INumber<T>
    {
        foreach (bool isSlack in (bool[])[false, true])
        {
            Outputs<T> actual = new(jobs, durations.Length / jobs);
            Batch(isSlack, durations, jobs, costs, actual);
            actual.AssertSameAs(Singly(isSlack, durations, jobs, costs));
        }
    }

    private static void Batch<T>(bool isSlack, T[] durations, int jobs, T[] costs, Outputs<T> outputs)
        where T : struct, INumber<T>
    {
        Scratch<T> scratch = Dirty.Scratch<T>(ConSolver.WorkspaceFor(jobs));
        ScheduleSpans<T> schedule = outputs.Schedule(..);
        if (isSlack)
        {
            SlkEarlinessTardinessSolver.SolveBatch(
                durations, jobs, costs[0], costs[1], costs[2], schedule, outputs.Objectives, outputs.Parameters, scratch);
        }
        else
        {
            ConSolver.SolveBatch(
                durations, jobs, costs[0], costs[1], costs[2], schedule, outputs.Objectives, outputs.Parameters, scratch);
        }
    }

    private static Outputs<T> Singly<T>(bool isSlack, T[] durations, int jobs, T[] costs)
        where T : struct, INumber<T>
    {
        (Outputs<T> outputs, Workspace<T> workspace) = (new(jobs, durations.Length / jobs), new());
        for (int problem = 0; problem < durations.Length / jobs; problem++)
        {
            Range own = (problem * jobs)..((problem + 1) * jobs);
            Solution<T> solution = isSlack
                ? SlkEarlinessTardinessSolver.Solve(
                    durations.AsSpan(own), costs[0], costs[1], costs[2], outputs.Schedule(own), workspace)
                : ConSolver.Solve(durations.AsSpan(own), costs[0], costs[1], costs[2], outputs.Schedule(own), workspace);
            outputs.Objectives[problem] = solution.Objective;
            outputs.Parameters[problem] = isSlack ? solution.Parameters.Q : solution.Parameters.D;
        }

        return outputs;
    }

    // Each output is longer than it need be, and the rest must stay as it is.
    private sealed class Outputs<T>(int jobs, int problems)
        where T : struct, INumber<T>
    {
        private const int Spare = 9;

        private readonly int[] _order = Many((jobs * problems) + Spare, () => -1);
        private readonly T[][] _times = Many(3, () => Many((jobs * problems) + Spare, () => -T.One));

        public T[] Objectives { get; } = Many(problems + Spare, () => -T.One);

        public T[] Parameters { get; } = Many(problems + Spare, () => -T.One);

        private T[] Numbers => [.. Objectives, .. Parameters, .. _times[0], .. _times[1], .. _times[2]];

        public ScheduleSpans<T> Schedule(Range range) =>
            new(_order.AsSpan(range), _times[0].AsSpan(range), _times[1].AsSpan(range), _times[2].AsSpan(range));

        public void AssertSameAs(Outputs<T> expected) => Assert.True(
            _order.SequenceEqual(expected._order) && (typeof(T) == typeof(double)
                ? MemoryMarshal.AsBytes(Numbers.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(expected.Numbers.AsSpan()))
                : Numbers.SequenceEqual(expected.Numbers)),
            $"{problems} problems of {jobs} jobs");
    }
}
