namespace DueDateKernel.Generators.Model;

/// <summary>Where the value of a setting comes from, from the narrowest to the widest.</summary>
internal enum CostKind
{
    Constant,
    Input,
    PerJob,
}

/// <summary>How a class has one setting.</summary>
/// <param name="Setting">The setting.</param>
/// <param name="Kind">Where its value comes from.</param>
/// <param name="Value">The value of a constant.</param>
/// <param name="IsImplied">Whether it is so by default rather than written out, so that it may give way.</param>
internal sealed record Cost(Setting Setting, CostKind Kind, Constant Value = default, bool IsImplied = false)
{
    public bool IsZero => Kind == CostKind.Constant && Value.Value == 0;

    public bool IsSquared => RuleParameters.All.Any(parameter => parameter.SquaredCost == Setting);

    /// <summary>The name of the parameter that takes it.</summary>
    public string Name => Setting.Info().Name + (Kind == CostKind.PerJob ? "s" : "");

    /// <summary>Whether it is the constant that a problem has when the setting is not set.</summary>
    public bool IsDefault => Kind == CostKind.Constant && Value.Value == Setting.Info().Default;

    /// <summary>The cost of the square of what <paramref name="linear"/> prices.</summary>
    public static Setting SquareOf(Setting linear) =>
        RuleParameters.All.Single(parameter => parameter.Cost == linear).SquaredCost!.Value;

    public static Cost Fixed(Setting setting, Constant value) => new(setting, CostKind.Constant, value);
}
