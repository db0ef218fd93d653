using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>Refuses what <see cref="GeneralSolver"/> cannot give a meaning to.</summary>
internal static class GeneralChecks
{
    public static void CheckNames(Rule rule, Objective objective)
    {
        if (!rule.IsKnown() || !objective.IsKnown())
        {
            string name = rule.IsKnown() ? nameof(objective) : nameof(rule);
            throw new DueDateException(ErrorCode.InvalidValue, $"{name} is no named member of its enum.", name);
        }
    }

    /// <summary>Checks a problem and copies it. The schedule is already cut to the number of jobs.</summary>
    public static GeneralInput<T> InputOf<T>(in ProblemSpans<T> problem, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        (Objective objective, int count) = (problem.Objective, problem.Durations.Length);
        Require.Apart(schedule, problem.DueDates, "dueDates");
        Require.Apart(schedule, problem.DueFroms, "dueFroms");
        T unpriced = objective == Objective.MaxDeviation ? T.One : T.Zero;
        (_, _, bool pricesEarliness, bool pricesTardiness) = objective.Info();
        PrecedenceGraph graph = Require.Arcs(problem.Precedence, count) ?? new(count, []);
        T[] releases = SearchInput.Releases(problem.Releases, schedule);
        T?[] agreed = AgreedDates(problem.Rule, problem.DueDates, problem.HasDueDate, count);
        T?[] dueFroms = DueFroms(problem.DueFroms, agreed);
        GeneralInput<T> input = new(problem.Rule, objective, problem.Features, graph)
        {
            Durations = problem.Durations.ToArray(),
            Releases = releases,
            AgreedDates = agreed,
            DueFroms = objective is Objective.MaxTardiness or Objective.TardyJobs ? [] : dueFroms,
            Shop = problem.Shop is { IsPlain: false } ? problem.Shop : null,
            EarlinessCosts = SearchInput.Costs(pricesEarliness ? problem.EarlinessCost : unpriced, schedule, "earlinessCost"),
            TardinessCosts = SearchInput.Costs(pricesTardiness ? problem.TardinessCost : unpriced, schedule, "tardinessCost"),
            TardyJobCosts =
                objective == Objective.TardyJobs ? SearchInput.Costs(problem.TardyJobCost, schedule, "tardyJobCost") : [],
            DueDateCost = problem.DueDateCost,
            KCost = problem.KCost,
            QCost = problem.QCost,
            WindowCost = problem.WindowCost,
            FreeLeadTime = problem.FreeLeadTime,
        };
        Check(input, schedule);
        return input;
    }

    /// <summary>Checks that a caller's order has every job once.</summary>
    public static int[] StartOrder(IReadOnlyList<int> order, int count)
    {
        const string Name = nameof(SearchOptions<>.StartOrder);
        Require.Length(order.Count, count, Name);
        bool[] isSeen = new bool[count];
        foreach (int job in order)
        {
            if (job < 0 || job >= count || isSeen[job])
            {
                string fault = job < 0 || job >= count ? "is no job" : "stands twice";
                throw new DueDateException(
                    ErrorCode.InvalidValue, $"In {Name}, {job} {fault}. List each index from 0 to {count - 1} once.", Name);
            }

            isSeen[job] = true;
        }

        return [.. order];
    }

    private static T?[] DueFroms<T>(ReadOnlySpan<T> dueFroms, T?[] agreed)
        where T : struct, INumber<T>
    {
        if (dueFroms.IsEmpty)
        {
            return [];
        }

        Require.Length(dueFroms.Length, agreed.Length, nameof(dueFroms));
        T?[] dates = new T?[agreed.Length];
        for (int job = 0; job < dates.Length; job++)
        {
            if (agreed[job] is { } due)
            {
                Require.Window(job, dueFroms[job], due);
                dates[job] = dueFroms[job] < due ? dueFroms[job] : null;
            }
        }

        return Array.Exists(dates, date => date is not null) ? dates : [];
    }

    private static T?[] AgreedDates<T>(Rule rule, ReadOnlySpan<T> dueDates, ReadOnlySpan<bool> hasDueDate, int count)
        where T : struct, INumber<T>
    {
        T?[] dates = new T?[count];
        if (rule != Rule.Given && dueDates.IsEmpty && hasDueDate.IsEmpty)
        {
            return dates;
        }

        Require.DueDates(dueDates, count);
        Require.Length(hasDueDate.IsEmpty ? count : hasDueDate.Length, count, nameof(hasDueDate));
        for (int job = 0; job < count; job++)
        {
            dates[job] = hasDueDate.IsEmpty || hasDueDate[job] ? dueDates[job] : rule == Rule.Given ? throw Undated(job) : null;
        }

        return dates;
    }

