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

    public bool IsSquared => Setting is Setting.KSquaredCost or Setting.QSquaredCost;

    /// <summary>The name of the parameter that takes it.</summary>
    public string Name => ClassRules.CamelCase(Setting.ToString()) + (Kind == CostKind.PerJob ? "s" : "");

    public static Cost Fixed(Setting setting, Constant value) => new(setting, CostKind.Constant, value);
}
