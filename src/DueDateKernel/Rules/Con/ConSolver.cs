using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := d | Σ(α·E + β·T + γ·d), in O(n log n).</summary>
/// <remarks>
/// Some optimal schedule starts at 0, never idles and has d on a completion. The duration at position i, from 0, then
/// costs nγ + iα before d and (n − i)β after it, whichever is less. So the longest job takes the lightest position.
/// </remarks>
public static class ConSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses the common due date and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is negative or not finite, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, T earlinessCost, T tardinessCost, T dueDateCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(dueDateCost);
        schedule = Require.Outputs(schedule, durations);
        workspace.Reserve(WorkspaceFor(durations.Length));

        T first = T.CreateChecked(durations.Length) * dueDateCost;
        (T cost, int early) = WeightMatching.Solve(durations, first, earlinessCost, tardinessCost, schedule, workspace);
        T dueDate = early == 0 ? T.Zero : schedule.Completions[early - 1];
        schedule.DueDates.Fill(dueDate);
        return Solution.Optimal(cost, new() { D = dueDate });
    }
}
