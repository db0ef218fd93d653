using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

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
        WorkspaceSize.OfInts(jobCount) + DurationGroup.WorkspaceFor(jobCount);

    /// <summary>Chooses the schedule and the least k that keeps its groups apart. The number type must divide.</summary>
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
        where T : struct, INumber<T>
    {
        Require.Division<T>("the factor k");
        Require.Durations(durations);
        Require.Costs(earlinessCost, durations.Length);
        Require.Costs(tardinessCost, durations.Length);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, earlinessCost);
        Require.Apart(schedule, tardinessCost);
        workspace.Reserve(WorkspaceFor(durations.Length));

        // By position: how many durations after its due date a job ends.
        Span<int> places = workspace.TakeInts(durations.Length);
        IndexSort.Ascending(durations, schedule.Order, workspace);
        Elementwise.Gather(durations, schedule.Order, schedule.DueDates);
        T k = ArrangeGroups(schedule.DueDates, earlinessCost, tardinessCost, schedule.Order, places, workspace);

        (T cost, T clock) = (T.Zero, T.Zero);
        for (int position = 0; position < durations.Length; position++)
        {
            (int job, T duration) = (schedule.Order[position], schedule.DueDates[position]);
            T lateness = T.CreateChecked(places[position]) * duration;
            cost += places[position] > 0 ? tardinessCost[job] * lateness : earlinessCost[job] * -lateness;
            schedule.DueDates[position] = k * duration;
            schedule.Starts[position] = T.Max(clock, (k * duration) + (T.CreateChecked(places[position] - 1) * duration));
            schedule.Completions[position] = clock = T.Max(schedule.Starts[position], (k * duration) + lateness);
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        return Solution.Optimal(cost, new() { K = k });
    }

    // A group of duration t, with e jobs early or on time and l tardy, spans (k − e)·t to (k + l)·t.
    private static T ArrangeGroups<T>(
        ReadOnlySpan<T> sorted,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        Span<int> order,
        Span<int> places,
        Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        (T k, T previous, T overhang) = (T.Zero, T.Zero, T.Zero);
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            T duration = sorted[first];
            while (end < sorted.Length && sorted[end] == duration)
            {
                end++;
            }

            int early = T.IsZero(duration) ? 0 : DurationGroup.Arrange(order[first..end], earlinessCost, tardinessCost, scratch);
            for (int position = first; position < end; position++)
            {
                places[position] = position - first + 1 - early;
            }

            k = T.IsZero(duration) ? k : T.Max(k, (overhang + (T.CreateChecked(early) * duration)) / (duration - previous));
            if (first > 0 && T.CreateChecked(64) * NumberType<T>.Epsilon * k > T.One)
            {
                throw TooClose(order[first - 1], order[first]);
            }

            (previous, overhang) = (duration, T.CreateChecked(end - first - early) * duration);
        }

        return k;
    }

    private static DueDateException TooClose(int shorter, int longer) => new(
        ErrorCode.Overflow,
        "durations",
        [shorter, longer],
        nameOf =>
            $"The durations of jobs {nameOf(shorter)} and {nameOf(longer)} differ so little that the k which keeps them apart "
            + "makes times too large to hold a duration. Round the durations, or use exact arithmetic.");
}
