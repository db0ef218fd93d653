using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Puts the longest jobs in the lightest positions, which minimises Σ weight·duration.</summary>
/// <remarks>
/// For a handful of jobs, copying the spans into a call would be half the solve. So a solver first tries
/// <see cref="AreModerate"/>, <see cref="TryBeginShort"/> and <see cref="TrySolveShort"/>, which inline into its caller and call
/// nothing but the kernel. If one of them fails, it makes its checks in full and calls <see cref="Solve"/>.
/// </remarks>
internal static class WeightMatching
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WorkspaceSize WorkspaceFor(int jobCount) => Placement.WorkspaceFor(jobCount);

    /// <summary>Whether weights may be made from unchecked costs, for <see cref="TrySolveShort"/> to judge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreModerate<T>(T alpha, T beta, T parameterCost)
        where T : struct, INumber<T> => typeof(T) == typeof(long)
            ? (long.CreateTruncating(alpha) | long.CreateTruncating(beta) | long.CreateTruncating(parameterCost)) >>> 48 == 0
            : typeof(T) == typeof(double) && parameterCost >= T.Zero && double.CreateTruncating(parameterCost) < 1e100;

    /// <summary>Begins the solve if the list is short, and the outputs and the workspace pass their checks at a glance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBeginShort<T>(ReadOnlySpan<T> durations, ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T> => ShortMatching<T>.Serves(durations.Length)
            && scratch.Holds(WorkspaceFor(durations.Length))
            && schedule.TryBegin(durations);

    /// <summary><see cref="Solve"/> for a short list. It fails if the durations or the weights are bad or extreme.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolveShort<T>(
        ReadOnlySpan<T> durations, PositionalWeights<T> weights, ScheduleSpans<T> schedule, out (T Cost, T Turn) answer)
        where T : struct, INumber<T>
    {
        answer = ShortMatching<T>.TrySolve<OneDate>(
            new(durations, schedule.Order, schedule.Starts, schedule.Completions, schedule.DueDates), weights.AsDoubles());
        return answer.Cost >= T.Zero;
    }

    /// <summary>
    /// Checks the durations, and writes the order and its times from 0. Returns the cost and the turn, the time at which the
    /// front weights give way to the back ones. Each job is due at the turn, plus its duration if LastSteps is zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Cost, T Turn) Solve<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, in ScheduleSpans<T> schedule, in Scratch<T> scratch)
        where T : struct, INumber<T> =>
        (ShortMatching<T>.Serves(durations.Length) && TrySolveShort(durations, weights, schedule, out (T, T) answer))
        || ExactMatching.TrySolve(durations, weights, schedule, scratch, out answer)
            ? answer
            : SolveAnySize(durations, weights, schedule, scratch);

    /// <summary><see cref="Solve"/> at any size. If the weights have a cap, the turn is where the back weights begin.</summary>
    public static (T Cost, T Turn) SolveAnySize<T>(
        ReadOnlySpan<T> durations,
        in PositionalWeights<T> weights,
        in ScheduleSpans<T> schedule,
        Scratch<T> scratch,
        T? cap = null)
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

        front = cap is { } most ? Math.Max(front, weights.CountWithBackAbove(most, durations.Length)) : front;
        return TimeAndPrice(weights, front, schedule, cap);
    }

    /// <summary>The same when no position takes the front weight, which leaves only the sort. Returns the cost.</summary>
    public static T ShortestFirst<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        if (ShortMatching<T>.Serves(durations.Length) && TrySolveShort(durations, weights, schedule, out (T Cost, T) answer))
        {
            return answer.Cost;
        }

        using WorkspaceClaim claim = scratch.Claim(WorkspaceFor(durations.Length));
        Require.Durations(durations);
        Placement.WriteRising(durations, schedule.Order, schedule.DueDates, scratch);
        return TimeAndPrice(weights, front: 0, schedule).Cost;
    }

    // The due dates of the schedule hold the durations.
    private static (T Cost, T Turn) TimeAndPrice<T>(
        in PositionalWeights<T> weights, int front, in ScheduleSpans<T> schedule, T? cap = null)
        where T : struct, INumber<T>
    {
        ReadOnlySpan<T> placed = schedule.DueDates;
        if (placed.IsEmpty)
        {
            return (T.Zero, T.Zero);
        }

        // The longest job is at one of the two ends.
        T longest = T.Max(placed[0], placed[^1]);
        bool mayWrap = typeof(T) == typeof(long) && !FitsLong(longest, placed.Length, weights);
        Timeline.Write(placed, schedule.Starts, schedule.Completions, mayWrap);
        if (!T.IsFinite(schedule.Completions[^1]))
        {
            Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        }

        T cost = new WeightedSum<T>(placed, weights, cap).Total(mayWrap);
        T turn = front == 0 ? T.Zero : schedule.Completions[front - 1];
        if (weights.LastSteps == 0)
        {
            Elementwise.Add(schedule.DueDates, turn);
            if (!T.IsFinite(longest + turn))
            {
                Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
            }
        }
        else
        {
            schedule.DueDates.Fill(turn);
        }

        return (cost, turn);
    }

    private static bool FitsLong<T>(T longest, int count, in PositionalWeights<T> weights)
        where T : struct, INumber<T> => weights.TryAsDoubles(count, out PositionalWeights<double> doubles)
            && double.CreateTruncating(longest) * count * Math.Max(1, doubles.Back(count)) < 9e18;
}
