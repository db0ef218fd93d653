using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// Random moves, each of which names two segments for the <see cref="MoveEvaluator"/> to exchange. Which kind of move pays, and
/// over what distance, differs widely between problems, so each gets a share of the work that follows what it has lately gained.
/// </summary>
internal sealed class SegmentMoves : IMoves
{
    private const int WorkAtOnce = 4000;
    private const int LongestBlock = 13;
    private const int LongestSwappedBlock = 4;

    // The moves of one batch begin near each other, so that they find their jobs in the cache.
    private const int Reach = 32;

    // Beyond this a copy of each better sequence would cost more than the moves.
    private const int MostJobsRecorded = 512;

    private readonly SearchProblem<double> _problem;
    private readonly MoveEvaluator _evaluator;
    private readonly SetupNeighbours? _neighbours;
    private readonly (MoveKind Kind, int Distance)[] _styles;

    // By style: a running mean of its gain for a unit of work.
    private readonly double[] _yields;
    private RandomBits _random;
    private int _movesSinceTiming;

    public SegmentMoves(SearchProblem<double> problem, MoveEvaluator evaluator, SetupNeighbours? neighbours)
    {
        (_problem, _evaluator, Record) = (problem, evaluator, new int[problem.SequenceLength]);
        _neighbours = neighbours;
        int perMachine = Math.Max(1, problem.Count / problem.Machines.Count);
        _styles =
        [
            .. from distance in (int[])[2, 6, 24, 128, 2048]
               where distance < 8 * perMachine
               from kind in Enum.GetValues<MoveKind>()
               where Suits(kind, distance)
               select (kind, distance),
        ];
        _yields = new double[_styles.Length];
    }

    internal enum MoveKind
    {
        /// <summary>One job goes to another place on its machine.</summary>
        Insert,

        /// <summary>Two jobs of one machine change places.</summary>
        Swap,

        /// <summary>Or-opt: some consecutive jobs go to another place.</summary>
        InsertBlock,

        /// <summary>Two runs of consecutive jobs change places.</summary>
        SwapBlocks,

        /// <summary>All consecutive jobs of one family go between two other families, or change places with one.</summary>
        MoveBatch,

        /// <summary>A job comes to follow one after which its set-up is short, and brings some of its successors.</summary>
        Join,

        /// <summary>
        /// Cross-exchange: a few jobs go to another machine at about their time, perhaps in return for some there.
        /// </summary>
        Transfer,
    }

    public double Cost => _evaluator.Cost;

    /// <summary>The cheapest sequence that has cost less than <see cref="RecordCost"/> did when it was last set.</summary>
    public int[] Record { get; }

    public double RecordCost { get; set; }

    /// <summary>Keeps the current sequence if it sets a record.</summary>
    public void NoteRecord()
    {
        if (_evaluator.Cost < RecordCost && _problem.Count <= MostJobsRecorded)
        {
            RecordCost = _evaluator.Cost;
            _evaluator.Sequence().CopyTo(Record);
        }
    }

    public long TryMoves(double temperature)
    {
        int style = ChooseStyle();
        double gain = TryBatch(_styles[style].Kind, _styles[style].Distance, temperature);
        if (_problem.WaitingPays && !_problem.IsCoupled && _movesSinceTiming > 8 + _problem.Count)
        {
            _movesSinceTiming = 0;
            _evaluator.Retime();
        }

        long work = _evaluator.TakeWork();
        _yields[style] += 0.02 * ((gain / work) - _yields[style]);
        return work;
    }

    /// <summary>Tries moves of one kind, and returns what they gain beyond the noise of the temperature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal double TryBatch(MoveKind kind, int distance, double temperature)
    {
        (int machine, int centre) = _evaluator.Places[_random.Below(_problem.Count)];
        (MachineTimeline line, double gain) = (_evaluator[machine], 0);
        centre = _random.Below(2) == 0 ? NextCostly(line, centre) : centre;
        for (long end = _evaluator.Work + Math.Min(WorkAtOnce, 200L * line.Count); _evaluator.Work < end && line.Count > 0;)
        {
            int first = Math.Clamp(centre - Reach, 0, Math.Max(0, line.Count - (2 * Reach)));
            int place = first + _random.Below(Math.Min(2 * Reach, line.Count));
            (Segment one, Segment other) = Propose(kind, distance, line, place);
            double before = _evaluator.Cost;
            _evaluator.Work += 10;
            if (Segment.TryArrange(ref one, ref other) && _evaluator.TryExchange(one, other, temperature * _random.Exponential()))
            {
                gain += Math.Max(0, before - _evaluator.Cost - (temperature / 2));
                _movesSinceTiming++;
                NoteRecord();
            }
        }

        return gain;
    }

    // Where few jobs cost anything, most moves should be near those.
    private int NextCostly(MachineTimeline line, int place)
    {
        int next = place;
        while (next < Math.Min(line.Count - 1, place + (16 * Reach)) && line.Jobs[next].Cost == 0)
        {
            next++;
        }

        _evaluator.Work += 2 * (next - place);
        return next;
    }

