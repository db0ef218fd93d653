namespace DueDateKernel.Search;

/// <summary>
/// Optimal timing of one machine's sequence: inserts idle time so that earliness and tardiness cost least, in O(n log n). Of
/// equal timings it gives the earliest. This is the method of Garey, Tarjan and Wilfong, with weights.
/// </summary>
/// <remarks>
/// A job's delay is all the idle time before it, which never falls along the sequence. The least cost of the jobs so far is
/// convex in the last delay, and a heap holds its breakpoints. A job that wants less delay than earlier ones pushes them forward,
/// as far as its tardiness cost outweighs their earliness cost. Those weights are the dual solution, which makes a cut.
/// </remarks>
internal sealed class IdleTiming<T>(int capacity)
    where T : struct, INumber<T>
{
    // The greatest delay is on top.
    private Breakpoint[] _heap = new Breakpoint[16];
    private int _size;

    /// <summary>By place: the best delay if no later job mattered. The best of all is the least from there on.</summary>
    public T[] Delays { get; } = new T[capacity];

    /// <summary>By place: the slope of the job's cost in its completion, from −α if it is early to β if it is tardy.</summary>
    public T[] Slopes { get; } = new T[capacity];

    /// <summary>Σ multiplier · least delay, over the releases that bind.</summary>
    public T ReleaseTerm { get; private set; }

    /// <summary>Begins a machine.</summary>
    public void Clear() => (_size, ReleaseTerm) = (0, T.Zero);

    /// <summary>Adds the machine's next job.</summary>
    /// <param name="place">Where its results go.</param>
    /// <param name="cost">Its cost.</param>
    /// <param name="work">When it would end without any idle time.</param>
    /// <param name="least">The least delay that the releases so far allow.</param>
    /// <param name="isDeadline">Whether it may not be tardy.</param>
    public void Add(int place, in CompletionCost<T> cost, T work, T least, bool isDeadline = false)
    {
        (T pushed, T limit, T onTime) = (T.Zero, cost.LateRate, cost.Until - work);
        T floor = T.MaxNative(onTime, least);
        while (_size > 0 && _heap[0].Delay > floor && (isDeadline || pushed < limit))
        {
            ref Breakpoint top = ref _heap[0];
            bool isUsedUp = isDeadline || top.Weight <= limit - pushed;
            T weight = isUsedUp ? top.Weight : limit - pushed;
            Slopes[top.Place] -= weight;
            top.Weight -= weight;
            pushed = isUsedUp ? pushed + weight : limit;
            if (isUsedUp)
            {
                RemoveTop();
            }
        }

        if (!isDeadline && least > onTime)
        {
            ReleaseTerm += (limit - pushed) * least;
            pushed = limit;
        }

        Slopes[place] = pushed;
        if (cost.From == cost.Until)
        {
            Insert(new() { Delay = onTime, Weight = cost.EarlyRate + pushed, Place = place }, least);
        }
        else
        {
            Insert(new() { Delay = onTime, Weight = pushed, Place = place }, least);
            Insert(new() { Delay = cost.From - work, Weight = cost.EarlyRate, Place = place }, least);
        }

        Delays[place] = _size > 0 ? T.MaxNative(_heap[0].Delay, least) : least;
    }

    private void Insert(in Breakpoint breakpoint, T least)
    {
        if (!(breakpoint.Delay > least && breakpoint.Weight > T.Zero))
        {
            return;
        }

        if (_size == _heap.Length)
        {
            Array.Resize(ref _heap, Math.Min(8 * _size, 2 * capacity));
        }

        int slot = _size++;
        for (; slot > 0 && _heap[(slot - 1) >> 1].Delay < breakpoint.Delay; slot = (slot - 1) >> 1)
        {
            _heap[slot] = _heap[(slot - 1) >> 1];
        }

        _heap[slot] = breakpoint;
    }

    private void RemoveTop()
    {
        (Breakpoint last, int slot) = (_heap[--_size], 0);
        for (int child = 1; child < _size; child = (2 * slot) + 1)
        {
            child += child + 1 < _size && _heap[child + 1].Delay > _heap[child].Delay ? 1 : 0;
            if (_heap[child].Delay <= last.Delay)
            {
                break;
            }

            (_heap[slot], slot) = (_heap[child], child);
        }

        _heap[slot] = last;
    }

    private struct Breakpoint
    {
        public T Delay;
        public T Weight;
        public int Place;
    }
}
