namespace DueDateKernel.Search;

/// <summary>
/// The neighbourhood of a common due date with releases. <see cref="PositionWeights{T}"/> prices a sequence at its own best due
/// date, so a move changes both at once, which moves at a fixed date cannot. It swaps and inserts over distances of every scale.
/// </summary>
internal sealed class PositionMoves(
    double[] durations, double[] releases, PositionWeights<double> weights, Action<ReadOnlySpan<int>> offer) : INeighbourhood
{
    private const int MovesAtOnce = 64;

    private readonly int[] _sequence = new int[durations.Length];
    private readonly int[] _best = new int[durations.Length];

    // By position: the earliest completion, and the cost.
    private readonly (double End, double Cost)[] _current = new (double, double)[durations.Length];
    private readonly (double End, double Cost)[] _trial = new (double, double)[durations.Length];
    private double _bestCost = double.PositiveInfinity;
    private RandomBits _random;
    private long _work;

    public double Cost { get; private set; }

    public int JobCount => durations.Length;

    public double CostScale { get; } = 0.5 * durations.Average() * weights.OfCompletion.Max();

    public long StageWork => 12L * durations.Length;

    public bool IsAtBound => durations.Length < 2 || !(_bestCost > 0 && double.IsFinite(_bestCost));

    /// <summary>Makes a sequence the best one so far.</summary>
    public void Begin(ReadOnlySpan<int> start)
    {
        start.CopyTo(_best);
        BeginRun(explores: false);
        _bestCost = Cost;
    }

    public void BeginRun(bool explores)
    {
        _best.CopyTo(_sequence, 0);
        Reprice();
    }

    public long TryMoves(double temperature)
    {
        _work = 0;
        for (int move = 0; move < MovesAtOnce; move++)
        {
            int scale = 2 << _random.Below(BitOperations.Log2((uint)JobCount - 1) + 1);
            int distance = 1 + _random.Below(Math.Min(scale, JobCount) - 1);
            (int first, int kind) = (_random.Below(JobCount - distance), _random.Below(4));
            (int from, int to) = kind == 0 ? (first, first + distance) : (first + distance, first);
            Change(from, to, swaps: kind > 1);
            if (!TryKeep(first, first + distance, temperature * _random.Exponential()))
            {
                Change(to, from, swaps: kind > 1);
            }
        }

        return _work;
    }

    public void EndStage(double progress)
    {
        Reprice();
        if (Cost < _bestCost * (1 - 1e-12))
        {
            _bestCost = Cost;
            _sequence.CopyTo(_best, 0);
            offer(_best);
        }
    }

    private void Reprice()
    {
        Array.Clear(_current);
        Cost = 0;
        TryKeep(0, JobCount - 1, double.PositiveInfinity);
    }

    private void Change(int from, int to, bool swaps)
    {
        if (swaps)
        {
            (_sequence[from], _sequence[to]) = (_sequence[to], _sequence[from]);
        }
        else
        {
            Sequences.Move(_sequence, from, to);
        }
    }

    // It looks past the changed positions only until idle time absorbs the change.
    private bool TryKeep(int first, int last, double allowed)
    {
        (double[] ofDuration, double[] ofCompletion) = (weights.OfDuration, weights.OfCompletion);
        (double clock, double change, int position) = (first > 0 ? _current[first - 1].End : 0, 0, first);
        while (position < _sequence.Length)
        {
            double duration = durations[_sequence[position]];
            clock = double.MaxNative(clock, releases[_sequence[position]]) + duration;
            double cost = (ofDuration[position] * duration) + (ofCompletion[position] * clock);
            double delay = clock - _current[position].End;
            change += cost - _current[position].Cost;
            _trial[position] = (clock, cost);
            if (position++ >= last && (Math.Abs(delay) <= 1e-13 * clock || (delay > 0 && change > allowed)))
            {
                break;
            }
        }

        _work += 40 + (2L * (position - first));
        if (change <= allowed)
        {
            _trial.AsSpan(first..position).CopyTo(_current.AsSpan(first));
            Cost += change;
        }

        return change <= allowed;
    }
}
