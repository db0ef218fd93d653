using System.Runtime.CompilerServices;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := dif | Σ(α·E + β·T + γ·max(0, d_j − A)), in O(n log n).</summary>
/// <remarks>
/// No job is early, since its date can come forward to its completion. Each unit of a completion beyond the free lead time A is
/// either promised, for γ, or late, for β. So all jobs pay the lesser rate, and the shortest goes first.
/// </remarks>
public static class DifSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses the order and each job's due date. Of equally good dates it takes the earliest.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of a due date beyond the free lead time.</param>
    /// <param name="freeLeadTime">A, up to which a due date costs nothing.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        T tardinessCost,
        T dueDateCost,
        T freeLeadTime,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(tardinessCost);
        Require.Cost(dueDateCost);
        Require.Cost(freeLeadTime);
        T? latestPromise = dueDateCost < tardinessCost ? null : T.IsZero(tardinessCost) ? T.Zero : freeLeadTime;
        T excess = OwnDates.Write(durations, freeLeadTime, latestPromise, schedule, workspace);
        return Solution.Optimal(T.MinNative(dueDateCost, tardinessCost) * excess, default);
    }
}
