using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>The priorities of GT-BLLR (Gordon and Tanaev; Baker, Lawler, Lenstra and Rinnooy Kan), in O(n²).</summary>
/// <remarks>
/// Some job of the last busy block, one without a successor, must end when the block does. The one for which that is cheapest
/// gets the lowest priority, so it only fills the gaps that the others leave. Always working on the last block of the jobs
/// that remain visits the nested blocks without recursion.
/// </remarks>
internal static class BusyBlocks
{
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfInts(jobCount, 3) + MakespanTree.WorkspaceFor(jobCount);

    /// <summary>Writes the numbers of the arrivals, the most urgent first.</summary>
    public static void Rank<T, TChoice>(
        ReadOnlySpan<T> durations, Arrivals<T> arrivals, PrecedenceGraph? precedence, TChoice choice, Span<int> byPriority, Scratch<T> scratch)
        where T : struct, INumber<T>
        where TChoice : ILastJobChoice<T>, allows ref struct
    {
        int count = durations.Length;
        MakespanTree<T> remaining = new(durations, arrivals, ref scratch);
        Span<int> arrivalOf = scratch.TakeInts(count);
        Span<int> successorsLeft = scratch.TakeInts(count);

        // The arrivals that have no successor left, in rising order, so those of the last block are a suffix.
        Span<int> candidates = scratch.TakeInts(count);
        int size = 0;
        for (int arrival = 0; arrival < count; arrival++)
        {
            int job = arrivals.Jobs[arrival];
            arrivalOf[job] = arrival;
            successorsLeft[job] = precedence is null ? 0 : precedence.Successors(job).Length;
            if (successorsLeft[job] == 0)
            {
                choice.Insert(size, size, job);
                candidates[size++] = arrival;
            }
        }

        for (int rank = count - 1; rank >= 0; rank--)
        {
            int from = SlotOf(candidates[..size], remaining.FirstOfLastBlock());
            int slot = choice.Cheapest(from, candidates[..size], arrivals.Jobs, remaining.Makespan);
            int last = byPriority[rank] = candidates[slot];
            remaining.Remove(last);
            choice.Remove(slot, size);
            Slots.Remove(candidates, slot, size--);
            foreach (int job in precedence is null ? [] : precedence.Predecessors(arrivals.Jobs[last]))
            {
                if (--successorsLeft[job] == 0)
                {
                    slot = SlotOf(candidates[..size], arrivalOf[job]);
                    choice.Insert(slot, size, job);
                    Slots.Insert(candidates, slot, size++, arrivalOf[job]);
                }
            }
        }
    }

    private static int SlotOf(ReadOnlySpan<int> candidates, int arrival)
    {
        int found = candidates.BinarySearch(arrival);
        return found >= 0 ? found : ~found;
    }
}
