using DueDateKernel.Generators.Reading;
using DueDateKernel.Generators.Writing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DueDateKernel.Generators;

/// <summary>Writes the members of types that carry <c>[DueDateProblem]</c> or <c>[DueDateDispatch]</c>.</summary>
/// <remarks>
/// It reports the errors of a declaration itself and leaves only warnings to the analyzers. The compiler then stops before
/// method bodies, so a broken declaration is one error rather than one for each call of the missing <c>Solve</c>.
/// </remarks>
[Generator(LanguageNames.CSharp)]
public sealed class DueDateGenerator : IIncrementalGenerator
{
    /// <summary>The name of the step that yields the model of a file.</summary>
    internal const string ModelStep = "Model";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string attribute in Usage.MetadataNames)
        {
            IncrementalValuesProvider<TargetReading> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
                attribute, static (node, _) => node is TypeDeclarationSyntax, TargetReader.Read);

            context.RegisterSourceOutput(
                readings.SelectMany(static (reading, _) => reading.Errors),
                static (output, error) => output.ReportDiagnostic(error));
            context.RegisterSourceOutput(
                readings.Select(static (reading, _) => reading.Target)
                    .Where(static target => target is not null)
                    .WithTrackingName(ModelStep),
                static (output, target) => output.AddSource(target!.Host.FileName, TargetWriter.Write(target)));
        }
    }
}
