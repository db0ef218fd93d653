namespace DueDateKernel.Search;

/// <summary>The numbers of jobs that decide which methods a general search uses, and how much it may work.</summary>
internal static class SearchSizes
{
    /// <summary>
    /// Up to here every sequence of one machine is tried or ruled out, so the proof finishes and ties are settled.
    /// </summary>
    public const int AlwaysProved = 8;

    /// <summary>The same for several machines.</summary>
    public const int AlwaysProvedOnMachines = 6;

    /// <summary>The same for due dates k·p with nothing else but job costs.</summary>
    public const int AlwaysProvedInProportion = 10;

    /// <summary>Up to here the grid of times is worth trying, with given dates and no arcs.</summary>
    public const int MostOnGrid = 400;

    /// <summary>The same with a parameter or arcs.</summary>
    public const int MostDatedOnGrid = 100;

    private const int MostProvedOnGrid = 200;

    /// <summary>Up to here branching on sequences is worth trying.</summary>
    public static int MostInTree(int alwaysProved) => (4 * alwaysProved) - 16 is > 12 and var most ? most : 12;

    /// <summary>Where the grid of times is likely to finish its proof, it gets several times the default work for that.</summary>
    public static double EffortFactor(Rule rule, Objective objective, int jobCount) =>
        !objective.IsMaximum() && !rule.Has(Parameter.K) && jobCount > AlwaysProved
        && jobCount <= (rule.Has(Parameter.D) || rule.Has(Parameter.Q) ? MostDatedOnGrid : MostProvedOnGrid) ? 4 : 1;

    /// <summary>Checks the limits and starts the clock.</summary>
    public static Budget StartBudget<T>(SearchOptions<T>? options, Rule rule, Objective objective, int jobCount, int machineCount)
        where T : struct, INumber<T>
    {
        options = (options ?? new()) with { StartOrder = null };
        double? effort = options.Effort ?? (options.TimeLimit is null ? 1 : null);
        effort = effort > 0 ? effort * EffortFactor(rule, objective, jobCount) : effort;
        return Budget.Start(options with { Effort = effort }, jobCount, AlwaysProvedOn(machineCount));
    }

    public static int AlwaysProvedOn(int machineCount) => machineCount > 1 ? AlwaysProvedOnMachines : AlwaysProved;
}
