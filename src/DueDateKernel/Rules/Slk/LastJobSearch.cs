using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>The slack rule with no job tardy, for any shape of earliness cost: try each job that may run last.</summary>
internal static class LastJobSearch
{
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfInts(jobCount)
        + WorkspaceSize.Max(RatioSequencer.WorkspaceFor(jobCount), SeriesParallelSequencer.WorkspaceFor(jobCount));

    public static Solution<T> Solve<T, TShape, TTradeOff>(
        TShape shape,
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        TTradeOff tradeOff,
        ScheduleSpans<T> schedule,
        Scratch<T> scratch)
        where T : struct, INumber<T>
        where TShape : struct, IEarlinessShape<T>
        where TTradeOff : struct, ITradeOff<T>
    {
        Require.Durations(durations);
        Require.Costs(earlinessCost, durations.Length);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, earlinessCost);
        scratch.Reserve(WorkspaceFor(durations.Length));

        LastJobs<T, TShape> lastJobs = new(shape, durations, precedence, earlinessCost, scratch);
        (FrontPoint<T>? best, T least) = (null, T.Zero);
        for (int job = durations.Length - 1; job >= 0; job--)
        {
            if (lastJobs.EndingWith(job) is { } point)
            {
                // One choice may overflow while another does not.
                T value = T.IsFinite(point.Q) && T.IsFinite(point.Earliness)
                    ? Require.CallerCost(tradeOff.At(point.Earliness, point.Q), job)
                    : T.CreateSaturating(double.PositiveInfinity);
                (best, least) = best is null || value < least ? (point, value) : (best, least);
            }
        }

        if (best is not { } chosen)
        {
            return Solution.Optimal(tradeOff.At(T.Zero, T.Zero), default);
        }

        lastJobs.WriteOrder(chosen.LastJob, schedule.Order);
        BackToBack.Time(durations, schedule);
        T q = schedule.Starts[^1];
        LinearDueDates.Write(durations, T.One, q, schedule);
        return Solution.Optimal(least, new() { Q = q });
    }

    public static int Front<T, TShape>(
        TShape shape,
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        Span<FrontPoint<T>> front,
        Scratch<T> scratch)
        where T : struct, INumber<T>
        where TShape : struct, IEarlinessShape<T>
    {
        Require.Durations(durations);
        Require.Costs(earlinessCost, durations.Length);
        Require.Front(front, durations, earlinessCost);
        scratch.Reserve(WorkspaceFor(durations.Length));

        // The longer the last job, the less the slack.
        Span<int> bySlack = scratch.TakeInts(durations.Length);
        IndexSort.Descending(durations, bySlack, scratch);
        LastJobs<T, TShape> lastJobs = new(shape, durations, precedence, earlinessCost, scratch);
        int count = 0;
        foreach (int job in bySlack)
        {
            if (lastJobs.EndingWith(job) is { } point && (count == 0 || point.Earliness < front[count - 1].Earliness))
            {
                bool sameSlack = count > 0 && durations[front[count - 1].LastJob] == durations[job];
                front[sameSlack ? count - 1 : count++] = point;
            }
        }

        foreach (FrontPoint<T> point in front[..count])
        {
            Require.FiniteObjective(point.Q + point.Earliness);
        }

        return count;
    }
}
