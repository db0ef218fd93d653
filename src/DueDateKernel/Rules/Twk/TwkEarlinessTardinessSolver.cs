
namespace DueDateKernel.Rules;

/// <summary>
/// 1 | d_j := k·p_j | Σ(α_j·E + β_j·T), in O(n log n) when jobs of equal duration have proportional α and β, and otherwise in
/// O(g² log g) for each group of g such jobs.
/// </summary>
/// <remarks>
/// Jobs of one duration share a due date. k is free, so it can pull the groups apart until each is arranged as if it were alone.
/// </remarks>
public static class TwkEarlinessTardinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfInts(jobCount, 2) + DurationGroup.WorkspaceFor(jobCount);

    /// <summary>Chooses the schedule and the least k at which its cost is the optimum. The number type must divide.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T> => SolveWithin(durations, earlinessCost, tardinessCost, schedule, workspace, null);

    /// <summary>
    /// The same, but the time limit or the token of <paramref name="options"/> can end it early, with a feasible schedule and
    /// a true bound. The other options are for searches.
    /// </summary>
    public static Solution<T> SolveWithin<T>(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        SearchOptions<T>? options)
        where T : struct, INumber<T>
    {
        var budget = Budget.UntilInterrupted(options, durations.Length);
        Require.Division<T>("the factor k");
        Require.Durations(durations);
        Require.Costs(earlinessCost, durations.Length);
        Require.Costs(tardinessCost, durations.Length);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, earlinessCost);
        Require.Apart(schedule, tardinessCost);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));

        DurationGroups<T> groups = new(durations, earlinessCost, tardinessCost, schedule, workspace);
        T bound = groups.Arrange(budget);
        T k = groups.LeastFactor();
        T cost = groups.Write(k);
        return Solution.Bounded(cost, budget is { IsInterrupted: true } ? bound : cost, new() { K = k });
    }
}
