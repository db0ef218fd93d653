using DueDateKernel.Generators.Writing;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads a <c>typeof</c> on the attribute: the caller's job type or cost type.</summary>
internal static class TypeArgument
{
    /// <summary>The type, closed with the number type if it is open, and its name in generated code, if it has one.</summary>
    public static (INamedTypeSymbol Type, string Name)? Close(
        Usage usage, ITypeSymbol declared, ITypeSymbol? numberSymbol, NumberSpec number)
    {
        if (declared is not INamedTypeSymbol { IsStatic: false } type || type.AndContainers().Any(part => part.IsFileLocal))
        {
            return null;
        }

        // An attribute cannot mention type parameters, so typeof(Order<>) and typeof(Quote<>.Order) stand for the obvious.
        bool isUnbound = type.IsUnboundGenericType;
        type = isUnbound ? type.OriginalDefinition : type;
        bool IsAroundHost(INamedTypeSymbol outer) => usage.Type.AndContainers().Contains(outer, SymbolEqualityComparer.Default);
        if (isUnbound && (type.Arity > 1 || type.AndContainers().Skip(1).Any(outer => outer.Arity > 0 && !IsAroundHost(outer))))
        {
            return null;
        }

        bool isNeighbour = SymbolEqualityComparer.Default.Equals(type.ContainingSymbol, usage.Type.ContainingNamespace)
            && !HostReader.IsTaken(usage.Type, type.Name) && !GeneratedNames.DeclarationOthers.Contains(type.Name)
            && type.Name != number.Name;
        string qualifier = isNeighbour ? ""
            : type.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true } ? "global::"
            : $"{type.ContainingSymbol.FullName()}.";
        string arguments = isUnbound
            ? number.Name
            : string.Join(", ", type.TypeArguments.Select(argument => argument.FullName()));
        string name = qualifier + type.Identifier() + (type.Arity == 0 ? "" : $"<{arguments}>");
        return (isUnbound && type.Arity == 1 && numberSymbol is not null ? type.Construct(numberSymbol) : type, name);
    }
}
