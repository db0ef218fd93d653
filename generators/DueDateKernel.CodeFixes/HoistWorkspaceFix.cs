using Microsoft.CodeAnalysis.Formatting;

namespace DueDateKernel.CodeFixes;

/// <summary>Creates a workspace once, before the outermost loop around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class HoistWorkspaceFix() : SyntaxFix(DiagnosticIds.WorkspaceInLoop)
{
    /// <summary>None, because two hoists out of one block would have to agree on their names.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    protected override IEnumerable<Edit> Edits(SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        BaseObjectCreationExpressionSyntax? creation =
            node.DescendantNodesAndSelf().OfType<BaseObjectCreationExpressionSyntax>().FirstOrDefault();
        SyntaxNode? loop = node.Ancestors()
            .TakeWhile(outer => outer is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .LastOrDefault(IsLoop);
        if (creation is null || loop?.Parent is not (BlockSyntax or GlobalStatementSyntax)
            || model.GetTypeInfo(creation).Type is not { } type)
        {
            yield break;
        }

        SyntaxNode anchor = loop.Parent as GlobalStatementSyntax ?? loop;
        SyntaxNode scope = anchor.Parent!;
        VariableDeclaratorSyntax? variable = creation.Parent?.Parent as VariableDeclaratorSyntax;
        string name = variable?.Identifier.Text ?? "workspace";
        SyntaxNode? declaration = variable?.Parent is VariableDeclarationSyntax { Variables.Count: 1 } only ? only.Parent : null;

        // Moving a variable out widens its scope, where its name must be free, and nothing in the loop may replace it.
        bool isNameTaken = !model.LookupSymbols(loop.SpanStart, name: name).IsEmpty || scope.DescendantTokens().Any(token =>
            token.Text == name && token.Parent != variable
            && (token.Parent is not IdentifierNameSyntax use || use.Parent is AssignmentExpressionSyntax));
        if (isNameTaken || (variable is not null && declaration is not LocalDeclarationStatementSyntax { Parent: BlockSyntax }))
        {
            yield break;
        }

        // A size that depends on the loop is left out, because a workspace grows on demand.
        bool keepsSize = !creation.DescendantNodes().OfType<IdentifierNameSyntax>().Any(identifier =>
            model.GetSymbolInfo(identifier).Symbol is ILocalSymbol symbol && loop.Span.Contains(symbol.Locations[0].SourceSpan));
        string arguments = keepsSize ? creation.ArgumentList?.ToString() ?? "()" : "()";
        string typeName = type.ToMinimalDisplayString(model, loop.SpanStart);
        StatementSyntax hoisted = SyntaxFactory.ParseStatement($"{typeName} {name} = new{arguments};")
            .WithTrailingTrivia(SyntaxFactory.ElasticMarker)
            .WithAdditionalAnnotations(Formatter.Annotation);
        SyntaxNode rest = declaration is null
            ? anchor.ReplaceNode(creation, SyntaxFactory.IdentifierName(name).WithTriviaFrom(creation))
            : anchor.RemoveNode(declaration, SyntaxRemoveOptions.KeepUnbalancedDirectives)!;
        SyntaxNode first = anchor is GlobalStatementSyntax ? SyntaxFactory.GlobalStatement(hoisted) : hoisted;
        yield return new("Create the workspace before the loop", scope, scope.ReplaceNode(anchor, [first, rest]));
    }

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;
}
