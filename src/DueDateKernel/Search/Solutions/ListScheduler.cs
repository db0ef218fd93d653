namespace DueDateKernel.Search;

/// <summary>
/// List scheduling: builds a sequence that keeps the arcs from a priority for each job, in O(n log n + arcs). On several machines
/// each job goes to the one that ends it soonest.
/// </summary>
internal sealed class ListScheduler(SearchProblem<double> problem)
{
    // So many of the most urgent jobs compete by their set-ups, and by how soon a machine is free for them.
    private const int Candidates = 24;

    private readonly MachineSet<double> _machines = problem.Machines;
    private readonly int[] _sequence = new int[problem.SequenceLength];
    private readonly int[] _waitingFor = new int[problem.Count];
    private readonly double[] _releases = new double[problem.Count];
    private readonly (int Job, int Machine)[] _dispatched = new (int, int)[problem.Count];
    private readonly (double Clock, int Family, int LastJob, int Count)[] _states =
        new (double, int, int, int)[problem.Machines.Count];
    private readonly PriorityQueue<int, double> _unreleased = new(problem.HasReleases ? problem.Count : 0);
    private readonly PriorityQueue<int, double> _urgent = new();
    private readonly PriorityQueue<int, double> _withSlack = new();
    private readonly List<int> _candidates = new(Candidates);

    /// <summary>By job, the least first. The caller fills them before each sequence.</summary>
    public double[] Keys { get; } = new double[problem.Count];

    /// <summary>The operations of the last sequence.</summary>
    public long Work { get; private set; }

    /// <summary>Treats the keys as deadlines: a job is as urgent as the jobs that wait for it make it.</summary>
    public void TightenAlongArcs(double[] deadlines)
    {
        ReadOnlySpan<Arc> arcs = problem.Graph.SortedArcs;
        for (int arc = arcs.Length - 1; arc >= 0; arc--)
        {
            (int before, int after) = arcs[arc];
            deadlines[before] = Math.Min(deadlines[before], deadlines[after] - problem.ShortestTimes[after]);
        }
    }

    /// <summary>Builds the sequence. It is empty if a job finds no machine on which it keeps the order of the list.</summary>
    public ReadOnlySpan<int> Build(in DispatchRule rule)
    {
        Begin(rule);
        double clock = rule.AvoidsIdling ? _machines.Ready.Min() : double.PositiveInfinity;
        int width = rule.DelayWeight > 0 ? Candidates : 1;
        for (int count = 0; count < _dispatched.Length;)
        {
            while (_unreleased.TryPeek(out _, out double release)
                && (release <= clock || _urgent.Count + _withSlack.Count + _candidates.Count == 0))
            {
                clock = release < double.MaxValue ? Math.Max(clock, release) : clock;
                Enqueue(_unreleased.Dequeue(), rule);
            }

            while (_candidates.Count < width && TakeMostUrgent(rule, clock) is >= 0 and var candidate)
            {
                _candidates.Add(candidate);
            }

            (int job, int machine, double end) = Choose(rule, clock);
            if (machine < 0)
            {
                return [];
            }

            // Moore's idea: a job that pays its fee anyway makes room for others.
            if (rule.Deadlines is { } deadlines && end > deadlines[job] && Keys[job] < double.MaxValue)
            {
                _unreleased.Enqueue(job, Keys[job] = double.MaxValue);
                continue;
            }

            _dispatched[count++] = (job, machine);
            Run(job, machine, end, rule);
            clock = rule.AvoidsIdling ? Math.Max(clock, FirstFree()) : clock;
        }

        return Gather();
    }

    private void Begin(in DispatchRule rule)
    {
        _unreleased.Clear();
        _urgent.Clear();
        _withSlack.Clear();
        _candidates.Clear();
        Work = 5 * problem.PassWork;
        for (int machine = 0; machine < _states.Length; machine++)
        {
            _states[machine] = (_machines.Ready[machine], _machines.FirstFamily(machine), -1, 0);
        }

        for (int job = 0; job < _waitingFor.Length; job++)
        {
            Keys[job] = problem.Shape.KeepsOrder ? job : Keys[job];
            _waitingFor[job] = problem.Graph.Predecessors(job).Length + 1;
            _releases[job] = Math.Max(problem.Releases[job], rule.EarliestStarts?[job] ?? 0);
            Free(job, rule);
        }
    }

    private void Free(int job, in DispatchRule rule)
    {
        if (--_waitingFor[job] == 0 && rule.AvoidsIdling && _releases[job] > 0)
        {
            _unreleased.Enqueue(job, _releases[job]);
        }
        else if (_waitingFor[job] == 0)
        {
            Enqueue(job, rule);
        }
    }

