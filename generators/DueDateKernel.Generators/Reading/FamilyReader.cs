using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Reading;

/// <summary>Spells a <c>[SolverFamily]</c> out into its classes.</summary>
internal static class FamilyReader
{
    private const ProblemFeatures AnyJobData = ProblemFeatures.Releases | ProblemFeatures.Precedence | ProblemFeatures.JobCosts
        | ProblemFeatures.AgreedDates | ProblemFeatures.NonNegativeQ;

    /// <param name="entry">The attribute.</param>
    /// <param name="model">Any class of the general solver, which has its signature.</param>
    public static IEnumerable<SolverClass> Read(AttributeData entry, SolverClass model) =>
        from rule in DueDateRules.All
        where !rule.Id.Has(Parameter.C)
        from objective in Objectives.All
        let own = (ProblemFeatures)(int)entry.ConstructorArguments[1].Value!
        let optional = (ProblemFeatures)(entry.Named("Optional") as int? ?? 0)
        from features in FeaturesOf(rule.Id, objective.Id, own, optional)
        let shape = Shape.Of(rule.Id, objective.Id, features, CostsOf(rule.Id, objective.Id, features))
        let family = (string)entry.ConstructorArguments[0].Value!
        let variant = shape.Has(ProblemFeatures.FromRelease) ? "-from-release"
            : shape.Has(ProblemFeatures.ChosenWindow) ? "-window"
            : ""
        let unlisted = ProblemFeatures.NonNegativeQ | (optional & ~own)
        select model with
        {
            Name = $"{rule.Name}-{ShortName(objective.Id)}{variant}-{family}",
            Notation = NotationWriter.Write(shape with { Features = shape.Features & ~unlisted }),
            Shape = shape with { IsOfFamily = true },
            Family = family,
            Method = entry.Named(nameof(SolverClass.Method)) as string ?? "",
            Complexity = entry.Named(nameof(SolverClass.Complexity)) as string ?? "",
            IsNpHard = entry.Named(nameof(SolverClass.IsNpHard)) is true,
            NeedsDivision = rule.Id.Has(Parameter.K) || (rule.Id != Rule.Given && objective.Id == Objective.MaxDeviation),
        };

    private static IEnumerable<ProblemFeatures> FeaturesOf(
        Rule rule, Objective objective, ProblemFeatures own, ProblemFeatures optional)
    {
        ProblemFeatures data = ClassRules.Each((AnyJobData | optional) & ~ClassRules.Meaningless(rule, objective))
            .Where(feature => Combinations.WhyMeaningless(rule, objective, feature) is null)
            .Aggregate(own, (all, feature) => all | feature);
        bool countsFromRelease = data.HasFlag(ProblemFeatures.Releases) && ClassRules.Uses(rule, objective, Setting.FromRelease);
        return Combinations.WhyMeaningless(rule, objective, own) is not null ? []
            : countsFromRelease ? [data, data | ProblemFeatures.FromRelease]
            : ClassRules.Uses(rule, objective, Setting.WindowCost) ? [data, data | ProblemFeatures.ChosenWindow]
            : [data];
    }

    private static IEnumerable<Cost> CostsOf(Rule rule, Objective objective, ProblemFeatures features) => Shape.Settings
        .Where(setting => features.HasFlag(setting.Info().Feature) && ClassRules.Uses(rule, objective, setting))
        .Select(setting => new Cost(setting, setting.MayDifferByJob() ? CostKind.PerJob : CostKind.Input));

    private static string ShortName(Objective objective) => objective switch
    {
        Objective.EarlinessTardiness => "et",
        Objective.Earliness => "earliness",
        Objective.MaxTardiness => "tmax",
        Objective.MaxDeviation => "deviation",
        Objective.TardyJobs => "tardy",
    };
}
