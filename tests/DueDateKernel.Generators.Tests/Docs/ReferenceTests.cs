extern alias generator;

using System.Globalization;
using Descriptors = generator::DueDateKernel.Generators.Diagnostics;

namespace DueDateKernel.Generators.Tests.Docs;

public sealed class ReferenceTests
{
    [Fact]
    public void The_table_of_classes_is_the_catalog()
    {
        const string Page = "docs/problem-classes.md";

        IEnumerable<string> rows = DueDates.Classes.Where(entry => entry.Family is null).Select(entry =>
            $"| `{entry.Name}` | `{entry.Notation.Replace("|", "\\|")}` | {entry.Method} | {entry.Complexity} |\n");
        string table = $"| class | notation | method | complexity |\n|---|---|---|---|\n{string.Concat(rows)}";
        Repository.Holds(Page, Repository.WithPart(Repository.Read(Page), "classes", table));
    }

    [Fact]
    public void Every_diagnostic_has_a_row_and_a_section_that_it_carries_as_its_help()
    {
        string page = Repository.Read("docs/diagnostics.md");
        DiagnosticDescriptor[] descriptors =
            [.. typeof(Descriptors).GetFields().Select(field => (DiagnosticDescriptor)field.GetValue(null))];

        Assert.Equal(descriptors.Length, page.Split("\n## DDK").Length - 1);
        Assert.All(descriptors, descriptor =>
        {
            string anchor = $"#{descriptor.Id.ToLowerInvariant()}";
            string severity = descriptor.DefaultSeverity.ToString().ToLowerInvariant();
            string help = descriptor.Description.ToString(CultureInfo.InvariantCulture);
            Assert.DoesNotMatch(@"\]\(|```|## ", help);
            Assert.Contains($"| [{descriptor.Id}]({anchor}) | {severity} | {descriptor.Title} |", page, StringComparison.Ordinal);
            Assert.Contains($"\n## {descriptor.Id}\n\n{help[..3]}", page, StringComparison.Ordinal);
        });
    }
}
