using DueDateKernel.Primitives;

namespace DueDateKernel.Rules;

/// <summary>
/// Writes the due dates k·x + q, where x is a job's duration or, under the slack rule, its release plus its duration.
/// </summary>
internal static class LinearDueDates
{
    public static void Write<T>(ReadOnlySpan<T> bases, T k, T q, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Elementwise.Gather(bases, schedule.Order, schedule.DueDates);
        Apply(k, q, schedule);
    }

    /// <summary>The same, when the due dates of <paramref name="schedule"/> already hold x.</summary>
    public static void Apply<T>(T k, T q, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Elementwise.Affine(schedule.DueDates, k, q);
        Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
    }
}
