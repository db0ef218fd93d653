extern alias generator;

using generator::DueDateKernel.Generators;
using Microsoft.CodeAnalysis.CSharp;

namespace DueDateKernel.Generators.Tests;

public sealed class IncrementalityTests
{
    private const string Declarations = """
        using DueDateKernel;
        record Order([JobDuration] int Hours);
        [DueDateProblem<double>(Rule.Con, Objective.EarlinessTardiness, DueDateCost = 5, JobType = typeof(Order))]
        static partial class Quote { static int Helper() => 1; }
        [DueDateProblem("1 | d_j := k p_j | Phi(k) + Tmax", MaxJobs = 8)] static partial class Other;
        [DueDateDispatch(typeof(Quote), typeof(Other))] static partial class Quotes;
        """;

    [Theory]
    [InlineData("class Unrelated;", "class Renamed { int _field; }", 0)]
    [InlineData("using DueDateKernel;", "// Every location moves.\nusing DueDateKernel;", 0)]
    [InlineData("=> 1;", "=> 2; const int Added = 3;", 0)]
    [InlineData("int Hours", "int Hours, string Customer", 0)]
    [InlineData("k p_j |", "k·pⱼ  |", 0)]
    [InlineData("int Hours", "int Days", 1)]
    [InlineData("DueDateCost = 5", "DueDateCost = 6", 2)]
    public void An_edit_regenerates_only_what_depends_on_it(string old, string replacement, int regenerated)
    {
        CSharpCompilation before = Consumer.Compile(Declarations, "class Unrelated;");
        SyntaxTree tree = before.SyntaxTrees.Single(candidate => candidate.ToString().Contains(old, StringComparison.Ordinal));
        Compilation after = before.ReplaceSyntaxTree(
            tree, Consumer.Compile(tree.ToString().Replace(old, replacement)).SyntaxTrees[0].WithFilePath(tree.FilePath));

        GeneratorRunResult run =
            new Consumer(before).Driver.RunGenerators(after, TestContext.Current.CancellationToken).GetRunResult().Results[0];

        static int Changed(IEnumerable<IncrementalGeneratorRunStep> steps) => steps.SelectMany(step => step.Outputs)
            .Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
        Assert.Equal(3, run.TrackedSteps[DueDateGenerator.ModelStep].Length);
        Assert.Equal(regenerated, Changed(run.TrackedSteps[DueDateGenerator.ModelStep]));
        Assert.Equal(regenerated, Changed(run.TrackedOutputSteps.Values.SelectMany(steps => steps)));
    }
}
