namespace DueDateKernel.Generators.Tests.Writing;

public sealed class SpecialisationTests
{
    private const string Con = "Rule.Con, Objective.EarlinessTardiness";

    [Theory]
    [InlineData("constant-costs", $"[DueDateProblem<decimal>({Con}, EarlinessCost = 0.1, TardinessCost = 18, DueDateCost = 0)]")]
    [InlineData("open-number-type", "[DueDateProblem(\"1 | pmtn, r_j, d_j := k p_j + q | 1/3 k + Phi(q) + Tmax\")]")]
    [InlineData("stack", $"[DueDateProblem<double>({Con}, MaxJobs = 16)]")]
    [InlineData("stack-rational-job-type", $"[DueDateProblem<Rational>({Con}, MaxJobs = 16, JobType = typeof(Order))]")]
    [InlineData("job-type", $"[DueDateProblem<double>({Con}, JobType = typeof(Order))]")]
    public void Generated_code_matches_its_snapshot(string name, string attribute) => Snapshot.Matches(name, Consumer.Of($"""
        namespace Shop;
        public sealed record Order(string Customer, [JobDuration] int Hours);
        {attribute} public static partial class Quote;
        """));

    [Theory]
    [InlineData("\"1 | d_j := d | sum(E_j + T_j)\"", "SolveMad", "", 1, 1, 0)]
    [InlineData($"{Con}, EarlinessCost = 1, TardinessCost = 1, DueDateCost = 0", "SolveMad", "", 1, 1, 0)]
    [InlineData($"{Con}, DueDateCost = 0", "SolveWsad", "11, 18, ", 11, 18, 0)]
    [InlineData($"{Con}, TardinessCost = 2, DueDateCost = 2", "SolveShortestFirst", "", 11, 2, 2)]
    [InlineData("\"1 | d_j := d | sum(4 E_j + 2 T_j + 3 d)\"", "SolveShortestFirst", "", 4, 2, 3)]
    [InlineData($"{Con}, TardinessCost = 18, DueDateCost = 5", "Solve", "11, ", 11, 18, 5)]
    public void Constant_costs_bind_to_their_branch(
        string arguments, string branch, string costs, long alpha, long beta, long gamma)
    {
        Consumer consumer = Consumer.Of($$"""
            [DueDateProblem<long>({{arguments}})] static partial class Quote;
            public static class Test
            {
                public static long Run(long[] durations) =>
                    Quote.Solve(durations, {{costs}}new Schedule<long>(7), new Workspace<long>()).Objective;
            }
            """);
        long[] durations = [3, 4, 6, 9, 14, 18, 20];
        long expected =
            Rules.ConSolver.Solve<long>(durations, alpha, beta, gamma, new Schedule<long>(7), new Workspace<long>()).Objective;

        Assert.Contains($"ConSolver.{branch}<long>(", consumer.Generated[0], StringComparison.Ordinal);
        Assert.Equal(expected, consumer.Run<long>(durations));
    }

    [Fact]
    public void A_constant_is_the_decimal_that_was_written_and_is_never_truncated()
    {
        (Rational exact, Action whole) = Consumer.Of("""
            [DueDateProblem("1 | d_j := d | sum(0.1 E_j + 1/3 T_j)", MaxJobs = 4)] static partial class Quote;
            public static class Test
            {
                public static (Rational, Action) Run() =>
                    (Quote.Solve<Rational>([1, 1, 1, 1], new Schedule<Rational>(4)).Objective,
                    () => Quote.Solve<long>([1], new Schedule<long>(1)));
            }
            """).Run<(Rational, Action)>();

        Assert.Equal(new Rational(6, 10), exact);
        Assert.Equal(ErrorCode.UnsupportedNumberType, Assert.Throws<DueDateException>(whole).Code);
    }

    [Theory]
    [InlineData("double", "", ", Workspace")]
    [InlineData("Rational", "", ", Workspace")]
    [InlineData("double", ", MaxJobs = 16", "")]
    [InlineData("long", ", MaxJobs = 256", "")]
    [InlineData("Rational", ", MaxJobs = 16", "")]
    public void Solving_the_callers_jobs_allocates_nothing(string number, string limit, string workspace)
    {
        Func<bool> solve = Consumer.Of($$"""
            sealed class Order { [JobDuration] public int Hours { get; init; } }
            [DueDateProblem<{{number}}>({{Con}}, JobType = typeof(Order){{limit}})] static partial class Quote;
            public static class Test
            {
                private static readonly Order[] Orders =
                    [.. new[] { 3, 4, 6, 9, 14, 18, 20 }.Select(hours => new Order { Hours = hours })];
                private static readonly Schedule<{{number}}> Schedule = new(7);
                [field: ThreadStatic] public static Workspace<{{number}}> Workspace => field ??= new();
                public static Func<bool> Run() => () => Quote.Solve(Orders, 11, 18, 5, Schedule{{workspace}}).Objective == 2664;
            }
            """).Run<Func<bool>>();

        Assert.True(solve());
        Assert.Equal(0, Allocation.Of(() => solve()));
    }

