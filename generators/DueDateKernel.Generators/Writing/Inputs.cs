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
        else if (shape.Has(ProblemFeatures.AgreedDates))
        {
            yield return new(span, "dueDates", "The agreed due date of each job that has one.");
            yield return new("~ReadOnlySpan<bool>", "hasDueDate", "Whether each job has one. The rule dates the others.");
        }

        if (shape.Has(ProblemFeatures.AgreedWindows))
        {
            yield return new(span, "dueFroms", "Where each agreed window begins. For a job without one it is the due date.");
        }

        if (shape.HasArcs)
        {
            string order = shape.Has(ProblemFeatures.SeriesParallel) ? " in a series-parallel order" : "";
            yield return new(
                "~PrecedenceGraph?",
                "precedence",
                $"Which jobs wait for which{order}, or <see langword=\"null\"/> if none does.");
        }

        if (shape.HasShop)
        {
            yield return new(
                $"~Shop<{number.Name}>?", "shop", "The machines and set-ups, or <see langword=\"null\"/> for one machine.");
        }

        foreach (Cost cost in shape.Costs.Where(cost => cost.Kind != CostKind.Constant))
        {
            bool perJob = cost.Kind == CostKind.PerJob;
            string doc = cost.Setting.Info().Help + (perJob ? ", for each job." : ".");
            string? fallback = cost is { IsSquared: true, IsImplied: true } ? "default" : null;
            yield return new(perJob ? span : number.Name, cost.Name, doc, fallback) { Setting = cost.Setting };
        }
    }
}
