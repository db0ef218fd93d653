using System.Numerics.Tensors;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | pmtn, prec, r_j, d_j := k·p_j^c | β·Tmax + Φ(k, c), in O(n log n + arcs) and a search over c.</summary>
/// <remarks>
/// Giving priority to the shortest job is optimal for every k and c. The objective can have several local minima in c, so a
/// branch and bound finds the global one. Optimal here means within a relative 1e-7 of the lower bound.
/// </remarks>
public static class TwkPowerMaxTardinessSolver
{
    private const double Tolerance = 1e-7;

    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkBasedTardiness.WorkspaceFor(jobCount);

    /// <summary>Chooses the schedule, k and c.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="kCost">The cost of k.</param>
    /// <param name="cCost">The cost of c.</param>
    /// <param name="cMax">The largest c, at least 1.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="method">How the schedule is found.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ParameterCost<T> kCost,
        T cCost,
        T cMax,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        LatenessMethod method = default)
        where T : struct, IFloatingPointIeee754<T>
    {
        Require.Cost(kCost);
        Require.Cost(cCost);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        int pieces = WorkBasedTardiness.Sequence(durations, releases, precedence, tardinessCost, method, ref schedule, workspace);
        QuadraticPowerCost<T> cost = new(kCost, cCost);
        Solution<T> solution = kCost == default && tardinessCost > T.Zero
            ? FinishWithFreeFactor(tardinessCost, cCost, cMax, schedule, workspace)
            : Finish(tardinessCost, cost, cMax, schedule, workspace);
        return solution with { PieceCount = pieces };
    }

    /// <summary>
    /// Chooses the schedule, k and c under your own Φ(k, c), which is convex in k and does not fall as c grows.
    /// </summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="cost">Your own cost function.</param>
    /// <param name="cMax">The largest c, at least 1.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="method">How the schedule is found.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    public static Solution<T> Solve<T, TCost>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        TCost cost,
        T cMax,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace,
        LatenessMethod method = default)
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IConvexCost<T>
    {
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(durations.Length));
        int pieces = WorkBasedTardiness.Sequence(durations, releases, precedence, tardinessCost, method, ref schedule, workspace);
        return Finish(tardinessCost, new ConvexPowerCost<T, TCost>(cost), cMax, schedule, workspace) with { PieceCount = pieces };
    }

    // The due dates of the schedule hold the durations.
    private static Solution<T> Finish<T, TCost>(
        T tardinessCost, TCost cost, T cMax, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IPowerCost<T>
    {
        RequireExponent(cMax, schedule);
        ExponentSearch<T, TCost> search = new(schedule.DueDates, schedule.Completions, tardinessCost, cost, scratch);
        (Parameters<T> parameters, T lowerBound) = search.Run(cMax, T.CreateChecked(Tolerance));
        Raise(schedule.DueDates, parameters.C);
        LinearDueDates.Apply(parameters.K, T.Zero, schedule);
        T objective = (tardinessCost * WorkBasedTardiness.MaxTardiness(schedule, scratch)) + cost.At(parameters);
        return ConvexParameters.Conclude(objective, lowerBound, parameters, Tolerance);
    }

    // k alone keeps every job on time that can be, so c only serves to make the promises early.
    private static Solution<T> FinishWithFreeFactor<T>(
        T tardinessCost, T cCost, T cMax, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, IFloatingPointIeee754<T>
    {
        RequireExponent(cMax, schedule);
        T c = cCost > T.Zero ? T.One : TightestExponent.Find<T>(schedule.DueDates, schedule.Completions, cMax, scratch);
        foreach (T duration in schedule.DueDates)
        {
            // A power that underflows would need an infinite k.
            c = T.IsZero(duration) || duration >= T.One || T.IsFinite(schedule.Completions[^1] / T.Pow(duration, c)) ? c : T.One;
        }

        Raise(schedule.DueDates, c);
        T k = EarliestParameters.FactorOnTime<T>(schedule.Completions, schedule.DueDates, T.Zero);
        LinearDueDates.Apply(k, T.Zero, schedule);
        T objective = (tardinessCost * WorkBasedTardiness.MaxTardiness(schedule, scratch)) + (cCost * c);
        return Solution.Optimal(objective, new() { K = k, C = c });
    }

    private static void Raise<T>(Span<T> durations, T c)
        where T : struct, IFloatingPointIeee754<T>
    {
        foreach (ref T duration in durations)
        {
            duration = T.Pow(duration, c);
        }
    }

    private static void RequireExponent<T>(T cMax, in ScheduleSpans<T> schedule)
        where T : struct, IFloatingPointIeee754<T>
    {
        if (!(cMax >= T.One && T.IsFinite(cMax)))
        {
            throw new DueDateException(
                ErrorCode.InvalidValue,
                FormattableString.Invariant($"cMax is {cMax}, but must be finite and at least 1."),
                nameof(cMax));
        }

        int longest = TensorPrimitives.IndexOfMax<T>(schedule.DueDates);
        if (longest >= 0 && !T.IsFinite(T.Pow(schedule.DueDates[longest], cMax)))
        {
            throw PowerOverflows(schedule.Order[longest]);
        }
    }

    private static DueDateException PowerOverflows(int job) => new(
        ErrorCode.Overflow, "cMax", [job], nameOf =>
            $"The duration of job {nameOf(job)} to the power cMax overflows. Lower cMax.");
}
