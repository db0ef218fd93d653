namespace DueDateKernel.Vocabulary;

/// <summary>What a rule leaves to the solver, each named as the property that holds it.</summary>
internal enum Parameter
{
    D,
    K,
    Q,
    C,
    W,
}

/// <summary>The one description of each parameter.</summary>
internal static class RuleParameters
{
    public static IReadOnlyList<ParameterInfo> All { get; } =
    [
        new(Parameter.D, "due date", Setting.DueDateCost) { IsTime = true, IsPaidByEachJob = true },
        new(Parameter.K, "factor k", Setting.KCost) { SquaredCost = Setting.KSquaredCost },
        new(Parameter.Q, "slack q", Setting.QCost) { SquaredCost = Setting.QSquaredCost, IsTime = true },
        new(Parameter.C, "exponent c", Setting.CCost),
        new(Parameter.W, "window width w", Setting.WindowCost) { IsTime = true, IsPaidByEachJob = true },
    ];

    public static ParameterInfo Info(this Parameter parameter) => All[(int)parameter];

    /// <summary>What the solver chooses: the parameters of the rule, and the width of the windows if that is open.</summary>
    public static Parameter[] Of(Rule rule, bool choosesWidth) =>
        choosesWidth ? [.. rule.Info().Parameters, Parameter.W] : rule.Info().Parameters;
}

/// <summary>One row of <see cref="RuleParameters"/>.</summary>
/// <param name="Id">The parameter.</param>
/// <param name="Noun">What a sentence calls it.</param>
/// <param name="Cost">The setting that prices it.</param>
internal sealed record ParameterInfo(Parameter Id, string Noun, Setting Cost)
{
    /// <summary>Its letter.</summary>
    public string Name { get; } = Casing.Camel(Id.ToString());

    /// <summary>The setting that prices its square, if there is one.</summary>
    public Setting? SquaredCost { get; init; }

    public bool IsTime { get; init; }

    /// <summary>Whether its cost is paid once for each job that the rule dates, and not once in all.</summary>
    public bool IsPaidByEachJob { get; init; }
}
