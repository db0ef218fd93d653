using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// Where each unit of on-time work costs the same rate, a job is on time if that is cheaper than its being tardy. A tie makes it
/// tardy, for the earlier due date. Both groups keep the order of the list.
/// </summary>
internal static class OnTimeFirst
{
    /// <summary>Checks the jobs and the outputs, and returns those cut to the number of jobs.</summary>
    public static ScheduleSpans<T> Check<T>(
        scoped ReadOnlySpan<T> durations, scoped JobCosts<T> tardyJobCost, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        Require.Costs(tardyJobCost, durations.Length);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, tardyJobCost);
        return schedule;
    }

    /// <summary>The rate as it is compared: a few roundings more, so that 3 × 0.7 ties with 2.1 as it does exactly.</summary>
    public static T Rival<T>(T rate)
        where T : struct, INumber<T> => NumberType<T>.IsExact || typeof(T) == typeof(decimal)
            ? rate
            : rate + (rate * NumberType<T>.Epsilon * T.CreateChecked(2));

    /// <summary>
    /// Writes the order, and into the due dates the duration at each position. Returns how many jobs are on time, and what the
    /// others cost.
    /// </summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="costs">What it costs if a job is tardy.</param>
    /// <param name="rate">What a unit of on-time work costs.</param>
    /// <param name="last">A job that is the last on time whatever it costs, if there is one.</param>
    /// <param name="schedule">The schedule, cut to the number of jobs.</param>
    public static (int OnTime, T TardyCost) Write<T>(
        ReadOnlySpan<T> durations, JobCosts<T> costs, T rate, int? last, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        (int onTime, T cost) = Deal(durations, costs, rate, ..(last ?? durations.Length), schedule, ..);
        if (last is { } job)
        {
            (int more, T moreCost) = Deal(durations, costs, rate, (job + 1).., schedule, onTime..^(job - onTime));
            (onTime, cost) = (onTime + more, cost + moreCost);
            (schedule.Order[onTime], schedule.DueDates[onTime]) = (job, durations[job]);
            onTime++;
        }

        schedule.Order[onTime..].Reverse();
        schedule.DueDates[onTime..].Reverse();
        return (onTime, cost);
    }

    private static (int, T) Deal<T>(
        ReadOnlySpan<T> durations, JobCosts<T> costs, T rate, Range jobs, in ScheduleSpans<T> schedule, Range gap)
        where T : struct, INumber<T> => new TardySplit<T>(
            durations[jobs],
            costs.IsCommon ? [costs.Common] : costs.PerJob[jobs],
            Rival(rate),
            jobs.Start.Value,
            schedule.Order[gap],
            schedule.DueDates[gap]).Run();
}
