namespace DueDateKernel.CodeFixes;

/// <summary>Makes a type partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AddPartialFix() : SyntaxFix(DiagnosticIds.NotPartial)
{
    /// <inheritdoc/>
    protected override IEnumerable<Edit> Edits(SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        if (node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type)
        {
            // The modifier stands right before the keyword, so it takes over the keyword's indentation and comments.
            SyntaxToken partial =
                SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, [SyntaxFactory.Space]);
            yield return new("Add 'partial'", type, type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial));
        }
    }
}
