using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>A quick answer to the strongly NP-hard 1 | r_j, d_j := d | Σ(α·E + β·T + γ·d), in O(n log n).</summary>
/// <remarks>
/// It takes the order that is optimal without releases and times it optimally with them. The cost without releases is the
/// lower bound, and the status is optimal only if the schedule reaches it.
/// </remarks>
public static class ConReleaseHeuristic
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses a common due date and a schedule, and bounds the optimum.</summary>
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

        PositionalWeights<T> weights = ConSolver.Weights(durations.Length, earlinessCost, tardinessCost, dueDateCost);
        T lowerBound = WeightMatching.Solve(durations, weights, schedule, workspace).Cost;
        Solution<T> timed = ConTiming.Solve(durations, releases, earlinessCost, tardinessCost, dueDateCost, schedule);
        return Solution.Bounded(timed.Objective, lowerBound, timed.Parameters);
    }
}
