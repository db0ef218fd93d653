namespace DueDateKernel.Search;

/// <summary>
/// The best sequences of earlier runs on one machine, and their recombination, which makes the local search a memetic algorithm.
/// Runs that end in different local optima have each found some of the right blocks of jobs.
/// </summary>
internal sealed class ElitePool(int jobCount)
{
    private const int Capacity = 16;

    // As a share of the jobs.
    private const double LeastDistance = 0.15;

    private readonly List<(int[] Sequence, double Cost)> _members = new(Capacity);
    private readonly int[] _child = new int[jobCount];
    private readonly int[] _marks = new int[jobCount];
    private RandomBits _random;
    private int _refusals;

    public bool IsFull => _members.Count == Capacity;

    /// <summary>
    /// Takes a sequence in place of one that is much like it, or else of the dearest, if it is cheaper. A pool that has long
    /// taken none begins afresh.
    /// </summary>
    public void Offer(ReadOnlySpan<int> sequence, double cost)
    {
        for (int place = 0; place < jobCount; place++)
        {
            _marks[sequence[place]] = place;
        }

        int rival = _members.FindIndex(member => member.Cost == cost || Distance(member.Sequence) < LeastDistance * jobCount);
        if (rival < 0 && !IsFull)
        {
            _members.Add(([.. sequence], cost));
            return;
        }

        rival = rival >= 0 ? rival : _members.IndexOf(_members.MaxBy(member => member.Cost));
        _refusals = cost < _members[rival].Cost ? 0 : _refusals + 1;
        if (_refusals == 0)
        {
            sequence.CopyTo(_members[rival].Sequence);
            _members[rival] = (_members[rival].Sequence, cost);
        }
        else if (_refusals > 3 * Capacity)
        {
            _members.Clear();
            _refusals = 0;
        }
    }

    /// <summary>One member, with some of its jobs put in the order of another. That keeps any arcs which both keep.</summary>
    public ReadOnlySpan<int> Recombine()
    {
        int first = _random.Below(_members.Count);
        _members[first].Sequence.CopyTo(_child, 0);
        int length = (jobCount / 4) + _random.Below(jobCount / 2);
        int start = Math.Clamp(_random.Below(jobCount) - (length / 2), 0, jobCount - length);
        Array.Clear(_marks);
        foreach (int job in _child.AsSpan(start, length))
        {
            _marks[job] = 1;
        }

        foreach (int job in _members[(first + 1 + _random.Below(_members.Count - 1)) % _members.Count].Sequence)
        {
            if (_marks[job] == 1)
            {
                _child[start++] = job;
            }
        }

        return _child;
    }

    // How many jobs have another successor than in the sequence whose places are marked.
    private int Distance(int[] other) => other.Skip(1).Where((job, before) => _marks[job] != _marks[other[before]] + 1).Count();
}
