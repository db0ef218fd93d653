using System.Runtime.CompilerServices;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>The best slack and earliness for each job that may run last, with or without arcs.</summary>
/// <remarks>The last job ends on its due date, so q is the duration of all the others, and only their order is left.</remarks>
internal ref struct LastJobs<T, TShape>
    where T : struct, INumber<T>
    where TShape : struct, IEarlinessShape<T>
{
    private readonly TShape _shape;
    private readonly PrecedenceGraph? _precedence;
    private readonly JobCosts<T> _earlinessCost;
    private readonly RatioSequencer<T, TShape> _withoutArcs;
    private SeriesParallelSequencer<T, TShape> _withArcs;

    public LastJobs(
        TShape shape, ReadOnlySpan<T> durations, PrecedenceGraph? precedence, JobCosts<T> earlinessCost, Scratch<T> scratch)
    {
        _shape = shape;
        _precedence = Require.Arcs(precedence, durations.Length);
        _earlinessCost = earlinessCost;
        if (_precedence is null)
        {
            _withoutArcs = new(shape, durations, earlinessCost, scratch);
        }
        else
        {
            _withArcs = new(shape, durations, earlinessCost, Require.SeriesParallel(_precedence), scratch);
        }
    }

    /// <summary>Returns <see langword="null"/> for a job that has a successor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FrontPoint<T>? EndingWith(int last)
    {
        if (_precedence is not null && !_precedence.Successors(last).IsEmpty)
        {
            return null;
        }

        Composite<T> others = _precedence is null ? _withoutArcs.Without(last) : _withArcs.Without(last);
        Composite<T> onTime = _shape.Of(T.Zero, _earlinessCost[last]);
        return new(others.Duration, _shape.Cost(others) + _shape.Cost(onTime), last);
    }

    public void WriteOrder(int last, scoped Span<int> order)
    {
        if (_precedence is null)
        {
            _withoutArcs.WriteOrder(last, order);
        }
        else
        {
            _withArcs.WriteOrder(last, order);
        }
    }
}
