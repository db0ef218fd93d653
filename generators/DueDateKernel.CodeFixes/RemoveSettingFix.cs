namespace DueDateKernel.CodeFixes;

/// <summary>Removes a named argument that is out of range or has no meaning. A cost then becomes a parameter of Solve.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class RemoveSettingFix()
    : SyntaxFix(DiagnosticIds.BadConstant, DiagnosticIds.UnusedSetting, DiagnosticIds.BadMaxJobs)
{
    /// <inheritdoc/>
    protected override IEnumerable<Edit> Edits(SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        if (node is AttributeArgumentSyntax { NameEquals.Name: var name, Parent: AttributeArgumentListSyntax list } argument)
        {
            yield return new($"Remove {name}", list, list.WithArguments(list.Arguments.Remove(argument)));
        }
    }
}
