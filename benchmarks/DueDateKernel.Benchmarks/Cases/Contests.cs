namespace DueDateKernel.Benchmarks;

internal static class Contests
{
    /// <summary>The contests that need nothing but this process.</summary>
    public static IEnumerable<Contest> Managed =>
    [
        .. ConContests.All, .. SmallContests.All, .. SpecialisedContests.All, .. RationalContests.All, .. PreemptiveContests.All,
    ];

    /// <summary>The rows of <c>--ratios</c>.</summary>
    public static IEnumerable<Contest> Ratios =>
    [
        .. Managed,
        .. ModelContests.All,
        .. SortContests.All,
        .. OrderBookContests.All,
        .. ConContests.AgainstVqsort,
        .. ConContests.WithoutAvx512,
        .. ConContests.Sweep("sweep-uniform", ConContests.Uniform),
        .. ConContests.Sweep("sweep-sorted", ConContests.Sorted),
        .. ConContests.Sweep("sweep-reversed", ConContests.Reversed),
    ];
}
