namespace DueDateKernel.Rules;

/// <summary>1 | pmtn, prec, r_j, d_j := k·p_j | β·Tmax + Φ(k), in O(n log n + arcs).</summary>
/// <remarks>
/// Giving priority to the shortest job is optimal for every k. Tmax is then the upper envelope of the lines C − k·p, and the
/// objective is convex in k.
/// </remarks>
public static class TwkMaxTardinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkBasedTardiness.WorkspaceFor(jobCount);

    /// <summary>Chooses the schedule and the least optimal k, exactly. The number type must divide.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="kCost">The cost of k.</param>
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
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        LatenessMethod method = default)
        where T : struct, INumber<T>
    {
        Require.Cost(kCost);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        int pieces = WorkBasedTardiness.Sequence(durations, releases, precedence, tardinessCost, method, ref schedule, workspace);
        return WorkBasedTardiness.Finish(tardinessCost, kCost, qCost: null, schedule, workspace) with { PieceCount = pieces };
    }

    /// <summary>Chooses the schedule and k under your own convex Φ(k), to a relative 1e-9.</summary>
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
        return WorkBasedTardiness.Finish(tardinessCost, cost, hasSlack: false, schedule, workspace) with { PieceCount = pieces };
    }
}
