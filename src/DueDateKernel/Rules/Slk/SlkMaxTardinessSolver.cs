using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | pmtn, prec, r_j, d_j := r_j + p_j + q | β·Tmax + Φ(q), in O(n log n + arcs).</summary>
/// <remarks>
/// q moves all due dates alike, so the schedule with the least lateness L at q = 0 is optimal for every q. Up to L, each unit
/// of q saves β.
/// </remarks>
public static class SlkMaxTardinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfNumbers(jobCount) + PreemptiveSchedule.WorkspaceFor(jobCount);

    /// <summary>
    /// Chooses the schedule and the least optimal slack. <see cref="Solution{T}.OptimalQ"/> gives all the optimal ones.
    /// </summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="method">How the schedule is found.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ParameterCost<T> qCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        LatenessMethod method = default)
        where T : struct, INumber<T>
    {
        schedule = PreemptiveSchedule.Validate(durations, releases, precedence, schedule);
        ValidateCosts(tardinessCost, qCost);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));

        Span<T> earliestEnds = workspace.TakeNumbers(durations.Length);
        EarliestEnds(durations, releases, earliestEnds);
        int pieces = PreemptiveSchedule.ForLateness(durations, releases, earliestEnds, precedence, method, schedule, workspace);
        return ChooseSlack(earliestEnds, tardinessCost, qCost, schedule) with { PieceCount = pieces };
    }

    internal static void ValidateCosts<T>(T tardinessCost, ParameterCost<T> qCost)
        where T : struct, INumber<T>
    {
        Require.Cost(tardinessCost);
        Require.Cost(qCost);
        if (!T.IsZero(qCost.Squared))
        {
            Require.Division<T>("the slack q under a squared cost");
        }
    }

    /// <summary>The due dates at q = 0. They use each job's own release, whatever its predecessors' are.</summary>
    internal static void EarliestEnds<T>(ReadOnlySpan<T> durations, ReadOnlySpan<T> releases, Span<T> earliestEnds)
        where T : struct, INumber<T>
    {
        if (releases.IsEmpty)
        {
            durations.CopyTo(earliestEnds);
        }
        else
        {
            Elementwise.Add(releases, durations, earliestEnds);
        }
    }

    /// <summary>
    /// Chooses q for a timed schedule and writes its due dates. <paramref name="earliestEnds"/> is overwritten.
    /// </summary>
    internal static Solution<T> ChooseSlack<T>(
        Span<T> earliestEnds, T tardinessCost, ParameterCost<T> qCost, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Elementwise.Gather(earliestEnds, schedule.Order, schedule.DueDates);
        T lateness = Elementwise.MaxExcess(schedule.Completions, schedule.DueDates, earliestEnds);
        Interval<T> optimal = TardinessEnvelope.BestSlack(lateness, tardinessCost, qCost);
        T q = optimal.Low;
        LinearDueDates.Apply(T.One, q, schedule);
        return Solution.Optimal((tardinessCost * (lateness - q)) + qCost.At(q), new() { Q = q }) with { OptimalQ = optimal };
    }
}
