using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// 1 | pmtn, prec, r_j | max f_j(C_j): rank the jobs, then run them by rank. Each method returns the number of pieces.
/// </summary>
internal static class PreemptiveSchedule
{
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfInts(jobCount, 2) + WorkspaceSize.OfNumbers(jobCount, 3) + WorkspaceSize.Max(
            IndexSort.WorkspaceFor(jobCount),
            WorkspaceSize.Max(BusyBlocks.WorkspaceFor(jobCount), PrioritySchedule.WorkspaceFor(jobCount)));

    /// <summary>Checks the inputs that every pre-emptive class has, and returns the outputs cut to the number of jobs.</summary>
    public static ScheduleSpans<T> Validate<T>(
        scoped ReadOnlySpan<T> durations, scoped ReadOnlySpan<T> releases, PrecedenceGraph? precedence, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        Require.Releases(releases, durations.Length);
        Require.Arcs(precedence, durations.Length);
        Require.Pieces(schedule, releases.Length);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, releases);
        return schedule;
    }

    /// <summary>
    /// Minimises the maximum lateness. Only the order of <paramref name="dueDates"/> is used, so the schedule is optimal for
    /// all due dates in that order: for every value of a rule's parameters.
    /// </summary>
    public static int ForLateness<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        ReadOnlySpan<T> dueDates,
        PrecedenceGraph? precedence,
        LatenessMethod method,
        in ScheduleSpans<T> schedule,
        Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        scratch.Reserve(WorkspaceFor(durations.Length));
        if (method != LatenessMethod.EarliestDueDate)
        {
            return method == LatenessMethod.BusyBlocks
                ? ForMaxCost(
                    durations, releases, precedence, new AnyCostChoice<T, NegatedDueDate<T>>(new(dueDates)), schedule, scratch)
                : throw new DueDateException(
                    ErrorCode.InvalidValue, $"method is {method}, which is no LatenessMethod.", nameof(method));
        }

        // No job then arrives or waits, so none is interrupted.
        if (releases.IsEmpty && precedence is null)
        {
            BackToBack.Sort(durations, dueDates, schedule, scratch);
            return 0;
        }

        Arrivals<T> arrivals = new(durations.Length, releases, precedence, ref scratch);
        Span<int> byPriority = scratch.TakeInts(durations.Length);
        RankByDueDate(dueDates, precedence, arrivals.Jobs, byPriority, scratch);
        return PrioritySchedule.Run(durations, arrivals, byPriority, schedule, scratch);
    }

    /// <summary>
    /// Minimises the largest of any costs that do not fall with time (GT-BLLR). If the budget runs out it writes nothing.
    /// </summary>
    public static int ForMaxCost<T, TChoice>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        TChoice choice,
        in ScheduleSpans<T> schedule,
        Scratch<T> scratch,
        Budget? budget = null)
        where T : struct, INumber<T>
        where TChoice : ILastJobChoice<T>, allows ref struct
    {
        Arrivals<T> arrivals = new(durations.Length, releases, precedence, ref scratch);
        Span<int> byPriority = scratch.TakeInts(durations.Length);
        return BusyBlocks.Rank(durations, arrivals, precedence, choice, byPriority, scratch, budget)
            ? PrioritySchedule.Run(durations, arrivals, byPriority, schedule, scratch)
            : 0;
    }

    // A job is as urgent as its most urgent successor. Ties go to the earlier arrival, which keeps the arcs and saves
    // interruptions.
    private static void RankByDueDate<T>(
        scoped ReadOnlySpan<T> dueDates,
        PrecedenceGraph? precedence,
        ReadOnlySpan<int> arrivals,
        Span<int> byPriority,
        Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        if (precedence is not null)
        {
            Span<T> tightened = scratch.TakeNumbers(dueDates.Length);
            dueDates.CopyTo(tightened);
            ReadOnlySpan<Arc> arcs = precedence.SortedArcs;
            for (int i = arcs.Length - 1; i >= 0; i--)
            {
                (int before, int after) = arcs[i];
                tightened[before] = T.MinNative(tightened[before], tightened[after]);
            }

            dueDates = tightened;
        }

        Span<T> byArrival = scratch.TakeNumbers(dueDates.Length);
        Elementwise.Gather(dueDates, arrivals, byArrival);
        IndexSort.Rising<T>(byArrival, byPriority, [], scratch);
    }
}
