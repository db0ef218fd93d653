extern alias fixes;

using fixes::DueDateKernel.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace DueDateKernel.Generators.Tests.CodeFixes;

public sealed class CodeFixTests
{
    private const string Con = "Rule.Con, Objective.EarlinessTardiness";
    private const string Usings = "using DueDateKernel;\nusing DueDateKernel.Rules;\n\n";

    private static readonly CodeFixProvider[] Providers =
        [new AddPartialFix(), new ChangeNumberTypeFix(), new RemoveSettingFix(), new AcceptNpHardFix(), new HoistWorkspaceFix()];

    [Theory]
    [InlineData("Add 'partial'", $"[DueDateProblem({Con})]\npublic static «|partial »class Quote;")]
    [InlineData(
        "Add 'partial'",
        $"// Outer.\n«|partial »record struct Shop\n{{\n    [DueDateProblem({Con})]\n    partial class Quote;\n}}")]
    [InlineData("Use Rational", "[DueDateProblem<«long|Rational»>(Rule.Twk, Objective.MaxTardiness)]\npartial class Quote;")]
    [InlineData("Use double", "[DueDateProblem<«Rational|double»>(Rule.TwkPower, Objective.MaxTardiness)]\npartial class Quote;")]
    [InlineData(
        "Set AcceptNpHard = true",
        $"[DueDateProblem({Con}, ProblemFeatures.JobCosts«|, AcceptNpHard = true»)]\npartial class Quote;")]
    [InlineData("Remove EarlinessCost", $"[DueDateProblem({Con}«, EarlinessCost = -1|», DueDateCost = 2)]\npartial class Quote;")]
    [InlineData("Remove QCost", $"[DueDateProblem({Con}«, QCost = 1|»)]\npartial class Quote;")]
    [InlineData("Remove MaxJobs", $"[DueDateProblem({Con}«, MaxJobs = 9999|»)]\npartial class Quote;")]
    [InlineData("Create the workspace before the loop", """
        class User
        {
            public static void Run(double[][] batches, Schedule<double> schedule)
            {
        «|        Workspace<double> space = new();
        »        foreach (double[] batch in batches)
                {
        «            var space = new Workspace<double>(ConSolver.WorkspaceFor(batch.Length));
        |»            ConSolver.SolveMad<double>(batch, schedule, space);
                }
            }
        }
        """)]
    [InlineData("Create the workspace before the loop", """
        Schedule<double> schedule = new(2);
        «|Workspace<double> workspace = new(ConSolver.WorkspaceFor(2));

        »for (int i = 0; i < 9; i++)
        {
            ConSolver.SolveMad<double>([i, 1], schedule, «new Workspace<double>(ConSolver.WorkspaceFor(2))|workspace»);
        }
        """)]
    public async Task A_fix_makes_its_edit_and_leaves_nothing_to_report(string title, string edits)
    {
        // «before|after»
        string Side(string side) => Usings + System.Text.RegularExpressions.Regex.Replace(edits, @"«([^|]*)\|([^»]*)»", side);

        CodeAction action = Assert.Single(await ActionsFor(Side("$1")), candidate => candidate.Title == title);
        var operation =
            (ApplyChangesOperation)Assert.Single(await action.GetOperationsAsync(TestContext.Current.CancellationToken));
        string fixedSource = (await operation.ChangedSolution.Projects.Single().Documents.Single().GetTextAsync(
            TestContext.Current.CancellationToken)).ToString();

        Assert.Equal(Side("$2"), fixedSource);
        new Consumer(fixedSource).Emit();
    }

    [Theory]
    [InlineData("[DueDateProblem(\"1 | CON | sum(E_j - T_j)\")] partial class Quote;")]
    [InlineData($"[DueDateProblem({Con})] partial class Quote<T> where T : System.Numerics.INumber<T>;")]
    [InlineData("while (true) { Workspace<double> space = new(); space.Reserve(default); } { int space = 1; }")]
    public async Task No_fix_is_offered_where_it_would_be_a_guess(string source) =>
        Assert.Empty(await ActionsFor(Usings + source));

    private static async Task<List<CodeAction>> ActionsFor(string source)
    {
        Document document = new AdhocWorkspace().AddProject("Consumer", LanguageNames.CSharp)
            .WithParseOptions(Consumer.ParseOptions)
            .WithMetadataReferences(Consumer.References)
            .AddDocument("Source0.cs", source);
        Diagnostic finding = Assert.Single(new Consumer(await document.Project.GetCompilationAsync()).Findings);
        List<CodeAction> actions = [];
        CodeFixProvider provider = Providers.Single(candidate => candidate.FixableDiagnosticIds.Contains(finding.Id));
        await provider.RegisterCodeFixesAsync(new(document, finding, (action, _) => actions.Add(action), CancellationToken.None));
        return actions;
    }
}