    [Fact]
    public void Too_many_jobs_and_a_null_job_are_refused()
    {
        Action[] calls = Consumer.Of($$"""
            sealed record Order([JobDuration] double Hours);
            [DueDateProblem<double>({{Con}}, MaxJobs = 2, JobType = typeof(Order))] static partial class Quote;
            public static class Test
            {
                public static Action[] Run() =>
                [
                    () => Quote.Solve([1, 2, 3], 1, 1, 0, new Schedule<double>(3)),
                    () => Quote.Solve(new Order[1_000_000], 1, 1, 0, new Schedule<double>(3)),
                    () => Quote.Solve([new Order(1), null!], 1, 1, 0, new Schedule<double>(3)),
                ];
            }
            """).Run<Action[]>();

        Assert.Equal(
            [ErrorCode.TooLarge, ErrorCode.TooLarge, ErrorCode.MissingValue],
            calls.Select(call => Assert.Throws<DueDateException>(call).Code));
    }

    [Fact]
    public void The_stack_is_left_uncleared_where_the_project_allows_it()
    {
        var input =
            Consumer.Compile($"using DueDateKernel; [DueDateProblem<double>({Con}, MaxJobs = 8)] static partial class Quote;");
        Consumer consumer = new(input.WithOptions(input.Options.WithAllowUnsafe(true)));
        consumer.Emit();
        Assert.Contains("[SkipLocalsInit]", consumer.Generated[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<long>(Rule.Slk, Objective.MaxTardiness)", "durations tardinessCost qCost schedule workspace", "Q OptimalQ")]
    [InlineData(
        "<double>(Rule.Twk, Objective.EarlinessTardiness)", "durations earlinessCost tardinessCost schedule workspace", "K")]
    [InlineData("<double>(Rule.Ppw, Objective.MaxDeviation, MaxJobs = 9)", "durations schedule", "K Q")]
    [InlineData(
        "<float>(Rule.Slk, Objective.Earliness, Eta = 0.5, QCost = 0)", "durations earlinessCost schedule workspace", "Q")]
    [InlineData("<int>(\"1 | prec | max beta_j T_j\")", "durations dueDates precedence tardinessCosts schedule workspace", "")]
    [InlineData(
        "<double>(\"1 | pmtn, prec, r_j, d_j := k p_j + q | Phi(k, q) + alpha Tmax\")",
        "durations releases precedence tardinessCost kCost qCost schedule workspace kSquaredCost qSquaredCost",
        "K Q PieceCount")]
    public void Solve_takes_exactly_the_inputs_and_returns_exactly_the_parameters(string attribute, string inputs, string members)
    {
        var solve = Consumer.Of($"[DueDateProblem{attribute}] public static partial class Quote;")
            .Load()
            .GetType("Quote")
            .GetMethod("Solve");
        Assert.Equal(inputs, string.Join(" ", solve.GetParameters().Select(parameter => parameter.Name)));
        Assert.Equal(
            $"Status Objective LowerBound {members}".Trim(),
            string.Join(" ", solve.ReturnType.GetProperties().Select(property => property.Name)));
    }

    [Fact]
    public void A_class_with_a_trade_off_gets_its_front()
    {
        FrontPoint<double>[] front = Consumer.Of("""
            [DueDateProblem<double>(Rule.Slk, Objective.Earliness, MaxJobs = 3)] static partial class Quote;
            public static class Test
            {
                public static FrontPoint<double>[] Run()
                {
                    FrontPoint<double>[] front = new FrontPoint<double>[3];
                    return front[..Quote.Front([1, 2, 5], 2, front)];
                }
            }
            """).Run<FrontPoint<double>[]>();

        Problem<double> problem =
            new() { Rule = Rule.Slk, Objective = Objective.Earliness, EarlinessCost = 2, Jobs = [new(1), new(2), new(5)] };
        Assert.Equal(DueDates.Front(problem), front);
    }
}
