using System.Numerics.Tensors;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | pmtn, prec, r_j | max f_j(C_j), in O(n²), with at most n − 1 interruptions (GT-BLLR).</summary>
/// <remarks>
/// A busy block cannot end sooner than it does, and some job without a successor must end it. So the job for which that is
/// cheapest ends it, running only in the gaps that the others leave, and the same goes for the blocks of the rest.
/// </remarks>
public static class GivenMaxCostSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfNumbers(jobCount, 2) + PreemptiveSchedule.WorkspaceFor(jobCount);

    /// <summary>Minimises max β·T. With one β for all jobs this is lateness, and takes only O(n log n + arcs).</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="dueDates">The due date of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        ReadOnlySpan<T> dueDates,
        PrecedenceGraph? precedence,
        JobCosts<T> tardinessCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T> =>
        SolveWithin(durations, releases, dueDates, precedence, tardinessCost, schedule, workspace, null);

    /// <summary>
    /// The same, but the time limit or the token of <paramref name="options"/> can end it early, with a feasible schedule and
    /// a true bound. The other options are for searches.
    /// </summary>
    public static Solution<T> SolveWithin<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        ReadOnlySpan<T> dueDates,
        PrecedenceGraph? precedence,
        JobCosts<T> tardinessCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        SearchOptions<T>? options)
        where T : struct, INumber<T>
    {
        var budget = Budget.UntilInterrupted(options, durations.Length);
        schedule = PreemptiveSchedule.Validate(durations, releases, precedence, schedule);
        Require.DueDates(dueDates, durations.Length);
        Require.Costs(tardinessCost, durations.Length);
        Require.Apart(schedule, dueDates);
        Require.Apart(schedule, tardinessCost);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));

        WeightedLatenessChoice<T> choice = new(dueDates, tardinessCost.PerJob, workspace.TakeNumbers(2 * durations.Length));
        int pieces = tardinessCost.IsCommon
            ? 0
            : PreemptiveSchedule.ForMaxCost(durations, releases, precedence, choice, schedule, workspace, budget);
        bool isCutShort = budget is { IsInterrupted: true };
        if (tardinessCost.IsCommon || isCutShort)
        {
            pieces = PreemptiveSchedule.ForLateness(
                durations, releases, dueDates, precedence, LatenessMethod.EarliestDueDate, schedule, workspace);
        }

        Elementwise.Gather(dueDates, schedule.Order, schedule.DueDates);
        (T most, T longest) = (T.Zero, T.Zero);
        for (int position = 0; position < durations.Length; position++)
        {
            T tardiness = T.Max(T.Zero, schedule.Completions[position] - schedule.DueDates[position]);
            (most, longest) = (T.Max(most, tardinessCost[schedule.Order[position]] * tardiness), T.Max(longest, tardiness));
        }

        // Earliest due date has the least tardiness, which costs at least the lowest β.
        T bound = isCutShort ? TensorPrimitives.Min(tardinessCost.PerJob) * longest : most;
        return Solution.Bounded(most, bound, default) with { PieceCount = pieces };
    }

    /// <summary>
    /// Minimises the largest of your own costs, which is zero for no jobs. There are no due dates to go by, so each job is
    /// promised its completion.
    /// </summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="cost">Your own cost function.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T, TCost>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        TCost cost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
        where TCost : struct, IJobCost<T>, allows ref struct
    {
        schedule = PreemptiveSchedule.Validate(durations, releases, precedence, schedule);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        int pieces = PreemptiveSchedule.ForMaxCost(
            durations, releases, precedence, new AnyCostChoice<T, TCost>(cost), schedule, workspace);

        schedule.Completions.CopyTo(schedule.DueDates);
        (T most, int dearest) = (T.Zero, 0);
        for (int position = 0; position < durations.Length; position++)
        {
            int job = schedule.Order[position];
            T own = Require.CallerCost(cost.At(job, schedule.Completions[position]), job);
            (most, dearest) = position == 0 || own > most ? (own, position) : (most, dearest);
        }

        if (!durations.IsEmpty)
        {
            Require.FiniteCallerCost(most, schedule.Order[dearest], schedule.Completions[dearest]);
        }

        return Solution.Optimal(most, default) with { PieceCount = pieces };
    }
}
