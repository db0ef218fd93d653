using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules;

/// <summary>What every polynomial solver promises, whatever its class.</summary>
public abstract class SolverContractTests<T>
    where T : struct, INumber<T>
{
    [Theory]
    [InlineData(7)]
    [InlineData(150)]
    public void A_warm_solve_allocates_nothing(int count) =>
        Assert.All(new EverySolver<T>(count).Calls, call => Expect.NoAllocation(call.Solve));

    [Fact]
    public void A_large_warm_solve_allocates_nothing()
    {
        EverySolver<T> every = new(20_000) { P = new Random(1).Draw<T>(1_000_000, 20_000).As<T>() };
        Expect.NoAllocation(every.Calls.First().Solve);
    }

    [Fact]
    public void Inputs_stay_unchanged_and_so_does_spare_room_in_the_outputs()
    {
        (EverySolver<T> every, EverySolver<T> fresh) = (new(37) { Schedule = new(60, preemptive: true) }, new(37));
        Assert.All(every.Calls, call => call.Solve());
        Assert.Equal([fresh.P, fresh.R, fresh.W], [every.P, every.R, every.W]);
        Assert.False(every.Schedule.Order[37..].ContainsAnyExcept(0));
        Assert.All(
            [.. every.Schedule.Starts[37..], .. every.Schedule.Completions[37..], .. every.Schedule.DueDates[37..]], (T time) =>
                Assert.Equal(T.Zero, time));
    }

    [Fact]
    public void A_negative_value_is_refused_with_its_job() => RefusesValue(-T.One, "must not be negative");

    [Fact]
    public void Inputs_of_unequal_length_are_refused()
    {
        Assert.All(new EverySolver<T>(5) { R = new T[4] }.Reading("R"), solve =>
            Expect.Error(ErrorCode.LengthMismatch, "releases", solve));
        Assert.All(
            new EverySolver<T>(5) { W = new T[6] }.Reading("W"), solve => Expect.Error(ErrorCode.LengthMismatch, "Cost", solve));
        Assert.All(new EverySolver<T>(5) { Pairs = new(3, []) }.Reading("Pairs"), solve =>
            Expect.Error(ErrorCode.LengthMismatch, "precedence", solve));
    }

    [Fact]
    public void Outputs_that_are_too_short_are_refused()
    {
        Assert.All(new EverySolver<T>(5) { Schedule = new(4, true) }.Calls, call =>
            Expect.Error(ErrorCode.BufferTooShort, "schedule.", call.Solve));
        Expect.Error(ErrorCode.BufferTooShort, "schedule.Pieces", () =>
            SlkMaxTardinessSolver.Solve([T.One], [T.One], null, T.One, T.One, new Schedule<T>(1), new Workspace<T>()));
        Expect.Error(ErrorCode.BufferTooShort, "workspace", () => ConSolver.SolveMad(new T[3], new Schedule<T>(3), default));
    }

    [Theory]
    [InlineData(2, 6, 9, "durations")]
    [InlineData(5, 8, 11, "releases")]
    [InlineData(6, 8, 11, "another span")]
    [InlineData(6, 9, 9, "another span")]
    public void Outputs_that_overlap_are_refused(int starts, int completions, int dueDates, string named)
    {
        T[] memory = new T[15];
        Expect.Error(ErrorCode.BufferOverlap, named, () => ConFixedOrderSolver.Solve<T>(
            memory.AsSpan(0, 3), memory.AsSpan(3, 3), T.One, T.One, T.One,
            new(new int[3], memory.AsSpan(starts, 3), memory.AsSpan(completions, 3), memory.AsSpan(dueDates, 3)), default));
    }

    [Fact]
    public void Outputs_that_only_touch_are_accepted()
    {
        T[] memory = [T.One, T.One, .. new T[6]];
        ScheduleSpans<T> schedule = new(new int[2], memory.AsSpan(2, 2), memory.AsSpan(4, 2), memory.AsSpan(6, 2));
        Assert.Equal(T.One, ConSolver.SolveMad<T>(memory.AsSpan(0, 2), schedule, new Workspace<T>()).Objective);
    }

    protected static void RefusesValue(T bad, string cause)
    {
        T[] spoilt = [.. Enumerable.Repeat(T.One, 17), bad, T.One, T.One];
        void Check(IEnumerable<Action> calls, string subject) => Assert.All(calls, solve =>
            Assert.Contains(cause, Expect.Error(ErrorCode.InvalidValue, subject, solve).Message, StringComparison.Ordinal));
        Check(new EverySolver<T>(20) { P = spoilt }.Reading("P"), "duration of job [17]");
        Check(new EverySolver<T>(20) { R = spoilt }.Reading("R"), "release of job [17]");
        Check(new EverySolver<T>(20) { W = spoilt }.Reading("W"), "Cost of job [17]");
        Check(new EverySolver<T>(20) { Cost = bad }.Reading("Cost"), "Cost is");
    }
}

