using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// Numbered composites in scratch memory, with their ratios. One without duration has the highest ratio.
/// </summary>
internal readonly ref struct CompositeTable<T, TShape>
    where T : struct, INumber<T>
    where TShape : struct, IEarlinessShape<T>
{
    private readonly TShape _shape;
    private readonly Span<T> _durations;
    private readonly Span<T> _weights;
    private readonly Span<T> _values;
    private readonly Span<T> _numerators;
    private readonly Span<T> _denominators;

    /// <summary>Takes five numbers for each composite. The first composites are the single jobs.</summary>
    public CompositeTable(
        TShape shape,
        scoped ReadOnlySpan<T> durations,
        scoped JobCosts<T> earlinessCost,
        int capacity,
        scoped ref Scratch<T> scratch)
    {
        _shape = shape;
        _durations = scratch.TakeNumbers(capacity);
        _weights = scratch.TakeNumbers(capacity);
        _values = scratch.TakeNumbers(capacity);
        _numerators = scratch.TakeNumbers(capacity);
        _denominators = scratch.TakeNumbers(capacity);
        for (int job = 0; job < durations.Length; job++)
        {
            this[job] = shape.Of(durations[job], earlinessCost[job]);
        }
    }

    public RatioOrder<T> Falling => new(_numerators, _denominators, falling: true);

    public RatioOrder<T> Rising => new(_numerators, _denominators, falling: false);

    public Composite<T> this[int index]
    {
        get => new(_durations[index], _weights[index], _values[index]);
        set
        {
            (_durations[index], _weights[index], _values[index]) = value;
            (_numerators[index], T denominator) = T.IsZero(value.Duration) ? Highest : _shape.Ratio(value);

            // A rounding type reads no denominator, and memory that is never written takes no room.
            if (NumberType<T>.IsExact)
            {
                _denominators[index] = denominator;
            }
        }
    }

    private static (T, T) Highest => NumberType<T>.IsExact ? (T.One, T.Zero) : (T.CreateSaturating(double.MaxValue), T.One);

    /// <summary>Sorts the first composites by falling ratio, one for each slot of <paramref name="order"/>.</summary>
    public void Sort(Span<int> order, Scratch<T> scratch)
    {
        if (!NumberType<T>.IsExact)
        {
            IndexSort.Descending<T>(_numerators[..order.Length], order, scratch);
            return;
        }

        for (int index = 0; index < order.Length; index++)
        {
            order[index] = index;
        }

        ComparisonSort.Sort(order, Falling);
    }
}
