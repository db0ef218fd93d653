using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>The numbers of jobs that decide which methods a general search uses, and how much it may work.</summary>
internal static class SearchSizes
{
    /// <summary>Up to here every order is tried or ruled out, so the proof finishes and ties are settled.</summary>
    public const int AlwaysProved = 8;

    /// <summary>Up to here the tree of orders is worth trying.</summary>
    public const int MostInTree = 16;

    private const int MostProvedOnGrid = 100;

    /// <summary>Up to here the grid of times is worth trying. It goes further with given dates and no arcs.</summary>
    public static int MostOnGrid(bool isPlain) => isPlain ? 400 : MostProvedOnGrid;

    /// <summary>Where the grid of times is likely to finish its proof, it gets several times the default work for that.</summary>
    public static double EffortFactor(Rule rule, Objective objective, int jobCount) =>
        objective.Info().PricesEarliness && !rule.Has(Parameter.K) && jobCount is > AlwaysProved and <= MostProvedOnGrid ? 4 : 1;

    /// <summary>Checks the limits and starts the clock.</summary>
    public static Budget StartBudget<T>(SearchOptions<T>? options, Rule rule, Objective objective, int jobCount)
        where T : struct, INumber<T>
    {
        options = (options ?? new()) with { StartOrder = null };
        double? effort = options.Effort ?? (options.TimeLimit is null ? 1 : null);
        effort = effort > 0 ? effort * EffortFactor(rule, objective, jobCount) : effort;
        return Budget.Start(options with { Effort = effort }, jobCount, AlwaysProved);
    }
}
