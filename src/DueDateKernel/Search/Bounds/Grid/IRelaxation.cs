namespace DueDateKernel.Search;

/// <summary>
/// A set of paths through time that holds the preferred optimal schedule, if that is below the ceiling. Its other paths break
/// rules, and are charged <see cref="GridMultipliers"/> instead.
/// </summary>
internal interface IRelaxation
{
    /// <summary>Finds the cheapest path, and returns its cost: a lower bound. Infinite if there is no path.</summary>
    double Solve(RelaxedPath path);

    /// <summary>Drops what lies on no path below <paramref name="ceiling"/>, at the multipliers that were just solved.</summary>
    void Prune(double ceiling);
}
