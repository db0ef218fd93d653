using DueDateKernel.Search;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | prec, d_j := p_j + q, no tardy job | Σ α_j·exp(η·E) + Φ(q) on any graph, which is strongly NP-hard.</summary>
/// <remarks>The methods and their reach are those of <see cref="SlkEarlinessAnyGraphSolver"/>.</remarks>
public static class SlkExponentialEarlinessAnyGraphSolver
{
    /// <summary>Chooses the slack and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the factor of each job's exponential.</param>
    /// <param name="qCost">The cost of a unit of slack.</param>
    /// <param name="eta">η, which is positive.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">
    /// An input is out of range, an output is too short or overlaps, or the cost of every schedule found overflows.
    /// </exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        T eta,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, IFloatingPointIeee754<T>
    {
        // The shape checks η.
        _ = new ExponentialEarliness<T>(eta);
        return SlackEarliness<T>.Solve(durations, precedence, earlinessCost, qCost, (eta, T.Exp), schedule, options);
    }
}
