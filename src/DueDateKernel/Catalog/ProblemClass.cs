namespace DueDateKernel;

/// <summary>A class of problems that the library solves, and how.</summary>
public sealed class ProblemClass
{
    internal ProblemClass()
    {
    }

    /// <summary>Its short name, such as <c>con-release</c>.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its three-field notation.</summary>
    public string Notation { get; internal init; } = "";

    /// <summary>Its due-date rule.</summary>
    public Rule Rule { get; internal init; }

    /// <summary>Its objective.</summary>
    public Objective Objective { get; internal init; }

    /// <summary>The method, in a few words.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The running time, or how hard the class is.</summary>
    public string Complexity { get; internal init; } = "";
}
