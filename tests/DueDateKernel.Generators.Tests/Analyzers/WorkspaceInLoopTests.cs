namespace DueDateKernel.Generators.Tests.Analyzers;

public sealed class WorkspaceInLoopTests
{
    [Theory]
    [InlineData("foreach (int n in sizes) { var space = «new Workspace<double>()»; Solve(space); }")]
    [InlineData(
        "for (int i = 0; i < 9; i++) { Workspace<double> space = «new(new(i, i))»; space.Reserve(default); Wrap(space); }")]
    [InlineData("while (sizes.Length > 0) Solve(«new Workspace<double>()»);")]
    [InlineData("do { if (sizes.Length > 0) { Wrap(«new()»); } } while (true);")]
    [InlineData("Workspace<double> space; foreach (int n in sizes) { space = «new()»; Solve(space); }")]
    [InlineData("foreach (int n in sizes) { Scratch<double> scratch = «new Workspace<double>()»; Solve(scratch); }")]
    [InlineData("Task.Run(() => { foreach (int n in sizes) Solve(«new Workspace<double>()»); });")]
    public void A_workspace_for_one_pass_is_reported(string body) => Check.Reports("DDK006", "before the loop", Method(body));

    [Theory]
    [InlineData("Workspace<double> space = new(); foreach (int n in sizes) Solve(space);")]
    [InlineData("for (Workspace<double> space = new(); sizes.Length > 0;) Solve(space);")]
    [InlineData("foreach (var space in new[] { new Workspace<double>() }) Solve(space);")]
    [InlineData("var pool = new Workspace<double>[9]; for (int i = 0; i < 9; i++) pool[i] = new();")]
    [InlineData("List<Workspace<double>> pool = []; foreach (int n in sizes) pool.Add(new());")]
    [InlineData(
        "Queue<Workspace<double>> pool = []; foreach (int n in sizes) { Workspace<double> space = new(); Solve(space); "
        + "pool.Enqueue(space); }")]
    [InlineData("Workspace<double>? space = null; foreach (int n in sizes) Solve(space ??= new());")]
    [InlineData(
        "Workspace<double>? space = null; foreach (int n in sizes) { if (space is null) { space = new(); } Solve(space); }")]
    [InlineData("foreach (int n in sizes) { Workspace<double> space = new(); Task.Run(() => Solve(space)); }")]
    [InlineData("foreach (int n in sizes) Task.Run(() => Solve(new Workspace<double>()));")]
    [InlineData("foreach (int n in sizes) _ = new List<double>(n);")]
    public void A_workspace_that_is_reused_or_kept_is_not(string body) => Check.Accepts(Method(body));

    private static string Method(string body) => $$"""
        static class User
        {
            public static void Solve(Scratch<double> scratch) { }
            public static void Wrap(Workspace<double> workspace) { }
            public static void Run(int[] sizes) { {{body}} }
        }
        """;
}
