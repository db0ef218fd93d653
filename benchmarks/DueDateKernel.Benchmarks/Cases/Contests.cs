namespace DueDateKernel.Benchmarks;

internal static class Contests
{
    public static IEnumerable<Contest> Ratios => ConContests.All;
}
