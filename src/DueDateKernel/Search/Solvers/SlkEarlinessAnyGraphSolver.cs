using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | prec, d_j := p_j + q, no tardy job | Σ α_j·E + Φ(q) on any graph, which is strongly NP-hard.</summary>
/// <remarks>
/// The last job starts at q, and every job is early by the time from its own start to then. A table over the sets that may
/// run first gives the optimum: on any graph of up to 20 jobs, and on a narrow one of thousands. Otherwise, in O(n + arcs)
/// memory, a local search slides blocks of jobs, and the bound is the optimum without arcs after they have been priced.
/// </remarks>
public static class SlkEarlinessAnyGraphSolver
{
    /// <summary>Chooses the slack and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="qCost">The cost of a unit of slack.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is negative or not finite, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T> => SlackEarliness<T>.Solve(
            durations, precedence, earlinessCost, qCost, null, schedule, options);
}
