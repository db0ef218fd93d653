using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Precedence;

/// <summary>Recognises a series-parallel order from any arcs that imply it, in O(n + arcs) (Valdes, Tarjan and Lawler).</summary>
/// <remarks>
/// It guesses which arcs are redundant, in a way that is right for every series-parallel order, builds a tree from the
/// rest, and then checks the guess against the tree.
/// </remarks>
internal static class SeriesParallel
{
    /// <summary>
    /// Decomposes the order on some of the jobs, or returns <see langword="null"/> if it is not series-parallel.
    /// </summary>
    /// <param name="jobCount">The number of all jobs.</param>
    /// <param name="jobs">The jobs to decompose.</param>
    /// <param name="sortedArcs">The arcs among them, in the topological order of their first jobs.</param>
    public static DecompositionTree? Decompose(int jobCount, ReadOnlySpan<int> jobs, Arc[] sortedArcs)
    {
        // The steps take turns in one table, with a row for each int that they keep about a job or a junction.
        Span2D<int> table = new int[2 + NetworkReduction.IntsPerJunction, jobCount + 2];
        table.TryGetSpan(out Span<int> all);
        if (!FindJunctions(jobCount, jobs, DirectArcs(sortedArcs, table), table))
        {
            return null;
        }

        NetworkReduction reduction = new(jobCount, jobs.Length, all[(2 * table.Width)..]);
        return reduction.Reduce(jobs, table.GetRowSpan(0), table.GetRowSpan(1)) is { } tree
            && Rise(sortedArcs, tree.Number(mirrored: false, all))
            && Rise(sortedArcs, tree.Number(mirrored: true, all))
                ? tree
                : null;
    }

    private static bool Rise(Arc[] arcs, ReadOnlySpan<int> numbers)
    {
        foreach ((int before, int after) in arcs)
        {
            if (numbers[before] >= numbers[after])
            {
                return false;
            }
        }

        return true;
    }

    private static Span<int> Row(Span2D<int> table, int row, int value)
    {
        table.GetRowSpan(row).Fill(value);
        return table.GetRowSpan(row);
    }

    // In a series-parallel order the direct successors of a job all lie on one level, and its other successors lie deeper.
    private static List<Arc> DirectArcs(Arc[] sortedArcs, Span2D<int> table)
    {
        Span<int> level = Row(table, 0, 0);
        foreach ((int before, int after) in sortedArcs)
        {
            level[after] = Math.Max(level[after], level[before] + 1);
        }

        Span<int> nextLevel = Row(table, 1, int.MaxValue);
        foreach ((int before, int after) in sortedArcs)
        {
            nextLevel[before] = Math.Min(nextLevel[before], level[after]);
        }

        Span<int> lastPredecessor = Row(table, 2, -1);
        List<Arc> direct = new(sortedArcs.Length);
        foreach ((int before, int after) in sortedArcs)
        {
            if (level[after] == nextLevel[before] && lastPredecessor[after] != before)
            {
                lastPredecessor[after] = before;
                direct.Add(new(before, after));
            }
        }

        return direct;
    }

    // Redraws each job as an edge between two junctions, where every job that enters precedes every job that leaves.
    // A junction takes the number of one job that enters it; the source and the sink take the two numbers after the jobs.
    // The tails go into the table's first row and the heads into its second. False if there is no such drawing.
    private static bool FindJunctions(int jobCount, ReadOnlySpan<int> jobs, List<Arc> direct, Span2D<int> table)
    {
        Span<int> tail = Row(table, 0, jobCount);
        Span<int> head = Row(table, 1, jobCount + 1);
        Span<int> predecessors = Row(table, 2, 0);
        foreach ((int before, int after) in direct)
        {
            tail[after] = Math.Min(tail[after], before);
            predecessors[after]++;
        }

        foreach ((int before, int after) in direct)
        {
            head[before] = tail[after];
        }

        Span<int> entering = Row(table, 3, 0);
        foreach (int job in jobs)
        {
            entering[head[job]]++;
        }

        foreach ((int before, int after) in direct)
        {
            if (head[before] != tail[after] || predecessors[after] != entering[tail[after]])
            {
                return false;
            }
        }

        return true;
    }
}
