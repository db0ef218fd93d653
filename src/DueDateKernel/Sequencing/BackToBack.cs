namespace DueDateKernel.Sequencing;

/// <summary>Times an order that starts at 0 and never idles.</summary>
internal static class BackToBack
{
    /// <summary>Writes the starts and completions for the order that <paramref name="schedule"/> holds.</summary>
    public static void Time<T>(ReadOnlySpan<T> durations, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        T clock = T.Zero;
        for (int position = 0; position < durations.Length; position++)
        {
            schedule.Starts[position] = clock;
            schedule.Completions[position] = clock += durations[schedule.Order[position]];
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
    }
}