public sealed class SolverContractDoubleTests : SolverContractTests<double>
{
    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_value_that_is_not_finite_is_refused_with_its_job(double bad) => RefusesValue(bad, "finite");

    // The sign of a NaN decides to which end it sorts.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_NaN_of_either_sign_is_found_among_thousands(int sign)
    {
        EverySolver<double> every = new(5000);
        every.P[4321] = double.CopySign(double.NaN, sign);
        Assert.All(every.Reading("P"), solve => Expect.Error(ErrorCode.InvalidValue, "duration of job [4321]", solve));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-1e-320)]
    public void A_few_jobs_are_checked_too(double bad) => Assert.All(
        new EverySolver<double>(3) { P = [1, bad, 2] }.Reading("P"), solve =>
            Expect.Error(ErrorCode.InvalidValue, "duration of job [1]", solve));

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void A_sum_that_overflows_is_refused_with_its_job(int count) => Assert.All(
        new EverySolver<double>(count) { P = [.. Enumerable.Repeat(1e308, count)] }.Reading("P"), solve =>
            Expect.Error(ErrorCode.Overflow, "job [", solve));

    [Fact]
    public void A_cost_that_overflows_is_refused() => Expect.Error(ErrorCode.Overflow, "objective", () =>
        ConSolver.SolveWsad([1e200, 1e200], 1e200, 1e200, new Schedule<double>(2), new Workspace<double>()));

    [Fact]
    public void Negative_zero_is_zero() =>
        Assert.Equal(0, ConSolver.Solve([-0.0, 2, 0], -0.0, 1, -0.0, new Schedule<double>(3), new Workspace<double>()).Objective);

    [Fact]
    public void Ten_million_jobs_need_at_most_40_bytes_of_workspace_each()
    {
        WorkspaceSize size = ConSolver.WorkspaceFor(10_000_000);
        Assert.InRange(8.0 * (size.Words + size.Numbers) / 10_000_000, 0, 40);
    }
}

public sealed class SolverContractLongTests : SolverContractTests<long>
{
    [Theory]
    [InlineData(3, long.MaxValue / 2)]
    [InlineData(64, long.MaxValue / 16)]
    public void Times_that_overflow_throw(int count, long duration) => Assert.All(
        new EverySolver<long>(count) { P = [.. Enumerable.Repeat(duration, count)] }.Reading("P"), solve =>
            Assert.Throws<OverflowException>(solve));

    [Fact]
    public void A_cost_that_overflows_throws() => Assert.Throws<OverflowException>(() =>
        ConSolver.SolveWsad(
            [.. Enumerable.Repeat(1L << 30, 64)], 1L << 30, 1L << 30, new Schedule<long>(64), new Workspace<long>()));

    [Fact]
    public void Values_beyond_the_precision_of_double_stay_exact() => Assert.Equal(
        (1L << 60) + 1,
        ConSolver.SolveWsad([1, 2], (1L << 60) + 2, (1L << 60) + 1, new Schedule<long>(2), new Workspace<long>()).Objective);

    [Fact]
    public void A_class_that_needs_division_is_refused()
    {
        (Schedule<long> schedule, Workspace<long> workspace) = (new(1), new());
        Action[] calls =
        [
            () => TwkEarlinessTardinessSolver.Solve([1L], 1L, 1L, schedule, workspace),
            () => TwkMaxTardinessSolver.Solve([1L], [], null, 1L, 1L, schedule, workspace),
            () => PpwMaxTardinessSolver.Solve([1L], [], null, 1L, 1L, 1L, schedule, workspace),
            () => PpwDeviationSolver.Solve([1L], false, schedule, workspace),
            () => SlkMaxTardinessSolver.Solve([1L], [], null, 1L, new(0, 1), schedule, workspace),
        ];
        Assert.All(calls, solve => Expect.Error(ErrorCode.UnsupportedNumberType, "needs division", solve));
    }
}

public sealed class SolverContractRationalTests : SolverContractTests<Rational>;

public sealed class SolverContractDecimalTests : SolverContractTests<decimal>;
