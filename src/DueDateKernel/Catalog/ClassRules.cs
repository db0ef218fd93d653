using static DueDateKernel.ProblemFeatures;

namespace DueDateKernel.Catalog;

/// <summary>When a class covers a problem. The generator compiles this file too, so both sides always agree.</summary>
internal static class ClassRules
{
    /// <summary>Whether a setting is part of the objective or of the rule.</summary>
    public static bool Uses(Rule rule, Objective objective, Setting setting) =>
        (SettingSets.UsedBy(rule, objective) & setting.Bit()) != 0;

    /// <summary>The features that have no meaning under a rule and an objective.</summary>
    public static ProblemFeatures Meaningless(Rule rule, Objective objective) =>
        (Uses(rule, objective, Setting.FromRelease) ? None : FromRelease)
        | (Uses(rule, objective, Setting.Eta) ? None : Exponential)
        | (Uses(rule, objective, Setting.NonNegativeQ) ? None : NonNegativeQ)
        | (Uses(rule, objective, Setting.WindowCost) ? None : ChosenWindow)
        | (objective is Objective.MaxTardiness or Objective.TardyJobs ? AgreedWindows : None)
        | (objective == Objective.MaxDeviation ? JobCosts : None)
        | (rule == Rule.Given ? AgreedDates : None)
        | (Uses(rule, objective, Setting.KCost) ? None : FactorCost);

    /// <summary>The features in which a class fails a problem of its rule and objective; none if it covers the problem.</summary>
    public static ProblemFeatures Misfits(Objective objective, ProblemFeatures problem, ProblemFeatures offered)
    {
        // A class may allow more than the problem has, but these make it another problem, so they must agree.
        ProblemFeatures defining = FixedOrder | Exponential | Preemption | FromRelease | ChosenWindow;
        ProblemFeatures allowed =
            offered | EqualDurations | ((offered & ProblemFeatures.Precedence) != 0 ? SeriesParallel : None);
        ProblemFeatures misfits = (problem & ~allowed) | (offered & ~problem & (defining | EqualDurations));

        // Without releases there is nothing to add to a due date. Without them, or in a fixed order, no interruption lowers
        // the largest tardiness.
        bool hasReleases = (problem & Releases) != 0;
        bool gainsByPreemption = objective != Objective.MaxTardiness || (hasReleases && (problem & FixedOrder) == 0);
        return misfits & ~(hasReleases ? None : FromRelease) & ~(gainsByPreemption ? None : Preemption);
    }

    /// <summary>How far a class is from a problem. The rule weighs most, then the objective, then each feature.</summary>
    public static int Distance(
        (Rule Rule, Objective Objective, ProblemFeatures Features) problem,
        (Rule Rule, Objective Objective, ProblemFeatures Features) offered) =>
        (problem.Rule == offered.Rule ? 0 : 32)
        + (problem.Objective == offered.Objective ? 0 : 16)
        + Each(Misfits(offered.Objective, problem.Features, offered.Features)).Count();

    public static IEnumerable<ProblemFeatures> Each(ProblemFeatures features) =>
        Enumerable.Range(0, 31).Select(bit => (ProblemFeatures)(1 << bit)).Where(feature => features.HasFlag(feature));

    /// <summary>What sets a class apart from a problem, such as <c>needs Preemption and does not allow JobCosts</c>.</summary>
    public static string Contrast(ProblemFeatures misfits, ProblemFeatures offered, Func<ProblemFeatures, string> nameOf) =>
        string.Join(" and ", Each(misfits).Select(feature =>
            offered.HasFlag(feature) ? $"needs {nameOf(feature)}"
            : feature == ProblemFeatures.Precedence && offered.HasFlag(SeriesParallel) ? $"needs {nameOf(SeriesParallel)}"
            : $"does not allow {nameOf(feature)}"));
}
