using DueDateKernel.Numerics;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | no idle time, d_j := k·p_j + q | max |C − d|, in O(n log n).</summary>
/// <remarks>
/// The shortest job goes first. The rule is then the line closest to the points (p, C), which runs midway between the two
/// sides of their convex hull, at the slope k where the hull is thinnest. Where durations are so nearly equal that
/// a rounding type cannot hold that line, the status is <see cref="SolveStatus.Feasible"/>.
/// </remarks>
public static class PpwDeviationSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.Max(IndexSort.WorkspaceFor(jobCount), WorkspaceSize.OfNumbers(jobCount, 6));

    /// <summary>Chooses the order, k and q. The best free q is usually negative. The number type must divide.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="nonNegativeQ">Whether q must not be negative.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, bool nonNegativeQ, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Division<T>("the factor k");
        Require.Durations(durations);
        schedule = Require.Outputs(schedule, durations);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        IndexSort.Rising(durations, schedule.Order, schedule.DueDates, workspace);
        BackToBack.Time(durations, schedule);

        // The largest lateness and the largest earliness at q = 0, as functions of k.
        int count = durations.Length;
        Span<T> memory = workspace.TakeNumbers(3 * count);
        LineEnvelope<T> late = new(memory);
        LineEnvelope<T> early = new(workspace.TakeNumbers(3 * count));
        for (int position = 0; position < count; position++)
        {
            late.Stage(schedule.Completions[count - 1 - position], schedule.DueDates[count - 1 - position]);
            early.Stage(-schedule.Completions[position], -schedule.DueDates[position]);
        }

        late.AddStaged();
        early.AddStaged();

        (T k, T least) = count == 0 ? (T.Zero, T.Zero) : Walk(late, early, untilEqual: false);
        T q = (late.At(k) - early.At(k)) / T.CreateChecked(2);
        if (nonNegativeQ && q < T.Zero)
        {
            ((k, least), q) = (Walk(late, early, untilEqual: true), T.Zero);
        }

        // Nearly equal durations make k·p and q large and opposite, so the cost is that of the due dates as they have rounded.
        LinearDueDates.Apply(k, q, schedule);
        T tardiness = Elementwise.MaxExcess<T>(schedule.Completions, schedule.DueDates, memory);
        T earliness = Elementwise.MaxExcess<T>(schedule.DueDates, schedule.Completions, memory);
        T cost = T.Max(tardiness, earliness), error = count == 0 ? T.Zero : Tolerance<T>() * schedule.Completions[^1];
        return Solution.Bounded(cost, cost - least <= error ? cost : T.Max(T.Zero, least - error), new() { K = k, Q = q });
    }

    // As a share of all the work.
    private static T Tolerance<T>()
        where T : struct, INumber<T> =>
        NumberType<T>.IsExact ? T.Zero : T.Max(T.CreateTruncating(1e-10), NumberType<T>.Epsilon * T.CreateChecked(1024));

    // Follows both envelopes to the least k at which their sum stops falling, or at which they are equal. Their mean there is
    // the least cost. It keeps its digits at any k, since the falls cancel before they are multiplied.
    private static (T K, T Cost) Walk<T>(in LineEnvelope<T> late, in LineEnvelope<T> early, bool untilEqual)
        where T : struct, INumber<T>
    {
        (int i, int j, T start) = (0, 0, T.Zero);
        while (true)
        {
            bool lateTurns = i + 1 < late.Count && (j + 1 == early.Count || late.Start(i + 1) <= early.Start(j + 1));
            T? end = lateTurns ? late.Start(i + 1) : j + 1 < early.Count ? early.Start(j + 1) : null;
            T closing = late.Fall(i) - early.Fall(j);
            T fall = late.Fall(i) + early.Fall(j);
            T? found = untilEqual ? (late.Height(i) - early.Height(j)) / closing : fall <= T.Zero ? start : null;
            if (end is not { } next || (found is { } k && k <= next))
            {
                T best = found ?? start;
                return (best, (late.Height(i) + early.Height(j) - (best * fall)) / T.CreateChecked(2));
            }

            (i, j, start) = lateTurns ? (i + 1, j, next) : (i, j + 1, next);
        }
    }
}
