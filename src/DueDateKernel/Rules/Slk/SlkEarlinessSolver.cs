using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>
/// 1 | sp-prec, d_j := p_j + q, no tardy job | φ(F, q) with F = Σ α·E, in O(n² log n), or O(n log n) without arcs.
/// </summary>
/// <remarks>
/// The last job ends on its due date, which fixes q. Read backwards from its start, every other job's earliness is its
/// completion, so their order is Smith's rule, or Lawler's on a series-parallel order. Any other order is refused.
/// </remarks>
public static class SlkEarlinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => LastJobSearch.WorkspaceFor(jobCount);

    /// <summary>Chooses the slack and the order that minimise F + qCost·q.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T> =>
        Solve(durations, precedence, earlinessCost, new LinearTradeOff<T>(qCost), schedule, workspace);

    /// <summary>
    /// The same, but the time limit or the token of <paramref name="options"/> can end it early, with a feasible schedule and
    /// a true bound. The other options are for searches.
    /// </summary>
    public static Solution<T> SolveWithin<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        SearchOptions<T>? options)
        where T : struct, INumber<T> => LastJobSearch.Solve(
            default(LinearEarliness<T>),
            durations,
            precedence,
            earlinessCost,
            new LinearTradeOff<T>(qCost),
            schedule,
            workspace,
            options);

    /// <summary>Chooses the slack and the order that minimise φ(F, q).</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tradeOff">Your own φ(F, q).</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T, TTradeOff>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        TTradeOff tradeOff,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
        where TTradeOff : struct, ITradeOff<T> =>
        LastJobSearch.Solve(default(LinearEarliness<T>), durations, precedence, earlinessCost, tradeOff, schedule, workspace);

    /// <summary>Writes every (q, F) that no schedule beats in both, by rising q, and returns how many there are.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="front">Receives the points. It needs room for one for each job.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static int Front<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        Span<FrontPoint<T>> front,
        Scratch<T> workspace)
        where T : struct, INumber<T> =>
        LastJobSearch.Front(default(LinearEarliness<T>), durations, precedence, earlinessCost, front, workspace);
}
