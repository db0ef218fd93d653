using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// 1 | r_j, d_j := d | Σ(α·E + β·T + γ·d), which is strongly NP-hard. Memory is O(n), and a table of fixed size.
/// </summary>
/// <remarks>
/// It starts from <see cref="ConReleaseHeuristic"/>, so neither its cost nor its bound is ever worse. Local search improves
/// the order, a pre-emptive schedule and Lagrangian relaxation the bound, and branch and bound proves the optimum: up to 15 jobs
/// with the default effort.
/// </remarks>
public static class ConReleaseSolver
{
    private const int AlwaysProved = 15;

    /// <summary>Chooses the common due date and the schedule.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        Solution<T> quick = ConReleaseHeuristic.Solve(
            durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule, new Workspace<T>());
        schedule = Require.Outputs(schedule, durations);
        var scale = CostScale.Of(durations, releases, [earlinessCost, tardinessCost, dueDateCost]);
        Incumbent<T> best = new(durations.Length, budget, options, scale.PaidBy(durations.Length));
        T[] allReleases = SearchInput.Releases(releases, schedule);
        ReleaseSearch<T> search = new(durations.ToArray(), allReleases, earlinessCost, tardinessCost, dueDateCost, best);
        best.Offer(schedule.Order, search.PriceOf(quick));
        best.Raise(quick.LowerBound);
        if (budget.BeginTurn())
        {
            search.Run();
        }

        if (durations.Length <= AlwaysProved && best.Promise > T.Zero && best.TurnToTies())
        {
            search.SettleTies();
        }

        best.Sequence.CopyTo(schedule.Order);
        return best.ToSolution(
            ConTiming.Solve(durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule).Parameters);
    }
}
