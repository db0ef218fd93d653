namespace DueDateKernel.Precedence;

/// <summary>Orders the jobs along their arcs, or spells out a cycle that prevents it.</summary>
internal static class TopologicalSort
{
    private const int LongestSpelledCycle = 50;

    public static int[] Order(PrecedenceGraph graph)
    {
        int[] waiting = new int[graph.JobCount];
        int[] order = new int[graph.JobCount];
        for (int job = 0; job < waiting.Length; job++)
        {
            waiting[job] = graph.Predecessors(job).Length;
        }

        // A job is placed when the sweep reaches it, or later if it must wait. So arcs that agree with the indices change
        // nothing.
        int placed = 0;
        for (int sweep = 0, next = 0; sweep < waiting.Length; sweep++)
        {
            if (waiting[sweep] == 0)
            {
                order[placed++] = sweep;
            }

            for (; next < placed; next++)
            {
                foreach (int successor in graph.Successors(order[next]))
                {
                    if (--waiting[successor] == 0 && successor < sweep)
                    {
                        order[placed++] = successor;
                    }
                }
            }
        }

        return placed == order.Length ? order : throw CycleError(FindCycle(graph, waiting));
    }

    // Every job that still waits has a predecessor that waits too, so walking backwards must come round.
    private static int[] FindCycle(PrecedenceGraph graph, int[] waiting)
    {
        List<int> walk = [];
        bool[] visited = new bool[waiting.Length];
        int job = Array.FindIndex(waiting, count => count > 0);
        while (!visited[job])
        {
            visited[job] = true;
            walk.Add(job);
            ReadOnlySpan<int> predecessors = graph.Predecessors(job);
            while (waiting[predecessors[0]] == 0)
            {
                predecessors = predecessors[1..];
            }

            job = predecessors[0];
        }

        return [job, .. walk.Skip(walk.IndexOf(job) + 1).Reverse()];
    }

    private static DueDateException CycleError(int[] cycle) => new(ErrorCode.Cycle, "arcs", cycle, nameOf =>
    {
        string path = string.Join(" -> ", cycle.Take(LongestSpelledCycle).Select(nameOf));
        string rest = cycle.Length > LongestSpelledCycle ? $" -> ({cycle.Length - LongestSpelledCycle} more)" : "";
        return $"The jobs wait for each other in a cycle: {path}{rest} -> {nameOf(cycle[0])}.";
    });
}
