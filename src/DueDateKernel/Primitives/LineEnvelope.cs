using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>The upper envelope, over k ≥ 0, of the lines height − k·fall. Its segments stand in order of k.</summary>
/// <remarks>It is the convex hull of the points (fall, height), seen from the side of the slopes.</remarks>
internal ref struct LineEnvelope<T>
    where T : struct, INumber<T>
{
    private readonly Span<T> _heights;
    private readonly Span<T> _falls;
    private readonly Span<T> _starts;
    private int _staged;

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

    /// <summary>Notes a line for <see cref="AddStaged"/>, in an envelope that is still empty, in the order of adding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Stage(T height, T fall) => (_heights[_staged], _falls[_staged++]) = (height, fall);

    /// <summary>
    /// Adds the staged lines. Whether <see cref="Add"/> keeps a line is hard to predict and takes a division, so in doubles
    /// most of those that it would drop are first thinned out without either.
    /// </summary>
    public void AddStaged()
    {
        int count = _staged;
        for (int before = int.MaxValue; typeof(T) == typeof(double) && count > 3 && count <= before - (before / 8) - 1;)
        {
            (before, count) = (count, Thin(_heights[..count], _falls[..count]));
        }

        for (int line = 0; line < count; line++)
        {
            Add(_heights[line], _falls[line]);
        }

        _staged = 0;
    }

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

    // Drops each line whose point lies below the chord between its two neighbours by more than rounding. Returns how many stay.
    private static int Thin(Span<T> heights, Span<T> falls)
    {
        T margin = T.CreateTruncating(1e-14);
        (T height, T fall) = (heights[1], falls[1]);
        (T rise, T run, int kept) = (height - heights[0], falls[0] - fall, 1);
        for (int next = 2; next < heights.Length; next++)
        {
            (T nextHeight, T nextFall) = (heights[next], falls[next]);
            (T nextRise, T nextRun) = (nextHeight - height, fall - nextFall);
            (T before, T after) = (rise * nextRun, nextRise * run);
            (heights[kept], falls[kept]) = (height, fall);
            kept = unchecked(kept + (before + (margin * T.Abs(before)) < after ? 0 : 1));
            (height, fall, rise, run) = (nextHeight, nextFall, nextRise, nextRun);
        }

        (heights[kept], falls[kept]) = (height, fall);
        return kept + 1;
    }
}
