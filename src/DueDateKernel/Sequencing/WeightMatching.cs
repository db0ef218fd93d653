using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Puts the longest jobs in the lightest positions, which minimises Σ weight·duration.</summary>
internal static class WeightMatching
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WorkspaceSize WorkspaceFor(int jobCount) => Placement.WorkspaceFor(jobCount);

    /// <summary>
    /// Checks the durations, and writes the order and its times from 0. Returns the cost and the turn, the time at which the
    /// front weights give way to the back ones. The turn is also written as every job's due date.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Cost, T Turn) Solve<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, in ScheduleSpans<T> schedule, in Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        if (!durations.IsEmpty && RegisterMatching.Serves(durations.Length, weights))
        {
            (T cost, T turn) = RegisterMatching.TrySolve(
                durations,
                weights,
                ref schedule.Order[0],
                ref schedule.DueDates[0],
                ref schedule.Starts[0],
                ref schedule.Completions[0]);
            if (cost >= T.Zero)
            {
                return (cost, turn);
            }
        }

        return SolveAnySize(durations, weights, schedule, scratch);
    }

    /// <inheritdoc cref="Solve"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (T Cost, T Turn) SolveAnySize<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        using WorkspaceClaim claim = scratch.Claim(WorkspaceFor(durations.Length));

        // The sort of doubles and longs leaves any bad one at an end, which saves a pass over them.
        if (!Simd.Serves<T>())
        {
            Require.Durations(durations);
        }

        int front = Placement.Write(durations, weights, schedule.Order, schedule.DueDates, schedule.Completions, scratch);
        if (front < 0)
        {
            Require.Durations(durations);
        }

        return TimeAndPrice(weights, front, schedule);
    }

    /// <summary>The same when no position takes the front weight, which leaves only the sort. Returns the cost.</summary>
    public static T ShortestFirst<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, in ScheduleSpans<T> schedule, in Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        Placement.WriteRising(durations, schedule.Order, schedule.DueDates, scratch);
        return TimeAndPrice(weights, front: 0, schedule).Cost;
    }

    // The due dates of the schedule hold the durations.
    private static (T Cost, T Turn) TimeAndPrice<T>(in PositionalWeights<T> weights, int front, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        ReadOnlySpan<T> placed = schedule.DueDates;
        if (placed.IsEmpty)
        {
            return (T.Zero, T.Zero);
        }

        // The longest job is at one of the two ends.
        bool mayWrap = typeof(T) == typeof(long) && !FitsLong(T.Max(placed[0], placed[^1]), placed.Length, weights);
        Timeline.Write(placed, schedule.Starts, schedule.Completions, mayWrap);
        if (!T.IsFinite(schedule.Completions[^1]))
        {
            Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        }

        T cost = new WeightedSum<T>(placed, weights).Total(mayWrap);
        T turn = front == 0 ? T.Zero : schedule.Completions[front - 1];
        schedule.DueDates.Fill(turn);
        return (cost, turn);
    }

    private static bool FitsLong<T>(T longest, int count, in PositionalWeights<T> weights)
        where T : struct, INumber<T> => weights.TryAsDoubles(count, out PositionalWeights<double> doubles)
            && double.CreateTruncating(longest) * count * Math.Max(1, doubles.Back(count)) < 9e18;
}
