using DueDateKernel.Search;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>
/// 1 | prec, r_j, d_j := r_j + p_j + q | β·Tmax + Φ(q) without pre-emption, which is strongly NP-hard. Memory is O(n).
/// </summary>
/// <remarks>
/// q moves all due dates alike, so the schedule with the least lateness at q = 0 is optimal for every q. Carlier's branch
/// and bound finds it, with the pre-emptive optimum as its bound.
/// </remarks>
public static class SlkUninterruptedSolver
{
    /// <summary>Chooses the schedule and the least slack that is optimal for it.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ParameterCost<T> qCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        Budget budget = CarlierBranching<T>.StartBudget(durations.Length, options);
        Require.Durations(durations);
        SlkMaxTardinessSolver.ValidateCosts(tardinessCost, qCost);
        schedule = Require.Outputs(schedule, durations);
        T[] allReleases = SearchInput.Releases(releases, schedule);
        T[] earliestEnds = new T[durations.Length];
        SlkMaxTardinessSolver.EarliestEnds(durations, releases, earliestEnds);
        LatenessNode<T> root = new(durations.ToArray(), allReleases, earliestEnds, Require.Arcs(precedence, durations.Length));

        // When slack is free every schedule costs nothing. The search still runs, unobserved, for the sake of a short quote.
        bool isFree = qCost == default;
        Solution<T> best = isFree
            ? CarlierBranching<T>.Solve(root, lateness => lateness, budget, null, schedule)
            : CarlierBranching<T>.Solve(
                root, lateness => SlackCost.Least(lateness, tardinessCost, qCost), budget, options, schedule);
        Solution<T> chosen = SlkMaxTardinessSolver.ChooseSlack(earliestEnds, tardinessCost, qCost, schedule);
        if (isFree)
        {
            options?.OnProgress?.Invoke(new(chosen.Objective, chosen.LowerBound, budget.Elapsed));
            return chosen;
        }

        return best with { Parameters = chosen.Parameters, OptimalQ = chosen.OptimalQ };
    }
}
