using DueDateKernel.Engine;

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

    public static T?[] AgreedDates<T>(Rule rule, ReadOnlySpan<T> dueDates, ReadOnlySpan<bool> hasDueDate, int count)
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

    public static void Check<T>(GeneralInput<T> input, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        CheckMeaning(input);
        Require.Cost(input.DueDateCost, "dueDateCost");
        Require.Cost(input.KCost, "kCost");
        Require.Cost(input.QCost, "qCost");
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

        if (input.KeepsOrder)
        {
            CheckArcsFollowOrder(input.Graph);
        }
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

    private static bool HasReleases<T>(GeneralInput<T> input)
        where T : struct, INumber<T> => input.Releases.Any(release => !T.IsZero(release));

    private static void CheckMeaning<T>(GeneralInput<T> input)
        where T : struct, INumber<T>
    {
        ProblemFeatures features = (input.Features & ~ProblemFeatures.Releases)
            | (HasReleases(input) ? ProblemFeatures.Releases : ProblemFeatures.None);
        string? reason = Combinations.WhyMeaningless(input.Objective, features & ~ProblemFeatures.JobCosts)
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
                ErrorCode.UnusedSetting, $"{name} is set, but this rule and objective do not use it. Pass zero.", name);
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
