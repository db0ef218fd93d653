using System.Reflection;
using System.Runtime.InteropServices;
using DueDateKernel.Rules;

namespace DueDateKernel.Generators.Tests.Writing;

/// <summary>Holds the code for constant costs and few jobs against the span solver, bit for bit.</summary>
public sealed class StraightLineTests
{
    private const string Con = "Rule.Con, Objective.EarlinessTardiness";

    private delegate (T Cost, T Parameter) Solve<T>(ReadOnlySpan<T> durations, Schedule<T> schedule)
        where T : struct, INumber<T>;

    [Theory]
    [InlineData("straight-line", $"<double>({Con}, EarlinessCost = 11, TardinessCost = 18, DueDateCost = 5, JobCount = 10)")]
    [InlineData("straight-line-up-to", "<long>(\"1 | SLK | sum(2 E_j + 3 T_j) + q\", MaxJobs = 3)")]
    public void Generated_code_matches_its_snapshot(string name, string attribute) =>
        Snapshot.Matches(name, Consumer.Of($"namespace Shop; [DueDateProblem{attribute}] public static partial class Quote;"));

    [Theory]
    [InlineData(Rule.Con, 11, 18, 5, 0, 16)]
    [InlineData(Rule.Con, 0.1, 0.3, 0, 0, 9)]
    [InlineData(Rule.Con, 0.3, 0.1, 0, 12, 12)]
    [InlineData(Rule.Con, 1, 1, 0, 15, 15)]
    [InlineData(Rule.Con, 4, 2, 3, 7, 7)]
    [InlineData(Rule.Con, 0, 0, 0, 5, 5)]
    [InlineData(Rule.Con, 0, 2.5, 1e-3, 13, 13)]
    [InlineData(Rule.Slk, 0.7, 1.1, 2.3, 0, 10)]
    [InlineData(Rule.Slk, 1, 1, 100, 6, 6)]
    public void Doubles_agree(Rule rule, double alpha, double beta, double gamma, int least, int most) =>
        Agree(rule, (alpha, beta, gamma), least, most, "double", random => random.Next(8) switch
        {
            0 => _ => random.Next(4),
            1 => _ => 0.1 * random.Next(1, 9) + 0.1 * random.Next(1, 9),
            2 => _ => 1.8e12 + random.Next(5000),
            3 => _ => Math.Pow(10, random.Next(-320, 300)),
            4 => job => job == 1 ? new[] { -1, -0.0, double.NaN, double.PositiveInfinity, 1e308 }[random.Next(5)] : 1e3,
            _ => _ => 100 * random.NextDouble(),
        });

    [Theory]
    [InlineData(Rule.Con, 11, 18, 5, 0, 9)]
    [InlineData(Rule.Con, 1_000_000_000_000, 999_999_999_999, 7, 16, 16)]
    [InlineData(Rule.Slk, 2, 3, 1, 11, 11)]
    public void Longs_agree(Rule rule, long alpha, long beta, long gamma, int least, int most) =>
        Agree(rule, (alpha, beta, gamma), least, most, "long", random => random.Next(6) switch
        {
            0 => _ => random.Next(4),
            1 => _ => (1L << 50) + random.Next(50),
            2 => _ => random.NextInt64() >> random.Next(64),
            3 => job => job == 1 ? -1 : 5,
            _ => _ => random.Next(1000),
        });

