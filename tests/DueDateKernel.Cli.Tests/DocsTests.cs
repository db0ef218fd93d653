using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading;

namespace DueDateKernel.Cli.Tests;

/// <summary>
/// Runs each <c>$ ddk</c> line in the console blocks of the README and the docs, and compares what a terminal would show.
/// A line of <c>...</c> stands for any lines. A <c>$ cat FILE</c> line shows a file, or makes it if there is none.
/// </summary>
public sealed partial class DocsTests
{
    public static TheoryData<string, int> Blocks =>
    [
        .. Directory.GetFiles(Path.Join(Folder.Repository, "docs"), "*.md").Append(Path.Join(Folder.Repository, "README.md"))
            .Where(File.Exists)
            .Select(path => Path.GetRelativePath(Folder.Repository, path))
            .SelectMany(page => ConsoleBlock.Matches(Read(page)).Index()
                .Where(block => block.Item.Value.Contains("\n$ ddk ", StringComparison.Ordinal))
                .Select(block => (page, block.Index))),
    ];

    [Theory]
    [MemberData(nameof(Blocks))]
    public void An_example_shows_what_the_tool_prints(string page, int block)
    {
        // The examples may write files, so they run beside a copy of examples/ and not in the repository itself.
        using Folder folder = new();
        foreach (Match step in Step.Matches(ConsoleBlock.Matches(Read(page))[block].Groups[1].Value))
        {
            (string program, string arguments, string shown) =
                (step.Groups[1].Value, step.Groups[2].Value.Replace("\\\n", " "), step.Groups[3].Value);
            if (program == "cat")
            {
                Compare(shown, (File.Exists(folder.PathOf(arguments)) ? folder : folder.With(arguments, shown)).Read(arguments));
            }
            else if (program == "ddk")
            {
                MemoryStream screen = new();
                using StreamWriter error = new(screen) { AutoFlush = true, NewLine = "\n" };
                Compare(shown, folder.Ddk(arguments, Stream.Null, screen, error).Output);
            }
        }
    }

    [Fact]
    public void Every_option_setting_and_error_code_is_documented()
    {
        using Folder folder = new();
        string help = folder.Ddk("solve --help").Output + folder.Ddk("verify --help").Output
            + folder.Ddk("inspect --help").Output;
        Assert.All(
            Option.Matches(help),
            option => Assert.Contains($"`{option.Value}", Read("docs/command-line.md"), StringComparison.Ordinal));
        string[] onlyInLibrary = ["length-mismatch", "buffer-too-short", "buffer-overlap"];
        string[] codes = [.. Spelling.All<Fault>(), .. Spelling.All<ErrorCode>().Except(onlyInLibrary)];
        Assert.All(
            [.. codes, .. Spelling.All<WarningCode>()],
            name => Assert.Contains($"`{name}`", Read("docs/json.md") + Read("docs/columns.md"), StringComparison.Ordinal));
    }

    [Fact]
    public void The_schema_of_a_profile_is_current()
    {
        const string Page = "docs/schemas/profile.json";
        if (Environment.GetEnvironmentVariable("DDK_UPDATE_SNAPSHOTS") is not null)
        {
            File.WriteAllText(Path.Join(Folder.Repository, Page), Files.ReadingProfile.Schema);
        }

        Assert.Equal(Files.ReadingProfile.Schema, Read(Page));
    }

    [GeneratedRegex(@"^```console\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock { get; }

    [GeneratedRegex(@"^\$ (\S+) ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Step { get; }

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex Option { get; }

    private static string Read(string page) => File.ReadAllText(Path.Join(Folder.Repository, page));

    private static void Compare(string shown, string actual)
    {
        string pattern = string.Concat(
            shown.TrimEnd('\n').Split('\n').Select(line => line == "..." ? @"(.*\n)*?" : Regex.Escape(line) + @"\n"));
        Assert.True(
            Regex.IsMatch(actual.TrimEnd('\n') + "\n", $@"^{pattern}\z"),
            $"The page shows:\n{shown}\nbut this is printed:\n{actual}");
    }
}
