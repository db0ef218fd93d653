namespace DueDateKernel.Generators.Tests.Analyzers;

public sealed class SharedWorkspaceTests
{
    [Theory]
    [InlineData("public static readonly Workspace<double> «Space» = new();")]
    [InlineData("public static Workspace<double>? «Space»;")]
    [InlineData("public static Workspace<double> «Space» { get; } = new();")]
    [InlineData("public static Workspace<double> «Space» => field ??= new();")]
    [InlineData("public static readonly Lazy<Workspace<double>> «Space» = new();")]
    public void A_workspace_for_all_threads_is_reported(string member) =>
        Check.Reports("DDK014", "WorkspacePool<double>", $"public class User {{ {member} }}");

    [Theory]
    [InlineData("public readonly Workspace<double> Space = new();")]
    [InlineData("[ThreadStatic] public static Workspace<double>? Space;")]
    [InlineData("[field: ThreadStatic] public static Workspace<double> Space => field ??= new();")]
    [InlineData("public static Workspace<double> Space => new();")]
    [InlineData("public static readonly ThreadLocal<Workspace<double>> Space = new(() => new());")]
    public void A_workspace_for_one_thread_or_one_owner_is_not(string member) =>
        Check.Accepts($"public class User {{ {member} }}");
}
