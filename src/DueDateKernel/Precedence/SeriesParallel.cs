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
        if (Junctions(jobCount, jobs, DirectArcs(jobCount, sortedArcs)) is not (int[] tail, int[] head)
            || new NetworkReduction(jobCount).Reduce(jobs, tail, head) is not { } tree)
        {
            return null;
        }

        int[] plain = tree.Number(mirrored: false);
        int[] mirrored = tree.Number(mirrored: true);
        return sortedArcs.All(arc => plain[arc.Before] < plain[arc.After] && mirrored[arc.Before] < mirrored[arc.After])
            ? tree
            : null;
    }

    // In a series-parallel order the direct successors of a job all lie on one level, and its other successors lie deeper.
    private static List<Arc> DirectArcs(int jobCount, Arc[] sortedArcs)
    {
        int[] level = new int[jobCount];
        foreach ((int before, int after) in sortedArcs)
        {
            level[after] = Math.Max(level[after], level[before] + 1);
        }

        int[] nextLevel = new int[jobCount];
        Array.Fill(nextLevel, int.MaxValue);
        foreach ((int before, int after) in sortedArcs)
        {
            nextLevel[before] = Math.Min(nextLevel[before], level[after]);
        }

        int[] lastPredecessor = new int[jobCount];
        Array.Fill(lastPredecessor, -1);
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
    private static (int[] Tail, int[] Head)? Junctions(int jobCount, ReadOnlySpan<int> jobs, List<Arc> direct)
    {
        int[] tail = new int[jobCount];
        int[] head = new int[jobCount];
        int[] predecessors = new int[jobCount];
        Array.Fill(tail, jobCount);
        Array.Fill(head, jobCount + 1);
        foreach ((int before, int after) in direct)
        {
            tail[after] = Math.Min(tail[after], before);
            predecessors[after]++;
        }

        foreach ((int before, int after) in direct)
        {
            head[before] = tail[after];
        }

        int[] entering = new int[jobCount + 2];
        foreach (int job in jobs)
        {
            entering[head[job]]++;
        }

        return direct.All(arc => head[arc.Before] == tail[arc.After] && predecessors[arc.After] == entering[tail[arc.After]])
            ? (tail, head)
            : null;
    }
}
