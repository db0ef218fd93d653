using DueDateKernel.Primitives;

namespace DueDateKernel.Rules;

/// <summary>1 | r_j, p_j = p, d_j := d | Σ(α·E + β·T + γ·d), in O(n log n).</summary>
/// <remarks>
/// Jobs of one length can swap places in any schedule until they stand in order of release, so only the times are open.
/// </remarks>
public static class ConEqualDurationsSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => IndexSort.WorkspaceFor(jobCount);

    /// <summary>Chooses the common due date and the schedule, for jobs that all have the same duration.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        schedule = ConTiming.Validate(durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        if (!durations.IsEmpty && durations.IndexOfAnyExcept(durations[0]) is > 0 and var job)
        {
            throw Unequal(job);
        }

        // Without releases, the equal durations sort into the given order.
        IndexSort.Ascending(releases.IsEmpty ? durations : releases, schedule.Order, workspace);
        return ConTiming.Solve(durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule);
    }

    private static DueDateException Unequal(int job) => new(
        ErrorCode.UnsupportedProblem,
        "durations",
        [job, 0],
        nameOf => $"The duration of job {nameOf(job)} differs from that of job {nameOf(0)}. "
            + "Use ConReleaseSolver for unequal durations.");
}
