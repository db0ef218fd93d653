using DueDateKernel.Primitives;
using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | prec, r_j | β·Tmax with given due dates and no pre-emption, which is strongly NP-hard. Memory is O(n).</summary>
/// <remarks>
/// Carlier's branch and bound, with the pre-emptive optimum as its bound and edge finding. It proves most instances of any size.
/// </remarks>
public static class GivenUninterruptedSolver
{
    /// <summary>Chooses the schedule.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="dueDates">The due date of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        ReadOnlySpan<T> dueDates,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        Budget budget = CarlierBranching<T>.StartBudget(durations.Length, options);
        Require.Durations(durations);
        Require.DueDates(dueDates, durations.Length);
        Require.Cost(tardinessCost);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, dueDates);
        LatenessNode<T> root = new(
            durations.ToArray(),
            SearchInput.Releases(releases, schedule),
            dueDates.ToArray(),
            Require.Arcs(precedence, durations.Length));

        Solution<T> solution =
            CarlierBranching<T>.Solve(root, tardiness => tardinessCost * tardiness, budget, options, schedule);
        Elementwise.Gather(dueDates, schedule.Order, schedule.DueDates);
        return solution;
    }
}
