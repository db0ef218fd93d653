using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// The large-step Markov chain of Martin, Otto and Felten, for problems with set-ups. One step is a random exchange and then a
/// descent around it, and only the local optimum at its end faces the Metropolis rule. A good exchange needs three short set-ups
/// at once, which random moves seldom find.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="evaluator">Holds the current solution.</param>
/// <param name="neighbours">The successors that are worth trying.</param>
/// <param name="reached">Called at each local optimum.</param>
internal sealed class LargeSteps(
    SearchProblem<double> problem, MoveEvaluator evaluator, SetupNeighbours neighbours, Action reached) : IMoves
{
    // A step that is refused is undone in a pass over all jobs.
    private const int MostJobs = 300;

    // The lengths of segments: in a random exchange, between machines, and within one. Then how far a single job is moved.
    private const int LongestKicked = 12;
    private const int LongestTransferred = 3;
    private const int Reach = 24;
    private const int Near = 4;

    // Local optima differ less in cost than the solutions between them.
    private const double ShareOfTemperature = 0.2;

    private readonly double _mostRise = 0.2 * Enumerable.Range(0, problem.Count).Average(problem.Machines.MostSetup);
    private readonly ElitePool? _pool =
        problem is { Machines.Count: 1, IsSum: true, Range.IsPoint: true } && !HasBatches(problem) ? new(problem.Count) : null;
    private readonly int[] _bestOfRun = new int[problem.SequenceLength];
    private readonly int[] _before = new int[problem.SequenceLength];

    // The jobs beside a new set-up, around which the descent has yet to look.
    private readonly Queue<int> _open = new(problem.Count);
    private readonly bool[] _isOpen = new bool[problem.Count];
    private RandomBits _random;
    private double _costOfRun = double.PositiveInfinity;

    public double Cost => evaluator.Cost;

    /// <summary>Whether runs begin from the results of earlier ones.</summary>
    public bool Recombines => _pool is not null;

    public static bool Supports(SearchProblem<double> problem) =>
        problem is { Machines.HasSetups: true, IsCoupled: false, Shape.KeepsOrder: false }
        && problem.Count is > SubsetTable.MostJobs and <= MostJobs;

    /// <summary>
    /// Hands the last run to the pool. The next begins at a child of the pool, or at random while that is filling.
    /// </summary>
    public void BeginRun()
    {
        if (_pool is not null && double.IsFinite(_costOfRun))
        {
            _pool.Offer(_bestOfRun, _costOfRun);
        }

        if (_pool is { IsFull: true })
        {
            evaluator.Load(_pool.Recombine());
        }

        for (int job = 0; job < problem.Count; job++)
        {
            if (_pool is { IsFull: false })
            {
                Kick();
            }

            Open(job);
        }

        _costOfRun = double.PositiveInfinity;
    }

    public long TryMoves(double temperature)
    {
        double before = evaluator.GuidedCost;
        evaluator.Sequence().CopyTo(_before);
        for (int kicks = _open.Count > 0 ? 0 : 1 + _random.Below(2); kicks > 0; kicks--)
        {
            Kick();
        }

        for (int looks = 20 * problem.Count; _open.TryDequeue(out int job); looks--)
        {
            _isOpen[job] = false;
            if (looks > 0)
            {
                TryAround(job);
            }
        }

        reached();
        if (Cost < _costOfRun)
        {
            _costOfRun = Cost;
            evaluator.Sequence().CopyTo(_bestOfRun);
        }

        if (evaluator.GuidedCost > before + (ShareOfTemperature * temperature * _random.Exponential()))
        {
            evaluator.Load(_before);
        }

        return evaluator.TakeWork();
    }

    private static bool HasBatches(SearchProblem<double> problem) => 2 * problem.Machines.FamilyCount < problem.Count;

    private void Kick()
    {
        (int machine, int start) = evaluator.Places[_random.Below(problem.Count)];
        Segment one = evaluator[machine].From(start, 1 + _random.Below(LongestKicked));
        MachineTimeline line = evaluator[_random.Below(problem.Machines.Count)];
        int other = line.Machine == machine
            ? one.End + (_random.Below(2) * _random.Below(LongestKicked))
            : line.PlaceAt(evaluator[machine].Jobs[start].End);
        Segment partner = line.From(Math.Min(other, line.Count), 1 + _random.Below(LongestKicked));
        if (HasBatches(problem) && _random.Below(3) > 0)
        {
            (one, partner) =
                (evaluator[machine].BatchAt(start), line.BatchAt(Math.Min(partner.End + _random.Below(Reach), line.Count)));
        }

        Try(one, partner, double.PositiveInfinity);
    }

    // The first move that gains, of those that give the job another successor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAround(int job)
    {
        (int machine, int place) = evaluator.Places[job];
        (MachineTimeline line, Segment gap) = (evaluator[machine], new(machine, place + 1, place + 1));
        foreach (int next in neighbours.After(job))
        {
            (int otherMachine, int start) = evaluator.Places[next];
            MachineTimeline source = evaluator[otherMachine];
            if (source == line && start == place + 1)
            {
                continue;
            }

            if (source == line ? TryThreeExchanges(line, place + 1, start) : TryTransfers(gap, source, start))
            {
                return true;
            }

            if (Try(line.From(place + 1, 1), source.From(start, 1)))
            {
                return true;
            }
        }

        for (int start = 1; place == 0 && start < Math.Min(line.Count, 2 * Reach); start++)
        {
            if (TryThreeExchanges(line, 0, start))
            {
                return true;
            }
        }

        for (int other = Math.Max(0, place - Near); other <= Math.Min(line.Count, place + Near); other++)
        {
            if (Try(line.From(place, 1), line.From(other, 0)) || Try(line.From(place, 1), line.From(other, 1)))
            {
                return true;
            }
        }

        return HasBatches(problem) && line.BatchAt(place) is var batch && batch.End == place + 1 && TryBatch(line, batch);
    }

    // A batch goes between any two others nearby, or changes places with one.
    private bool TryBatch(MachineTimeline line, Segment batch)
    {
        for (int place = Math.Max(0, batch.Start - (2 * Reach)); place < Math.Min(line.Count, batch.End + (2 * Reach));)
        {
            Segment other = line.BatchAt(place);
            if (Try(batch, line.From(other.Start, 0)) || Try(batch, other) || Try(batch, line.From(other.End, 0)))
            {
                return true;
            }

            place = other.End;
        }

        return false;
    }

    // Or's 3-exchanges that put the job at `start` behind the cut: two neighbouring segments change places. As Subramanian and
    // Farias found, one that lengthens the set-ups by much is not worth pricing.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryThreeExchanges(MachineTimeline line, int cut, int start)
    {
        for (int end = start + 1, last = Math.Min(start < cut ? cut - 1 : line.Count, start + Reach); end <= last; end++)
        {
            if (start < cut ? TryAdjacent(line, start, end, cut) : TryAdjacent(line, cut, start, end))
            {
                return true;
            }
        }

        for (int first = cut - 1; start > cut && first >= Math.Max(0, cut - Reach); first--)
        {
            if (TryAdjacent(line, first, cut, start))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAdjacent(MachineTimeline line, int first, int second, int end) =>
        evaluator.SetupRise(line, first, second, end) <= _mostRise
            && Try(new(line.Machine, first, second), new(line.Machine, second, end));

    private bool TryTransfers(Segment gap, MachineTimeline source, int start)
    {
        for (int length = 1; length <= LongestTransferred; length++)
        {
            if (Try(gap, source.From(start, length))
                || Try(gap with { Start = Math.Max(0, gap.Start - length) }, source.From(start, 0)))
            {
                return true;
            }
        }

        return Try(evaluator[gap.Machine].From(gap.Start, Reach), source.From(start, Reach));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Try(Segment one, Segment other, double allowed = -1e-7)
    {
        if (!Segment.TryArrange(ref one, ref other) || !evaluator.TryExchange(one, other, allowed))
        {
            return false;
        }

        OpenAround(one, other);
        return true;
    }

    // The segments have changed places, so their borders have moved by the difference in their lengths.
    private void OpenAround(Segment one, Segment other)
    {
        int growth = other.End - other.Start - (one.End - one.Start);
        bool isOneMachine = one.Machine == other.Machine;
        OpenBorder(one.Machine, one.Start);
        OpenBorder(one.Machine, one.End + growth);
        OpenBorder(other.Machine, other.Start + (isOneMachine ? growth : 0));
        OpenBorder(other.Machine, other.End - (isOneMachine ? 0 : growth));
    }

    private void OpenBorder(int machine, int border)
    {
        for (int place = Math.Max(0, border - 1); place <= border && place < evaluator[machine].Count; place++)
        {
            Open(evaluator[machine].Jobs[place].Job);
        }
    }

    private void Open(int job)
    {
        if (!_isOpen[job])
        {
            _isOpen[job] = true;
            _open.Enqueue(job);
        }
    }
}
