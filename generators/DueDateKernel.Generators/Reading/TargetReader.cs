using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DueDateKernel.Generators.Reading;

/// <summary>Turns an attributed type into the model of its generated file.</summary>
internal static class TargetReader
{
    public static TargetReading Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        Usage[] usages = [.. Usage.On((INamedTypeSymbol)context.TargetSymbol, context.SemanticModel.Compilation)];

        // A type with several of our attributes comes here for each of them, and only the first speaks for it.
        if (usages is not [var usage, ..] || usage.Attribute != context.Attributes[0])
        {
            return new(null, []);
        }

        if (usages is [_, var second, ..])
        {
            usage.Report(Diagnostics.UnfitHost, second.Location, usage.Type.Name, "it is declared twice, so keep one attribute");
        }

        bool isFit = HostReader.Check(usage, cancellation);
        Declaration? declaration = usage.IsDispatch ? null : DeclarationReader.Read(usage);
        Dispatch? dispatch = usage.IsDispatch ? new DispatchReader(usage).Read() : null;
        EquatableArray<Diagnostic> errors = [.. usage.Findings.Where(finding => finding.Severity == DiagnosticSeverity.Error)];
        if (!isFit)
        {
            return new(null, errors);
        }

        IEnumerable<string> solvers = dispatch?.Cases.Select(entry => entry.Solver.Solver)
            ?? (declaration is null ? [] : [declaration.Solver.Solver]);
        Host host = HostReader.Read(usage.Type, (TypeDeclarationSyntax)context.TargetNode, context.SemanticModel, solvers);
        Target? target = (errors.Count, declaration, dispatch) switch
        {
            (0, not null, _) => new DeclarationTarget(host, declaration),
            (0, _, not null) => new DispatchTarget(host, dispatch),
            _ => usage.IsDispatch
                ? null
                : new PlaceholderTarget(host, NumberReader.Describe(NumberReader.Find(usage), usage.Type)),
        };
        return new(target, errors);
    }
}
