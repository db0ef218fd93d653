using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace DueDateKernel.Generators.Tests.Support;

internal static class Check
{
    /// <summary>The source gets one diagnostic, exactly between « and », and no error from the compiler.</summary>
    public static void Reports(string id, string fragment, string markedSource)
    {
        Consumer consumer = Consumer.Of(markedSource.Replace("«", "").Replace("»", ""));
        Diagnostic finding = Assert.Single(consumer.Findings);
        Assert.Equal(id, finding.Id);
        Assert.Contains(fragment, finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        TextSpan span = finding.Location.SourceSpan;
        Assert.Equal(markedSource, finding.Location.SourceTree.ToString().Insert(span.End, "»").Insert(span.Start, "«"));
        Assert.DoesNotContain(consumer.CompilerProblems, problem => problem.Severity == DiagnosticSeverity.Error);
    }

    /// <summary>The source compiles without a warning from anyone.</summary>
    public static void Accepts(string source) => Consumer.Of(source).Emit();
}
