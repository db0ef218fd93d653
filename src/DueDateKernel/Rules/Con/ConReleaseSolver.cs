using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// 1 | r_j, d_j := d | Σ(α·E + β·T + γ·d), which is strongly NP-hard. Memory is O(n), and a table of fixed size.
/// </summary>
/// <remarks>
/// It starts from <see cref="ConReleaseHeuristic"/>, so neither its cost nor its bound is ever worse. Annealing improves
/// the order, a pre-emptive schedule and prices on time the bound, and branch and bound proves the optimum: up to 15 jobs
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
        best.Offer(schedule.Order, quick.Objective, quick.Parameters);
        best.Raise(quick.LowerBound);
        ReleaseSearch<T>? search = null;
        T[] allReleases = SearchInput.Releases(releases, schedule);
        if (budget.BeginTurn())
        {
            search = new(durations.ToArray(), allReleases, earlinessCost, tardinessCost, dueDateCost, best);
            search.Run();
        }

        if (durations.Length <= AlwaysProved && best.Promise > T.Zero && best.TurnToTies())
        {
            search ??= new(durations.ToArray(), allReleases, earlinessCost, tardinessCost, dueDateCost, best);
            search.SettleTies();
        }

        if (search is not null)
        {
            best.Order.CopyTo(schedule.Order);
            ConTiming.Solve(durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule);
        }

        return best.ToSolution();
    }
}
