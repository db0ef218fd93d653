using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;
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
        Scratch<T> scratch,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
        where TShape : struct, IEarlinessShape<T>
        where TTradeOff : struct, ITradeOff<T>
    {
        var budget = Budget.UntilInterrupted(options, durations.Length);
        Require.Durations(durations);
        Require.Costs(earlinessCost, durations.Length);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, earlinessCost);
        using WorkspaceClaim claim = scratch.Claim(WorkspaceFor(durations.Length));

        LastJobs<T, TShape> lastJobs = new(shape, durations, precedence, earlinessCost, scratch);
        int untried = durations.Length;
        if (Best(ref lastJobs, precedence, tradeOff, ref untried, precedence is { ArcCount: > 0 } ? budget : null)
            is not (int last, T least))
        {
            return Solution.Optimal(tradeOff.At(T.Zero, T.Zero), default);
        }

        lastJobs.WriteOrder(last, schedule.Order);
        BackToBack.Time(durations, schedule);
        T q = schedule.Starts[^1];
        LinearDueDates.Write(durations, T.One, q, schedule);
        T bound = least;
        if (untried > 0)
        {
            // No last job that is left does better than it would if the others had no arcs.
            lastJobs = new(shape, durations, null, earlinessCost, scratch);
            bound = Best(ref lastJobs, precedence, tradeOff, ref untried, null)?.Value ?? least;
        }

        return Solution.Bounded(least, bound, new() { Q = q });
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
        using WorkspaceClaim claim = scratch.Claim(WorkspaceFor(durations.Length));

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

    // Tries the untried jobs from the highest index down, and always one that may run last. Of equals it keeps the least q.
    private static (int LastJob, T Value)? Best<T, TShape, TTradeOff>(
        scoped ref LastJobs<T, TShape> lastJobs, PrecedenceGraph? precedence, TTradeOff tradeOff, ref int untried, Budget? budget)
        where T : struct, INumber<T>
        where TShape : struct, IEarlinessShape<T>
        where TTradeOff : struct, ITradeOff<T>
    {
        (int best, T least, T leastQ) = (-1, T.Zero, T.Zero);
        long work = 200L * untried;
        while (untried > 0)
        {
            int job = --untried;
            if (precedence?.Successors(job).IsEmpty == false || lastJobs.EndingWith(job) is not { } point)
            {
                continue;
            }

            // One choice may overflow while another does not.
            T value = T.IsFinite(point.Q) && T.IsFinite(point.Earliness)
                ? Require.CallerCost(tradeOff.At(point.Earliness, point.Q), job)
                : T.CreateSaturating(double.PositiveInfinity);
            if (best < 0 || (IsTie(value, least) ? point.Q < leastQ : value < least))
            {
                (best, least, leastQ) = (job, value, point.Q);
            }

            if (budget?.SpendOn<T>(work) == false)
            {
                break;
            }
        }

        return best < 0 ? null : (best, least);
    }

    // Whole numbers add up exactly. Others may differ in the last digits only because they were added in another order.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsTie<T>(T left, T right)
        where T : struct, INumber<T> => left == right || (!NumberType<T>.IsExact && T.IsFinite(left)
            && T.Abs(left - right) <= T.CreateChecked(4) * NumberType<T>.Epsilon * T.Abs(left)
            && !(T.IsInteger(left) && T.IsInteger(right)));
}
