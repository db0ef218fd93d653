using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads the library's <c>[SolverClass]</c> entries, from its source or from the referenced assembly.</summary>
internal static class CatalogReader
{
    /// <summary>
    /// The classes in the order of the docs: those with a solver of their own, direct ones first, and families last.
    /// </summary>
    public static SolverClass[] Read(Usage usage)
    {
        IEnumerable<AttributeData> Entries(string name) =>
            usage.Library.GetAttributes().Where(entry => entry.AttributeClass?.Name == name);

        SolverClass[] alone =
        [
            .. Entries("SolverClassAttribute").Select(entry => Read(entry, usage)).OfType<SolverClass>()
                .OrderBy(entry => (entry.IsGeneral, entry.Searches, entry.Shape.Rule)),
        ];
        IEnumerable<SolverClass> families = Array.Find(alone, entry => entry.IsGeneral) is { } model
            ? Entries("SolverFamilyAttribute").SelectMany(entry => FamilyReader.Read(entry, model))
            : [];
        return [.. alone, .. families.Where(member => alone.All(entry => entry.Notation != member.Notation))];
    }

    private static SolverClass? Read(AttributeData entry, Usage usage)
    {
        if (entry.ConstructorArguments
            is not [{ Value: string name }, { Value: string notation }, { Value: INamedTypeSymbol solver }])
        {
            return null;
        }

        Location location = entry.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? usage.Location;
        IMethodSymbol[] methods = [.. solver.GetMembers().OfType<IMethodSymbol>().Where(IsBindable)];
        if (Array.Find(methods, method => method.Name == "Solve") is not { } solve)
        {
            usage.Report(
                Diagnostics.BadDispatch, location, name, $"give {solver.Name} a public Solve<T> with the usual parameter names");
            return null;
        }

        try
        {
            Shape shape = NotationParser.Parse(notation);
            bool boundsQ = solve.Parameters.Any(parameter => parameter.Name is "nonNegativeQ" or "features")
                && ClassRules.Uses(shape.Rule, shape.Objective, Setting.NonNegativeQ);
            shape = boundsQ ? shape with { Features = shape.Features | ProblemFeatures.NonNegativeQ } : shape;
            return new(name, notation, shape, solver.Name, [.. methods.Select(Describe)])
            {
                Method = entry.Named(nameof(SolverClass.Method)) as string ?? "",
                Complexity = entry.Named(nameof(SolverClass.Complexity)) as string ?? "",
                IsNpHard = entry.Named(nameof(SolverClass.IsNpHard)) is true,
                NeedsDivision = entry.Named(nameof(SolverClass.NeedsDivision)) is true,
                NeedsFloatingPoint = solve.TypeParameters[0].Implements("IFloatingPointIeee754"),
                NumbersPerJob = entry.Named(nameof(SolverClass.NumbersPerJob)) as int? ?? 0,
            };
        }
        catch (NotationException error)
        {
            usage.Report(Diagnostics.BadNotation, location, error.Message);
            return null;
        }
    }

    // Overloads for a caller's own cost functions have more type parameters.
    private static bool IsBindable(IMethodSymbol method) =>
        method is { IsStatic: true, DeclaredAccessibility: Accessibility.Public, Arity: 1 }
        && method.Parameters.All(parameter => parameter.IsOptional || Describe(parameter).IsKnown);

    private static SolverMethod Describe(IMethodSymbol method) =>
        new(method.Name, [.. method.Parameters.Select(Describe).TakeWhile(parameter => parameter.IsKnown)]);

    private static SolverParameter Describe(IParameterSymbol parameter) => new(parameter.Name, parameter.Type.Name);
}
