namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// Places the idle time in a row of jobs so that their earliness and tardiness cost least, in O(n log n). Of equal timings
/// it gives the earliest.
/// </summary>
/// <remarks>
/// A job's delay is the idle time before it, which never falls along the row. The least cost of the jobs so far is convex in
/// the last delay, and a heap holds its bends. A job that wants less delay than earlier ones pushes them forward, as far as
/// its tardiness cost outweighs their earliness cost. Those weights are the dual solution, which makes a cut.
/// </remarks>
internal sealed class IdleTiming<T>(int capacity)
    where T : struct, INumber<T>
{
    private readonly T[] _wishes = new T[capacity];
    private readonly T[] _weights = new T[capacity];

    // Places, with the greatest wish on top.
    private readonly int[] _heap = new int[capacity];
    private int _size;

    /// <summary>By place: the best delay if no later job mattered. The best of all is the least from there on.</summary>
    public T[] Delays { get; } = new T[capacity];

    /// <summary>By place: the slope of the job's cost in its completion, from −α if it is early to β if it is tardy.</summary>
    public T[] Slopes { get; } = new T[capacity];

    /// <summary>Σ weight · delay over the weight that releases bear.</summary>
    public T Held { get; private set; }

    public void Clear() => (_size, Held) = (0, T.Zero);

    /// <summary>Adds the job at the next place.</summary>
    /// <param name="place">Its place, counted from 0.</param>
    /// <param name="wish">The delay at which it ends on its due date.</param>
    /// <param name="least">The least delay that the releases so far allow.</param>
    /// <param name="earlinessCost">Its α.</param>
    /// <param name="tardinessCost">Its β, or <see langword="null"/> if it may not be tardy.</param>
    public void Add(int place, T wish, T least, T earlinessCost, T? tardinessCost)
    {
        (T pushed, T limit, bool isLimited) = (T.Zero, tardinessCost.GetValueOrDefault(), tardinessCost.HasValue);
        T floor = T.MaxNative(wish, least);
        while (_size > 0 && _wishes[_heap[0]] > floor && (!isLimited || pushed < limit))
        {
            int top = _heap[0];
            bool isUsedUp = !isLimited || _weights[top] <= limit - pushed;
            T weight = isUsedUp ? _weights[top] : limit - pushed;
            Slopes[top] -= weight;
            _weights[top] -= weight;
            pushed = isUsedUp ? pushed + weight : limit;
            if (isUsedUp)
            {
                RemoveTop();
            }
        }

        if (isLimited && least > wish)
        {
            Held += (limit - pushed) * least;
            pushed = limit;
        }

        (Slopes[place], _wishes[place], _weights[place]) = (pushed, wish, earlinessCost + pushed);
        if (wish > least && _weights[place] > T.Zero)
        {
            Insert(place);
        }

        Delays[place] = _size > 0 ? T.MaxNative(_wishes[_heap[0]], least) : least;
    }

    private void Insert(int place)
    {
        int slot = _size++;
        for (; slot > 0 && _wishes[_heap[(slot - 1) >> 1]] < _wishes[place]; slot = (slot - 1) >> 1)
        {
            _heap[slot] = _heap[(slot - 1) >> 1];
        }

        _heap[slot] = place;
    }

    private void RemoveTop()
    {
        (int last, int slot) = (_heap[--_size], 0);
        for (int child = 1; child < _size; child = (2 * slot) + 1)
        {
            child += child + 1 < _size && _wishes[_heap[child + 1]] > _wishes[_heap[child]] ? 1 : 0;
            if (_wishes[_heap[child]] <= _wishes[last])
            {
                break;
            }

            (_heap[slot], slot) = (_heap[child], child);
        }

        _heap[slot] = last;
    }
}
