using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Times an order that starts at 0 and never idles.</summary>
internal static class BackToBack
{
    /// <summary>Writes the jobs from the least key to the greatest, and times them.</summary>
    public static void Sort<T>(ReadOnlySpan<T> durations, ReadOnlySpan<T> keys, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        IndexSort.Rising(keys, schedule.Order, [], scratch);
        Time(durations, schedule);
    }

    /// <summary>
    /// Writes the starts and completions, where the due dates of the schedule hold the duration at each position.
    /// </summary>
    public static void TimePlaced<T>(in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Timeline.Write(schedule.DueDates, schedule.Starts, schedule.Completions, mayWrap: typeof(T) != typeof(double));
        if (schedule.Completions is [.., T last] && !T.IsFinite(last))
        {
            Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        }
    }

    /// <summary>Writes the starts and completions for the order that <paramref name="schedule"/> holds.</summary>
    public static void Time<T>(ReadOnlySpan<T> durations, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        ReadOnlySpan<int> order = schedule.Order[..durations.Length];
        Span<T> starts = schedule.Starts[..order.Length];
        Span<T> completions = schedule.Completions[..order.Length];
        T clock = T.Zero;
        for (int position = 0; position < order.Length; position++)
        {
            (starts[position], completions[position]) = (clock, clock += durations[order[position]]);
        }

        if (!T.IsFinite(clock))
        {
            Require.FiniteTimes<T>(completions, order, "completion");
        }
    }
}
