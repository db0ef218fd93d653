
namespace DueDateKernel.Search;

/// <summary>
/// A bound on the places that are still open, which takes the two sums of <see cref="PositionWeights{T}"/> apart. Σ w·p is
/// least with the longest job in the lightest place. No schedule ends its k-th job sooner than the pre-emptive one that
/// always runs the shortest remaining work. Without releases the two make the optimum, so this is never below it.
/// </summary>
internal sealed class ReleaseBound<T>(T[] durations, T[] releases, PositionWeights<T> weights)
    where T : struct, INumber<T>
{
    private readonly int[] _byDuration = Sequences.Ascending<T>(durations);
    private readonly int[] _byRelease = Sequences.Ascending<T>(releases);
    private readonly int[] _placesByWeight = Sequences.Ascending<T>(weights.OfDuration);
    private readonly PriorityQueue<int, T> _ready = new(durations.Length);

    /// <summary>The jobs that fill the first places, which the bound leaves out.</summary>
    public bool[] IsPlaced { get; } = new bool[durations.Length];

    /// <summary>From the first open place on, the jobs as they ended in the last pre-emptive schedule.</summary>
    public int[] Finishers { get; } = new int[durations.Length];

    /// <summary>When they ended.</summary>
    public T[] Ends { get; } = new T[durations.Length];

    public T From(int firstPlace, T clock) => Matching(firstPlace) + Completions(firstPlace, clock);

    /// <summary>Reorders the jobs in the first places so that the longest of them has the lightest.</summary>
    public void MatchFront(int[] order, int count)
    {
        int[] places = Sequences.Ranks(order);
        int rank = order.Length;
        foreach (int place in _placesByWeight)
        {
            if (place < count)
            {
                while (places[_byDuration[--rank]] >= count)
                {
                }

                order[place] = _byDuration[rank];
            }
        }
    }

    private T Matching(int firstPlace)
    {
        (T sum, int rank) = (T.Zero, durations.Length);
        foreach (int place in firstPlace < weights.ClosedUp ? _placesByWeight : [])
        {
            if (place >= firstPlace)
            {
                while (IsPlaced[_byDuration[--rank]])
                {
                }

                sum += weights.OfDuration[place] * durations[_byDuration[rank]];
            }
        }

        return sum;
    }

    private T Completions(int place, T clock)
    {
        T sum = T.Zero;
        for (int next = 0; next <= _byRelease.Length; next++)
        {
            bool isDrain = next == _byRelease.Length;
            if (!isDrain && IsPlaced[_byRelease[next]])
            {
                continue;
            }

            T arrival = isDrain ? clock : T.Max(clock, releases[_byRelease[next]]);
            while ((isDrain || clock < arrival) && _ready.TryPeek(out int job, out T work))
            {
                if (!isDrain && work > arrival - clock)
                {
                    _ready.DequeueEnqueue(job, work - (arrival - clock));
                    break;
                }

                Ends[place] = clock += work;
                sum += weights.OfCompletion[place] * clock;
                Finishers[place++] = _ready.Dequeue();
            }

            if (!isDrain)
            {
                clock = arrival;
                _ready.Enqueue(_byRelease[next], durations[_byRelease[next]]);
            }
        }

        return sum;
    }
}
