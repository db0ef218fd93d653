using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// How many sets of jobs the arcs allow to run first. A narrow graph has few, however many jobs it has: a chain has n + 1.
/// </summary>
/// <param name="Graph">The arcs.</param>
/// <param name="Count">The number of sets.</param>
/// <param name="Widest">The most sets of one size.</param>
internal sealed record ClosedSets(PrecedenceGraph Graph, int Count, int Widest)
{
    private const int MostFreeJobs = 22;
    private const int MostSets = 1 << MostFreeJobs;
    private const int MostWordsOfOneSize = 1 << 20;

    /// <summary>The words in a set of jobs.</summary>
    public int Words => WordsFor(Graph);

    /// <summary>About the work of a table. A set can grow in about half as many ways as the widest size has bits.</summary>
    public double Work => Count * (40.0 + (8 * Words)) * (2 + (BitOperations.Log2((uint)Widest) / 2.0));

    /// <summary>
    /// Counts the sets in O(n) memory, or returns <see langword="null"/> if a table could not hold them. Each set is reached
    /// once, by taking jobs from a list of ready ones and never going back along it.
    /// </summary>
    public static ClosedSets? Of<T>(PrecedenceGraph graph, Budget budget)
    {
        int count = graph.JobCount;
        int[] waiting = [.. Enumerable.Range(0, count).Select(job => graph.Predecessors(job).Length)];
        List<int> ready = new(count);
        ready.AddRange(Enumerable.Range(0, count).Where(job => waiting[job] == 0));
        (int[] ofSize, Stack<(int Place, int Listed)> taken) = (new int[count + 1], new(count));
        (int sets, int widest, int place) = (1, 1, 0);
        while (place < ready.Count || taken.Count > 0)
        {
            bool grows = place < ready.Count;
            if (grows)
            {
                taken.Push((place, ready.Count));
                (sets, widest) = (sets + 1, Math.Max(widest, ++ofSize[taken.Count]));
            }
            else
            {
                (place, int listed) = taken.Pop();
                ready.RemoveRange(listed, ready.Count - listed);
            }

            ReadOnlySpan<int> successors = graph.Successors(ready[place++]);
            foreach (int successor in successors)
            {
                if ((waiting[successor] += grows ? -1 : 1) == 0)
                {
                    ready.Add(successor);
                }
            }

            if (ready.Count - taken.Count > MostFreeJobs || sets > MostSets || (long)widest * WordsFor(graph) > MostWordsOfOneSize
                || !budget.Spend(6 + (2L * successors.Length)))
            {
                return null;
            }
        }

        // The way back to each set, and two sizes in full. Pooled arrays are up to twice as long as they need be.
        long bytes = (8L * sets) + (2L * widest * (24 + (16 * WordsFor(graph)) + Unsafe.SizeOf<SetTally<T>>()));
        return 3 * bytes / 2 <= budget.MemoryLimit ? new(graph, sets, widest) : null;
    }

    private static int WordsFor(PrecedenceGraph graph) => (graph.JobCount + 63) / 64;
}
