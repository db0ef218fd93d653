namespace DueDateKernel.Generators.Model;

/// <summary>A class of problems: what both an attribute's arguments and a notation come down to.</summary>
/// <param name="Rule">Its due-date rule.</param>
/// <param name="Objective">Its objective.</param>
/// <param name="Features">Its features.</param>
/// <param name="Costs">The settings that it uses, in the order of <see cref="Setting"/>.</param>
internal sealed record Shape(Rule Rule, Objective Objective, ProblemFeatures Features, EquatableArray<Cost> Costs)
{
    public static IEnumerable<Setting> Settings => Vocabulary.Settings.OfSolvers;

    /// <summary>The names of the rule's parameters, as <c>Parameters</c> spells them.</summary>
    public string[] Parameters => [.. ChosenParameters.Select(parameter => parameter.ToString())];

    public Parameter[] ChosenParameters => RuleParameters.Of(Rule, Has(ProblemFeatures.ChosenWindow));

    /// <summary>Whether it is a class of a family, which serves only where no class that stands alone does.</summary>
    public bool IsOfFamily { get; init; }

    public bool HasArcs => Has(ProblemFeatures.Precedence) || Has(ProblemFeatures.SeriesParallel);

    public bool HasShop => (Features & ShopFeatures.Any) != 0;

    public bool HasPieces => Has(ProblemFeatures.Preemption | ProblemFeatures.Releases);

    /// <summary>Grows whenever a class admits more, so a class sorts before every class that contains it.</summary>
    public int Generality =>
        ClassRules.Each((Features ^ ProblemFeatures.EqualDurations) & ~ProblemFeatures.Preemption).Count()
        + (Has(ProblemFeatures.Precedence) ? 1 : 0)
        + Costs.Sum(cost => cost.Kind switch { CostKind.Constant => 0, CostKind.Input => 1, CostKind.PerJob => 2 })
        + (IsOfFamily ? 100 : 0);

    public Cost? this[Setting setting] => Costs.FirstOrDefault(cost => cost.Setting == setting);

    public bool Has(ProblemFeatures features) => Features.HasFlag(features);

    public ProblemFeatures MisfitsWith(Shape offered) => ClassRules.Misfits(Objective, Features, offered.Features);

    /// <summary>
    /// Zero if the other covers this. A family that does not is poor advice, so it is further than a near class.
    /// </summary>
    public int DistanceTo(Shape offered)
    {
        int distance = ClassRules.Distance((Rule, Objective, Features), (offered.Rule, offered.Objective, offered.Features))
            + (FixesWhatThisHas(offered) ? 1 : 0);
        return distance > 0 && offered.IsOfFamily ? distance + 8 : distance;
    }

    /// <summary>Whether the other has no cost for the due date, and this has one. No feature tells the two apart.</summary>
    public bool FixesWhatThisHas(Shape offered) =>
        offered[Setting.DueDateCost] is { IsZero: true } && this[Setting.DueDateCost] is { IsZero: false };

    /// <summary>Sets or replaces a cost, and brings the features that follow from the costs up to date.</summary>
    public Shape With(Cost cost) =>
        Of(Rule, Objective, Features, Costs.Where(other => other.Setting != cost.Setting).Append(cost));

    public static Shape Of(Rule rule, Objective objective, ProblemFeatures features, IEnumerable<Cost> costs)
    {
        EquatableArray<Cost> sorted = [.. costs.OrderBy(cost => cost.Setting)];
        bool costlyK = objective != Objective.MaxTardiness
            && sorted.Any(cost => cost is { Setting: Setting.KCost, IsZero: false });
        features &= ~(ProblemFeatures.JobCosts | ProblemFeatures.Exponential | ProblemFeatures.FactorCost
            | ProblemFeatures.ChosenWindow);
        features &= features.HasFlag(ProblemFeatures.Precedence) ? ~ProblemFeatures.SeriesParallel : features;
        features |= (sorted.Any(cost => cost.Kind == CostKind.PerJob) ? ProblemFeatures.JobCosts : 0)
            | (sorted.Any(cost => cost.Setting == Setting.Eta) ? ProblemFeatures.Exponential : 0)
            | (sorted.Any(cost => cost.Setting == Setting.WindowCost) ? ProblemFeatures.ChosenWindow : 0)
            | (features.HasFlag(ProblemFeatures.Eligibility) ? ProblemFeatures.Machines : 0)
            | (features.HasFlag(ProblemFeatures.AgreedWindows) && rule != Rule.Given ? ProblemFeatures.AgreedDates : 0)
            | (costlyK ? ProblemFeatures.FactorCost : 0);
        return new(rule, objective, features, sorted);
    }
}
