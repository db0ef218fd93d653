namespace DueDateKernel.Generators.Tests.Analyzers;

public sealed class NumberTypeTests
{
    [Theory]
    [InlineData("'uint' cannot be the number type: it is unsigned", "DueDates.Solve(new Problem<uint> { Jobs = [] })")]
    [InlineData("'ulong'", "DueDates.Quote(new Problem<ulong> { Jobs = [] })")]
    [InlineData("Use double.", "DueDates.Solve(new Problem<Half> { Jobs = [] })")]
    [InlineData("Use long or double.", "DueDateKernel.Rules.ConSolver.SolveMad<ulong>([1], default, default)")]
    [InlineData("'byte'", "Open.Solve<byte>([1], default)")]
    [InlineData("'Half'", "Generic<Half>.Solve([], default)")]
    public void A_solve_in_a_refused_type_is_reported(string fragment, string call) =>
        Check.Reports("DDK015", fragment, Method($"«{call}»"));

    [Theory]
    [InlineData("DueDates.Solve(new Problem<float> { Jobs = [] })")]
    [InlineData("Open.Solve<sbyte>([1], default)")]
    [InlineData("Solve(1u)")]
    public void Another_type_or_another_method_is_not(string call) => Check.Accepts(Method(call));

    private static string Method(string call) => $$"""
        [DueDateProblem("1 | CON | sum(E_j + T_j)", MaxJobs = 2)] static partial class Open;
        [DueDateProblem("1 | CON | sum(E_j + T_j)", MaxJobs = 2)] static partial class Generic<T> where T : struct, INumber<T>;
        static class User
        {
            public static T Solve<T>(T value) where T : INumber<T> => value;
            public static void Run() => {{call}};
        }
        """;
}
