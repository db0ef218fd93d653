namespace DueDateKernel.Catalog;

/// <summary>
/// The one description of a class that the library solves. The generator reads it, and from there it reaches declared
/// classes, the analyzers, <see cref="DueDates"/>, the command line and the table in the docs.
/// </summary>
/// <remarks>
/// The rule, the objective and the features are read from the notation. The solver's <c>Solve</c> is bound by the names of
/// its parameters, and its type constraint tells whether it needs exp or pow.
/// </remarks>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class SolverClassAttribute(string name, string notation, Type solver) : Attribute
{
    public string Name { get; } = name;

    public string Notation { get; } = notation;

    public Type Solver { get; } = solver;

    /// <summary>The method, in a few words.</summary>
    public required string Method { get; init; }

    /// <summary>The running time, or how hard the class is.</summary>
    public required string Complexity { get; init; }

    /// <summary>Whether the class is NP-hard, so that declaring it draws a warning.</summary>
    public bool IsNpHard { get; init; }

    /// <summary>Whether the answer needs division, so that an integer type cannot hold it.</summary>
    public bool NeedsDivision { get; init; }

    /// <summary>
    /// The solver's workspace for n jobs holds at most this many times n + 1 numbers. It sizes the stack buffer for number
    /// types that <c>stackalloc</c> does not take.
    /// </summary>
    public int NumbersPerJob { get; init; }
}
