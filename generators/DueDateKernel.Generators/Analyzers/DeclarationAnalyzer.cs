using DueDateKernel.Generators.Reading;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DueDateKernel.Generators.Analyzers;

/// <summary>Warns about a declared class that is sound but may not be what was meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer() : DueDateAnalyzer(Diagnostics.NpHard, Diagnostics.IgnoredMember)
{
    /// <inheritdoc/>
    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (Usage.On((INamedTypeSymbol)context.Symbol, context.Compilation).FirstOrDefault() is { IsDispatch: false } usage
            && DeclarationReader.Read(usage) is not null)
        {
            usage.Findings.ForEach(context.ReportDiagnostic);
        }
    }
}
