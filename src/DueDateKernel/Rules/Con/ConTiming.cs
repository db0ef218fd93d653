using DueDateKernel.Primitives;

namespace DueDateKernel.Rules;

/// <summary>The best times and common due date for a given order of jobs with releases, in O(n).</summary>
/// <remarks>
/// Every job starts as early as it can. Delaying the first i jobs, and d with them, costs nγ and saves β for each later job,
/// so the jobs for which that pays move right until they touch the next one. d is then where it would be without releases.
/// </remarks>
internal static class ConTiming
{
    /// <summary>Checks the inputs of a class with releases, and returns the outputs cut to the number of jobs.</summary>
    public static ScheduleSpans<T> Validate<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Require.Durations(durations);
        Require.Releases(releases, durations.Length);
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(dueDateCost);
        schedule = Require.Outputs(schedule, durations);
        Require.Apart(schedule, releases);
        return schedule;
    }

    /// <summary>Times the order that <paramref name="schedule"/> holds. The result is optimal for that order.</summary>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        Span<int> order = schedule.Order;
        Span<T> starts = schedule.Starts;
        Span<T> completions = schedule.Completions;
        T clock = T.Zero;
        for (int position = 0; position < count; position++)
        {
            starts[position] = releases.IsEmpty ? clock : T.MaxNative(clock, releases[order[position]]);
            completions[position] = clock = starts[position] + durations[order[position]];
        }

        Require.FiniteTimes<T>(completions, order, "completion");
        PositionalWeights<T> weights = ConSolver.Weights(count, earlinessCost, tardinessCost, dueDateCost);
        int anchor = (weights with { FrontStep = T.Zero }).FrontCount(count) - 1;
        for (int position = anchor - 1; position >= 0; position--)
        {
            if (completions[position] < starts[position + 1])
            {
                completions[position] = starts[position + 1];
                starts[position] = T.MaxNative(starts[position], completions[position] - durations[order[position]]);
            }
        }

        int early = weights.FrontCount(count);
        T dueDate = early == 0 ? T.Zero : completions[early - 1];
        schedule.DueDates.Fill(dueDate);

        // The cost of d comes last, since at a large offset it would round every term that was added to it.
        T cost = T.Zero;
        for (int position = 0; position < count; position++)
        {
            cost += position < early
                ? earlinessCost * (dueDate - completions[position])
                : tardinessCost * (completions[position] - dueDate);
        }

        return Solution.Optimal(cost + (T.CreateChecked(count) * (dueDateCost * dueDate)), new() { D = dueDate });
    }
}
