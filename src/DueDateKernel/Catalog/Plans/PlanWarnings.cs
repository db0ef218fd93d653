using static System.FormattableString;

namespace DueDateKernel.Catalog;

/// <summary>
/// Finds the answers that are optimal and useless. An ordinary one costs a few comparisons, and allocates nothing.
/// </summary>
internal readonly ref struct PlanWarnings<T>(
    Problem<T> problem, JobColumns<T> jobs, Schedule<T> schedule, PlannedJobs<T> rows, Parameters<T> chosen)
    where T : struct, INumber<T>
{
    private int DatedJobs => jobs.Durations.Length - jobs.AgreedCount;

    public IReadOnlyList<PlanWarning> Find()
    {
        if (DatedJobs == 0)
        {
            return [];
        }

        List<PlanWarning>? found = null;
        Add(ref found, WarningCode.MostlyIdle, MostlyIdle());
        Add(ref found, WarningCode.ExponentAtLimit, ExponentAtLimit());
        Add(ref found, WarningCode.NegativeDueDate, NegativeDueDate());
        Add(ref found, WarningCode.ZeroDueDate, ZeroDueDate());
        Add(ref found, WarningCode.FreeDueDates, FreeDueDates());
        Add(ref found, WarningCode.BlankDueDates, BlankDueDates());
        return found ?? (IReadOnlyList<PlanWarning>)[];
    }

    private static void Add(ref List<PlanWarning>? found, WarningCode code, string? message)
    {
        if (message is not null)
        {
            (found ??= []).Add(new(code, message));
        }
    }

    private static double Real(T value) => Numerics.NumberType<T>.ConvertsToDouble ? double.CreateSaturating(value) : double.NaN;

    private static double TimeAt(in ScheduledJob<T> row) => Real(row.Completion - row.Start + (row.Setup ?? T.Zero));

    // Only k spreads the due dates apart. Idle time up to the last release or agreed date is not its doing.
    private string? MostlyIdle()
    {
        if (T.IsZero(chosen.K) || !T.IsZero(problem.KCost) || !T.IsZero(problem.KSquaredCost))
        {
            return null;
        }

        (double work, double forced, double end) = (0, 0, Real(schedule.Completions[^1]));
        for (int job = 0; job < jobs.Durations.Length; job++)
        {
            work += jobs.Shop is null ? Real(jobs.Durations[job]) : TimeAt(rows.Undated(job));
            forced = Math.Max(forced, jobs.Releases.IsEmpty ? 0 : Real(jobs.Releases[job]));
            forced = Math.Max(forced, jobs.DueDates.IsEmpty ? 0 : Real(jobs.DueDates[job]));
        }

        foreach (Machine<T> machine in jobs.Shop is null ? [] : jobs.Shop.Machines)
        {
            forced = Math.Max(forced, Real(machine.Ready));
        }

        return end - forced > 2 * work
            ? Invariant($"k has no cost, so it grew to {Real(chosen.K):G7}, and {work:G10} of work ends at {end:G15}. ")
                + "Set kCost to keep it down."
            : null;
    }

    private string? ExponentAtLimit() =>
        problem.Rule == Rule.TwkPower && problem.CMax > T.One && Real(chosen.C) >= Real(problem.CMax) * (1 - 1e-6)
            ? Invariant($"c stopped at its limit of {problem.CMax}, so long jobs get due dates far beyond their end. ")
                + "Raise cCost, or lower cMax."
            : null;

    private string? NegativeDueDate()
    {
        for (int position = 0; chosen.Q < T.Zero && position < schedule.Order.Length; position++)
        {
            (int job, T due) = (schedule.Order[position], schedule.DueDates[position]);
            if (due < T.Zero && (jobs.HasDueDate.IsEmpty || !jobs.HasDueDate[job]))
            {
                return Invariant($"Job '{problem.IdOf(job)}' is due at {Real(due):G7}, ")
                    + "because the closest fit has a negative q. Set nonNegativeQ.";
            }
        }

        return null;
    }

    private string? ZeroDueDate()
    {
        if (problem.Rule == Rule.Dif)
        {
            return !schedule.DueDates.ContainsAnyExcept(T.Zero) && schedule.Completions[^1] > T.Zero
                ? "Every due date is 0, because promising later costs at least as much as being late. "
                    + "Set dueDateCost below tardinessCost, or give a freeLeadTime."
                : null;
        }

        if (problem is { Rule: Rule.Con, Objective: Objective.TardyJobs })
        {
            return T.IsZero(chosen.D) && problem.DueDateCost > T.Zero && schedule.Completions[^1] > T.Zero
                ? "The due date is 0, because the time that any job takes costs more than its being tardy. "
                    + "Lower dueDateCost, or raise tardyJobCost."
                : null;
        }

        if (problem.Rule == Rule.Con)
        {
            return T.IsZero(chosen.D) && T.IsZero(chosen.W) && problem.Objective.Info().PricesTardiness && PromisingCostsMore()
                ? "The due date is 0, because promising later costs at least as much as being late. "
                    + "Set dueDateCost below tardinessCost."
                : null;
        }

        bool areAllZero = problem.Rule.Has(Parameter.K) && T.IsZero(chosen.K) && T.IsZero(chosen.Q)
            && !(problem.FromRelease && !jobs.Releases.IsEmpty);
        return areAllZero && problem.KCost > T.Zero && schedule.Completions[^1] > T.Zero
            ? "Every due date is 0, because a larger k costs more than the lateness that it saves. Lower kCost."
            : null;
    }

    private string? FreeDueDates()
    {
        if (problem.Rule == Rule.Dif)
        {
            return T.IsZero(problem.DueDateCost)
                ? "A due date costs nothing, so no job that the rule dates is late, however long it waits. "
                    + "Set dueDateCost to keep lead times short."
                : null;
        }

        if (problem.ChoosesWidth && problem.WindowCost == T.Zero)
        {
            return "The window costs nothing, so it is wide enough for every job to be on time. Set windowCost above 0.";
        }

        foreach (Parameter parameter in problem.Objective == Objective.TardyJobs ? problem.Rule.Info().Parameters : [])
        {
            if (parameter.Info() is var info && T.IsZero(problem.Number(info.Cost)))
            {
                return $"The {info.Noun} costs nothing, so it is large enough for every job that the rule dates to be on time. "
                    + $"Set {info.Cost.Info().Name}, or give the jobs due dates.";
            }
        }

        return null;
    }

    private bool PromisingCostsMore()
    {
        double saved = 0;
        for (int job = 0; job < jobs.Durations.Length; job++)
        {
            double beta = jobs.HasDueDate.IsEmpty || !jobs.HasDueDate[job] ? Real(jobs.TardinessCosts.Values[job]) : 0;
            saved = problem.Objective == Objective.MaxTardiness ? Math.Max(saved, beta) : saved + beta;
        }

        return DatedJobs * Real(problem.DueDateCost) >= saved * (1 - 1e-9);
    }

    private string? BlankDueDates() => jobs.AgreedCount == 0 && jobs.Table?.Column(JobField.Due).IsEmpty == false
        ? "Every due date of the jobs is 0, so they count as blank and the rule dates each job. "
            + "To keep them, use the rule 'given'."
        : null;
}
