using System.ComponentModel;
using DueDateKernel.Primitives;
using DueDateKernel.Rules;
using DueDateKernel.Sequencing;

namespace DueDateKernel.CompilerServices;

/// <summary>
/// For classes under maximum tardiness that are declared without releases and arcs. No job then arrives or waits, so one sort
/// takes the place of the pre-emptive schedule. The results and the workspace are those of the solvers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IndependentJobs
{
    /// <summary>As <see cref="SlkMaxTardinessSolver"/>.</summary>
    public static Solution<T> SolveSlk<T>(
        ReadOnlySpan<T> durations, T tardinessCost, ParameterCost<T> qCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        SlkMaxTardinessSolver.ValidateCosts(tardinessCost, qCost);
        using WorkspaceClaim claim = workspace.Claim(SlkMaxTardinessSolver.WorkspaceFor(durations.Length));
        schedule = Sequence(durations, urgency: durations, schedule, workspace);
        Span<T> earliestEnds = workspace.TakeNumbers(durations.Length);
        durations.CopyTo(earliestEnds);
        return SlkMaxTardinessSolver.ChooseSlack(earliestEnds, tardinessCost, qCost, schedule);
    }

    /// <summary>As <see cref="TwkMaxTardinessSolver"/>.</summary>
    public static Solution<T> SolveTwk<T>(
        ReadOnlySpan<T> durations, T tardinessCost, ParameterCost<T> kCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T> => SolveWorkBased(durations, tardinessCost, kCost, qCost: null, schedule, workspace);

    /// <summary>As <see cref="PpwMaxTardinessSolver"/>.</summary>
    public static Solution<T> SolvePpw<T>(
        ReadOnlySpan<T> durations,
        T tardinessCost,
        ParameterCost<T> kCost,
        ParameterCost<T> qCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(qCost);
        return SolveWorkBased(durations, tardinessCost, kCost, qCost, schedule, workspace);
    }

    /// <summary>As <see cref="GivenMaxCostSolver"/>, with one cost for all jobs.</summary>
    public static Solution<T> SolveGiven<T>(
        ReadOnlySpan<T> durations, ReadOnlySpan<T> dueDates, T tardinessCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.DueDates(dueDates, durations.Length);
        Require.Cost(tardinessCost);
        Require.Apart(Require.Outputs(schedule, durations), dueDates);
        using WorkspaceClaim claim = workspace.Claim(GivenMaxCostSolver.WorkspaceFor(durations.Length));
        schedule = Sequence(durations, urgency: dueDates, schedule, workspace);
        Elementwise.Gather(dueDates, schedule.Order, schedule.DueDates);
        return Solution.Optimal(tardinessCost * WorkBasedTardiness.MaxTardiness(schedule, workspace), default);
    }

    private static Solution<T> SolveWorkBased<T>(
        ReadOnlySpan<T> durations,
        T tardinessCost,
        ParameterCost<T> kCost,
        ParameterCost<T>? qCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Division<T>("the factor k");
        Require.Cost(tardinessCost);
        Require.Cost(kCost);
        using WorkspaceClaim claim = workspace.Claim(WorkBasedTardiness.WorkspaceFor(durations.Length));
        schedule = Sequence(durations, urgency: durations, schedule, workspace);
        Elementwise.Gather(durations, schedule.Order, schedule.DueDates);
        return WorkBasedTardiness.Finish(tardinessCost, kCost, qCost, schedule, workspace);
    }

    private static ScheduleSpans<T> Sequence<T>(
        scoped ReadOnlySpan<T> durations, scoped ReadOnlySpan<T> urgency, ScheduleSpans<T> schedule, scoped Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        schedule = Require.Outputs(schedule, durations);
        BackToBack.Sort(durations, urgency, schedule, scratch);
        return schedule;
    }
}
