using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Puts the longest jobs in the lightest positions, which minimises Σ weight·duration.</summary>
internal static class WeightMatching
{
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfInts(jobCount) + IndexSort.WorkspaceFor(jobCount);

    /// <summary>
    /// Writes the order and its times from 0. Returns the cost, and the time at which the front weights give way to the back ones.
    /// </summary>
    public static (T Cost, T Turn) Solve<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Span<int> rising = scratch.TakeInts(durations.Length);
        IndexSort.Ascending(durations, rising, scratch);
        (T cost, int early, int tardy) = (T.Zero, 0, 0);
        for (int rank = rising.Length - 1; rank >= 0; rank--)
        {
            T left = weights.Front(early);
            T right = weights.Back(tardy);
            schedule.Order[left < right ? early++ : rising.Length - ++tardy] = rising[rank];
            cost += T.Min(left, right) * durations[rising[rank]];
        }

        BackToBack.Time(durations, schedule);
        return (cost, early == 0 ? T.Zero : schedule.Completions[early - 1]);
    }
}
