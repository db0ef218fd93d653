namespace DueDateKernel.Search;

/// <summary>The pairs of jobs whose order is fixed.</summary>
internal sealed class GridArcs
{
    private const int MostDirect = 600;

    private readonly bool[,] _precedes;

    // The number after the last job's is that of idle time, which has no arcs.
    private GridArcs(int jobCount, Arc[] all, Arc[] direct)
    {
        (All, Direct, _precedes) = (all, direct, new bool[jobCount + 1, jobCount + 1]);
        foreach (Arc arc in all)
        {
            _precedes[arc.Before, arc.After] = true;
        }
    }

    /// <summary>Every pair, in a topological order of the first jobs: one pass carries a value along every path.</summary>
    public Arc[] All { get; }

    /// <summary>
    /// Pairs that no others imply, to get multipliers. They are limited, since a step costs their number squared.
    /// </summary>
    public Arc[] Direct { get; }

    public static GridArcs Of(PrecedenceGraph graph)
    {
        int[] order = graph.TopologicalOrder.ToArray();
        (BigInteger[] later, BigInteger[] implied) = (new BigInteger[order.Length], new BigInteger[order.Length]);
        foreach (int job in Enumerable.Reverse(order))
        {
            foreach (int successor in graph.Successors(job))
            {
                implied[job] |= later[successor];
                later[job] |= later[successor] | (BigInteger.One << successor);
            }
        }

        Arc[] Pairs(Func<int, BigInteger> successors) =>
            [.. order.SelectMany(job => Members(successors(job)), (before, after) => new Arc(before, after))];
        return new(order.Length, Pairs(job => later[job]), [.. Pairs(job => later[job] ^ implied[job]).Take(MostDirect)]);
    }

    public bool Precedes(int before, int after) => _precedes[before, after];

    /// <summary>The jobs by rising key, once each key has been raised above those of the job's predecessors.</summary>
    public int[] OrderBy(double[] keys)
    {
        foreach (Arc arc in All)
        {
            keys[arc.After] = Math.Max(keys[arc.After], Math.BitIncrement(keys[arc.Before]));
        }

        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        return order;
    }

    /// <summary>The same pairs under new numbers. A job whose number is negative is left out.</summary>
    public GridArcs Renumbered(int[] numbers)
    {
        Arc[] Renumber(Arc[] arcs) =>
            [.. arcs.Select(arc => new Arc(numbers[arc.Before], numbers[arc.After]))
                .Where(arc => arc is { Before: >= 0, After: >= 0 })];
        return new(numbers.Count(number => number >= 0), Renumber(All), Renumber(Direct));
    }

    private static IEnumerable<int> Members(BigInteger set)
    {
        for (; !set.IsZero; set &= set - 1)
        {
            yield return (int)BigInteger.TrailingZeroCount(set);
        }
    }
}
