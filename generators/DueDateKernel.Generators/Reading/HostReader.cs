using System.Globalization;
using DueDateKernel.Generators.Writing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads the partial type that receives generated members.</summary>
internal static class HostReader
{
    /// <summary>Reports whatever keeps another part from being added to the type.</summary>
    public static bool Check(Usage usage, CancellationToken cancellation)
    {
        int before = usage.Findings.Count;
        foreach (INamedTypeSymbol type in usage.Type.AndContainers())
        {
            TypeDeclarationSyntax? whole = type.DeclaringSyntaxReferences
                .Select(reference => reference.GetSyntax(cancellation))
                .OfType<TypeDeclarationSyntax>()
                .FirstOrDefault(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword));
            if (type.IsFileLocal)
            {
                usage.Report(
                    Diagnostics.UnfitHost,
                    type.Locations[0],
                    type.Name,
                    "no other file can extend it, so remove the modifier 'file'");
            }
            else if (whole is not null)
            {
                usage.Report(Diagnostics.NotPartial, whole.Identifier.GetLocation(), type.Name);
            }
        }

        // The user's own overloads of a generated method are welcome.
        string[] methods = usage.IsDispatch ? GeneratedNames.DispatchMethods : GeneratedNames.DeclarationMethods;
        string[] others = usage.IsDispatch ? GeneratedNames.DispatchOthers : GeneratedNames.DeclarationOthers;
        ISymbol? clash = usage.Type.GetMembers().Concat(usage.Type.TypeParameters).Append(usage.Type).FirstOrDefault(symbol =>
            others.Contains(symbol.Name) || (methods.Contains(symbol.Name) && symbol is not IMethodSymbol));
        if (clash is not null)
        {
            usage.Report(
                Diagnostics.UnfitHost,
                clash.Locations[0],
                usage.Type.Name,
                $"one of them is called '{clash.Name}', so rename yours");
        }

        return usage.Findings.Count == before
            && usage.Type.TypeKind is TypeKind.Class or TypeKind.Struct
            && usage.Type.AndContainers().All(type => type.Name.Length > 0);
    }

    public static Host Read(INamedTypeSymbol type, TypeDeclarationSyntax syntax, SemanticModel model, IEnumerable<string> solvers)
    {
        INamedTypeSymbol[] chain = [.. type.AndContainers().Reverse()];
        string? space = type.ContainingNamespace.IsGlobalNamespace
            ? null
            : type.ContainingNamespace.FullName()["global::".Length..];
        int position = syntax.AttributeLists[0].SpanStart + 1;
        bool IsShadowed(string name) => IsTaken(type, name) || model.LookupSymbols(position, name: name).Any(symbol =>
            symbol is not INamedTypeSymbol { ContainingType: null }
            || symbol.ContainingNamespace.ToDisplayString() != GeneratedNames.NamespaceOf(name));

        return new(
            FileNameOf(chain, space),
            space,
            [.. chain.Select(HeaderOf)],
            [.. GeneratedNames.Known.Concat(solvers).Where(IsShadowed)],
            type.BaseType is { SpecialType: SpecialType.None },
            model.Compilation.Options is CSharpCompilationOptions { AllowUnsafe: true })
        {
            HasOwnWarmUp = type.TypeParameters.Append<ISymbol>(type).Any(symbol => symbol.Name == GeneratedNames.WarmUp)
                || type.AndBases().Any(owner => !owner.GetMembers(GeneratedNames.WarmUp).IsEmpty),
        };
    }

    /// <summary>Whether a member or a type parameter gives the name a meaning inside the type.</summary>
    public static bool IsTaken(INamedTypeSymbol type, string name) => type.AndContainers().Any(outer =>
        outer.TypeParameters.Any(parameter => parameter.Name == name)
        || outer.AndBases().Any(owner => !owner.GetMembers(name).IsEmpty));

    private static string HeaderOf(INamedTypeSymbol type)
    {
        string kind = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        string parameters = type.Arity == 0
            ? ""
            : $"<{string.Join(", ", type.TypeParameters.Select(parameter => parameter.Identifier()))}>";
        return $"partial {kind} {type.Identifier()}{parameters}";
    }

    // The compiler compares file names without case, so a hash tells Quote from quote.
    private static string FileNameOf(INamedTypeSymbol[] chain, string? space)
    {
        uint hash = $"{space} {string.Join(" ", chain.Select(HeaderOf))}"
            .Aggregate(2166136261, (state, letter) => (state ^ letter) * 16777619);
        return $"{chain[^1].Name}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