    private void Enqueue(int job, in DispatchRule rule) =>
        (rule.LatestStarts is null ? _urgent : _withSlack).Enqueue(job, Keys[job] + (rule.LatestStarts?[job] ?? 0));

    // Slack shrinks alike for all jobs that have any, so their order is fixed. One that has none left comes to the top early.
    private int TakeMostUrgent(in DispatchRule rule, double clock)
    {
        while (_withSlack.TryPeek(out int job, out _) && rule.LatestStarts![job] <= clock)
        {
            _urgent.Enqueue(_withSlack.Dequeue(), Keys[job]);
        }

        bool hasUrgent = _urgent.TryPeek(out _, out double least);
        return _withSlack.TryPeek(out _, out double key) && (!hasUrgent || key - clock < least) ? _withSlack.Dequeue()
            : hasUrgent ? _urgent.Dequeue()
            : -1;
    }

    private (int Job, int Machine, double End) Choose(in DispatchRule rule, double clock)
    {
        (int Index, int Machine, double End, double Score) best = (0, -1, 0, double.PositiveInfinity);
        for (int index = 0; index < _candidates.Count; index++)
        {
            int job = _candidates[index];
            double key = Keys[job] + (rule.LatestStarts is { } starts ? Math.Max(0, starts[job] - clock) : 0);
            (int machine, double end, double loss) = BestMachine(job, rule.Machines?[job] ?? -1);
            double score = key + (rule.DelayWeight * (loss - problem.ShortestTimes[job]));
            best = index == 0 || score < best.Score ? (index, machine, end, score) : best;
        }

        int chosen = _candidates[best.Index];
        _candidates.RemoveAt(best.Index);
        return (chosen, best.Machine, best.End);
    }

    // A set-up counts twice, since it also takes time from the jobs to come.
    private (int Machine, double End, double Loss) BestMachine(int job, int wanted)
    {
        (int Machine, double End, double Loss) best = (-1, 0, double.PositiveInfinity);
        foreach (int machine in wanted >= 0 ? [wanted] : _machines.Eligible(job))
        {
            double setup = _machines.Setup(_states[machine].Family, job);
            double end = Math.Max(_states[machine].Clock + setup, _releases[job]) + _machines.TimeOn(job, machine);
            double loss = end + (_states.Length > 1 ? setup : 0);
            bool keepsOrder = !problem.Shape.KeepsOrder || _states[machine].LastJob < job;
            best = keepsOrder && (best.Machine < 0 || loss < best.Loss) ? (machine, end, loss) : best;
            Work += 6;
        }

        return best;
    }

    private void Run(int job, int machine, double end, in DispatchRule rule)
    {
        _states[machine] = (end, _machines.FamilyOf(job), job, _states[machine].Count + 1);
        foreach (int successor in problem.Graph.Successors(job))
        {
            _releases[successor] = Math.Max(_releases[successor], end);
            Free(successor, rule);
        }
    }

    // A machine that no waiting job may take must not hold the clock back.
    private double FirstFree()
    {
        static int? Top(PriorityQueue<int, double> queue) => queue.Count > 0 ? queue.Peek() : null;
        int job = _candidates.Count > 0 ? _candidates[0] : Top(_urgent) ?? Top(_withSlack) ?? Top(_unreleased) ?? 0;
        double first = double.PositiveInfinity;
        foreach (int machine in _machines.Eligible(job))
        {
            first = Math.Min(first, _states[machine].Clock);
        }

        return first;
    }

    private int[] Gather()
    {
        Array.Fill(_sequence, Sequences.NextMachine);
        for (int machine = 0, next = 0; machine < _states.Length; machine++)
        {
            (_states[machine].Count, next) = (next, next + _states[machine].Count + 1);
        }

        foreach ((int job, int machine) in _dispatched)
        {
            _sequence[_states[machine].Count++] = job;
        }

        return _sequence;
    }
}

/// <summary>How a <see cref="ListScheduler"/> reads its keys.</summary>
/// <param name="AvoidsIdling">Whether it waits for no release while another job could run.</param>
internal readonly record struct DispatchRule(bool AvoidsIdling)
{
    /// <summary>
    /// By job: its key counts as greater by the time that is left until then, as in the apparent tardiness cost.
    /// </summary>
    public double[]? LatestStarts { get; init; }

    /// <summary>By job: a time before which it counts as not released.</summary>
    public double[]? EarliestStarts { get; init; }

    /// <summary>What each unit of set-up, or of waiting for a machine, adds to a key.</summary>
    public double DelayWeight { get; init; }

    /// <summary>By job: one that would end later than this goes last.</summary>
    public double[]? Deadlines { get; init; }

    /// <summary>By job: its machine, or −1 for the best one.</summary>
    public int[]? Machines { get; init; }
}
