namespace DueDateKernel.Generators.Model;

/// <summary>A sound <c>[DueDateProblem]</c>, bound to its solver.</summary>
internal sealed record Declaration(Shape Shape, SolverClass Solver, NumberSpec Number, int? MaxJobs, JobBinding? Job)
{
    /// <summary>Whether it takes exactly <see cref="MaxJobs"/> jobs.</summary>
    public bool HasFixedCount { get; init; }

    public CostBinding? Cost { get; init; }

    /// <summary>The way into the solver that <c>Solve</c> takes.</summary>
    public SolverMethod Method => Cost?.Method ?? (HasIndependentJobs ? WithoutReleasesAndArcs() : Solver.BranchFor(Shape));

    /// <summary>The type that has <see cref="Method"/>.</summary>
    public string Callee => HasIndependentJobs ? "IndependentJobs" : Solver.Solver;

    /// <summary><see cref="Method"/>, and the trade-off front if the class has one.</summary>
    public IEnumerable<SolverMethod> Methods => Solver["Front"] is { } front ? [Method, front] : [Method];

    public bool RunsOnStack => MaxJobs is not null && !Solver.Searches;

    public bool TakesWorkspace => MaxJobs is null && !Solver.Searches;

    // Under the power rule, and with job costs or a cost type, the schedule is not where the time goes.
    private bool HasIndependentJobs => Cost is null && !Solver.Searches
        && Shape is { Objective: Objective.MaxTardiness, Rule: Rule.Slk or Rule.Twk or Rule.Ppw or Rule.Given }
        && (Shape.Features & ~(ProblemFeatures.Preemption | ProblemFeatures.EqualDurations)) == ProblemFeatures.None;

    private SolverMethod WithoutReleasesAndArcs() => new(
        $"Solve{Shape.Rule}",
        [
            .. Solver["Solve"]!.Parameters.Where(parameter => parameter.Name is not ("releases" or "precedence"))
                .Select(parameter => parameter.TypeName == "JobCosts" ? parameter with { TypeName = "T" } : parameter),
        ]);
}

/// <summary>A sound <c>[DueDateDispatch]</c>.</summary>
internal sealed record Dispatch(NumberSpec Number, EquatableArray<DispatchCase> Cases)
{
    public bool HasFamilies => Cases.Any(entry => entry.Family is not null);
}

/// <summary>One class of a dispatch.</summary>
internal sealed record DispatchCase(string Name, string Notation, Shape Shape, SolverClass Solver, int? MaxJobs = null)
{
    /// <inheritdoc cref="Declaration.HasFixedCount"/>
    public bool HasFixedCount { get; init; }

    /// <summary>A declared class with the feature always bounds q. The catalog's class leaves that to the problem.</summary>
    public bool BoundsQ { get; init; }

    /// <summary>The family of a class of the catalog. A declared class stands alone, whatever solves it.</summary>
    public string? Family => Shape.IsOfFamily ? Solver.Family : null;
}

/// <summary>The number type of generated code.</summary>
/// <param name="Name">Its name in generated code.</param>
/// <param name="IsOpen">Whether it is a type parameter of each generated method.</param>
internal sealed record NumberSpec(string Name, bool IsOpen)
{
    public bool IsInteger { get; init; }

    public bool IsFloatingPoint { get; init; }

    public bool IsUnmanaged { get; init; }

    /// <summary>The widest accessibility of a member that mentions it.</summary>
    public string Access { get; init; } = "public";

    /// <summary>What follows the name of a generated method or type.</summary>
    public string TypeParameters => IsOpen ? $"<{Name}>" : "";
}

/// <summary>The partial type that receives generated members.</summary>
/// <param name="FileName">Unique in the compilation.</param>
/// <param name="Namespace">Its namespace, unless that is the global one.</param>
/// <param name="Headers">The headers of its enclosing types and its own, outermost first.</param>
/// <param name="ShadowedNames">The library's and the framework's names that mean something else inside it.</param>
/// <param name="HasBaseClass">Whether generated members could hide inherited ones.</param>
/// <param name="AllowsUnsafe">Whether its project lets a method leave its stack memory uncleared.</param>
internal sealed record Host(
    string FileName,
    string? Namespace,
    EquatableArray<string> Headers,
    EquatableArray<string> ShadowedNames,
    bool HasBaseClass,
    bool AllowsUnsafe)
{
    /// <summary>Whether it has a member called <c>WarmUp</c>, which it then keeps.</summary>
    public bool HasOwnWarmUp { get; init; }
}