    private bool Suits(MoveKind kind, int distance) => kind switch
    {
        MoveKind.Insert or MoveKind.Swap => !_problem.Shape.KeepsOrder,
        MoveKind.InsertBlock or MoveKind.SwapBlocks => !_problem.Shape.KeepsOrder && distance is 6 or 24,
        MoveKind.MoveBatch =>
            _problem.Machines.HasSetups && _problem.Machines.FamilyCount < _problem.Count && distance is 6 or 24,
        MoveKind.Join => _problem.Machines.HasSetups && distance <= 24,
        MoveKind.Transfer => _problem.Machines.Count > 1 && distance <= 24,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Segment, Segment) Propose(MoveKind kind, int distance, MachineTimeline line, int place) => kind switch
    {
        MoveKind.Insert => WithinMachine(line, line.From(place, 1), 0, distance),
        MoveKind.Swap => WithinMachine(line, line.From(place, 1), 1, distance),
        MoveKind.InsertBlock =>
            WithinMachine(line, line.From(place, 2 + _random.Below(Math.Min(distance / 2, LongestBlock - 1))), 0, distance),
        MoveKind.SwapBlocks => WithinMachine(
            line, line.From(place, 1 + _random.Below(LongestSwappedBlock)), 1 + _random.Below(LongestSwappedBlock), distance),
        MoveKind.MoveBatch => MoveBatch(line, line.BatchAt(place), distance),
        MoveKind.Join => Join(line, place, distance),
        MoveKind.Transfer => Transfer(line, place, distance),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Segment, Segment) WithinMachine(MachineTimeline line, Segment moved, int otherLength, int distance)
    {
        // The places before the segment come first, then those after it.
        (int before, int after) = (Math.Min(distance, moved.Start), Math.Min(distance, line.Count - moved.End));
        int step = _random.Below(before + after);
        return step < before
            ? (new(line.Machine, moved.Start - 1 - step, Math.Min(moved.Start, moved.Start - 1 - step + otherLength)), moved)
            : (moved, line.From(Math.Min(line.Count, moved.End + step - before + (otherLength == 0 ? 1 : 0)), otherLength));
    }

    private (Segment, Segment) MoveBatch(MachineTimeline line, Segment batch, int distance)
    {
        MachineTimeline target = _evaluator[_random.Below(2) == 0 ? line.Machine : _random.Below(_problem.Machines.Count)];
        int near = target == line ? batch.Start : target.PlaceAt(line.Jobs[batch.Start].End);
        Segment other = target.BatchAt(Math.Clamp(near + _random.Below((2 * distance) + 1) - distance, 0, target.Count));
        _evaluator.Work += 20;
        return (batch, _random.Below(3) == 0 ? other : other with { End = other.Start });
    }

    private (Segment, Segment) Join(MachineTimeline line, int place, int distance)
    {
        ReadOnlySpan<int> neighbours = _neighbours!.After(line.Jobs[place].Job);
        (int machine, int start) = _evaluator.Places[neighbours[_random.Below(neighbours.Length)]];
        MachineTimeline source = _evaluator[machine];
        int length =
            _random.Below(4) == 0 ? source.BatchAt(start).End - start : 1 + _random.Below(Math.Min(distance, LongestBlock));
        _evaluator.Work += 6;
        return (line.From(place + 1, distance > 2 ? 0 : _random.Below(3)), source.From(start, length));
    }

    private (Segment, Segment) Transfer(MachineTimeline line, int place, int distance)
    {
        ReadOnlySpan<int> eligible = _problem.Machines.Eligible(line.Jobs[place].Job);
        int index = _random.Below(eligible.Length - 1);
        MachineTimeline target = _evaluator[eligible[eligible[index] == line.Machine ? ^1 : index]];
        int spread = distance / 2;
        int near =
            Math.Clamp(target.PlaceAt(line.Jobs[place].SetupStart) + _random.Below((2 * spread) + 1) - spread, 0, target.Count);
        _evaluator.Work += 16;
        return _random.Below(8) switch
        {
            // 2-opt*: the machines exchange all their later jobs.
            0 when line.Count - place + target.Count - near < 128 =>
                (line.From(place, line.Count), target.From(near, target.Count)),
            < 3 => (
                line.From(place, 1 + _random.Below(LongestSwappedBlock)),
                target.From(near, _random.Below(LongestSwappedBlock + 1))),
            var kind => (line.From(place, 1), target.From(near, kind < 5 ? 0 : 1)),
        };
    }

    private int ChooseStyle()
    {
        double share = 0;
        foreach (double yield in _yields)
        {
            share += yield;
        }

        share *= _random.Share();
        int style = 0;
        for (; style < _yields.Length - 1 && share >= _yields[style]; style++)
        {
            share -= _yields[style];
        }

        return _yields[style] > 0 && _random.Below(3) > 0 ? style : _random.Below(_yields.Length);
    }
}
