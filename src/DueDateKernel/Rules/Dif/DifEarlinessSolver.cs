using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | C_j ≤ d_j := dif | Σ(α·E + γ·max(0, d_j − A)), in O(n log n).</summary>
/// <remarks>
/// No job may be tardy and none need be early, so each is promised its completion, and the shortest goes first.
/// </remarks>
public static class DifEarlinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses the order, and with it each job's due date.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of a due date beyond the free lead time.</param>
    /// <param name="freeLeadTime">A, up to which a due date costs nothing.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, T dueDateCost, T freeLeadTime, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(dueDateCost);
        Require.Cost(freeLeadTime);
        return Solution.Optimal(dueDateCost * OwnDates.Write(durations, freeLeadTime, null, schedule, workspace), default);
    }
}
