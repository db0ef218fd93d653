using System.Diagnostics;

namespace DueDateKernel.Precedence;

/// <summary>
/// Finds the pattern that every order has unless it is series-parallel: A and B before C, B before D, and nothing else.
/// </summary>
internal static class ForbiddenN
{
    private const int None = -1;

    /// <summary>
    /// Bisects for the first job in topological order that spoils the decomposition. That job is C or D, and one pass over the
    /// tree of the jobs before it finds the other three.
    /// </summary>
    public static (int A, int B, int C, int D) Find(PrecedenceGraph graph)
    {
        (int good, int bad) = (1, graph.JobCount);
        while (bad - good > 1)
        {
            int middle = good + ((bad - good) / 2);
            (good, bad) = DecomposePrefix(graph, middle) is null ? (good, middle) : (middle, bad);
        }

        int spoiler = graph.TopologicalOrder[good];
        DecompositionTree tree = DecomposePrefix(graph, good)!;
        Witnesses[] nodes = Leaves(graph, spoiler, tree.NodeCount);
        for (int i = 0; i < tree.Compositions.Length; i++)
        {
            Composition composition = tree.Compositions[i];
            (Witnesses first, Witnesses second) = (nodes[composition.First], nodes[composition.Second]);
            if (composition.InSeries && first.Unordered is (int below, int beside))
            {
                return (beside, below, second.Other, spoiler);
            }

            if (!composition.InSeries && (Fork(first, second) ?? Fork(second, first)) is (int a, int b, int d))
            {
                return (a, b, spoiler, d);
            }

            (int, int)? across = Pair(first, second) ?? Pair(second, first);
            nodes[tree.JobCount + i] = new(
                Math.Max(first.Ancestor, second.Ancestor),
                Math.Max(first.Other, second.Other),
                first.Ordered ?? second.Ordered ?? (composition.InSeries ? across : null),
                first.Unordered ?? second.Unordered ?? (composition.InSeries ? null : across));
        }

        throw new UnreachableException("An order that is not series-parallel contains an N.");
    }

    private static DecompositionTree? DecomposePrefix(PrecedenceGraph graph, int length)
    {
        bool[] inPrefix = new bool[graph.JobCount];
        foreach (int job in graph.TopologicalOrder[..length])
        {
            inPrefix[job] = true;
        }

        Arc[] arcs = [.. graph.SortedArcs.ToArray().Where(arc => inPrefix[arc.After])];
        return SeriesParallel.Decompose(graph.JobCount, graph.TopologicalOrder[..length], arcs);
    }

    private static Witnesses[] Leaves(PrecedenceGraph graph, int spoiler, int nodeCount)
    {
        bool[] isAncestor = new bool[graph.JobCount];
        isAncestor[spoiler] = true;
        for (int i = graph.ArcCount - 1; i >= 0; i--)
        {
            isAncestor[graph.SortedArcs[i].Before] |= isAncestor[graph.SortedArcs[i].After];
        }

        Witnesses[] nodes = new Witnesses[nodeCount];
        for (int job = 0; job < graph.JobCount; job++)
        {
            nodes[job] = isAncestor[job] ? new(job, None, null, null) : new(None, job, null, null);
        }

        return nodes;
    }

    private static (int, int)? Pair(Witnesses left, Witnesses right) =>
        left.Ancestor != None && right.Other != None ? (left.Ancestor, right.Other) : null;

    private static (int A, int B, int D)? Fork(Witnesses left, Witnesses right) =>
        left.Ancestor != None && right.Ordered is (int b, int d) ? (left.Ancestor, b, d) : null;

    // Examples from one subtree: an ancestor of the spoiler, another job, and pairs of the two kinds.
    private readonly record struct Witnesses(int Ancestor, int Other, (int, int)? Ordered, (int, int)? Unordered);
}
