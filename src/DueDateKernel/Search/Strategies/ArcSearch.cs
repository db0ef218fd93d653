namespace DueDateKernel.Search;

/// <summary>The heuristic and the bound of a class with arcs.</summary>
internal interface IArcHeuristic
{
    /// <summary>Finds a bound and a first local optimum.</summary>
    void Start();

    /// <summary>Gives the local search a turn.</summary>
    void Improve(double work);
}

/// <summary>The course of a search in a class with arcs.</summary>
internal static class ArcSearch
{
    /// <summary>
    /// Runs the methods of a class with arcs: the table at once if it is quick, and otherwise after the first bound. The local
    /// search gets what is left.
    /// </summary>
    /// <param name="graph">The arcs.</param>
    /// <param name="best">The search's best schedule.</param>
    /// <param name="settlesTies">Whether the table must run even when the bound has proved the cost.</param>
    /// <param name="search">Makes the heuristic and the bound.</param>
    /// <param name="solve">Fills the table, and offers its order. False if the budget ran out.</param>
    public static void Run<T>(
        PrecedenceGraph graph,
        Incumbent<T> best,
        bool settlesTies,
        Func<IArcHeuristic> search,
        Func<ClosedSetTable<T>, bool> solve)
        where T : struct, INumber<T>
    {
        Budget budget = best.Budget;
        bool Continues(double share) => (settlesTies && best.TurnToTies()) || budget.BeginTurn(share * budget.Remaining);
        ClosedSets? sets = Continues(0.15) ? ClosedSets.Of<T>(graph, budget) : null;
        bool isQuick = sets is not null && sets.Work < 1e7 && budget.Affords<T>(4 * sets.Work);
        IArcHeuristic? heuristic = !isQuick && budget.BeginTurn() ? search() : null;
        heuristic?.Start();
        if (sets is not null && budget.Affords<T>(sets.Work / 4) && Continues(0.9) && solve(new(sets, best)))
        {
            best.Prove();
        }
        else if (!best.SeeksTies)
        {
            heuristic?.Improve(budget.Remaining);
        }
    }
}
