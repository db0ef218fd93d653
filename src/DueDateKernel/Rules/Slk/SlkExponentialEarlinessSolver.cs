using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>
/// 1 | sp-prec, d_j := p_j + q, no tardy job | φ(F, q) with F = Σ α·exp(η·E), in O(n² log n), or O(n log n) without arcs.
/// </summary>
/// <remarks>
/// The method is that of <see cref="SlkEarlinessSolver"/>. Orders are compared through logarithms, so only an F that is itself
/// too large for the number type is reported as an overflow.
/// </remarks>
public static class SlkExponentialEarlinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => LastJobSearch.WorkspaceFor(jobCount);

    /// <summary>Chooses the slack and the order that minimise F + qCost·q.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="eta">η, which is positive.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        T eta,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, IFloatingPointIeee754<T> =>
        Solve(durations, precedence, earlinessCost, new LinearTradeOff<T>(qCost), eta, schedule, workspace);

    /// <summary>
    /// The same, but the time limit or the token of <paramref name="options"/> can end it early, with a feasible schedule and
    /// a true bound. The other options are for searches.
    /// </summary>
    public static Solution<T> SolveWithin<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T qCost,
        T eta,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        SearchOptions<T>? options)
        where T : struct, IFloatingPointIeee754<T> => LastJobSearch.Solve(
            new ExponentialEarliness<T>(eta),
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
    /// <param name="eta">η, which is positive.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    public static Solution<T> Solve<T, TTradeOff>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        TTradeOff tradeOff,
        T eta,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, IFloatingPointIeee754<T>
        where TTradeOff : struct, ITradeOff<T> =>
        LastJobSearch.Solve(
            new ExponentialEarliness<T>(eta), durations, precedence, earlinessCost, tradeOff, schedule, workspace);

    /// <summary>Writes every (q, F) that no schedule beats in both, by rising q, and returns how many there are.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="eta">η, which is positive.</param>
    /// <param name="front">Receives the points. It needs room for one for each job.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    public static int Front<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        T eta,
        Span<FrontPoint<T>> front,
        Scratch<T> workspace)
        where T : struct, IFloatingPointIeee754<T> =>
        LastJobSearch.Front(new ExponentialEarliness<T>(eta), durations, precedence, earlinessCost, front, workspace);
}
