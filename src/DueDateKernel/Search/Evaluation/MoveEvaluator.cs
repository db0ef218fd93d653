using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// A timed solution at fixed costs, and the one place where a move is priced. Every move exchanges two segments, either of which
/// may be empty. A maximum takes this form too, as the sum of the excesses over a target.
/// </summary>
/// <remarks>
/// A move shifts a few blocks of jobs in time. Their costs are convex, so the sums of their slopes bound the change in O(1),
/// which rules out most moves. The next test prices the shifts job by job. Only a move that passes both is timed in full.
/// </remarks>
internal sealed class MoveEvaluator
{
    // Near idle time, so many jobs on either side of a change are timed afresh with it.
    private const int Margin = 2;
    private const int ShortChange = 8;

    private readonly SearchProblem<double> _problem;
    private readonly MachineSet<double> _machines;
    private readonly Budget _budget;
    private readonly MachineTimeline[] _lines;
    private readonly MachineTimeline[] _trials;
    private readonly IdleTiming<double> _idle;
    private readonly int[] _sequence;
    private readonly bool _isConstrained;
    private double _setupTime;

    // Only where arcs join machines.
    private readonly SequenceTiming<double>? _coupled;
    private readonly int[] _changed = [];

    public MoveEvaluator(SearchProblem<double> problem, Budget budget)
    {
        (_problem, _machines, _budget) = (problem, problem.Machines, budget);
        int count = problem.Count;
        _lines =
            [.. _machines.Ready.Select(_ => new MachineTimeline(problem, Math.Min(count, 16 + (2 * count / _machines.Count))))];
        _trials = [new(problem, Math.Min(count, 1024)), new(problem, _machines.Count > 1 ? Math.Min(count, 1024) : 0)];
        (_idle, _sequence) = (new(problem.WaitingPays ? count : 0), new int[problem.SequenceLength]);
        (Costs, Places) = (new CompletionCost<double>[count], new (int, int)[count]);
        _isConstrained = problem.Graph.ArcCount > 0 || problem.Shape.KeepsOrder || !_machines.AreIdentical;
        (_coupled, _changed) = problem.IsCoupled ? (new(problem, budget), new int[_sequence.Length]) : (_coupled, _changed);
    }

    /// <summary>By job. They count from the next <see cref="Load"/>.</summary>
    public CompletionCost<double>[] Costs { get; }

    /// <summary>By job.</summary>
    public (int Machine, int Place)[] Places { get; }

    /// <summary>The cost of the jobs and of their set-ups.</summary>
    public double Cost { get; private set; }

    /// <summary>What a move is charged for a unit of set-up, beyond its cost. It guides a search where costs are level.</summary>
    public double SetupPenalty { get; set; }

    /// <summary>The cost with that penalty.</summary>
    public double GuidedCost => Cost + (SetupPenalty * _setupTime);

    /// <summary>The operations since <see cref="TakeWork"/>. A move adds its own.</summary>
    public long Work { get; set; }

    public MachineTimeline this[int machine] => _lines[machine];

    public long TakeWork()
    {
        (long work, Work) = (Work, 0);
        return work;
    }

    /// <summary>Takes a sequence that keeps the arcs, and gives it its best times.</summary>
    public void Load(ReadOnlySpan<int> sequence)
    {
        int machine = 0;
        foreach (Range jobs in sequence.Split(Sequences.NextMachine))
        {
            MachineTimeline line = _lines[machine];
            line.Clear(machine, (_machines.Ready[machine], _machines.FirstFamily(machine)));
            foreach (int job in sequence[jobs])
            {
                Places[job] = (machine, line.Count);
                (int family, double release) = (_machines.FamilyOf(job), _problem.Releases[job]);
                line.Append([new() { Job = job, Family = family, Release = release, Costs = Costs[job] }]);
            }

            machine++;
        }

        if (_coupled is not null)
        {
            sequence.CopyTo(_sequence);
            _coupled.Load(sequence, sequence.Length);
            _coupled.Postpone(Costs);
        }

        Retime();
    }

