namespace DueDateKernel.Generators.Tests.Support;

internal static class Snapshot
{
    /// <summary>The consumer compiles without a warning, and its last generated file is the stored one.</summary>
    public static void Matches(string name, Consumer consumer)
    {
        consumer.Emit();
        Repository.Holds($"tests/DueDateKernel.Generators.Tests/Writing/Snapshots/{name}.txt", consumer.Generated[^1]);
    }
}