    [Theory]
    [InlineData($"<double>({Con}, EarlinessCost = 1, TardinessCost = 2, MaxJobs = 8)")]
    [InlineData("<double>(\"1 | CON | sum(E_j + T_j)\", MaxJobs = 17)")]
    [InlineData("<Rational>(\"1 | CON | sum(E_j + T_j)\", JobCount = 8)")]
    [InlineData("<double>(\"1 | r_j, fixed-order, CON | sum(E_j + T_j)\", JobCount = 8)")]
    public void Other_declarations_keep_the_one_call(string attribute)
    {
        Consumer consumer = Consumer.Of($"[DueDateProblem{attribute}] static partial class Quote;");
        consumer.Emit();
        Assert.DoesNotContain("StraightLine", consumer.Generated[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Another_count_a_short_output_and_an_overlap_are_refused()
    {
        Action[] calls = Consumer.Of("""
            [DueDateProblem<double>("1 | CON | sum(E_j + T_j)", JobCount = 2)] static partial class Quote;
            public static class Test
            {
                private static readonly Schedule<double> Room = new(2);
                public static Action[] Run() =>
                [
                    () => Quote.Solve([1], Room),
                    () => Quote.Solve([1, 2, 3], Room),
                    () => Quote.Solve([1, 2], new Schedule<double>(1)),
                    () => Quote.Solve(Room.Starts, Room),
                ];
            }
            """).Run<Action[]>();

        Assert.Equal(
            [ErrorCode.LengthMismatch, ErrorCode.LengthMismatch, ErrorCode.BufferTooShort, ErrorCode.BufferOverlap],
            calls.Select(call => Assert.Throws<DueDateException>(call).Code));
    }

    private static void Agree<T>(
        Rule rule, (T Alpha, T Beta, T Gamma) costs, int least, int most, string number, Func<Random, Func<int, T>> pattern)
        where T : unmanaged, INumber<T>
    {
        (string third, string parameter) = rule == Rule.Con ? ("DueDateCost", "D") : ("QCost", "Q");
        Consumer consumer = Consumer.Of(FormattableString.Invariant($$"""
            [DueDateProblem<{{number}}>(Rule.{{rule}}, Objective.EarlinessTardiness,
                {{(least == most ? "JobCount" : "MaxJobs")}} = {{most}},
                EarlinessCost = {{costs.Alpha}}, TardinessCost = {{costs.Beta}}, {{third}} = {{costs.Gamma}})]
            public static partial class Quote
            {
                public static ({{number}}, {{number}}) Run(ReadOnlySpan<{{number}}> durations, Schedule<{{number}}> schedule) =>
                    Solve(durations, schedule) is var result ? (result.Objective, result.{{parameter}}) : default;
            }
            """));
        MethodInfo run = consumer.Load().GetType("Quote").GetMethod("Run");
        Solve<T> generated = run.CreateDelegate<Solve<T>>();
        Assert.Contains($"SolveFor{most}Jobs", consumer.Generated[0], StringComparison.Ordinal);

        Workspace<T> workspace = new();
        (T, T) Library(ReadOnlySpan<T> durations, Schedule<T> schedule)
        {
            Solution<T> solution = rule == Rule.Con
                ? ConSolver.Solve(durations, costs.Alpha, costs.Beta, costs.Gamma, schedule, workspace)
                : SlkEarlinessTardinessSolver.Solve(durations, costs.Alpha, costs.Beta, costs.Gamma, schedule, workspace);
            return (solution.Objective, rule == Rule.Con ? solution.Parameters.D : solution.Parameters.Q);
        }

        Random random = new(most);
        for (int trial = 0; trial < 1500; trial++)
        {
            T[] durations = [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(pattern(random))];
            Assert.Equal(Bits(Library, durations), Bits(generated, durations));
        }

        (T[] ordinary, Schedule<T> room) = ([.. Enumerable.Range(1, most).Select(T.CreateChecked)], new(most));
        generated(ordinary, room);
        Assert.Equal(0, Allocation.Of(() => generated(ordinary, room)));
    }

    // The room is for one job more, which a solve must leave alone.
    private static string Bits<T>(Solve<T> solve, T[] durations)
        where T : unmanaged, INumber<T>
    {
        Schedule<T> schedule = new(durations.Length + 1);
        try
        {
            (T cost, T parameter) = solve(durations, schedule);
            T[] numbers = [cost, parameter, .. schedule.Starts, .. schedule.Completions, .. schedule.DueDates];
            string bits = Convert.ToHexString(MemoryMarshal.AsBytes<T>(numbers));
            return $"{schedule.Count}: {string.Join(" ", schedule.Order.ToArray())}: {bits}";
        }
        catch (Exception error) when (error is DueDateException or OverflowException)
        {
            return error.Message;
        }
    }
}
