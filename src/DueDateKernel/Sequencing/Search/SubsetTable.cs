namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// The dynamic programme over subsets: the least cost of every set of jobs that the arcs allow to run first, or last.
/// It needs a cost of adding a job that depends on the set but not on its order. O(2^n · n) time and O(2^n) memory.
/// </summary>
internal sealed class SubsetTable<T>
    where T : struct, INumber<T>
{
    /// <summary>The most jobs for which a table is made.</summary>
    public const int MostJobs = 22;

    private readonly T[] _costs;

    // The job that was added last, plus one; zero for a set that the arcs forbid.
    private readonly byte[] _outermost;
    private readonly int[] _needs;

    /// <summary>Sets grow from the first job onwards, or with <paramref name="backwards"/> from the last.</summary>
    public SubsetTable(PrecedenceGraph graph, bool backwards)
    {
        _costs = new T[1 << graph.JobCount];
        _outermost = new byte[_costs.Length];
        _needs = new int[graph.JobCount];
        for (int job = 0; job < _needs.Length; job++)
        {
            foreach (int other in backwards ? graph.Successors(job) : graph.Predecessors(job))
            {
                _needs[job] |= 1 << other;
            }
        }
    }

    /// <summary>The cost of a set with one more job, from the set's own cost and its total weight.</summary>
    public delegate T Extend(T cost, T weight, int job);

    public int AllJobs => _costs.Length - 1;

    public T this[int set] => _costs[set];

    public bool Allows(int set) => set == 0 || _outermost[set] != 0;

    /// <summary>Fills the table. False if the budget ran out first.</summary>
    public bool Fill(T[] weights, Extend extend, Incumbent<T> best)
    {
        // Sets are visited as a counter counts, so the weight of the bits from each place up changes in one place a step.
        T[] weightFrom = new T[_needs.Length + 1];
        for (int set = 0; set < AllJobs; set++)
        {
            if (set > 0)
            {
                int lowest = BitOperations.TrailingZeroCount(set);
                weightFrom.AsSpan(0, lowest + 1).Fill(weightFrom[lowest + 1] + weights[lowest]);
            }

            if (!best.Spend(Allows(set) ? Grow(set, weightFrom[0], extend) : 4))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Writes the best order of a set, in the order in which its jobs were added.</summary>
    public void Trace(int set, Span<int> order)
    {
        for (int place = order.Length - 1; place >= 0; place--)
        {
            order[place] = _outermost[set] - 1;
            set ^= 1 << order[place];
        }
    }

    private int Grow(int set, T weight, Extend extend)
    {
        int work = 8;
        for (int rest = AllJobs ^ set; rest != 0; rest &= rest - 1)
        {
            int job = BitOperations.TrailingZeroCount(rest);
            if ((_needs[job] & ~set) == 0)
            {
                int grown = set | (1 << job);
                T cost = extend(_costs[set], weight, job);
                if (_outermost[grown] == 0 || cost < _costs[grown])
                {
                    (_costs[grown], _outermost[grown]) = (cost, (byte)(job + 1));
                }

                work += 6;
            }
        }

        return work;
    }
}
