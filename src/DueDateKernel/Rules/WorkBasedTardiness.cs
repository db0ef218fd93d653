using System.Numerics.Tensors;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>
/// Maximum tardiness when due dates grow with duration. The shortest job is then the most urgent for all parameters.
/// </summary>
internal static class WorkBasedTardiness
{
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.Max(
            PreemptiveSchedule.WorkspaceFor(jobCount),
            WorkspaceSize.OfNumbers(jobCount) + TardinessEnvelope.WorkspaceFor(jobCount));

    /// <summary>
    /// Checks the inputs and writes the schedule, with each job's duration in place of its due date. Returns the number of
    /// pieces.
    /// </summary>
    public static int Sequence<T>(
        scoped ReadOnlySpan<T> durations,
        scoped ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        LatenessMethod method,
        scoped ref ScheduleSpans<T> schedule,
        scoped Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Require.Division<T>("the factor k");
        Require.Cost(tardinessCost);
        schedule = PreemptiveSchedule.Validate(durations, releases, precedence, schedule);
        scoped ReadOnlySpan<T> urgency = durations;
        if (precedence is not null && durations.Contains(T.Zero))
        {
            RankAroundMilestones(durations, precedence, schedule.DueDates);
            urgency = schedule.DueDates;
        }

        int pieces = PreemptiveSchedule.ForLateness(durations, releases, urgency, precedence, method, schedule, scratch);
        Elementwise.Gather(durations, schedule.Order, schedule.DueDates);
        return pieces;
    }

    /// <summary>Chooses k, and q if it has a cost, exactly, and writes the due dates.</summary>
    public static Solution<T> Finish<T>(
        T tardinessCost, ParameterCost<T> kCost, ParameterCost<T>? qCost, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        LineEnvelope<T> envelope = TardinessEnvelope.Build<T>(schedule.Completions, schedule.DueDates, ref scratch);
        (T k, T q) = EarliestParameters.Choose<T>(envelope, schedule.Completions, schedule.DueDates, tardinessCost, kCost, qCost);
        LinearDueDates.Apply(k, q, schedule);
        T objective = (tardinessCost * MaxTardiness(schedule, scratch)) + kCost.At(k) + (qCost?.At(q) ?? T.Zero);
        return Solution.Optimal(objective, new() { K = k, Q = q });
    }

    /// <summary>Searches k, and q if the rule has one, under a caller's Φ, and writes the due dates.</summary>
    public static Solution<T> Finish<T, TCost>(
        T tardinessCost, TCost cost, bool hasSlack, in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IConvexCost<T>
    {
        LineEnvelope<T> envelope = TardinessEnvelope.Build<T>(schedule.Completions, schedule.DueDates, ref scratch);
        Sample<T> best = ConvexParameters.Search(envelope, tardinessCost, cost, hasSlack);
        LinearDueDates.Apply(best.Parameters.K, best.Parameters.Q, schedule);
        T objective = (tardinessCost * MaxTardiness(schedule, scratch)) + cost.At(best.Parameters);
        return ConvexParameters.Conclude(objective, best.Value - best.Error, best.Parameters, ConvexParameters.Tolerance);
    }

    public static T MaxTardiness<T>(in ScheduleSpans<T> schedule, Scratch<T> scratch)
        where T : struct, INumber<T> =>
            Elementwise.MaxExcess(schedule.Completions, schedule.DueDates, scratch.TakeNumbers(schedule.Order.Length));

    // A job of no duration is the most urgent, and so is all that it waits for. Among those jobs the shortest should still go
    // first, so their keys keep their order, moved down by the longest duration to end at zero.
    private static void RankAroundMilestones<T>(ReadOnlySpan<T> durations, PrecedenceGraph precedence, Span<T> keys)
        where T : struct, INumber<T>
    {
        T longest = TensorPrimitives.Max(durations);
        durations.CopyTo(keys);
        for (int i = precedence.ArcCount - 1; i >= 0; i--)
        {
            (int before, int after) = precedence.SortedArcs[i];
            (T own, T next) = (keys[before], keys[after]);
            keys[before] = own > T.Zero == next > T.Zero
                ? T.Min(own, next)
                : T.Min(T.Min(own, next), T.Max(own, next) - longest);
        }
    }
}
