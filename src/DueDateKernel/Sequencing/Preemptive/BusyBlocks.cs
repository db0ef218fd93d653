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
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfInts(jobCount, 3) + MakespanTree.WorkspaceFor(jobCount);

    /// <summary>Writes the numbers of the arrivals, the most urgent first. False if the budget ran out.</summary>
    public static bool Rank<T, TChoice>(
        ReadOnlySpan<T> durations,
        Arrivals<T> arrivals,
        PrecedenceGraph? precedence,
        TChoice choice,
        Span<int> byPriority,
        Scratch<T> scratch,
        Budget? budget)
        where T : struct, INumber<T>
        where TChoice : ILastJobChoice<T>, allows ref struct
    {
        int count = durations.Length;
        MakespanTree<T> remaining = new(durations, arrivals, ref scratch);
        Span<int> arrivalOf = scratch.TakeInts(count);
        Span<int> successorsLeft = scratch.TakeInts(count);

        // The arrivals that have no successor left, in rising order, so those of the last block are a suffix.
        Span<int> candidates = scratch.TakeInts(count);
        Window list = default;
        for (int arrival = 0; arrival < count; arrival++)
        {
            int job = arrivals.Jobs[arrival];
            arrivalOf[job] = arrival;
            successorsLeft[job] = precedence is null ? 0 : precedence.Successors(job).Length;
            if (successorsLeft[job] == 0)
            {
                choice.Insert(list, list.End, job);
                list = list.Insert(candidates, list.End, arrival);
            }
        }

        for (int rank = count - 1; rank >= 0; rank--)
        {
            int from = SlotOf(candidates, list, remaining.FirstOfLastBlock());
            if (budget?.SpendOn<T>(100L + list.End - from) == false)
            {
                return false;
            }

            int slot = choice.Cheapest(from, candidates[..list.End], arrivals.Jobs, remaining.Makespan);
            int last = byPriority[rank] = candidates[slot];
            remaining.Remove(last);
            choice.Remove(list, slot);
            list = list.Remove(candidates, slot);
            foreach (int job in precedence is null ? [] : precedence.Predecessors(arrivals.Jobs[last]))
            {
                if (--successorsLeft[job] == 0)
                {
                    slot = SlotOf(candidates, list, arrivalOf[job]);
                    choice.Insert(list, slot, job);
                    list = list.Insert(candidates, slot, arrivalOf[job]);
                }
            }
        }

        return true;
    }

    private static int SlotOf(ReadOnlySpan<int> candidates, Window list, int arrival)
    {
        int found = candidates[list.First..list.End].BinarySearch(arrival);
        return list.First + (found >= 0 ? found : ~found);
    }
}
