using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Quoting;

/// <summary>Chooses the sequence of a book with releases or arcs when it is loaded.</summary>
internal static class FirstLineup
{
    /// <summary>
    /// The order of promises, unless that has late orders and a sequence is found that has none: yesterday's search may have
    /// made promises that only such a sequence keeps.
    /// </summary>
    public static Lineup<T> Choose<T>(Lineup<T> listed, Budget budget)
        where T : struct, INumber<T>
    {
        PrecedenceGraph arcs = listed.Arcs();
        Lineup<T> byPromise = listed.Pick(ByPromise(listed, arcs));
        if (!byPromise.HasLateOrders)
        {
            return byPromise;
        }

        if (!listed.HasLateOrders && RunForward(arcs))
        {
            return listed;
        }

        T horizon = listed.Horizon;
        T[] promises = listed.Column(order => T.Min(Grace.After(order.Due), horizon));
        return new DeadlineSearch<T>(listed).Meet(promises, budget).Sequence is { } onTime ? listed.Pick(onTime) : byPromise;
    }

    /// <summary>Whether every order stands behind those that it waits for.</summary>
    public static bool RunForward(PrecedenceGraph arcs) =>
        Array.TrueForAll(arcs.SortedArcs.ToArray(), arc => arc.Before < arc.After);

    // An order is as urgent as the most urgent that waits for it. Among equals, one with a longer chain ahead of it goes later.
    private static int[] ByPromise<T>(Lineup<T> listed, PrecedenceGraph arcs)
        where T : struct, INumber<T>
    {
        T[] urgency = listed.Column(order => order.Due);
        int[] depths = new int[listed.Count];
        ReadOnlySpan<Arc> sorted = arcs.SortedArcs;
        for (int arc = 0; arc < sorted.Length; arc++)
        {
            (int before, int after) = sorted[^(arc + 1)];
            urgency[before] = T.Min(urgency[before], urgency[after]);
            (before, after) = sorted[arc];
            depths[after] = Math.Max(depths[after], depths[before] + 1);
        }

        int[] byDepth = Lineup<int>.Ascending(depths);
        return Array.ConvertAll(Lineup<T>.Ascending(Array.ConvertAll(byDepth, place => urgency[place])), rank => byDepth[rank]);
    }
}