    /// <summary>The current sequence. It holds until the next call.</summary>
    public ReadOnlySpan<int> Sequence()
    {
        int next = 0;
        foreach (MachineTimeline line in _lines)
        {
            foreach (ref readonly TimedJob job in line.Jobs.AsSpan(0, line.Count))
            {
                _sequence[next++] = job.Job;
            }

            if (next < _sequence.Length)
            {
                _sequence[next++] = Sequences.NextMachine;
            }
        }

        Work += 2 * next;
        return _sequence;
    }

    /// <summary>Places all idle time afresh, which a move does only nearby.</summary>
    public void Retime()
    {
        (Cost, _setupTime, int index) = (0, 0, 0);
        foreach (MachineTimeline line in _lines)
        {
            foreach (ref TimedJob job in _coupled is null ? [] : line.Jobs.AsSpan(0, line.Count))
            {
                job.Cost = job.Costs.At(job.End = _coupled!.Completions[index++]);
            }

            if (_coupled is null && _problem.WaitingPays)
            {
                line.InsertIdleTime(_idle, double.PositiveInfinity);
            }

            line.Summarise(0, line.Count);
            (double cost, double setups, _) = line.Totals(0, line.Count);
            (Cost, _setupTime) = (Cost + cost + (_machines.SetupCost * setups), _setupTime + setups);
        }

        Work += 30L * _sequence.Length;
    }

    /// <summary>
    /// Exchanges two segments if that is allowed and costs at most <paramref name="allowed"/> more. On one machine
    /// <paramref name="one"/> is the earlier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryExchange(Segment one, Segment other, double allowed)
    {
        Work += 32;
        if (_isConstrained && !IsAllowed(one, other))
        {
            return false;
        }

        bool isKept = _coupled is not null
            ? TryCoupled(_coupled, one, other, allowed)
            : (IsNearIdleTime(one, other) || IsPromising(one, other, allowed)) && TryInFull(one, other, allowed);
        if (isKept && _budget.Audit is not null)
        {
            SearchAudit.Agree(Cost, Recompute(), 1e-6 * (1 + Math.Abs(Cost)), "the cost after a move");
        }

        return isKept;
    }

    /// <summary>
    /// How much longer the set-ups of one machine become if it runs a segment after the next one. Neither is empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SetupRise(MachineTimeline line, int first, int second, int end)
    {
        TimedJob[] jobs = line.Jobs;
        Work += 6;
        return _machines.Setup(line.Before(first).Family, jobs[second].Job) - jobs[second].Setup
            + _machines.Setup(jobs[end - 1].Family, jobs[first].Job) - jobs[first].Setup
            + (end < line.Count ? _machines.Setup(jobs[second - 1].Family, jobs[end].Job) - jobs[end].Setup : 0);
    }

    private bool IsAllowed(Segment one, Segment other)
    {
        (MachineTimeline first, MachineTimeline second) = (_lines[one.Machine], _lines[other.Machine]);
        if (first != second)
        {
            return MayTake(first, one, second, other) && MayTake(second, other, first, one);
        }

        if (_problem.Shape.KeepsOrder)
        {
            return false;
        }

        for (int place = one.Start; place < one.End && _problem.Graph.ArcCount > 0; place++)
        {
            if (HasAny(_problem.Graph.Successors(first.Jobs[place].Job), one with { Start = one.End, End = other.End }))
            {
                return false;
            }
        }

        for (int place = other.Start; place < other.End && _problem.Graph.ArcCount > 0; place++)
        {
            if (HasAny(_problem.Graph.Predecessors(first.Jobs[place].Job), one with { End = other.Start }))
            {
                return false;
            }
        }

        return true;
    }

    private bool HasAny(ReadOnlySpan<int> jobs, Segment segment)
    {
        foreach (int job in jobs)
        {
            Work += 3;
            if (Places[job] is var (machine, place) && machine == segment.Machine && place >= segment.Start
                && place < segment.End)
            {
                return true;
            }
        }

        return false;
    }

