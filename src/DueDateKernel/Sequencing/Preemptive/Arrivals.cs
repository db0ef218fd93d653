using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>The jobs in the order in which they become available. No job arrives before one of its predecessors.</summary>
/// <remarks>
/// A release is raised only to the releases of the predecessors, without adding their durations. That is enough as long as a
/// predecessor also has the higher priority, and it involves no arithmetic that could round.
/// </remarks>
internal readonly ref struct Arrivals<T>
    where T : struct, INumber<T>
{
    /// <summary>Takes its two spans from <paramref name="scratch"/>.</summary>
    public Arrivals(int jobCount, ReadOnlySpan<T> releases, PrecedenceGraph? precedence, scoped ref Scratch<T> scratch)
    {
        Span<int> jobs = scratch.TakeInts(jobCount);
        Span<T> times = scratch.TakeNumbers(jobCount);
        Jobs = jobs;
        Times = times;

        Scratch<T> temporary = scratch;
        if (precedence is null && !releases.IsEmpty)
        {
            IndexSort.Rising(releases, jobs, times, temporary);
            return;
        }

        Span<T> raised = temporary.TakeNumbers(jobCount);
        if (releases.IsEmpty)
        {
            raised.Clear();
        }

        releases.CopyTo(raised);
        if (precedence is null)
        {
            IndexSort.Rising<T>(raised, jobs, times, temporary);
            return;
        }

        foreach ((int before, int after) in precedence.SortedArcs)
        {
            raised[after] = T.MaxNative(raised[after], raised[before]);
        }

        // The sort is stable, so ties keep the topological order.
        Elementwise.Gather(raised, precedence.TopologicalOrder, times);
        IndexSort.Rising<T>(times, jobs, [], temporary);
        Elementwise.Gather(precedence.TopologicalOrder, jobs, jobs);
        Elementwise.Gather(raised, jobs, times);
    }

    /// <summary>The job of each arrival.</summary>
    public ReadOnlySpan<int> Jobs { get; }

    /// <summary>The time of each arrival.</summary>
    public ReadOnlySpan<T> Times { get; }
}
