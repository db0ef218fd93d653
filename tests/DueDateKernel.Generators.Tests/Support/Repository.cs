using System.Reflection;

namespace DueDateKernel.Generators.Tests.Support;

/// <summary>The files of the checkout that tests compare with.</summary>
internal static class Repository
{
    private const string UpdateSwitch = "DDK_UPDATE_SNAPSHOTS";

    public static string Root { get; } = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot").Value;

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    /// <summary>A page with new text between the two comments that mark one of its generated parts.</summary>
    public static string WithPart(string page, string name, string text)
    {
        string[] parts = page.Split([$"<!-- {name} -->\n", $"<!-- /{name} -->"], StringSplitOptions.None);
        Assert.Equal(3, parts.Length);
        return $"{parts[0]}<!-- {name} -->\n{text}<!-- /{name} -->{parts[2]}";
    }

    /// <summary>The file holds exactly this text. With the switch set to 1 it is rewritten instead.</summary>
    public static void Holds(string path, string text)
    {
        string file = Path.Combine(Root, path);
        if (Environment.GetEnvironmentVariable(UpdateSwitch) == "1")
        {
            File.WriteAllText(file, text);
        }

        string stored = File.Exists(file) ? File.ReadAllText(file) : "";
        if (stored != text)
        {
            TestContext.Current.TestOutputHelper?.WriteLine(
                $"{path} is out of date. Run the tests with {UpdateSwitch}=1 and review the diff.");
        }

        Assert.Equal(stored, text);
    }
}
