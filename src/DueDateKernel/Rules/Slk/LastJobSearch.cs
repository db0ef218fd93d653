using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>The slack rule with no job tardy, for any shape of earliness cost: try each job that may run last.</summary>
/// <remarks>The last job ends on its due date, so q is the duration of all the others, and only their order is left.</remarks>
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
        precedence = Validate(durations, precedence, earlinessCost, ref scratch);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, earlinessCost);
        if (durations.IsEmpty)
        {
            return Solution.Optimal(tradeOff.At(T.Zero, T.Zero), default);
        }

        T earliness = precedence is null
            ? Choose(new RatioSequencer<T, TShape>(shape, durations, earlinessCost, scratch), shape, null, earlinessCost, tradeOff, schedule.Order)
            : Choose(Lawler(shape, durations, earlinessCost, precedence, scratch), shape, precedence, earlinessCost, tradeOff, schedule.Order);
        BackToBack.Time(durations, schedule);
        T q = schedule.Starts[^1];
        LinearDueDates.Write(durations, T.One, q, schedule);
        return Solution.Optimal(tradeOff.At(earliness, q), new() { Q = q });
    }

    public static int Front<T, TShape>(
        TShape shape, ReadOnlySpan<T> durations, PrecedenceGraph? precedence, JobCosts<T> earlinessCost, Span<FrontPoint<T>> front, Scratch<T> scratch)
        where T : struct, INumber<T>
        where TShape : struct, IEarlinessShape<T>
    {
        precedence = Validate(durations, precedence, earlinessCost, ref scratch);
        Require.Front(front, durations, earlinessCost);

        // The longer the last job, the less the slack.
        Span<int> bySlack = scratch.TakeInts(durations.Length);
        IndexSort.Descending(durations, bySlack, scratch);
        int count = precedence is null
            ? Sweep(new RatioSequencer<T, TShape>(shape, durations, earlinessCost, scratch), shape, null, durations, earlinessCost, bySlack, front)
            : Sweep(Lawler(shape, durations, earlinessCost, precedence, scratch), shape, precedence, durations, earlinessCost, bySlack, front);
        foreach (FrontPoint<T> point in front[..count])
        {
            Require.FiniteObjective(point.Q + point.Earliness);
        }

        return count;
    }

    private static PrecedenceGraph? Validate<T>(
        scoped ReadOnlySpan<T> durations, PrecedenceGraph? precedence, scoped JobCosts<T> earlinessCost, scoped ref Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        Require.Costs(earlinessCost, durations.Length);
        precedence = Require.Arcs(precedence, durations.Length);
        scratch.Reserve(WorkspaceFor(durations.Length));
        return precedence;
    }

    private static SeriesParallelSequencer<T, TShape> Lawler<T, TShape>(
        TShape shape, ReadOnlySpan<T> durations, JobCosts<T> earlinessCost, PrecedenceGraph precedence, Scratch<T> scratch)
        where T : struct, INumber<T>
        where TShape : struct, IEarlinessShape<T> => new(shape, durations, earlinessCost, Require.SeriesParallel(precedence), scratch);

    // Writes the best order and returns its earliness cost.
    private static T Choose<T, TSequencer, TShape, TTradeOff>(
        TSequencer sequencer, TShape shape, PrecedenceGraph? precedence, JobCosts<T> earlinessCost, TTradeOff tradeOff, Span<int> order)
        where T : struct, INumber<T>
        where TSequencer : ISequencer<T>, allows ref struct
        where TShape : struct, IEarlinessShape<T>
        where TTradeOff : struct, ITradeOff<T>
    {
        (FrontPoint<T>? best, T least) = (null, T.Zero);
        for (int job = order.Length - 1; job >= 0; job--)
        {
            if (EndingWith(job, ref sequencer, shape, precedence, earlinessCost) is { } point)
            {
                bool finite = T.IsFinite(point.Q) && T.IsFinite(point.Earliness);
                T value = finite ? Require.CallerCost(tradeOff.At(point.Earliness, point.Q), job) : T.CreateSaturating(double.PositiveInfinity);
                (best, least) = best is null || value < least ? (point, value) : (best, least);
            }
        }

        sequencer.WriteOrder(best!.Value.LastJob, order);
        return best.Value.Earliness;
    }

    private static int Sweep<T, TSequencer, TShape>(
        TSequencer sequencer,
        TShape shape,
        PrecedenceGraph? precedence,
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        ReadOnlySpan<int> bySlack,
        Span<FrontPoint<T>> front)
        where T : struct, INumber<T>
        where TSequencer : ISequencer<T>, allows ref struct
        where TShape : struct, IEarlinessShape<T>
    {
        int count = 0;
        foreach (int job in bySlack)
        {
            if (EndingWith(job, ref sequencer, shape, precedence, earlinessCost) is { } point
                && (count == 0 || point.Earliness < front[count - 1].Earliness))
            {
                bool sameSlack = count > 0 && durations[front[count - 1].LastJob] == durations[job];
                front[sameSlack ? count - 1 : count++] = point;
            }
        }

        return count;
    }

    private static FrontPoint<T>? EndingWith<T, TSequencer, TShape>(
        int last, scoped ref TSequencer sequencer, TShape shape, PrecedenceGraph? precedence, scoped JobCosts<T> earlinessCost)
        where T : struct, INumber<T>
        where TSequencer : ISequencer<T>, allows ref struct
        where TShape : struct, IEarlinessShape<T>
    {
        if (precedence is not null && !precedence.Successors(last).IsEmpty)
        {
            return null;
        }

        Composite<T> others = sequencer.Without(last);
        return new(others.Duration, shape.Cost(others) + shape.Cost(shape.Of(T.Zero, earlinessCost[last])), last);
    }
}
