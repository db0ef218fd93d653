namespace DueDateKernel.CodeFixes;

/// <summary>Records that the hard class is meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AcceptNpHardFix() : SyntaxFix(DiagnosticIds.NpHard)
{
    private const string Property = "AcceptNpHard";

    /// <inheritdoc/>
    protected override IEnumerable<Edit> Edits(SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        if (node.FirstAncestorOrSelf<AttributeSyntax>()?.ArgumentList is { } list)
        {
            AttributeArgumentSyntax accept = SyntaxFactory.ParseAttributeArgumentList($"({Property} = true)")!.Arguments[0];
            AttributeArgumentSyntax? refusal =
                list.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == Property);
            yield return new(
                $"Set {Property} = true", list, refusal is null ? list.AddArguments(accept) : list.ReplaceNode(refusal, accept));
        }
    }
}
