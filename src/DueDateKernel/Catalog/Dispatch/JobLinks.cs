using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Catalog;

/// <summary>Turns the ids and the predecessors of jobs into a graph.</summary>
internal static class JobLinks
{
    /// <summary>The arcs, if there are any. It refuses a repeated id even if there are none.</summary>
    public static PrecedenceGraph? Of<T>(JobTable<T> jobs)
        where T : struct, INumber<T>
    {
        using IdIndex ids = new(jobs.Ids.Span, jobs.Count);
        ReadOnlySpan<IReadOnlyList<string>?> after = jobs.After;
        int count = 0;
        foreach (IReadOnlyList<string>? predecessors in after)
        {
            count += predecessors?.Count ?? 0;
        }

        if (count == 0)
        {
            return null;
        }

        using SpanOwner<Arc> arcs = SpanOwner<Arc>.Allocate(count);
        for (int job = 0, next = 0; job < after.Length; job++)
        {
            IReadOnlyList<string> predecessors = after[job] ?? [];
            for (int at = 0; at < predecessors.Count; at++)
            {
                arcs.Span[next++] = predecessors[at] is { } id && ids.Find(id) is >= 0 and int before
                    ? new(before, job)
                    : throw UnknownPredecessor(job, predecessors[at]);
            }
        }

        return new(jobs.Count, arcs.Span);
    }

    private static DueDateException UnknownPredecessor(int job, string? id) =>
        new(ErrorCode.UnknownJob, "after", [job], nameOf => $"Job {nameOf(job)} comes after '{id}', which is not a job.");
}
