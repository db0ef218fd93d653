using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Search;

/// <summary>What the best order of a set of jobs has run up.</summary>
/// <param name="Cost">Its cost.</param>
/// <param name="Promise">Its share of the due date, which settles ties.</param>
/// <param name="Weight">A sum over its jobs that the cost of the next one depends on.</param>
internal readonly record struct SetTally<T>(T Cost, T Promise, T Weight);

/// <summary>
/// The dynamic programme over <see cref="ClosedSets"/>, by rising size. It needs a cost of adding a job that depends on the
/// set but not on its order. Only two sizes are held in full; of the others it keeps the way back.
/// </summary>
internal sealed class ClosedSetTable<T>(ClosedSets sets, Incumbent<T> best)
    where T : struct, INumber<T>
{
    // Bits stand in topological order, so that a set of a narrow graph is full words, a few mixed ones and empty ones.
    private readonly int[] _jobs = sets.Graph.TopologicalOrder.ToArray();
    private readonly int[] _bits = Sequences.Ranks(sets.Graph.TopologicalOrder);

    /// <summary>The tally of a set with one more job, given the weight of the jobs outside the set.</summary>
    public delegate SetTally<T> Extend(in SetTally<T> tally, int job, T weightLeft, bool isLast);

    /// <summary>The best order, or <see langword="null"/> if the budget ran out first.</summary>
    /// <param name="weights">What each job adds to the weight outside a set, if that is needed.</param>
    /// <param name="extend">Adds a job.</param>
    public int[]? Solve(T[]? weights, Extend extend)
    {
        using ClosedSetLayer<T> one = new(sets), other = new(sets);
        using var steps = SpanOwner<(int From, int Job)>.Allocate(sets.Count);
        T[] weightFromWord = WeightsFromEachWord(weights);
        (ClosedSetLayer<T> layer, ClosedSetLayer<T> next, int first) = (one, other, 0);
        Begin(layer);
        for (int size = 1; size <= _jobs.Length; size++)
        {
            next.Clear();
            Span<(int From, int Job)> reached = steps.Span[(first + layer.Count)..];
            for (int set = 0; set < layer.Count; set++)
            {
                T weightLeft = weights is null ? T.Zero : WeightOutside(layer.Done(set), weights, weightFromWord);
                int ways = Grow(layer, set, next, reached, first, weightLeft, size == _jobs.Length, extend);
                best.Budget.Spend((ways + 1) * (25 + (8L * sets.Words)));
                if (!best.Spend((ways + 2) * 6L))
                {
                    return null;
                }
            }

            (layer, next, first) = (next, layer, first + layer.Count);
        }

        int[] order = new int[_jobs.Length];
        for (int place = order.Length - 1, set = first; place >= 0; place--)
        {
            (set, order[place]) = steps.Span[set];
        }

        return order;
    }

    private static bool Has(ReadOnlySpan<ulong> set, int bit) => (set[bit >> 6] & (1UL << bit)) != 0;

    private void Begin(ClosedSetLayer<T> layer)
    {
        layer.BeginEmpty();
        foreach (int job in _jobs.Where(job => sets.Graph.Predecessors(job).IsEmpty))
        {
            layer.Ready(0)[_bits[job] >> 6] |= 1UL << _bits[job];
        }
    }

    private int Grow(
        ClosedSetLayer<T> layer,
        int set,
        ClosedSetLayer<T> next,
        Span<(int From, int Job)> reached,
        int first,
        T weightLeft,
        bool isLast,
        Extend extend)
    {
        int ways = 0;
        ReadOnlySpan<ulong> ready = layer.Ready(set);
        for (int word = 0; word < ready.Length; word++)
        {
            for (ulong rest = ready[word]; rest != 0; rest &= rest - 1, ways++)
            {
                int bit = (word << 6) + BitOperations.TrailingZeroCount(rest);
                SetTally<T> tally = extend(layer.Tally(set), _jobs[bit], weightLeft, isLast);
                bool isNew = next.Reach(layer, set, bit, out int grown);
                if (isNew)
                {
                    Release(_jobs[bit], next.Done(grown), next.Ready(grown));
                }

                ref SetTally<T> kept = ref next.Tally(grown);
                if (isNew || (tally.Promise < kept.Promise ? tally.Cost <= kept.Cost + best.Noise : IsCheaper(tally, kept)))
                {
                    (kept, reached[grown]) = (tally, (first + set, _jobs[bit]));
                }
            }
        }

        return ways;
    }

    private bool IsCheaper(in SetTally<T> tally, in SetTally<T> kept) =>
        tally.Promise == kept.Promise ? tally.Cost < kept.Cost : tally.Cost + best.Noise < kept.Cost;

    // Marks the successors of a job that wait for nothing more.
    private void Release(int job, ReadOnlySpan<ulong> done, Span<ulong> ready)
    {
        foreach (int successor in sets.Graph.Successors(job))
        {
            ReadOnlySpan<int> awaited = sets.Graph.Predecessors(successor);
            int met = 0;
            while (met < awaited.Length && Has(done, _bits[awaited[met]]))
            {
                met++;
            }

            ready[_bits[successor] >> 6] |= met == awaited.Length ? 1UL << _bits[successor] : 0;
            best.Budget.Spend(2 + met);
        }
    }

    private T[] WeightsFromEachWord(T[]? weights)
    {
        T[] sums = new T[sets.Words + 1];
        T sum = T.Zero;
        for (int bit = (weights?.Length ?? 0) - 1; bit >= 0; bit--)
        {
            sums[bit >> 6] = sum += weights![_jobs[bit]];
        }

        return sums;
    }

    // It adds up what is left, since taking a heavy job off a total would leave only its rounding.
    private T WeightOutside(ReadOnlySpan<ulong> done, T[] weights, T[] weightFromWord)
    {
        int used = done.LastIndexOfAnyExcept(0UL) + 1;
        T sum = weightFromWord[used];
        for (int word = 0; word < used; word++)
        {
            for (ulong rest = ~done[word]; rest != 0; rest &= rest - 1)
            {
                int bit = (word << 6) + BitOperations.TrailingZeroCount(rest);
                if (bit >= _jobs.Length)
                {
                    break;
                }

                sum += weights[_jobs[bit]];
            }
        }

        return sum;
    }
}
