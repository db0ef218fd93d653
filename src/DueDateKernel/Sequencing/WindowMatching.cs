using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// <see cref="WeightMatching"/> with a cap on the weights, which the positions inside a window take. A cap never makes a heavier
/// position the lighter one, so the order is the same as without it.
/// </summary>
internal static class WindowMatching
{
    /// <summary>
    /// The weight of a position inside the window. A δ above β changes nothing, and nδ need not overflow for it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Cap<T>(int jobCount, T windowCost, T tardinessCost)
        where T : struct, INumber<T> => T.CreateChecked(jobCount) * T.MinNative(windowCost, tardinessCost);

    /// <summary><see cref="Solve"/> for a short list. It fails if the durations or the weights are bad or extreme.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolveShort<T>(
        ReadOnlySpan<T> durations, PositionalWeights<T> weights, T cap, ScheduleSpans<T> schedule, out WindowAnswer<T> answer)
        where T : struct, INumber<T>
    {
        PositionalWeights<double> doubles = weights.AsDoubles();
        int early = doubles.CountWithFrontBelow(double.CreateTruncating(cap), durations.Length);
        (T cost, T to) = ShortMatching<T>.TrySolve<OneWindow>(
            new(durations, schedule.Order, schedule.Starts, schedule.Completions, schedule.DueDates),
            doubles,
            double.CreateTruncating(cap));
        answer = new(cost, Beginning(early, to, schedule.Completions), to);
        return cost >= T.Zero;
    }

    /// <summary>
    /// Checks the durations, and writes the order and its times from 0. Each job is due at the end of the window, plus its
    /// duration if LastSteps is zero.
    /// </summary>
    public static WindowAnswer<T> Solve<T>(
        ReadOnlySpan<T> durations, in PositionalWeights<T> weights, T cap, ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        schedule = Require.Outputs(schedule, durations);
        scratch.Reserve(WeightMatching.WorkspaceFor(durations.Length));
        if (ShortMatching<T>.Serves(durations.Length)
            && TrySolveShort(durations, weights, cap, schedule, out WindowAnswer<T> answer))
        {
            return answer;
        }

        (T cost, T to) = WeightMatching.SolveAnySize(durations, weights, schedule, scratch, cap);
        return new(cost, Beginning(weights.CountWithFrontBelow(cap, durations.Length), to, schedule.Completions), to);
    }

    // Where the back weights begin before the front ones reach the cap, the window is an instant.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Beginning<T>(int early, T to, Span<T> completions)
        where T : struct, INumber<T> => early == 0 ? T.Zero : T.MinNative(completions[early - 1], to);
}

/// <summary>The cost of a matching, and the two ends of its window.</summary>
internal readonly record struct WindowAnswer<T>(T Cost, T From, T To)
    where T : struct, INumber<T>;
