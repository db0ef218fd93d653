using System.Diagnostics;
using System.Globalization;

namespace DueDateKernel.Generators.Tests.WarmUp;

public sealed class WarmUpTests
{
    private static readonly Lazy<string> Traffic = new(BuildTraffic);

    [Theory]
    [InlineData("class")]
    [InlineData("book")]
    [InlineData("catalog")]
    public void A_warm_up_leaves_next_to_nothing_to_compile(string part) =>
        Assert.InRange(MethodsCompiled(part, "warm"), 0, (MethodsCompiled(part, "cold") - 1) / 10);

    [Fact]
    public void A_cost_function_may_refuse_the_made_up_jobs() => Assert.Equal(7, Consumer.Of("""
        [DueDateProblem<long>("1 | pmtn, r_j | Tmax", CostType = typeof(Fines), MaxJobs = 2)] static partial class Quote;
        readonly struct Fines : IJobCost<long>
        {
            public long At(int job, long completion) => new long[] { 0, 1, 3, 7 }[completion];
        }
        public static class Test
        {
            public static long Run()
            {
                Quote.WarmUp(new Fines());
                return Quote.Solve([2, 1], [0, 0], new Fines(), new Schedule<long>(2, preemptive: true)).Objective;
            }
        }
        """).Run<long>());

    [Fact]
    public void A_number_type_that_no_solver_takes_is_refused_as_such()
    {
        Consumer consumer = Consumer.Of("""
            [DueDateProblem("1 | CON | sum(E_j + T_j)")] partial class Quote;
            public static class Test { public static int Run() { Quote.WarmUp<Half>(); return 0; } }
            """);
        Assert.Equal(ErrorCode.UnsupportedNumberType, Assert.Throws<DueDateException>(() => consumer.Run<int>()).Code);
    }

    [Fact]
    public void A_type_keeps_its_own_member_of_that_name() => Assert.Equal(7, Consumer.Of("""
        [DueDateProblem<double>("1 | CON | sum(E_j + T_j)")] partial class Quote { public static int WarmUp() => 3; }
        [DueDateDispatch(typeof(Quote))] partial class Quotes { public const int WarmUp = 4; }
        public static class Test { public static int Run() => Quote.WarmUp() + Quotes.WarmUp; }
        """).Run<int>());

    // What the runtime has compiled depends on all that ran before, so each run is a process.
    private static int MethodsCompiled(params string[] arguments)
    {
        ProcessStartInfo start = new("dotnet", [Traffic.Value, .. arguments]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return int.Parse(output.Split(' ')[0], CultureInfo.InvariantCulture);
    }

    private static string BuildTraffic()
    {
        string program = Path.Combine(AppContext.BaseDirectory, "Traffic.dll");
        string source = Repository.Read("tests/DueDateKernel.Generators.Tests/WarmUp/Traffic.cs.txt");
        File.WriteAllBytes(program, Consumer.Of(source).Emit());
        File.WriteAllText(
            Path.ChangeExtension(program, "runtimeconfig.json"),
            """{"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "10.0.0"}}}""");
        return program;
    }
}
