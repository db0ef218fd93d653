using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads the class that a <c>[DueDateProblem]</c> declares, with its constants.</summary>
internal static class ShapeReader
{
    public static Shape? Read(Usage usage)
    {
        Shape? shape = usage.Attribute.ConstructorArguments switch
        {
            [{ Value: int rule }, { Value: int objective }, { Value: int features }] =>
                FromFeatures(usage, (Rule)rule, (Objective)objective, (ProblemFeatures)features),
            [var notation] => FromNotation(usage, notation.Value as string ?? ""),
            _ => null,
        };
        foreach (Setting setting in Shape.Settings)
        {
            if (shape is not null && usage.Named(setting.ToString()) is double value)
            {
                shape = WithConstant(usage, shape, setting, value);
            }
        }

        return usage.HasErrors ? null : shape;
    }

    private static Shape? FromNotation(Usage usage, string notation)
    {
        try
        {
            return NotationParser.Parse(notation);
        }
        catch (NotationException error)
        {
            DiagnosticDescriptor descriptor = error.IsAboutConstant ? Diagnostics.BadConstant : Diagnostics.BadNotation;
            usage.Report(descriptor, usage.LocationInNotation(error.Start, error.Length), error.Message);
            return null;
        }
    }

    private static Shape? FromFeatures(Usage usage, Rule rule, Objective objective, ProblemFeatures features)
    {
        string? undefined = !Enum.IsDefined(typeof(Rule), rule) ? "rule"
            : !Enum.IsDefined(typeof(Objective), objective) ? "objective"
            : features < 0 || ClassRules.Each(features).Any(feature => !Enum.IsDefined(typeof(ProblemFeatures), feature))
                ? "features"
            : null;
        if (undefined is not null)
        {
            usage.Report(
                Diagnostics.BadConstant, usage.LocationOfArgument(undefined), $"give '{undefined}' a named value of its enum");
            return null;
        }

        ProblemFeatures meaningless = features & ClassRules.Meaningless(rule, objective);
        if (meaningless != ProblemFeatures.None)
        {
            usage.Report(
                Diagnostics.UnusedSetting, usage.ClassLocation, $"the feature {meaningless}", DoesNotUse(rule, objective));
            return null;
        }

        bool hasJobCosts = features.HasFlag(ProblemFeatures.JobCosts);
        bool isKFree = objective != Objective.MaxTardiness && !features.HasFlag(ProblemFeatures.FactorCost);
        Cost CostOf(Setting setting) =>
            hasJobCosts && setting.MayDifferByJob() ? new(setting, CostKind.PerJob, IsImplied: true)
            : setting == Setting.KCost && isKFree ? Cost.Fixed(setting, Constant.Zero) with { IsImplied = true }
            : new(setting, CostKind.Input, IsImplied: true);

        bool IsUsed(Setting setting) => setting.Info().IsUsedBy(rule, objective) && features.HasFlag(setting.Info().Feature);

        // Counting from the release says that there are releases, as it does in the notation.
        features |= features.HasFlag(ProblemFeatures.FromRelease) ? ProblemFeatures.Releases : ProblemFeatures.None;
        return Shape.Of(rule, objective, features, Shape.Settings.Where(IsUsed).Select(CostOf));
    }

    private static Shape WithConstant(Usage usage, Shape shape, Setting setting, double value)
    {
        Location location = usage.LocationOfNamed(setting.ToString());
        SettingInfo info = setting.Info();
        (bool inRange, string range) = info.IsPositive
            ? (value > 0, "positive")
            : (value >= info.Least, $"{(info.Least == 0 ? "zero" : info.Least)} or more");
        if (!info.IsUsedBy(shape.Rule, shape.Objective))
        {
            usage.Report(Diagnostics.UnusedSetting, location, setting, DoesNotUse(shape.Rule, shape.Objective));
        }
        else if (shape[setting] is { Kind: not CostKind.Input, IsImplied: false }
            || (shape[setting] is null && usage.Attribute.ConstructorArguments.Length == 1))
        {
            usage.Report(Diagnostics.UnusedSetting, location, setting, "the notation has no symbol that it could replace");
        }
        else if (!inRange || double.IsInfinity(value))
        {
            usage.Report(Diagnostics.BadConstant, location, $"{setting} is {Constant.Of(value)}, so make it finite and {range}");
        }
        else if (shape.Costs.Where(cost => cost.Kind == CostKind.PerJob).ToArray() is [var last] && last.Setting == setting)
        {
            usage.Report(Diagnostics.UnusedSetting, location, setting, "it leaves no cost for the feature JobCosts");
        }
        else
        {
            return shape.With(Cost.Fixed(setting, Constant.Of(value)));
        }

        return shape;
    }

    private static string DoesNotUse(Rule rule, Objective objective) => $"Rule.{rule} with Objective.{objective} does not use it";
}
