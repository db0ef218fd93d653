using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | pmtn, prec, r_j, d_j := r_j + k·p_j | β·Tmax + Φ(k), in O(n) memory and at worst O(n²) schedules.</summary>
/// <remarks>
/// The best schedule depends only on the order of the due dates, which changes where two lines r + k·p cross. A bisection
/// on k tries one schedule for each stretch between crossings that its bound cannot rule out.
/// </remarks>
public static class TwkFromReleaseSolver
{
    /// <summary>Chooses the schedule and k. The number type must divide.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="kCost">The cost of k.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">The decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ParameterCost<T> kCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T> =>
        FromReleaseSearch<T>.Solve(durations, releases, precedence, tardinessCost, kCost, null, schedule, options);
}
