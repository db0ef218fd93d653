using System.Runtime.CompilerServices;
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

    // Three numbers for each job: the composite of all the others.
    private readonly Span<T> _others;

    public RatioSequencer(TShape shape, ReadOnlySpan<T> durations, JobCosts<T> earlinessCost, Scratch<T> scratch)
    {
        int count = durations.Length;
        _order = scratch.TakeInts(count);
        _others = scratch.TakeNumbers(3 * count);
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Composite<T> Without(int last)
    {
        Span<T> row = _others.Slice(unchecked(3 * last), 3);
        return new(row[0], row[1], row[2]);
    }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int job, Composite<T> others)
    {
        Span<T> row = _others.Slice(unchecked(3 * job), 3);
        (row[0], row[1], row[2]) = others;
    }
}
