using System.Runtime.CompilerServices;
using DueDateKernel.Diagnostics;
using DueDateKernel.Rules;

namespace DueDateKernel.Catalog;

/// <summary>
/// The commonest request of a service: a common due date for a few bare durations. Laying it out for any class would take
/// longer than all the rest, so it is solved on the stack. Whatever might get an error or a warning is left to the dispatch.
/// </summary>
internal static class ShortSolve<T>
    where T : struct, INumber<T>
{
    private const int MostJobs = 32;

    public static Plan<T>? TrySolve(Problem<T> problem, ProblemClass con)
    {
        uint costs = Setting.EarlinessCost.Bit() | Setting.TardinessCost.Bit() | Setting.DueDateCost.Bit();
        return typeof(T) == typeof(double) && problem.Jobs?.Count is > 0 and <= MostJobs and int count
            && (problem.SettingsSet & ~costs) == 0
            && problem is { Rule: Rule.Con, Objective: Objective.EarlinessTardiness, Unit: null }
            && problem is { Machines: null, Setups: null }
                ? TrySolve(problem, count, con)
                : null;
    }

    [SkipLocalsInit]
    private static Plan<T>? TrySolve(Problem<T> problem, int count, ProblemClass con)
    {
        long measured = SolveMetrics.Start();
        Unsafe.SkipInit(out Column copied);
        Unsafe.SkipInit(out Column starts);
        Unsafe.SkipInit(out Column dueDates);
        Unsafe.SkipInit(out Words words);
        Span<T> durations = copied[..count];
        if (!JobColumns<T>.TryCopyDurations(problem.Jobs, durations))
        {
            return null;
        }

        ShortRows<T> rows = new(count);
        ScheduleSpans<T> schedule = new(rows.Order, starts, rows.Completions, dueDates);
        Scratch<T> scratch = new(words, []);
        Solution<T> solution;
        try
        {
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
        rows.Due = solution.Parameters.D;
        return new(con, solution, rows) { Rule = Rule.Con };
    }

    [InlineArray(MostJobs)]
    private struct Column
    {
        private T _first;
    }

    // More than the solver's workspace for so many jobs.
    [InlineArray(3 * MostJobs)]
    private struct Words
    {
        private long _first;
    }
}
