using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := p_j + q | Σ w_j·U_j + qCost·q, in O(n).</summary>
/// <remarks>
/// A job is on time when it starts by q, so q is the start of the last such job. Each job before that one costs qCost times its
/// duration, and each after it its w. So every job takes the cheaper of the two, and the one that would pay most goes free.
/// </remarks>
public static class SlkTardyJobsSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs, which is none.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfNumbers(jobCount, spans: 0);

    /// <summary>Chooses the slack and the jobs that are on time.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="tardyJobCost">w, the cost of a tardy job.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, JobCosts<T> tardyJobCost, T qCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(qCost);
        schedule = OnTimeFirst.Check(durations, tardyJobCost, schedule);
        workspace.Reserve(WorkspaceFor(durations.Length));
        if (durations.IsEmpty)
        {
            return Solution.Optimal<T>(T.Zero, default);
        }

        int free = Dearest(durations, tardyJobCost, OnTimeFirst.Rival(qCost));
        (int onTime, T tardyCost) = OnTimeFirst.Write(durations, tardyJobCost, qCost, free, schedule);

        // Each completion is its start plus its duration as they round, so a job that starts by q also ends by its due date.
        T clock = T.Zero;
        for (int position = 0; position < durations.Length; position++)
        {
            (schedule.Starts[position], schedule.Completions[position]) = (clock, clock += schedule.DueDates[position]);
        }

        T q = schedule.Starts[onTime - 1];
        Elementwise.Add(schedule.DueDates, q);
        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        return Solution.Optimal(tardyCost + (qCost * q), new() { Q = q });
    }

    // Of equally dear jobs it takes one that is on time anyway, which leaves the smaller q.
    private static int Dearest<T>(ReadOnlySpan<T> durations, JobCosts<T> costs, T rate)
        where T : struct, INumber<T>
    {
        (int dearest, T most) = (0, -T.One);
        for (int job = 0; job < durations.Length; job++)
        {
            (T onTime, T tardy) = (rate * durations[job], costs[job]);
            T paid = T.MinNative(onTime, tardy);
            if (paid > most || (paid == most && onTime < tardy))
            {
                (dearest, most) = (job, paid);
            }
        }

        return dearest;
    }
}
