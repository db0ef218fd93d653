using Microsoft.CodeAnalysis.CSharp;

namespace DueDateKernel.Generators.Reading;

internal static class SymbolExtensions
{
    /// <summary>Whether it is the library's type of that name.</summary>
    public static bool IsOurs(this ITypeSymbol? type, string name) =>
        type?.Name == name
        && type.ContainingSymbol is INamespaceSymbol { Name: "DueDateKernel", ContainingNamespace.IsGlobalNamespace: true };

    /// <summary>Whether it is the framework's type of that name, in the namespace System.</summary>
    public static bool IsSystem(this ITypeSymbol type, string name) =>
        type.Name == name
        && type.ContainingSymbol is INamespaceSymbol { Name: nameof(System), ContainingNamespace.IsGlobalNamespace: true };

    /// <summary>Whether it implements, or is constrained to, an interface of System.Numerics.</summary>
    public static bool Implements(this ITypeSymbol type, string name) =>
        (type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.SelectMany(constraint => constraint.AllInterfaces.Prepend(constraint))
            : type.AllInterfaces)
        .Any(candidate => candidate.Name == name && candidate.ContainingNamespace.ToDisplayString() == "System.Numerics");

    /// <summary>The type and those around it, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    /// <summary>The type and those that it derives from, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> AndBases(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>
    /// The widest accessibility that a member of <paramref name="host"/> may have if its signature holds this type.
    /// </summary>
    public static string AccessIn(this ITypeSymbol type, INamedTypeSymbol host)
    {
        string access = "public";
        foreach (INamedTypeSymbol part in (type as INamedTypeSymbol)?.AndContainers() ?? [])
        {
            bool IsAsNarrow(INamedTypeSymbol outer) => part.DeclaredAccessibility == Accessibility.Internal
                ? outer.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private
                : outer.DeclaredAccessibility == Accessibility.Private
                    && outer.ContainingType.AndContainers().Contains(part.ContainingType, SymbolEqualityComparer.Default);

            if (part.DeclaredAccessibility != Accessibility.Public && !host.AndContainers().Any(IsAsNarrow))
            {
                bool spansAssembly = part.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal;
                access = Narrower(access, spansAssembly ? "internal" : "private");
            }
        }

        return (type as INamedTypeSymbol)?.TypeArguments.Select(argument => argument.AccessIn(host)).Aggregate(access, Narrower)
            ?? access;
    }

    public static string Narrower(string access, string other) => access == "public" || other == "private" ? other : access;

    public static string FullName(this ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>Its name in a message.</summary>
    public static string ShortName(this ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>Its name as an identifier. A type's name must not be a contextual keyword either.</summary>
    public static string Identifier(this ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) != SyntaxKind.None
        || (symbol is ITypeSymbol && SyntaxFacts.GetContextualKeywordKind(symbol.Name) != SyntaxKind.None)
            ? "@" + symbol.Name
            : symbol.Name;

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(named => named.Key == name && named.Value.Kind != TypedConstantKind.Array)
            .Value.Value;
}
