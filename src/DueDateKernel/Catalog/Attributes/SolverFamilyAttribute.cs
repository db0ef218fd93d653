namespace DueDateKernel.Catalog;

/// <summary>
/// The one description of a family of classes that the general solver covers: one class for each linear rule and each
/// objective under which its features have a meaning, with any job data, and with and without <c>fromRelease</c> and a
/// chosen window.
/// </summary>
/// <param name="name">What the names of its classes end in.</param>
/// <param name="features">What sets it apart from the other families.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class SolverFamilyAttribute(string name, ProblemFeatures features) : Attribute
{
    public string Name { get; } = name;

    public ProblemFeatures Features { get; } = features;

    /// <summary>Which of <see cref="ShopFeatures.Optional"/> its classes take too, where they have a meaning.</summary>
    public ProblemFeatures Optional { get; init; }

    /// <inheritdoc cref="SolverClassAttribute.Method"/>
    public required string Method { get; init; }

    /// <inheritdoc cref="SolverClassAttribute.Complexity"/>
    public required string Complexity { get; init; }

    /// <inheritdoc cref="SolverClassAttribute.IsNpHard"/>
    public bool IsNpHard { get; init; }
}
