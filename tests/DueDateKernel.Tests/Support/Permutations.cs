namespace DueDateKernel.Tests.Support;

internal static class Permutations
{
    /// <summary>Every order of 0 to count − 1.</summary>
    public static IEnumerable<int[]> Of(int count) => count == 0
        ? [[]]
        : Of(count - 1).SelectMany(
            rest => Enumerable.Range(0, count).Select(at => (int[])[.. rest[..at], count - 1, .. rest[at..]]));
}
