namespace DueDateKernel.Generators.Writing;

/// <summary>A parameter of a generated method.</summary>
internal sealed record Input(string Type, string Name, string Doc, string? Default = null)
{
    /// <summary>The setting that it supplies, if it is one.</summary>
    public Setting? Setting { get; init; }

    public override string ToString() => Default is null ? $"{Type} {Name}" : $"{Type} {Name} = {Default}";
}

/// <summary>The inputs that a class has, in the order of its solver.</summary>
internal static class Inputs
{
    public static IEnumerable<Input> Of(Shape shape, NumberSpec number)
    {
        string span = $"~ReadOnlySpan<{number.Name}>";
        string equal = shape.Has(ProblemFeatures.EqualDurations) ? ", the same for all" : "";
        yield return new(span, "durations", $"The duration of each job{equal}.");
        if (shape.Has(ProblemFeatures.Releases))
        {
            yield return new(span, "releases", "The earliest start of each job.");
        }

        if (shape.Rule == Rule.Given)
        {
            yield return new(span, "dueDates", "The due date of each job.");
        }

        if (shape.HasArcs)
        {
            string order = shape.Has(ProblemFeatures.SeriesParallel) ? " in a series-parallel order" : "";
            yield return new(
                "~PrecedenceGraph?",
                "precedence",
                $"Which jobs wait for which{order}, or <see langword=\"null\"/> if none does.");
        }

        foreach (Cost cost in shape.Costs.Where(cost => cost.Kind != CostKind.Constant))
        {
            bool perJob = cost.Kind == CostKind.PerJob;
            string doc = Describe(cost.Setting) + (perJob ? ", for each job." : ".");
            string? fallback = cost is { IsSquared: true, IsImplied: true } ? "default" : null;
            yield return new(perJob ? span : number.Name, cost.Name, doc, fallback) { Setting = cost.Setting };
        }
    }

    private static string Describe(Setting setting) => setting switch
    {
        Setting.EarlinessCost => "The cost of a unit of earliness",
        Setting.TardinessCost => "The cost of a unit of tardiness",
        Setting.DueDateCost => "The cost of a unit of the due date, paid once for each job",
        Setting.KCost => "The cost of k",
        Setting.KSquaredCost => "The cost of k²",
        Setting.QCost => "The cost of q",
        Setting.QSquaredCost => "The cost of q²",
        Setting.CCost => "The cost of the exponent c",
        Setting.CMax => "The largest exponent c",
        _ => "The rate η at which the cost of earliness grows",
    };
}
