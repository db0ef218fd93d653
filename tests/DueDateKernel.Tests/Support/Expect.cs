using DueDateKernel.Numerics;

namespace DueDateKernel.Tests.Support;

internal static class Expect
{
    /// <summary>Equal for an exact type, and equal to a relative 1e-9 for a rounding one.</summary>
    public static void Value<T>(Rational expected, T actual, string context = "")
        where T : struct, INumber<T>
    {
        Rational slack = NumberType<T>.IsExact ? 0 : Rational.Max(1, Rational.Abs(expected)) / 1_000_000_000;
        Assert.True(
            Rational.Abs(Rational.CreateChecked(actual) - expected) <= slack, $"Expected {expected}, got {actual}. {context}");
    }

    /// <summary>The verifier accepts the schedule, with its stated cost and bound.</summary>
    public static void Valid<T>(Problem<T> problem, Solution<T> solution, Schedule<T> schedule, string context = "")
        where T : struct, INumber<T>
    {
        Verdict<T> verdict = Verifier.Verify(problem, solution, schedule);
        Assert.True(verdict.IsValid, $"{string.Join(" ", verdict.Violations.Select(violation => violation.Message))} {context}");
        T[] completions = schedule.Completions[..problem.Jobs.Count].ToArray();
        Assert.True(completions.SequenceEqual(completions.Order()), $"The jobs are not in order of completion. {context}");
    }

    public static void Optimal<T>(
        Rational optimum, Problem<T> problem, Solution<T> solution, Schedule<T> schedule, string context = "")
        where T : struct, INumber<T>
    {
        Valid(problem, solution, schedule, context);
        Value(optimum, solution.Objective, context);
        Assert.True(
            solution.Status == SolveStatus.Optimal && solution.LowerBound == solution.Objective, $"Not proved. {context}");
    }

    /// <summary>
    /// The first call warms the workspace, and a later one must allocate nothing. It gets three tries, because the runtime now
    /// and then charges its own work to the thread; a solver that allocates does so every time.
    /// </summary>
    public static void NoAllocation(Action solve)
    {
        solve();
        long bytes = -1;
        for (int attempt = 0; attempt < 3 && bytes != 0; attempt++)
        {
            bytes = Allocation.Of(solve);
        }

        Assert.Equal(0, bytes);
    }

    public static DueDateException Error(ErrorCode code, string fragment, Action solve)
    {
        DueDateException error = Assert.Throws<DueDateException>(solve);
        Assert.Equal(code, error.Code);
        Assert.Contains(fragment, error.Message, StringComparison.Ordinal);
        return error;
    }
}