    // Whether a machine may take the jobs of a segment in place of some of its own.
    private bool MayTake(MachineTimeline line, Segment replaced, MachineTimeline source, Segment taken)
    {
        int last = replaced.Start > 0 ? line.Jobs[replaced.Start - 1].Job : -1;
        foreach (ref readonly TimedJob job in source.Jobs.AsSpan(taken.Start..taken.End))
        {
            if (!_machines.MayRun(job.Job, line.Machine) || (_problem.Shape.KeepsOrder && job.Job < last))
            {
                return false;
            }

            last = job.Job;
        }

        return !_problem.Shape.KeepsOrder || replaced.End == line.Count || last < line.Jobs[replaced.End].Job;
    }

    // There a move may pay only with other idle times, which the quick tests do not see.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNearIdleTime(Segment one, Segment other) => _problem.WaitingPays && (one.Machine == other.Machine
        ? other.End - one.Start <= ShortChange && HasIdleTime(one with { End = other.End })
        : HasIdleTime(one) || HasIdleTime(other));

    private bool HasIdleTime(Segment segment) => segment.Start == 0
        || segment.Start - 1 + _lines[segment.Machine].Jobs[segment.Start - 1].BlockLength <= segment.End;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsPromising(Segment one, Segment other, double allowed)
    {
        (MachineTimeline first, MachineTimeline second) = (_lines[one.Machine], _lines[other.Machine]);
        Cursor cursor = CursorAt(first, one.Start);
        Shift a = Append(ref cursor, first, second, other.Start, other.End), b, c;
        if (first == second)
        {
            b = Append(ref cursor, first, first, one.End, other.Start);
        }
        else
        {
            b = AppendRest(ref cursor, first, one.End);
            cursor = CursorAt(second, other.Start) with { Change = cursor.Change };
        }

        c = Append(ref cursor, second, first, one.Start, one.End);
        Shift d = AppendRest(ref cursor, second, other.End);
        double change = cursor.Change;
        return change <= allowed
            && (change += Correction(first, c)) <= allowed
            && (change += Correction(second, a)) <= allowed
            && (change += Correction(first, b)) <= allowed
            && change + Correction(second, d) <= allowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cursor CursorAt(MachineTimeline line, int place)
    {
        (double clock, int family) = line.Before(place);
        bool keepsIdleTime = _problem.WaitingPays && place < line.Count;
        return new() { Clock = keepsIdleTime ? line.Jobs[place].SetupStart : clock, Family = family };
    }

    // Jobs that waited for their dates do not follow an earlier end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Shift AppendRest(ref Cursor cursor, MachineTimeline line, int first)
    {
        if (_problem.WaitingPays && first < line.Count && (first == 0 || line.Jobs[first - 1].BlockLength == 1))
        {
            cursor.Clock = double.MaxNative(cursor.Clock, line.Jobs[first].SetupStart);
        }

        return Append(ref cursor, line, line, first, line.Count);
    }

    // Only the first block of the jobs shifts. The idle time after it is taken to absorb that.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Shift Append(ref Cursor cursor, MachineTimeline target, MachineTimeline source, int first, int end)
    {
        if (first == end || (target != source && _machines.Speeds[target.Machine] != _machines.Speeds[source.Machine]))
        {
            cursor = first == end ? cursor : AppendAtOtherSpeed(cursor, target.Machine, source.Jobs.AsSpan(first..end));
            return default;
        }

        unchecked
        {
            TimedJob[] jobs = source.Jobs;
            ref readonly TimedJob head = ref jobs[first];
            double setup = _machines.Setup(cursor.Family, head.Job);
            double shift = double.MaxNative(cursor.Clock + setup, head.Release) + head.Duration - head.End;
            int stop = Math.Min(end, first + head.BlockLength);
            double least = stop == first + 1
                ? head.Costs.At(head.End + shift) - head.Cost
                : double.MaxNative(
                    shift * (head.SlopesAfter - jobs[stop].SlopesAfter), shift * (head.SlopesBefore - jobs[stop].SlopesBefore));
            cursor.Change += least + ((_machines.SetupCost + SetupPenalty) * (setup - head.Setup));
            (cursor.Clock, cursor.Family) = (jobs[end - 1].End + (stop == end ? shift : 0), jobs[end - 1].Family);
            return new(first, stop - first, shift, least);
        }
    }

    private Cursor AppendAtOtherSpeed(Cursor cursor, int machine, ReadOnlySpan<TimedJob> jobs)
    {
        foreach (ref readonly TimedJob job in jobs)
        {
            double setup = _machines.Setup(cursor.Family, job.Job);
            cursor.Clock = double.MaxNative(cursor.Clock + setup, job.Release) + _machines.TimeOn(job.Job, machine);
            cursor.Change += job.Costs.At(cursor.Clock) - job.Cost + ((_machines.SetupCost + SetupPenalty) * (setup - job.Setup));
            cursor.Family = job.Family;
        }

        return cursor;
    }

    // What a shift costs beyond the bound from its slopes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Correction(MachineTimeline line, Shift shift)
    {
        if (shift.Count < 2 || shift.By == 0)
        {
            return 0;
        }

        double change = -shift.Least;
        foreach (ref readonly TimedJob job in line.Jobs.AsSpan(shift.First, shift.Count))
        {
            change += job.Costs.At(job.End + shift.By) - job.Cost;
        }

        Work += 6 + shift.Count;
        return change;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryInFull(Segment one, Segment other, double allowed)
    {
        (MachineTimeline first, MachineTimeline second) = (_lines[one.Machine], _lines[other.Machine]);
        int start = Open(_trials[0], first, one.Start), otherStart = 0;
        _trials[0].Append(second.Jobs.AsSpan(other.Start..other.End));
        (int End, double Cost, double Setups) change, otherChange = default;
        if (first == second)
        {
            _trials[0].Append(first.Jobs.AsSpan(one.End..other.Start));
            _trials[0].Append(first.Jobs.AsSpan(one.Start..one.End));
            change = Close(_trials[0], first, start, other.End);
        }
        else
        {
            change = Close(_trials[0], first, start, one.End);
            otherStart = Open(_trials[1], second, other.Start);
            _trials[1].Append(first.Jobs.AsSpan(one.Start..one.End));
            otherChange = Close(_trials[1], second, otherStart, other.End);
        }

        double setups = change.Setups + otherChange.Setups;
        double cost = change.Cost + otherChange.Cost + (_machines.SetupCost * setups);
        if (!(cost + (SetupPenalty * setups) <= allowed))
        {
            return false;
        }

        (Cost, _setupTime) = (Cost + cost, _setupTime + setups);
        Keep(_trials[0], first, start, change.End);
        if (first != second)
        {
            Keep(_trials[1], second, otherStart, otherChange.End);
        }

        return true;
    }

    // Begins a trial for a change at a place, and returns the first place that it covers.
    private int Open(MachineTimeline trial, MachineTimeline line, int place)
    {
        int start = _problem.WaitingPays ? Math.Max(0, place - Margin) : place;
        trial.Clear(line.Machine, line.Before(start));
        trial.Append(line.Jobs.AsSpan(start..place));
        return start;
    }

    // Takes in later jobs until one is undisturbed. Returns its place, and the change in cost and in set-up time.
    private (int End, double Cost, double Setups) Close(MachineTimeline trial, MachineTimeline line, int start, int end)
    {
        int next = Math.Min(line.Count, end + (_problem.WaitingPays ? Margin : 1));
        trial.Append(line.Jobs.AsSpan(end..next));
        double tolerance = 1e-12 * Math.Abs(trial.Before(trial.Count).Clock);
        bool hasShrunk = _problem.WaitingPays && trial.Totals(0, trial.Count).Work < line.Totals(start, next).Work - tolerance;
        while (next < line.Count)
        {
            double room = line.Jobs[next].SetupStart - trial.Before(trial.Count).Clock;
            bool follows = (hasShrunk || !_problem.WaitingPays)
                && line.Jobs[next].End - line.Jobs[next].Duration > line.Jobs[next].Release + tolerance
                && (!_problem.WaitingPays || line.Jobs[next - 1].BlockLength > 1);
            if (room >= -tolerance && (room <= tolerance || !follows))
            {
                break;
            }

            int count = Math.Clamp(line.Jobs[next].BlockLength, 1, Math.Min(line.Count - next, 1 + trial.Count));
            trial.Append(line.Jobs.AsSpan(next, count));
            next += count;
        }

        double latestEnd = next < line.Count ? line.Jobs[next].SetupStart : double.PositiveInfinity;
        (double cost, double setups, double work) = trial.Totals(0, trial.Count);
        if (_problem.WaitingPays && trial.Start.Clock + work < latestEnd - tolerance)
        {
            trial.InsertIdleTime(_idle, latestEnd);
            (cost, Work) = (trial.Totals(0, trial.Count).Cost, Work + (16 * trial.Count));
        }

        (double oldCost, double oldSetups, _) = line.Totals(start, next);
        Work += 80 + (10 * trial.Count);
        return (next, cost - oldCost, setups - oldSetups);
    }

    private void Keep(MachineTimeline trial, MachineTimeline line, int start, int end)
    {
        line.Replace(start, end, trial);
        int moved = start + trial.Count == end ? end : line.Count;
        for (int place = start; place < moved; place++)
        {
            Places[line.Jobs[place].Job] = (line.Machine, place);
        }

        Work += 40 + (2 * Math.Min(start, 64)) + (6 * (moved - start));
    }

    // A change can reach any machine, so all are timed again.
    private bool TryCoupled(SequenceTiming<double> timing, Segment one, Segment other, double allowed)
    {
        (one, other) = one.Machine <= other.Machine ? (one, other) : (other, one);
        int Index(int machine, int place) => place + machine + _lines.Take(machine).Sum(line => line.Count);
        (int a, int c) = (Index(one.Machine, one.Start), Index(other.Machine, other.Start));
        (int b, int d) = (a + one.End - one.Start, c + other.End - other.Start);
        _sequence.CopyTo(_changed, 0);
        _sequence.AsSpan(c..d).CopyTo(_changed.AsSpan(a));
        _sequence.AsSpan(b..c).CopyTo(_changed.AsSpan(a + d - c));
        _sequence.AsSpan(a..b).CopyTo(_changed.AsSpan(a + d - b));
        Work += (16L * _changed.Length) + (6L * _problem.Graph.ArcCount);
        if (!timing.Load(_changed, _changed.Length))
        {
            return false;
        }

        timing.Postpone(Costs);
        double cost = timing.SetupCost;
        for (int place = 0; place < _problem.Count; place++)
        {
            cost += Costs[timing.Jobs[place]].At(timing.Completions[place]);
        }

        if (cost - Cost <= allowed)
        {
            Load(_changed);
            return true;
        }

        return false;
    }

    // From the problem's own data, for the audit. It is NaN if the times are no schedule.
    private double Recompute()
    {
        double cost = 0;
        foreach (MachineTimeline line in _lines)
        {
            for (int place = 0; place < line.Count; place++)
            {
                (int job, double end) = (line.Jobs[place].Job, line.Jobs[place].End);
                int family = place > 0 ? _machines.FamilyOf(line.Jobs[place - 1].Job) : _machines.FirstFamily(line.Machine);
                (double setup, double start) = (_machines.Setup(family, job), end - _machines.TimeOn(job, line.Machine));
                double earliest = Math.Max(line.Before(place).Clock + setup, _problem.Releases[job]);
                foreach (int before in _problem.Graph.Predecessors(job))
                {
                    earliest = Math.Max(earliest, _lines[Places[before].Machine].Jobs[Places[before].Place].End);
                }

                bool isValid = start >= earliest - (1e-9 * (1 + Math.Abs(end))) && _machines.MayRun(job, line.Machine)
                    && Places[job] == (line.Machine, place);
                cost += isValid ? Costs[job].At(end) + (_machines.SetupCost * setup) : double.NaN;
            }
        }

        return cost;
    }

    // The state of a machine along a move, and a bound on the change in cost so far.
    private struct Cursor
    {
        public double Clock;
        public int Family;
        public double Change;
    }

    // Some jobs that all move by one amount, and the bound on what that costs.
    private readonly record struct Shift(int First, int Count, double By, double Least);
}
