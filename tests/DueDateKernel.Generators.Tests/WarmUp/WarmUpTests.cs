using System.Diagnostics;

namespace DueDateKernel.Generators.Tests.WarmUp;

/// <summary>What the runtime has compiled depends on all that ran before, so each check has a process of its own.</summary>
public sealed class WarmUpTests
{
    private static readonly Lazy<string> Program = new(Build);

    [Theory]
    [InlineData("declared")]
    [InlineData("dispatch")]
    public void After_a_warm_up_no_solve_compiles_a_method(string part) => Assert.Equal("0", Run(part, "warm"));

    [Fact]
    public void Without_one_it_does() => Assert.NotEqual("0", Run("common", "cold"));

    [Fact]
    public void A_type_keeps_its_own_member_of_that_name() => Assert.Equal(7, Consumer.Of("""
        [DueDateProblem<double>("1 | CON | sum(E_j + T_j)")] partial class Quote { public static int WarmUp() => 3; }
        [DueDateDispatch(typeof(Quote))] partial class Quotes { public const int WarmUp = 4; }
        public static class Test { public static int Run() => Quote.WarmUp() + Quotes.WarmUp; }
        """).Run<int>());

    private static string Build()
    {
        string source = Repository.Read("tests/DueDateKernel.Generators.Tests/WarmUp/Traffic.cs.txt");
        string program = Path.Combine(AppContext.BaseDirectory, "Traffic.dll");
        File.WriteAllBytes(program, Consumer.Of(source).Emit());
        File.WriteAllText(
            Path.ChangeExtension(program, "runtimeconfig.json"),
            """{"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "10.0.0"}}}""");
        return program;
    }

    private static string Run(params string[] arguments)
    {
        ProcessStartInfo start = new("dotnet", [Program.Value, .. arguments]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.Trim();
    }
}
