using System.Diagnostics;

namespace DueDateKernel.Generators.Tests.WarmUp;

/// <summary>
/// A program of this folder. What the runtime has compiled depends on all that ran before, so each run is a process.
/// </summary>
internal sealed class FreshProcess(string name)
{
    private readonly Lazy<string> _program = new(() => Build(name));

    public string Run(params string[] arguments)
    {
        ProcessStartInfo start = new("dotnet", [_program.Value, .. arguments]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.Trim();
    }

    private static string Build(string name)
    {
        string source = Repository.Read($"tests/DueDateKernel.Generators.Tests/WarmUp/{name}.cs.txt");
        string program = Path.Combine(AppContext.BaseDirectory, $"{name}.dll");
        File.WriteAllBytes(program, Consumer.Of(source).Emit());
        File.WriteAllText(
            Path.ChangeExtension(program, "runtimeconfig.json"),
            """{"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "10.0.0"}}}""");
        return program;
    }
}
