using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Puts the longest jobs in the lightest positions, when position i of n weighs min(first + i·rise, (n − i)·fall).</summary>
internal static class WeightMatching
{
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfInts(jobCount) + IndexSort.WorkspaceFor(jobCount);

    /// <summary>Writes the order and the times from 0. Returns Σ weight·duration, and how many positions take the rising weight.</summary>
    public static (T Cost, int Early) Solve<T>(ReadOnlySpan<T> durations, T first, T rise, T fall, ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Span<int> rising = scratch.TakeInts(durations.Length);
        IndexSort.Ascending(durations, rising, scratch);
        (T cost, int early, int tardy) = (T.Zero, 0, 0);
        for (int rank = rising.Length - 1; rank >= 0; rank--)
        {
            T left = first + (T.CreateChecked(early) * rise);
            T right = T.CreateChecked(tardy + 1) * fall;
            schedule.Order[left < right ? early++ : rising.Length - ++tardy] = rising[rank];
            cost += T.Min(left, right) * durations[rising[rank]];
        }

        T clock = T.Zero;
        for (int position = 0; position < rising.Length; position++)
        {
            schedule.Starts[position] = clock;
            schedule.Completions[position] = clock += durations[schedule.Order[position]];
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        return (cost, early);
    }
}
