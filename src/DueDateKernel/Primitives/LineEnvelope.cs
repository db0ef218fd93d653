namespace DueDateKernel.Primitives;

/// <summary>The upper envelope, over k ≥ 0, of the lines height − k·fall. Its segments stand in order of k.</summary>
/// <remarks>It is the convex hull of the points (fall, height), seen from the side of the slopes.</remarks>
internal ref struct LineEnvelope<T>
    where T : struct, INumber<T>
{
    private readonly Span<T> _heights;
    private readonly Span<T> _falls;
    private readonly Span<T> _starts;

    /// <summary>An empty envelope, over three values of <paramref name="memory"/> for each line that will be added.</summary>
    public LineEnvelope(Span<T> memory)
    {
        int capacity = memory.Length / 3;
        _heights = memory[..capacity];
        _falls = memory.Slice(capacity, capacity);
        _starts = memory.Slice(2 * capacity, capacity);
    }

    public int Count { get; private set; }

    public readonly T Height(int segment) => _heights[segment];

    public readonly T Fall(int segment) => _falls[segment];

    /// <summary>The k at which a segment takes over. The first starts at 0, and the last never ends.</summary>
    public readonly T Start(int segment) => _starts[segment];

    /// <summary>Adds a line that falls no faster than any before it.</summary>
    public void Add(T height, T fall)
    {
        T start = T.Zero;
        for (; Count > 0; Count--, start = T.Zero)
        {
            int top = Count - 1;
            if (height >= _heights[top])
            {
                continue;
            }

            if (fall >= _falls[top])
            {
                return;
            }

            start = (_heights[top] - height) / (_falls[top] - fall);
            if (start > _starts[top])
            {
                break;
            }
        }

        (_heights[Count], _falls[Count], _starts[Count]) = (height, fall, start);
        Count++;
    }

    /// <summary>The envelope's value at <paramref name="k"/>, or zero if it has no lines.</summary>
    public readonly T At(T k)
    {
        int found = _starts[..Count].BinarySearch(k);
        int segment = found >= 0 ? found : ~found - 1;
        return segment < 0 ? T.Zero : _heights[segment] - (k * _falls[segment]);
    }
}
