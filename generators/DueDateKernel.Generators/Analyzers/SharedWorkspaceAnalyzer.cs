using DueDateKernel.Generators.Reading;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DueDateKernel.Generators.Analyzers;

/// <summary>Warns about a workspace in a static field or property, where every thread finds the same one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SharedWorkspaceAnalyzer() : DueDateAnalyzer(Diagnostics.SharedWorkspace)
{
    /// <inheritdoc/>
    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    // The members of the type include the fields behind its properties, for which no action of their own is called.
    private static void Analyze(SymbolAnalysisContext context)
    {
        foreach (IFieldSymbol field in ((INamedTypeSymbol)context.Symbol).GetMembers().OfType<IFieldSymbol>())
        {
            if (field.IsStatic && WorkspaceIn(field.Type) is { } workspace && !IsPerThread(field))
            {
                ISymbol member = field.AssociatedSymbol ?? field;
                context.ReportDiagnostic(Diagnostic.Create(
                    Diagnostics.SharedWorkspace, member.Locations[0], member.Name, workspace.TypeArguments[0].ShortName()));
            }
        }
    }

    private static INamedTypeSymbol? WorkspaceIn(ITypeSymbol type)
    {
        ITypeSymbol held = type is INamedTypeSymbol { Name: nameof(Lazy<>), TypeArguments: [var value] } ? value : type;
        return held.IsOurs("Workspace") ? (INamedTypeSymbol)held : null;
    }

    private static bool IsPerThread(IFieldSymbol field) =>
        field.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ThreadStaticAttribute));
}
