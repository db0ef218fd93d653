namespace DueDateKernel;

/// <summary>A class of problems that a dispatch solves, and how.</summary>
public sealed class ProblemClass
{
    /// <summary>Its short name, such as <c>con-release</c>.</summary>
    public required string Name { get; init; }

    /// <summary>Its three-field notation.</summary>
    public required string Notation { get; init; }

    /// <summary>Its due-date rule.</summary>
    public required Rule Rule { get; init; }

    /// <summary>Its objective.</summary>
    public required Objective Objective { get; init; }

    /// <summary>What it has beside its rule and its objective.</summary>
    public required ProblemFeatures Features { get; init; }

    /// <summary>The method, in a few words.</summary>
    public required string Method { get; init; }

    /// <summary>The running time, or how hard the class is.</summary>
    public required string Complexity { get; init; }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
