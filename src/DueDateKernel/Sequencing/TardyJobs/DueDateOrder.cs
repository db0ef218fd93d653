using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing;

/// <summary>
/// What the methods for tardy jobs under given dates share. Some optimal schedule runs its on-time jobs by rising due date, and
/// the others after them.
/// </summary>
internal static class DueDateOrder
{
    /// <summary>Checks the jobs and the outputs, and returns those cut to the number of jobs.</summary>
    public static ScheduleSpans<T> Check<T>(
        scoped ReadOnlySpan<T> durations, scoped ReadOnlySpan<T> dueDates, scoped JobCosts<T> cost, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Require.DueDates(dueDates, durations.Length);
        schedule = OnTimeFirst.Check(durations, cost, schedule);
        Require.Apart(schedule, dueDates);
        return schedule;
    }

    /// <summary>
    /// The latest sum of durations that meets a due date. The cost jumps there, so it allows for so many roundings: 0.1 and 0.2
    /// are on time at 0.3. That stays below any whole number, and well below the job's duration.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Latest<T>(T due, T duration, int roundings)
        where T : struct, INumber<T>
    {
        if (NumberType<T>.IsExact || due <= T.Zero)
        {
            return due;
        }

        T most = (T.IsZero(duration) ? T.One : T.MinNative(duration, T.One)) / T.CreateTruncating(8);
        return due + T.MinNative(due * NumberType<T>.Epsilon * T.CreateTruncating(roundings), most);
    }

    /// <summary>Writes and times the schedule. Returns how many jobs are on time.</summary>
    /// <param name="byDueDate">The jobs by rising due date, each tardy one as the complement of its index.</param>
    /// <param name="durations">The duration of each, in the same order.</param>
    /// <param name="dueDates">The due date of each, in the same order.</param>
    /// <param name="schedule">The schedule, cut to the number of jobs.</param>
    public static int Write<T>(
        ReadOnlySpan<int> byDueDate, ReadOnlySpan<T> durations, ReadOnlySpan<T> dueDates, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        int onTime = 0;
        foreach (int job in byDueDate)
        {
            onTime += job >= 0 ? 1 : 0;
        }

        for (int rank = 0, front = 0; rank < byDueDate.Length; rank++)
        {
            // Without a branch, since there is no telling which jobs are tardy.
            int isTardy = byDueDate[rank] >> 31;
            int position = front + (isTardy & (onTime + rank - front - front));
            front += 1 + isTardy;
            schedule.Order[position] = byDueDate[rank] ^ isTardy;
            (schedule.Completions[position], schedule.DueDates[position]) = (durations[rank], dueDates[rank]);
        }

        (RunningSum<T> work, T clock) = (default, T.Zero);
        for (int position = 0; position < byDueDate.Length; position++)
        {
            // A job that was priced as on time is not left tardy by a rounding.
            work.Add(schedule.Completions[position]);
            T end = position < onTime ? T.MinNative(work.Value, schedule.DueDates[position]) : work.Value;
            (schedule.Starts[position], schedule.Completions[position]) = (clock, clock = T.Max(clock, end));
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        return onTime;
    }
}
