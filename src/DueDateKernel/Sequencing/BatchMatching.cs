using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary><see cref="WeightMatching"/> for many problems of one size that lie one after another in flat spans.</summary>
internal static class BatchMatching
{
    /// <summary>Checks all but the durations, and solves each problem. Messages call the turns by the caller's name.</summary>
    public static void Solve<T>(
        ReadOnlySpan<T> durations,
        int jobCount,
        in PositionalWeights<T> weights,
        ScheduleSpans<T> schedule,
        Span<T> objectives,
        Span<T> turns,
        string turnsName,
        Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        int problems = durations.Length / jobCount;
        objectives = Output(objectives, problems, nameof(objectives), durations, schedule);
        turns = Output(turns, problems, turnsName, durations, schedule);
        if (objectives.Overlaps(turns))
        {
            throw Overlap(turnsName, nameof(objectives));
        }

        schedule = Require.Outputs(schedule, durations);
        scratch.Reserve(WeightMatching.WorkspaceFor(jobCount));
        bool hasLanes = Simd.Serves<T>() && LaneMatching<T>.Serves(jobCount, weights.AsDoubles());
        int problem = 0;
        try
        {
            while (problem < problems)
            {
                if (hasLanes)
                {
                    ScheduleSpans<T> rest = Slice(schedule, (problem * jobCount)..);
                    ShortJobs<T> lists = new(
                        durations[(problem * jobCount)..], rest.Order, rest.Starts, rest.Completions, rest.DueDates);
                    problem += Simd.Run<LaneMatching<T>, double, int>(
                        new(lists, jobCount, weights.AsDoubles(), objectives[problem..], turns[problem..]));
                }

                for (int end = problem + Math.Min(LaneMatching<T>.MostLanes, problems - problem); problem < end; problem++)
                {
                    Range jobs = (problem * jobCount)..((problem + 1) * jobCount);
                    (objectives[problem], turns[problem]) =
                        WeightMatching.Solve(durations[jobs], weights, Slice(schedule, jobs), scratch);
                    Require.FiniteObjective(objectives[problem]);
                }
            }
        }
        catch (DueDateException refusal)
        {
            throw refusal.Within($"Problem [{problem}]");
        }
        catch (OverflowException overflow)
        {
            throw new OverflowException($"Problem [{problem}]: {overflow.Message}", overflow);
        }
    }

    /// <summary>Refuses durations that are not a whole number of problems.</summary>
    public static void RequireWholeProblems(int length, int jobCount)
    {
        if (jobCount < 1)
        {
            throw new DueDateException(
                ErrorCode.InvalidValue,
                FormattableString.Invariant($"jobCount is {jobCount}, but must be at least 1."),
                nameof(jobCount));
        }

        if (length % jobCount != 0)
        {
            throw new DueDateException(
                ErrorCode.LengthMismatch,
                $"Problem [{length / jobCount}] has only {length % jobCount} of its {jobCount} durations.",
                "durations");
        }
    }

    private static ScheduleSpans<T> Slice<T>(scoped in ScheduleSpans<T> all, Range jobs)
        where T : struct, INumber<T> => new(all.Order[jobs], all.Starts[jobs], all.Completions[jobs], all.DueDates[jobs]);

    private static Span<T> Output<T>(
        Span<T> output, int problems, string name, scoped ReadOnlySpan<T> durations, scoped ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        if (output.Length < problems)
        {
            throw new DueDateException(
                ErrorCode.BufferTooShort, $"{name} has room for {output.Length} problems, but there are {problems}.", name);
        }

        output = output[..problems];
        Require.Apart<T>(schedule, output, name);
        return durations.Overlaps(output) ? throw Overlap(name, nameof(durations)) : output;
    }

    private static DueDateException Overlap(string name, string other) =>
        new(ErrorCode.BufferOverlap, $"{name} shares memory with {other}.", name);
}
