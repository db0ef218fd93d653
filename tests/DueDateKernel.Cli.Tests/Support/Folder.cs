using System.Text.RegularExpressions;
using DueDateKernel.Cli.Commands;

namespace DueDateKernel.Cli.Tests.Support;

/// <summary>A temporary folder, with a copy of examples/, in which the tool runs inside the test's own process.</summary>
internal sealed partial class Folder : IDisposable
{
    public Folder()
    {
        Directory.CreateDirectory(PathOf("examples"));
        foreach (string example in Directory.GetFiles(Path.Join(Repository, "examples")))
        {
            File.Copy(example, PathOf("examples/" + Path.GetFileName(example)));
        }
    }

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public string Root { get; } = Directory.CreateTempSubdirectory("ddk-").FullName;

    public string[] Files => [.. Directory.GetFiles(Root).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    /// <summary>Splits a command line at spaces, as a shell does, keeping what is in double quotes together.</summary>
    public static string[] Words(string command) => [.. Word.Matches(command).Select(word => word.Value.Replace("\"", ""))];

    public string PathOf(string name) => Path.Join(Root, name);

    public Folder With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Folder With(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return this;
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public Run Ddk(string command, string input = "") => Ddk(command, new MemoryStream(Encoding.UTF8.GetBytes(input)));

    public Run Ddk(
        string command, Stream input, MemoryStream output = null, TextWriter error = null, Interruption interruption = null)
    {
        using Interruption own = new();
        output ??= new();
        Shell shell =
            new(input, output, error ?? new StringWriter(), Root, interruption ?? own) { ErrorIsTerminal = error is Terminal };
        int status = Tool.Run(Words(command), shell);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), shell.Error.ToString());
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    [GeneratedRegex("""("[^"]*"|\S)+""")]
    private static partial Regex Word { get; }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Join(folder, "DueDateKernel.sln")) ? folder : FindRepository(Directory.GetParent(folder).FullName);
}
