namespace DueDateKernel.Benchmarks;

internal static class Contests
{
    /// <summary>The rows of <c>--ratios</c>.</summary>
    public static IEnumerable<Contest> Ratios => [.. ConContests.All, .. SmallContests.All, .. RationalContests.All, .. PreemptiveContests.All];
}
