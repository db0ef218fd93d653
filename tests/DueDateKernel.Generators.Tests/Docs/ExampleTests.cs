using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace DueDateKernel.Generators.Tests.Docs;

/// <summary>
/// Runs every <c>csharp</c> block of the manual as a whole program, and compares what it prints with a <c>text</c> block that
/// follows it directly. A block marked <c>csharp fragment</c> is left out.
/// </summary>
public sealed partial class ExampleTests
{
    public static TheoryData<string, int> Examples =>
    [
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")
        .Select(path => $"docs/{Path.GetFileName(path)}")
        .Concat(["README.md", "src/DueDateKernel/PACKAGE.md"])
            .SelectMany(page => Enumerable.Range(1, Example().Count(Repository.Read(page))), (page, number) => (page, number)),
    ];

    // No other test writes to the console, and the cases of one class run in turn.
    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_compiles_runs_and_prints_what_the_page_shows(string page, int number)
    {
        Match example = Example().Matches(Repository.Read(page))[number - 1];
        MethodInfo main = new Consumer(example.Groups["code"].Value, Consumer.ImplicitUsings).Load().EntryPoint;
        Assert.True(main is not null, "The block is not a whole program. Mark it ```csharp fragment.");

        using StringWriter output = new() { NewLine = "\n" };
        (TextWriter console, CultureInfo culture) = (Console.Out, CultureInfo.CurrentCulture);
        try
        {
            Console.SetOut(output);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }

        if (example.Groups["output"].Success)
        {
            Assert.Equal(example.Groups["output"].Value, output.ToString());
        }
    }

    [GeneratedRegex(
        @"^```csharp\n(?<code>.*?)^```$(\s*^```text\n(?<output>.*?)^```$)?", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Example();
}
