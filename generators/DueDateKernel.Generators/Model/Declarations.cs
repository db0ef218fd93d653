namespace DueDateKernel.Generators.Model;

/// <summary>A sound <c>[DueDateProblem]</c>, bound to its solver.</summary>
internal sealed record Declaration(Shape Shape, SolverClass Solver, NumberSpec Number, int? MaxJobs, JobBinding? Job)
{
    public bool RunsOnStack => MaxJobs is not null && !Solver.Searches;

    public bool TakesWorkspace => MaxJobs is null && !Solver.Searches;
}

/// <summary>A sound <c>[DueDateDispatch]</c>.</summary>
internal sealed record Dispatch(NumberSpec Number, EquatableArray<DispatchCase> Cases);

/// <summary>One class of a dispatch.</summary>
internal sealed record DispatchCase(string Name, string Notation, Shape Shape, SolverClass Solver, int? MaxJobs = null)
{
    /// <summary>A declared class with the feature always bounds q. The catalog's class leaves that to the problem.</summary>
    public bool BoundsQ { get; init; }

    /// <summary>The family of a class of the catalog. A declared class stands alone, whatever solves it.</summary>
    public string? Family => Shape.IsOfFamily ? Solver.Family : null;
}

/// <summary>The caller's own job type.</summary>
/// <param name="Type">Its name in generated code.</param>
/// <param name="IsReference">Whether a job can be null.</param>
/// <param name="Access">The widest accessibility of a method that takes it.</param>
/// <param name="Columns">The inputs that its members supply.</param>
internal sealed record JobBinding(string Type, bool IsReference, string Access, EquatableArray<JobColumn> Columns);

/// <param name="Input">The parameter of <c>Solve</c> that the member stands in for.</param>
/// <param name="Member">The member's name, escaped if it is a keyword.</param>
/// <param name="NeedsConversion">Whether it is an integer that has no implicit conversion to the number type.</param>
internal sealed record JobColumn(string Input, string Member, bool NeedsConversion);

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
    bool AllowsUnsafe);
