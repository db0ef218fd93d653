namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the method by which a dispatch picks the most specific class that fits a problem.</summary>
internal sealed class ChoiceWriter(CodeWriter code, Dispatch dispatch)
{
    private readonly NumberSpec _number = dispatch.Number;
    private readonly string _t = dispatch.Number.Name;

    public void Write()
    {
        code.Gap().Line("// A class stands before every class that contains it, and a direct method before a search.")
            .Line($"private static int ChooseClass{_number.TypeParameters}(~ProblemData<{_t}> data)").Constraint(_number).Open()
            .Line("switch (data.Rule, data.Problem.Objective)").Open();
        IEnumerable<(DispatchCase Entry, int Index)> ordered = dispatch.Cases.Select((entry, index) => (entry, index))
            .Where(pair => pair.entry.Family is null)
            .OrderBy(pair => (pair.entry.Shape.Rule, pair.entry.Shape.Objective))
            .ThenBy(pair => (pair.entry.Solver.Searches, pair.entry.Shape.Generality, pair.entry.MaxJobs ?? int.MaxValue))
            .ThenByDescending(pair => pair.entry.HasFixedCount);
        foreach ((DispatchCase entry, int index) in ordered)
        {
            code.Line($"case (~Rule.{entry.Shape.Rule}, ~Objective.{entry.Shape.Objective})");
            string[] conditions = [.. ConditionsOf(entry)];
            for (int at = 0; at < conditions.Length; at++)
            {
                code.Indented($"{(at == 0 ? "when" : "    &&")} {conditions[at]}{(at == conditions.Length - 1 ? ":" : "")}");
            }

            code.Indented($"return {index}; // {entry.Name}");
        }

        string otherwise = dispatch.HasFamilies ? "return data.ChooseInFamilies();" : "throw data.Unsupported();";
        code.Line("default:").Indented(otherwise).Close().Close();
    }

    private IEnumerable<string> ConditionsOf(DispatchCase entry)
    {
        yield return $"data.Fits({Literals.Of(entry.Shape.Features)})";
        if (entry.MaxJobs is { } most)
        {
            yield return $"data.Durations.Length {(entry.HasFixedCount ? "==" : "<=")} {most}";
        }

        if (dispatch.HasFamilies && entry.Solver is { Searches: true, IsGeneral: false, NeedsFloatingPoint: false })
        {
            // Only the general search can use an order to start from.
            yield return "data.Options?.StartOrder is null";
        }

        if (entry.BoundsQ)
        {
            yield return "data.Problem.NonNegativeQ";
        }

        // The features already tell whether k has a cost, and whether any cost differs between jobs.
        foreach (Cost cost in entry.Shape.Costs)
        {
            bool isOfJobs = cost.Setting.MayDifferByJob();
            bool isFreeK = cost is { Setting: Setting.KCost, IsZero: true } && entry.Shape.Objective != Objective.MaxTardiness;
            string value = $"data.{(isOfJobs ? "" : "Problem.")}{cost.Setting}";
            if (cost.Kind == CostKind.Constant && !isFreeK)
            {
                yield return cost.Value.IsWhole || !_number.IsOpen
                    ? $"{value} == {Literals.Of(cost.Value, _number)}"
                    : $"~Declared.IsFraction<{_t}>({value}, {cost.Value.Numerator}, {cost.Value.Denominator})";
            }
            else if (cost.Kind == CostKind.Input && isOfJobs && entry.Shape.Has(ProblemFeatures.JobCosts))
            {
                yield return $"{value} is not null";
            }
        }
    }
}
