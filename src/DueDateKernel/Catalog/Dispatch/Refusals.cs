namespace DueDateKernel.Catalog;

/// <summary>Words why a dispatch refuses a problem, in the terms of a request, and names the nearest class on offer.</summary>
/// <param name="rule">The problem's rule.</param>
/// <param name="objective">The problem's objective.</param>
/// <param name="featuresFor">The problem's features, as a class with the given features sees them.</param>
/// <param name="classes">The classes on offer.</param>
internal sealed class Refusals(
    Rule rule, Objective objective, Func<ProblemFeatures, ProblemFeatures> featuresFor, IReadOnlyList<ProblemClass> classes)
{
    private string Pair => PairOf(rule, objective);

    // A family with the same rule and objective is no help to a problem with eta.
    private ProblemClass Nearest => classes.MinBy(offered => (LacksEta(offered) ? 64 : 0) + ClassRules.Distance(
        (rule, objective, featuresFor(offered.Features)), (offered.Rule, offered.Objective, offered.Features)))!;

    /// <summary>Refuses a setting or a job's field, and says under which rules or objectives it would count.</summary>
    public static DueDateException Unused(Rule rule, Objective objective, string name, int? job)
    {
        SettingInfo? setting = Settings.All.FirstOrDefault(row => row.Name == name && !row.IsForQuotes);
        string Quoted(IEnumerable<string> names) => string.Join(" or ", names.Select(each => $"'{each}'"));
        string rules =
            Quoted(DueDateRules.All.Where(row => setting?.IsUsedBy(row.Id, objective) is true).Select(row => row.Name));
        string objectives = Quoted(Objectives.All.Where(row => setting?.IsUsedBy(rule, row.Id) is true).Select(row => row.Name));
        string fix = setting is null ? "quote against promises instead"
            : rules.Length > 0 ? $"choose the rule {rules}"
            : objectives.Length > 0 ? $"choose the objective {objectives}"
            : "choose a rule and an objective that do";
        string rest = $"but {PairOf(rule, objective)} does not use it. Remove it, or {fix}.";
        return job is { } index
            ? new(ErrorCode.UnusedSetting, name, [index], nameOf => $"Job {nameOf(index)} sets {name}, {rest}")
            : new(ErrorCode.UnusedSetting, $"{name} is set, {rest}", name);
    }

    public DueDateException Unsupported()
    {
        if (Combinations.WhyMeaningless(rule, objective, featuresFor(ProblemFeatures.None)) is { } reason)
        {
            return new(ErrorCode.UnsupportedProblem, reason, "problem");
        }

        ProblemClass nearest = Nearest;
        ProblemFeatures features = featuresFor(nearest.Features);
        ProblemFeatures misfits = ClassRules.Misfits(objective, features, nearest.Features);
        string contrast = nearest.Rule != rule ? $"has the rule '{nearest.Rule.Info().Name}'"
            : nearest.Objective != objective ? $"has the objective '{nearest.Objective.Info().Name}'"
            : misfits != ProblemFeatures.None ? ClassRules.Contrast(misfits, nearest.Features, Words)
            : "is declared with other settings or for another number of jobs";
        string present = string.Join(", ", ClassRules.Each(features & ~ProblemFeatures.EqualDurations).Select(Words));
        return new(
            ErrorCode.UnsupportedProblem,
            $"No solver covers {Pair}{(present.Length > 0 ? $" and {present}" : "")}. "
            + $"The nearest supported class is {Title(nearest)}, which {contrast}.",
            "problem");
    }

    public DueDateException NoFront(ProblemClass found, ProblemClass offered) => new(
        ErrorCode.UnsupportedProblem,
        $"No solver gives a trade-off front for {Pair} in the class {found.Name}. "
        + $"The nearest class with one is {Title(offered)}.",
        "problem");

    public DueDateException Irrational() => new(
        ErrorCode.UnsupportedNumberType,
        $"With {(rule == Rule.TwkPower ? "the rule 'twk-power'" : "eta")} the answer is irrational, "
        + "so it needs floating-point numbers (double or float).",
        "problem");

    private static string Title(ProblemClass problemClass) => $"{problemClass.Name} ({problemClass.Notation})";

    private static string PairOf(Rule rule, Objective objective) =>
        $"the rule '{rule.Info().Name}' with the objective '{objective.Info().Name}'";

    private bool LacksEta(ProblemClass offered) =>
        (featuresFor(offered.Features) & ~offered.Features).HasFlag(ProblemFeatures.Exponential);

    private static string Words(ProblemFeatures feature) => feature switch
    {
        ProblemFeatures.Releases => "releases",
        ProblemFeatures.Precedence => "precedence (after)",
        ProblemFeatures.SeriesParallel => "series-parallel precedence (after)",
        ProblemFeatures.EqualDurations => "equal durations",
        ProblemFeatures.FixedOrder => "keepOrder",
        ProblemFeatures.JobCosts => "an earlinessCost, tardinessCost or tardyJobCost that differs between jobs",
        ProblemFeatures.AgreedDates => "agreed due dates",
        ProblemFeatures.Exponential => "eta",
        ProblemFeatures.FactorCost => "kCost",
        ProblemFeatures.Machines => "several machines",
        ProblemFeatures.ReadyTimes => "a machine's ready time",
        ProblemFeatures.Eligibility => "jobs that are tied to machines",
        ProblemFeatures.Setups => "set-ups",
        ProblemFeatures.AgreedWindows => "dueFrom",
        ProblemFeatures.ChosenWindow => "windowCost",
        _ => Casing.Camel(feature.ToString()),
    };
}
