using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// A solution is a sequence: the jobs of each machine in turn, with <see cref="NextMachine"/> between them. Most of these helpers
/// allocate, so they belong to a set-up.
/// </summary>
internal static class Sequences
{
    public const int NextMachine = -1;

    public static int[] Identity(int count) => [.. Enumerable.Range(0, count)];

    /// <summary>Empty machines, and behind them the jobs that are still to be placed.</summary>
    public static int[] Unplaced(int[] jobs, int machines) => [.. Enumerable.Repeat(NextMachine, machines - 1), .. jobs];

    public static int[] Ascending<T>(ReadOnlySpan<T> keys)
        where T : struct, INumber<T>
    {
        int[] order = new int[keys.Length];
        IndexSort.Ascending(keys, order, new Workspace<T>());
        return order;
    }

    /// <summary>By rising weight per unit of duration, with the jobs of no duration last.</summary>
    public static int[] ByRatio(ReadOnlySpan<double> weights, ReadOnlySpan<double> durations)
    {
        int[] order = new int[weights.Length];
        ByRatio(weights, durations, new double[weights.Length], order, new());
        return order;
    }

    /// <summary>The same in memory that is reused. It overwrites <paramref name="ratios"/>.</summary>
    public static void ByRatio(
        ReadOnlySpan<double> weights, ReadOnlySpan<double> durations, double[] ratios, int[] order, Workspace<double> workspace)
    {
        for (int job = 0; job < ratios.Length; job++)
        {
            ratios[job] = durations[job] > 0 ? Math.Min(weights[job] / durations[job], double.MaxValue) : double.MaxValue;
        }

        IndexSort.Ascending<double>(ratios, order, workspace);
    }

    /// <summary>The place of each job in <paramref name="order"/>.</summary>
    public static int[] Ranks(ReadOnlySpan<int> order)
    {
        int[] ranks = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            ranks[order[place]] = place;
        }

        return ranks;
    }

    /// <summary>Follows <paramref name="wish"/> as far as the arcs allow: a job that must wait goes as soon as it may.</summary>
    public static int[] AlongArcs(ReadOnlySpan<int> wish, PrecedenceGraph graph)
    {
        int[] ranks = Ranks(wish);
        int[] waiting = new int[wish.Length];
        PriorityQueue<int, int> ready = new(wish.Length);
        foreach (int job in wish)
        {
            waiting[job] = graph.Predecessors(job).Length;
            if (waiting[job] == 0)
            {
                ready.Enqueue(job, ranks[job]);
            }
        }

        int[] order = new int[wish.Length];
        for (int place = 0; place < order.Length; place++)
        {
            order[place] = ready.Dequeue();
            foreach (int successor in graph.Successors(order[place]))
            {
                if (--waiting[successor] == 0)
                {
                    ready.Enqueue(successor, ranks[successor]);
                }
            }
        }

        return order;
    }

    /// <summary>Takes the job at one place out and puts it back at another.</summary>
    public static void Move(Span<int> order, int from, int to)
    {
        int job = order[from];
        if (from < to)
        {
            order[(from + 1)..(to + 1)].CopyTo(order[from..]);
        }
        else
        {
            order[to..from].CopyTo(order[(to + 1)..]);
        }

        order[to] = job;
    }
}
