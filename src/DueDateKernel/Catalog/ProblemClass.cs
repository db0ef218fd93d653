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

    /// <summary>Whether it is NP-hard, so that an answer may come with a bound instead of a proof.</summary>
    public bool IsNpHard { get; init; }

    /// <summary>Whether its answers are irrational, so that it takes only <see cref="double"/> and <see cref="float"/>.</summary>
    public bool NeedsFloatingPoint { get; init; }

    /// <summary>
    /// The family that it belongs to, such as <c>general</c>, or <see langword="null"/>. A family's classes share one method,
    /// and take whatever the classes that stand alone do not.
    /// </summary>
    public string? Family { get; init; }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    /// <summary>The class with the machines, set-ups and windows of a problem in its notation.</summary>
    internal ProblemClass With(ProblemFeatures features) => (features & ShopFeatures.Optional) == 0
        ? this
        : Described(Name, ShopFeatures.AddTo(Notation, features), Method);

    /// <summary>The same class, in the words of a stored answer.</summary>
    internal ProblemClass Described(string name, string notation, string method) =>
        (name, notation, method) == (Name, Notation, Method) ? this : new()
        {
            Name = name,
            Notation = notation,
            Rule = Rule,
            Objective = Objective,
            Features = Features,
            Method = method,
            Complexity = Complexity,
            IsNpHard = IsNpHard,
            NeedsFloatingPoint = NeedsFloatingPoint,
            Family = Family,
        };
}
