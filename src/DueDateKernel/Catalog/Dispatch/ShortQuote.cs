using System.Runtime.CompilerServices;
using DueDateKernel.Diagnostics;
using DueDateKernel.Rules;

namespace DueDateKernel.Catalog;

/// <summary>
/// The commonest request of a service: a common due date for a few bare durations. Laying it out for any class would take several
/// times as long as solving it, so it is solved on the stack. Whatever might get an error or a warning is left to the dispatch.
/// </summary>
internal static class ShortQuote<T>
    where T : struct, INumber<T>
{
    private const int MostJobs = 32;

    public static Plan<T>? TrySolve(Problem<T> problem, ProblemClass con)
    {
        uint costs = Setting.EarlinessCost.Bit() | Setting.TardinessCost.Bit() | Setting.DueDateCost.Bit();
        return typeof(T) == typeof(double) && problem.Jobs?.Count is > 0 and <= MostJobs and int count
            && (problem.SettingsSet & ~costs) == 0
            && problem is { Rule: Rule.Con, Objective: Objective.EarlinessTardiness, Unit: null }
                ? TrySolve(problem, count, con)
                : null;
    }

    private static Plan<T>? TrySolve(Problem<T> problem, int count, ProblemClass con)
    {
        long measured = SolveMetrics.Start();
        Columns columns = default;
        Span<T> durations = columns[..count];
        if (!JobColumns<T>.TryCopyDurations(problem.Jobs, durations))
        {
            return null;
        }

        (int[] order, T[] completions) = (new int[count], new T[count]);
        Span<T> starts = columns[MostJobs..(2 * MostJobs)];
        Span<T> dueDates = columns[(2 * MostJobs)..];
        Scratch<T> scratch = new(stackalloc long[(int)ConSolver.WorkspaceFor(count).Words], []);
        Solution<T> solution;
        try
        {
            ScheduleSpans<T> schedule = new(order, starts, completions, dueDates);
            solution = ConSolver.Solve(
                durations, problem.EarlinessCost, problem.TardinessCost, problem.DueDateCost, schedule, scratch);
        }
        catch (DueDateException error) when (error.Code is ErrorCode.InvalidValue or ErrorCode.Overflow)
        {
            return null;
        }

        if (T.IsZero(solution.Parameters.D))
        {
            return null;
        }

        SolveMetrics.Stop(measured, con.Name, solution.Status);
        return new(con, solution, new PlannedJobs<T>(order, starts, completions, dueDates)) { Rule = Rule.Con };
    }

    [InlineArray(3 * MostJobs)]
    private struct Columns
    {
        private T _first;
    }
}
