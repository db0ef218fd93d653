namespace DueDateKernel.Generators.Model;

/// <summary>An entry of the library's catalog, with the signatures of its solver.</summary>
internal sealed record SolverClass(string Name, string Notation, Shape Shape, string Solver, EquatableArray<SolverMethod> Methods)
{
    public required string Method { get; init; }

    public required string Complexity { get; init; }

    public required bool NeedsDivision { get; init; }

    public required bool NeedsFloatingPoint { get; init; }

    public required int NumbersPerJob { get; init; }

    public required bool IsNpHard { get; init; }

    public string? Family { get; init; }

    /// <summary>Whether its solver is the general one, which is told the rule, the objective and the features.</summary>
    public bool IsGeneral => this["Solve"]!.IsGeneral;

    /// <summary>Whether it takes search options and allocates, rather than taking a workspace.</summary>
    public bool Searches => this["Solve"]!.Takes("options");

    public SolverMethod? this[string name] => Methods.FirstOrDefault(method => method.Name == name);

    /// <summary>The narrowest way into the solver that the constant costs of a class allow.</summary>
    public SolverMethod BranchFor(Shape shape)
    {
        double? ConstantOf(Setting setting) => shape[setting] is { Kind: CostKind.Constant } cost ? cost.Value.Value : null;
        (double? alpha, double? beta, double? gamma) =
            (ConstantOf(Setting.EarlinessCost), ConstantOf(Setting.TardinessCost), ConstantOf(Setting.DueDateCost));
        string branch = gamma >= beta ? "SolveShortestFirst"
            : (alpha, beta, gamma) is (1, 1, 0) ? "SolveMad"
            : gamma is 0 ? "SolveWsad"
            : "Solve";
        return this[branch] ?? this["Solve"]!;
    }
}

/// <summary>A method of a solver, without the optional parameters that the generator does not know.</summary>
internal sealed record SolverMethod(string Name, EquatableArray<SolverParameter> Parameters)
{
    public bool Takes(string name) => Parameters.Any(parameter => parameter.Name == name);

    /// <summary>Whether it is the general solver, which is told the rule and takes any setting.</summary>
    public bool IsGeneral => Takes("rule");

    /// <summary>A squared cost travels with its linear one.</summary>
    public bool Takes(Setting setting) => IsGeneral || Takes(setting.Info().Name.Replace("Squared", ""));
}

/// <param name="Name">What binds it.</param>
/// <param name="TypeName">Such as <c>T</c>, <c>JobCosts</c> or <c>ParameterCost</c>.</param>
internal sealed record SolverParameter(string Name, string TypeName)
{
    private static readonly string[] DataNames =
    [
        "rule", "objective", "features", "durations", "releases", "dueDates", "hasDueDate", "precedence", "shop",
        "nonNegativeQ", "schedule", "front", "workspace", "options",
    ];

    public Setting? Setting =>
        Shape.Settings.Cast<Setting?>().FirstOrDefault(setting => setting!.Value.Info().Name == Name);

    public bool IsKnown => Setting is not null || DataNames.Contains(Name);
}