    private static void Check<T>(GeneralInput<T> input, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        CheckMeaning(input);
        Require.Cost(input.DueDateCost, "dueDateCost");
        Require.Cost(input.KCost, "kCost");
        Require.Cost(input.QCost, "qCost");
        Require.Cost(input.WindowCost ?? T.Zero, "windowCost");
        Require.Cost(input.FreeLeadTime, "freeLeadTime");
        CheckUse(input, Setting.WindowCost, input.WindowCost is null ? T.Zero : T.One);
        CheckUse(input, Setting.FreeLeadTime, input.FreeLeadTime);
        CheckUse(input, Setting.SetupCost, input.Shop?.SetupCost ?? T.Zero);
        CheckUse(input, Setting.DueDateCost, input.DueDateCost);
        CheckUse(input, Setting.KCost, input.KCost.Linear);
        CheckUse(input, Setting.KSquaredCost, input.KCost.Squared);
        CheckUse(input, Setting.QCost, input.QCost.Linear);
        CheckUse(input, Setting.QSquaredCost, input.QCost.Squared);
        if (input.Preempts && !input.KeepsOrder && HasReleases(input))
        {
            Require.Pieces(schedule, input.Durations.Length);
        }

        // The other answers are sums and differences of the times.
        bool balancesRates = input.Objective == Objective.MaxTardiness
            && (!T.IsZero(input.QCost.Squared) || input.TardinessCosts.Distinct().Skip(1).Any());
        if (input.AgreedDates.Contains(null) && (input.HasK || balancesRates || input.Objective == Objective.MaxDeviation))
        {
            Require.Division<T>(input.HasK ? "the factor k" : input.Rule == Rule.Con ? "this due date d" : "this slack q");
        }

        // On several machines only the jobs of one machine keep their order, so an arc may lead up the list.
        if (input.KeepsOrder && input.Shop is not { MachineCount: > 1 })
        {
            CheckArcsFollowOrder(input.Graph);
        }
    }

    private static bool HasReleases<T>(GeneralInput<T> input)
        where T : struct, INumber<T> => input.Releases.Any(release => !T.IsZero(release));

    private static void CheckMeaning<T>(GeneralInput<T> input)
        where T : struct, INumber<T>
    {
        ProblemFeatures features = (input.Features & ~(ProblemFeatures.Releases | ShopFeatures.Optional))
            | (HasReleases(input) ? ProblemFeatures.Releases : ProblemFeatures.None)
            | (input.DueFroms.Length > 0 ? ProblemFeatures.AgreedWindows : ProblemFeatures.None)
            | (input.Shop?.Features ?? ProblemFeatures.None);
        string? reason = Combinations.WhyMeaningless(input.Rule, input.Objective, features & ~ProblemFeatures.JobCosts)
            ?? (input.Rule == Rule.TwkPower || features.HasFlag(ProblemFeatures.Exponential)
                ? "The rule 'twk-power' and eta are not linear, and have solvers of their own."
                : features.HasFlag(ProblemFeatures.FromRelease) && !input.HasK
                    ? "Only the rules 'twk' and 'ppw' take fromRelease."
                : null);
        if (reason is not null)
        {
            throw new DueDateException(ErrorCode.UnsupportedProblem, reason, "features");
        }
    }

    private static void CheckUse<T>(GeneralInput<T> input, Setting setting, T cost)
        where T : struct, INumber<T>
    {
        if (!T.IsZero(cost) && !setting.Info().IsUsedBy(input.Rule, input.Objective))
        {
            string name = setting.Info().Name;
            throw new DueDateException(
                ErrorCode.UnusedSetting, $"{name} is set, but this rule and objective do not use it. Leave it out.", name);
        }
    }

    private static void CheckArcsFollowOrder(PrecedenceGraph graph)
    {
        foreach ((int before, int after) in graph.SortedArcs)
        {
            if (before > after)
            {
                throw new DueDateException(
                    ErrorCode.Infeasible,
                    "precedence",
                    [after, before],
                    nameOf => $"Job {nameOf(after)} must wait for {nameOf(before)}, but stands before it in the order that is to "
                        + "be kept. Move it down the list, or leave out keepOrder.");
            }
        }
    }

    private static DueDateException Undated(int job) => new(
        ErrorCode.MissingValue, "hasDueDate", [job], nameOf =>
            $"Job {nameOf(job)} has no due date, which the rule 'given' needs.");
}
