namespace DueDateKernel.Generators.Tests.Writing;

public sealed class CostTypeTests
{
    private const string Given = "Rule.Given, Objective.MaxTardiness, ProblemFeatures.Releases | ProblemFeatures.Preemption";

    private const string Costs = """
        public readonly ref struct Fines(ReadOnlySpan<long> rates) : IJobCost<long>
        {
            private readonly ReadOnlySpan<long> _rates = rates;
            public long At(int job, long completion) => _rates[job] * completion * completion;
        }
        public readonly struct Product<T> : ITradeOff<T> where T : struct, INumber<T>
        {
            public T At(T earliness, T q) => earliness * q;
        }
        readonly struct Steep : IConvexCost<double>
        {
            public double At(Parameters<double> at) => Math.Exp(at.K) + (at.Q * at.Q) + at.C;
        }
        """;

    [Fact]
    public void Generated_code_matches_its_snapshot() => Snapshot.Matches("cost-type", Consumer.Of(
        $"namespace Shop; {Costs} [DueDateProblem<long>({Given}, CostType = typeof(Fines))] public static partial class Quote;"));

    [Theory]
    [InlineData(
        $"<long>({Given}, CostType = typeof(Fines), MaxJobs = 3)",
        "long",
        "[0, 1, 2], new Fines([1, 9, 2])",
        "",
        "GivenMaxCostSolver.Solve<long, Fines>(durations, [0, 1, 2], null, new([1, 9, 2]), schedule, workspace)")]
    [InlineData(
        "(\"1 | C_j <= d_j := p_j + q | sum(alpha E_j)\", CostType = typeof(Product<>))",
        "Rational",
        "2, default(Product<Rational>)",
        ", workspace",
        "SlkEarlinessSolver.Solve<Rational, Product<Rational>>(durations, null, (Rational)2, default, schedule, workspace)")]
    [InlineData(
        "<double>(Rule.Slk, Objective.Earliness, Eta = 0.5, CostType = typeof(Product<double>))",
        "double",
        "2, default(Product<double>)",
        ", workspace",
        "SlkExponentialEarlinessSolver.Solve<double, Product<double>>(durations, null, 2, default, 0.5, schedule, workspace)")]
    [InlineData(
        "<double>(\"1 | d_j := k p_j + q | Phi(k, q) + beta Tmax\", CostType = typeof(Steep))",
        "double",
        "9, default(Steep)",
        ", workspace",
        "PpwMaxTardinessSolver.Solve<double, Steep>(durations, [], null, 9, default, schedule, workspace)")]
    [InlineData(
        "<double>(Rule.TwkPower, Objective.MaxTardiness, CMax = 2, CostType = typeof(Steep))",
        "double",
        "9, default(Steep)",
        ", workspace",
        "TwkPowerMaxTardinessSolver.Solve<double, Steep>(durations, [], null, 9, default, 2, schedule, workspace)")]
    public void The_solver_gets_the_cost_and_verify_prices_by_it(
        string attribute, string number, string inputs, string workspace, string direct)
    {
        bool[] checks = Consumer.Of($$"""
            using DueDateKernel.Rules;
            {{Costs}}
            [DueDateProblem{{attribute}}] public static partial class Quote;
            public static class Test
            {
                public static bool[] Run()
                {
                    ReadOnlySpan<{{number}}> durations = [4, 2, 3];
                    (Schedule<{{number}}> schedule, Workspace<{{number}}> workspace) = (new(3, preemptive: true), new());
                    {{number}} expected = {{direct}}.Objective;
                    var result = Quote.Solve(durations, {{inputs}}, schedule{{workspace}});
                    bool valid = Quote.Verify(durations, {{inputs}}, result, schedule).IsValid;
                    bool dearer = Quote.Verify(durations, {{inputs}}, result with { Objective = expected + 1 }, schedule).IsValid;
                    schedule.Starts[2] -= 1;
                    bool moved = Quote.Verify(durations, {{inputs}}, result, schedule).IsValid;
                    return [result.Objective == expected, valid, dearer, moved];
                }
            }
            """).Run<bool[]>();

        Assert.Equal([true, true, false, false], checks);
    }

    [Theory]
    [InlineData("DDK016", "con takes none", "<double>(Rule.Con, Objective.EarlinessTardiness, «CostType = typeof(Steep)»)")]
    [InlineData("DDK016", "implements IJobCost<double>", $"<double>({Given}, «CostType = typeof(Fines)»)")]
    [InlineData("DDK016", "implements IJobCost<T>", $"({Given}, «CostType = typeof(Fines)»)")]
    [InlineData("DDK016", "implements ITradeOff<double>", "<double>(Rule.Slk, Objective.Earliness, «CostType = typeof(Steep)»)")]
    [InlineData("DDK016", "takes a struct", $"<long>({Given}, «CostType = typeof(IJobCost<long>)»)")]
    [InlineData("DDK016", "for double", "<decimal>(Rule.Twk, Objective.MaxTardiness, «CostType = typeof(Flat<>)»)")]
    [InlineData("DDK008", "takes its place", "<double>(Rule.Twk, Objective.MaxTardiness, «KCost = 0», CostType = typeof(Steep))")]
    [InlineData("DDK008", "Remove KCost", "<double>(«\"1 | TWK | 3 k + Tmax\"», CostType = typeof(Steep))")]
    public void A_cost_type_that_cannot_be_bound_is_an_error(string id, string fragment, string attribute) =>
        Check.Reports(id, fragment, $$"""
            {{Costs}}
            struct Flat<T> : IConvexCost<T> where T : struct, INumber<T> { public T At(Parameters<T> at) => at.K; }
            [DueDateProblem{{attribute}}] partial class Quote;
            """);

    [Fact]
    public void A_class_with_a_cost_type_cannot_join_a_dispatch() => Check.Reports("DDK013", "cost type", $"""
        {Costs}
        [DueDateProblem<long>({Given}, CostType = typeof(Fines))] partial class Quote;
        [DueDateDispatch(«typeof(Quote)»)] partial class Quotes;
        """);
}
