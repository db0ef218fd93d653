using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := d | Σ(α_j·E + β_j·T + γ·d), which is NP-hard. Memory is O(n).</summary>
/// <remarks>
/// Early jobs run by rising α/p, tardy ones by falling β/p, and d ends the last early job. So a schedule is a split into
/// two sets, and its cost a convex quadratic in the split. Fractional splits give the bound,
/// and branching on them the proof, which the default effort completes up to 20 jobs and usually far beyond.
/// Jobs of one duration are assigned to their places directly.
/// </remarks>
public static class ConJobCostsSolver
{
    private const int AlwaysProved = 20;

    /// <summary>Chooses the common due date and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is negative or not finite, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        var problem = CommonDueDate<T>.From(durations, earlinessCost, tardinessCost, dueDateCost, ref schedule, budget, options);
        SplitSearch.Run(problem);
        if (durations.Length <= AlwaysProved && problem.Best.Promise > T.Zero && problem.Best.TurnToTies())
        {
            SplitSearch.SettleTies(problem);
        }

        return problem.Write(schedule);
    }
}
