using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Runs the shortest job first, and promises each its completion, but no more than a latest promise.</summary>
/// <remarks>
/// That order makes every completion as early as any order can, so it minimises any rising cost that jobs share.
/// </remarks>
internal static class OwnDates
{
    /// <summary>
    /// Checks the durations and the outputs. Returns how far the completions lie beyond the free lead time, in all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Write<T>(ReadOnlySpan<T> durations, T free, T? latestPromise, ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T> =>
        WeightMatching.TryBeginShort(durations, schedule, scratch)
        && ShortLeadTimes<T>.TrySolve(
            new(durations, schedule.Order, schedule.Starts, schedule.Completions, schedule.DueDates),
            double.CreateTruncating(free),
            latestPromise is { } latest ? double.CreateTruncating(latest) : double.PositiveInfinity) is var excess
        && excess >= T.Zero
            ? excess
            : WriteAnySize(durations, free, latestPromise, schedule, scratch);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T WriteAnySize<T>(
        ReadOnlySpan<T> durations, T free, T? latestPromise, ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        schedule = Require.Outputs(schedule, durations);
        using WorkspaceClaim claim = scratch.Claim(WeightMatching.WorkspaceFor(durations.Length));
        Require.Durations(durations);
        if (durations.IsEmpty)
        {
            return T.Zero;
        }

        Placement.WriteRising(durations, schedule.Order, schedule.DueDates, scratch);
        BackToBack.TimePlaced(schedule);
        return new LeadTimes<T>(schedule.Completions, free, latestPromise ?? schedule.Completions[^1], schedule.DueDates).Run();
    }
}
