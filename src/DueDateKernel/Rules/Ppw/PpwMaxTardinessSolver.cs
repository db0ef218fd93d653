namespace DueDateKernel.Rules;

/// <summary>1 | pmtn, prec, r_j, d_j := k·p_j + q | β·Tmax + Φ(k, q), in O(n log n + arcs).</summary>
/// <remarks>
/// Giving priority to the shortest job is optimal for every k and q. Tmax is then the upper envelope of the lines C − k·p,
/// less q, and the objective is convex in the two together.
/// </remarks>
public static class PpwMaxTardinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkBasedTardiness.WorkspaceFor(jobCount);

    /// <summary>
    /// Chooses the schedule, k and q, exactly. If both are free, the due dates have the least sum that keeps every job on time.
    /// The number type must divide.
    /// </summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="kCost">The cost of k.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="method">How the schedule is found.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ParameterCost<T> kCost,
        ParameterCost<T> qCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        LatenessMethod method = default)
        where T : struct, INumber<T>
    {
        Require.Cost(kCost);
        Require.Cost(qCost);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        int pieces = WorkBasedTardiness.Sequence(durations, releases, precedence, tardinessCost, method, ref schedule, workspace);
        return WorkBasedTardiness.Finish(tardinessCost, kCost, qCost, schedule, workspace) with { PieceCount = pieces };
    }

    /// <summary>Chooses the schedule, k and q under your own convex Φ(k, q), to a relative 1e-9.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="cost">Your own cost function.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="method">How the schedule is found.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    public static Solution<T> Solve<T, TCost>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        TCost cost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        LatenessMethod method = default)
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IConvexCost<T>
    {
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        int pieces = WorkBasedTardiness.Sequence(durations, releases, precedence, tardinessCost, method, ref schedule, workspace);
        return WorkBasedTardiness.Finish(tardinessCost, cost, hasSlack: true, schedule, workspace) with { PieceCount = pieces };
    }
}
