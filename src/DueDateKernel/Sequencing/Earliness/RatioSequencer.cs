using CommunityToolkit.HighPerformance;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>The size of a <see cref="RatioSequencer{T, TShape}"/>.</summary>
internal static class RatioSequencer
{
    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfNumbers(jobCount, 8) + WorkspaceSize.OfInts(jobCount) + IndexSort.WorkspaceFor(jobCount);
}

/// <summary>Without arcs, one order by ratio serves every last job: leaving a job out joins a prefix of it to a suffix.</summary>
internal readonly ref struct RatioSequencer<T, TShape>
    where T : struct, INumber<T>
    where TShape : struct, IEarlinessShape<T>
{
    private readonly Span<int> _order;

    // A row for each job: the composite of all the others.
    private readonly Span2D<T> _others;

    public RatioSequencer(TShape shape, ReadOnlySpan<T> durations, JobCosts<T> earlinessCost, Scratch<T> scratch)
    {
        int count = durations.Length;
        _order = scratch.TakeInts(count);
        _others = scratch.TakeNumbers(3 * count).AsSpan2D(count, 3);
        CompositeTable<T, TShape> jobs = new(shape, durations, earlinessCost, count, ref scratch);
        jobs.Sort(_order, scratch);

        Composite<T> suffix = shape.None;
        for (int rank = count - 1; rank >= 0; rank--)
        {
            Store(_order[rank], suffix);
            suffix = rank == 0 ? suffix : shape.Join(jobs[_order[rank]], suffix);
        }

        Composite<T> prefix = shape.None;
        for (int rank = 1; rank < count; rank++)
        {
            prefix = shape.Join(prefix, jobs[_order[rank - 1]]);
            Store(_order[rank], shape.Join(prefix, Without(_order[rank])));
        }
    }

    /// <summary>The best composite of all jobs but <paramref name="last"/>.</summary>
    public Composite<T> Without(int last) => new(_others[last, 0], _others[last, 1], _others[last, 2]);

    /// <summary>Writes that order forwards in time, and <paramref name="last"/> after it.</summary>
    public void WriteOrder(int last, scoped Span<int> order)
    {
        int position = order.Length - 1;
        order[position] = last;
        foreach (int job in _order)
        {
            if (job != last)
            {
                order[--position] = job;
            }
        }
    }

    private void Store(int job, Composite<T> others) => (_others[job, 0], _others[job, 1], _others[job, 2]) = others;
}
