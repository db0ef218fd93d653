using DueDateKernel.Generators.Reading;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace DueDateKernel.Generators.Analyzers;

/// <summary>Warns about a call of the library, or of generic generated code, with a number type that no class takes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NumberTypeAnalyzer() : DueDateAnalyzer(Diagnostics.RefusedNumberType)
{
    /// <inheritdoc/>
    protected override void Register(AnalysisContext context) =>
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);

    private static void Analyze(OperationAnalysisContext context)
    {
        IMethodSymbol method = ((IInvocationOperation)context.Operation).TargetMethod;
        if (NumberTypeOf(method) is { } number
            && NumberReader.WhyRefused(number) is var (reason, replacements)
            && Solves(method, context.Compilation))
        {
            context.ReportDiagnostic(Diagnostic.Create(
                Diagnostics.RefusedNumberType,
                context.Operation.Syntax.GetLocation(),
                number.ShortName(),
                reason,
                string.Join(" or ", replacements)));
        }
    }

    private static ITypeSymbol? NumberTypeOf(IMethodSymbol method) => method.TypeParameters
        .Zip(method.TypeArguments, (parameter, argument) => (parameter, argument))
        .Concat(method.ContainingType.AndContainers().SelectMany(type =>
            type.TypeParameters.Zip(type.TypeArguments, (parameter, argument) => (parameter, argument))))
        .FirstOrDefault(pair => pair.parameter.Implements("INumber")).argument;

    private static bool Solves(IMethodSymbol method, Compilation compilation) =>
        (method.Name.StartsWith("Solve", StringComparison.Ordinal) || method.Name is "Front" or "Quote" or "Classify" or "Verify")
        && (method.ContainingAssembly.Name == nameof(DueDateKernel) || Usage.On(method.ContainingType, compilation).Any());
}
