using DueDateKernel.Generators.Reading;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace DueDateKernel.Generators.Analyzers;

/// <summary>
/// Warns about a workspace that lives for one pass of a loop. Filling a pool, or making one for each thread, is fine.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WorkspaceInLoopAnalyzer() : DueDateAnalyzer(Diagnostics.WorkspaceInLoop)
{
    /// <inheritdoc/>
    protected override void Register(AnalysisContext context) =>
        context.RegisterOperationAction(Analyze, OperationKind.ObjectCreation);

    private static void Analyze(OperationAnalysisContext context)
    {
        IOperation creation = context.Operation;
        if (creation.Type.IsOurs("Workspace") && LoopAround(creation) is { } loop && IsThrownAway(creation, loop))
        {
            context.ReportDiagnostic(Diagnostic.Create(Diagnostics.WorkspaceInLoop, creation.Syntax.GetLocation()));
        }
    }

    /// <summary>The innermost loop of the same function that repeats the operation.</summary>
    private static ILoopOperation? LoopAround(IOperation operation)
    {
        for (; operation.Parent is { } parent && !IsFunction(parent); operation = parent)
        {
            bool runsOnce = (parent as IForLoopOperation)?.Before.Contains(operation)
                ?? (parent as IForEachLoopOperation)?.Collection == operation;
            if (parent is ILoopOperation loop && !runsOnce)
            {
                return loop;
            }
        }

        return null;
    }

    private static bool IsThrownAway(IOperation creation, ILoopOperation loop)
    {
        ILocalSymbol? local = UserOf(creation) switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,

            // An assignment under a condition is how a workspace is made lazily.
            ISimpleAssignmentOperation { Target: ILocalReferenceOperation target, Parent.Parent: var owner }
                when owner == loop || owner == loop.Body => target.Local,
            _ => null,
        };
        return local is null
            ? !IsKept(creation)
            : !loop.Descendants().OfType<ILocalReferenceOperation>().Any(use =>
                SymbolEqualityComparer.Default.Equals(use.Local, local) && (IsKept(use) || IsCaptured(use, loop)));
    }

    private static bool IsKept(IOperation workspace) => UserOf(workspace) switch
    {
        IConversionOperation or IMemberReferenceOperation or IInvocationOperation or IExpressionStatementOperation => false,
        IAssignmentOperation assignment => assignment.Target != workspace,

        // A collection takes it as an item of its own element type, and a constructor or a task holds on to it.
        IArgumentOperation argument =>
            argument.Parent is not IInvocationOperation { TargetMethod.ReturnType.Name: not ("Task" or "ValueTask") }
            || !argument.Parameter!.OriginalDefinition.Type.IsOurs("Workspace"),
        _ => true,
    };

    private static bool IsCaptured(IOperation use, ILoopOperation loop)
    {
        for (IOperation? outer = use; outer is not null && outer != loop; outer = outer.Parent)
        {
            if (IsFunction(outer))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsFunction(IOperation operation) => operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>What receives the value, past any conversion but the one to scratch memory, which spends it.</summary>
    private static IOperation? UserOf(IOperation value) =>
        value.Parent is IConversionOperation conversion && !conversion.Type.IsOurs("Scratch") ? UserOf(conversion) : value.Parent;
}
