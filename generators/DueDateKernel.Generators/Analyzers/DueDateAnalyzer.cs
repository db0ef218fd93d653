using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DueDateKernel.Generators.Analyzers;

/// <summary>An analyzer that keeps no state, and leaves generated code alone.</summary>
public abstract class DueDateAnalyzer(params DiagnosticDescriptor[] diagnostics) : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. diagnostics];

    /// <inheritdoc/>
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Register(context);
    }

    /// <summary>Says what it looks at.</summary>
    protected abstract void Register(AnalysisContext context);
}
