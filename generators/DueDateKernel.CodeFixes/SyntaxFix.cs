using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;

namespace DueDateKernel.CodeFixes;

/// <summary>A fix that replaces one node near its diagnostic.</summary>
public abstract class SyntaxFix(params string[] ids) : CodeFixProvider
{
    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = [.. ids];

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach (Edit edit in Edits(root.FindNode(diagnostic.Location.SourceSpan), diagnostic, model))
            {
                Document Apply() => context.Document.WithSyntaxRoot(root.ReplaceNode(edit.Old, edit.New));
                context.RegisterCodeFix(CodeAction.Create(edit.Title, _ => Task.FromResult(Apply()), edit.Title), diagnostic);
            }
        }
    }

    /// <summary>The edits on offer for the outermost node at the diagnostic: none if the fix would be a guess.</summary>
    protected abstract IEnumerable<Edit> Edits(SyntaxNode node, Diagnostic diagnostic, SemanticModel model);

    /// <summary>One replacement, under the title that the editor shows.</summary>
    protected sealed record Edit(string Title, SyntaxNode Old, SyntaxNode New);
}
