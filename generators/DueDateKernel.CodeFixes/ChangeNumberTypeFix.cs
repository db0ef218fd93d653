using Microsoft.CodeAnalysis.Simplification;

namespace DueDateKernel.CodeFixes;

/// <summary>Replaces the attribute's number type with one that can serve.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ChangeNumberTypeFix() : SyntaxFix(DiagnosticIds.UnfitNumberType)
{
    /// <inheritdoc/>
    protected override IEnumerable<Edit> Edits(SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        if (node is TypeSyntax { Parent: TypeArgumentListSyntax }
            && diagnostic.Properties[DiagnosticIds.Replacements] is { } names)
        {
            foreach (TypeSyntax type in names.Split(',').Select(name => SyntaxFactory.ParseTypeName(name)))
            {
                yield return new(
                    $"Use {type.GetLastToken()}",
                    node,
                    type.WithTriviaFrom(node).WithAdditionalAnnotations(Simplifier.Annotation));
            }
        }
    }
}
