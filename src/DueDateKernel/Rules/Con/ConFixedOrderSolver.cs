namespace DueDateKernel.Rules;

/// <summary>1 | r_j, fixed order, d_j := d | Σ(α·E + β·T + γ·d), in O(n).</summary>
/// <remarks>Each job starts as early as it can. Then the leading jobs close up to the right, as far as delaying d pays.</remarks>
public static class ConFixedOrderSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs, which is none.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => default;

    /// <summary>Chooses the common due date and the times, for the jobs in the order in which they are given.</summary>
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
        for (int job = 0; job < durations.Length; job++)
        {
            schedule.Order[job] = job;
        }

        return ConTiming.Solve(durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule);
    }
}
