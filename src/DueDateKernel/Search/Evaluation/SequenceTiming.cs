using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

/// <summary>
/// The best times for one sequence at any parameters, and a cut that touches their cost there. A sequence that lacks some jobs
/// gets a cost that no way of inserting them can beat.
/// </summary>
/// <remarks>
/// Places count the jobs of the sequence, without its separators. With pre-emption a sequence is an order of priority, which ends
/// each job as soon as that order of completions can.
/// </remarks>
internal sealed class SequenceTiming<T>(SearchProblem<T> problem, Budget budget)
    where T : struct, INumber<T>
{
    // By place: the work of its machine up to the job's end, the least idle time before it, and the earliest completion.
    private readonly T[] _work = new T[problem.Count];
    private readonly T[] _leastDelays = new T[problem.Count];
    private readonly int[] _machines = new int[problem.Machines.Count > 1 ? problem.Count : 0];
    private readonly T[] _setups = new T[problem.Machines.HasSetups ? problem.Count : 0];
    private readonly IdleTiming<T> _idle = new(problem.WaitingPays && !problem.IsCoupled ? problem.Count : 0);

    // Only where arcs join machines.
    private readonly NetworkTiming<T>? _network = problem.IsCoupled ? new(problem) : null;
    private readonly CompletionCost<T>[] _costs = new CompletionCost<T>[problem.IsCoupled ? problem.Count : 0];
    private readonly int[] _places = new int[problem.IsCoupled ? problem.Count : 0];

    // Only with pre-emption.
    private readonly Schedule<T> _interrupted = new(problem.Shape.Preempts ? problem.Count : 0, preemptive: true);
    private readonly Workspace<T> _workspace = new(PreemptiveSchedule.WorkspaceFor(problem.Shape.Preempts ? problem.Count : 0));
    private readonly T[] _byJob = new T[problem.Shape.Preempts ? problem.Count : 0];

    private int _placed;
    private T _missingWork;

    // By place, as of the last timing. There are none if every job ends as early as it can.
    private T[]? _slopes;

    /// <summary>By place. The jobs that the sequence lacks come last.</summary>
    public int[] Jobs { get; } = new int[problem.Count];

    /// <summary>By place: the earliest completion.</summary>
    public T[] Earliest { get; } = new T[problem.Count];

    /// <summary>By place, as of the last <see cref="Time"/>.</summary>
    public T[] Completions { get; } = new T[problem.Count];

    public T SetupCost { get; private set; }

    /// <summary>False if a timing since the last <see cref="Load"/> took too long, and settled for less than the best.</summary>
    public bool IsOptimal { get; private set; }

    public int MachineAt(int place) => _machines.Length > 0 ? _machines[place] : 0;

    public T SetupAt(int place) => _setups.Length > 0 ? _setups[place] : T.Zero;

    /// <summary>The slope of the job's cost in its completion, as of the last <see cref="Time"/> of a sum.</summary>
    public T SlopeAt(int place, ParameterPoint<T> point) => _slopes is not null && place < _placed ? _slopes[place]
        : Earliest[place] > problem.Jobs[Jobs[place]].Due.At(point) ? problem.Jobs[Jobs[place]].LateRate
        : T.Zero;

    /// <summary>
    /// Takes a sequence of <paramref name="length"/>, behind which stand the jobs that it lacks. On one machine it must keep the
    /// arcs. False if several machines would wait for each other.
    /// </summary>
    public bool Load(ReadOnlySpan<int> sequence, int length)
    {
        (MachineSet<T> machines, bool isWhole) = (problem.Machines, length == sequence.Length);
        (int machine, int family, int place) = (0, machines.FirstFamily(0), 0);
        (T work, T delay, T setups) = (T.Zero, machines.Ready[0], T.Zero);
        foreach (int job in sequence[..length])
        {
            if (job == Sequences.NextMachine)
            {
                (family, work, delay) = (machines.FirstFamily(++machine), T.Zero, machines.Ready[machine]);
                continue;
            }

            if (machines.HasSetups)
            {
                // Without the triangle inequality, a job that is inserted later may shorten the set-up.
                T setup = _setups[place] = isWhole ? machines.Setup(family, job) : machines.LeastSetup(job);
                (work, setups, family) = (work + setup, setups + setup, machines.FamilyOf(job));
            }

            if (_machines.Length > 0)
            {
                _machines[place] = machine;
            }

            _leastDelays[place] = delay = T.MaxNative(delay, (isWhole ? problem.Releases : problem.Heads)[job] - work);
            _work[place] = work += machines.TimeOn(job, machine);
            (Jobs[place], Earliest[place]) = (job, work + delay);
            place++;
        }

        (_placed, _missingWork, IsOptimal) = (place, T.Zero, true);
        foreach (int job in sequence[length..])
        {
            (Jobs[place], Earliest[place]) = (job, problem.Heads[job] + problem.ShortestTimes[job]);
            (_missingWork, setups) = (_missingWork + problem.Durations[job], setups + machines.LeastSetup(job));
            place++;
        }

        SetupCost = machines.SetupCost * setups;
        if (problem.Shape.Preempts)
        {
            LoadInterrupted();
        }

        return _network is null || LoadNetwork(_network);
    }

    /// <summary>
    /// The place of the job that is latest of those that must be on time, a job with a constant date first; or -1.
    /// </summary>
    public int FindLate(ParameterPoint<T> point)
    {
        (int worst, T most) = (-1, T.Zero);
        for (int place = 0; place < Jobs.Length && (problem.HasDeadlines || !problem.IsSum); place++)
        {
            ref readonly JobObjective<T> job = ref problem.Jobs[Jobs[place]];
            if (job.MustBeOnTime && Earliest[place] - job.Due.At(point) is var lateness && lateness > T.Zero)
            {
                if (job.Due.IsConstant && lateness > problem.TimeError(job.Due.Constant))
                {
                    return place;
                }

                bool counts = !job.Due.IsConstant && lateness > most
                    && lateness > job.Due.ErrorAt(point) + LatenessAt(place).ErrorAt(point);
                (worst, most) = counts ? (place, lateness) : (worst, most);
            }
        }

        return worst;
    }

    /// <summary>The least lateness of the job at a place.</summary>
    public AffineFunction<T> LatenessAt(int place) => Earliest[place] - problem.Jobs[Jobs[place]].Due;

    /// <summary>A function of the parameters that is nowhere above the jobs' least cost, and equals it at the point.</summary>
    public AffineFunction<T> CutAt(ParameterPoint<T> point) => problem.IsSum ? CutOfSum(point) : CutOfMaximum(point);

    /// <summary>Fills <see cref="Completions"/>, and returns the cost. A job that the sequence lacks is never early.</summary>
    public T Time(ParameterPoint<T> point)
    {
        Earliest.CopyTo(Completions, 0);
        InsertIdleTime(point);
        (T cost, T delay) = (T.Zero, T.Zero);
        for (int place = Jobs.Length - 1; place >= 0; place--)
        {
            if (_slopes == _idle.Slopes && place < _placed)
            {
                bool isLast = place == _placed - 1 || MachineAt(place) != MachineAt(place + 1);
                delay = isLast ? _idle.Delays[place] : T.MinNative(delay, _idle.Delays[place]);
                Completions[place] = _work[place] + delay;
            }

            CompletionCost<T> own = problem.CostOf(Jobs[place], point);
            cost = problem.Combine(cost, own.At(place < _placed ? Completions[place] : T.Max(Completions[place], own.From)));
        }

        return cost + problem.ParameterCostAt(point) + SetupCost;
    }

    /// <summary>Quickly fills <see cref="Completions"/> for coupled machines, at other costs than the problem's.</summary>
    public void Postpone(CompletionCost<T>[] costsByJob)
    {
        Earliest.CopyTo(Completions, 0);
        for (int place = 0; place < _placed && problem.WaitingPays; place++)
        {
            _costs[place] = costsByJob[Jobs[place]];
        }

        if (problem.WaitingPays)
        {
            _network!.Postpone(_costs, Earliest, Completions);
        }
    }

    /// <summary>Runs the jobs by priority, with interruptions, and returns the number of pieces.</summary>
    public int Interrupt(T[] releases, ScheduleSpans<T> schedule)
    {
        for (int place = 0; place < Jobs.Length; place++)
        {
            _byJob[Jobs[place]] = T.CreateChecked(place);
        }

        return PreemptiveSchedule.ForLateness<T>(
            problem.Durations, releases, _byJob, problem.Graph, LatenessMethod.EarliestDueDate, schedule, _workspace);
    }

    private void LoadInterrupted()
    {
        Interrupt(problem.Releases, _interrupted);
        for (int place = 0; place < Jobs.Length; place++)
        {
            _byJob[_interrupted.Order[place]] = _interrupted.Completions[place];
        }

        for (int place = 0; place < _placed; place++)
        {
            Earliest[place] = _byJob[Jobs[place]];
        }
    }

    private bool LoadNetwork(NetworkTiming<T> network)
    {
        network.Clear(_placed);
        for (int place = 0; place < Jobs.Length; place++)
        {
            _places[Jobs[place]] = place;
        }

        for (int place = 0; place < _placed; place++)
        {
            T duration = problem.Machines.TimeOn(Jobs[place], _machines[place]);
            if (place > 0 && _machines[place - 1] == _machines[place])
            {
                network.Require(place - 1, place, SetupAt(place) + duration);
            }

            foreach (int before in problem.Graph.Predecessors(Jobs[place]))
            {
                if (_places[before] < _placed)
                {
                    network.Require(_places[before], place, duration);
                }
            }
        }

        return network.Propagate(Earliest);
    }

    // Sets the slopes, and returns the constant of the cut that they make.
    private T InsertIdleTime(ParameterPoint<T> point)
    {
        (_slopes, T constant) = (null, T.Zero);
        if (problem.WaitingPays && _network is not null)
        {
            TimeNetwork(_network, point);
        }
        else if (problem.WaitingPays)
        {
            _idle.Clear();
            for (int place = 0; place < _placed; place++)
            {
                if (place > 0 && MachineAt(place) != MachineAt(place - 1))
                {
                    constant += _idle.ReleaseTerm;
                    _idle.Clear();
                }

                ref readonly JobObjective<T> job = ref problem.Jobs[Jobs[place]];
                _idle.Add(place, job.At(point), _work[place], _leastDelays[place], job.MustBeOnTime);
            }

            (_slopes, constant) = (_idle.Slopes, constant + _idle.ReleaseTerm);
        }

        return constant;
    }

    private void TimeNetwork(NetworkTiming<T> network, ParameterPoint<T> point)
    {
        for (int place = 0; place < _placed; place++)
        {
            _costs[place] = problem.Jobs[Jobs[place]].At(point);
        }

        // The limit depends on the sequence alone, so that it is written as it was priced.
        long mostWork = 20_000_000 + (100 * problem.PassWork);
        bool isDone = network.Optimise(_costs, place => problem.Jobs[Jobs[place]].MustBeOnTime, Earliest, Completions, mostWork);
        budget.SpendOn<T>(network.Work);
        (_slopes, IsOptimal) = (isDone ? network.Slopes : null, IsOptimal && isDone);
        if (!isDone)
        {
            network.Postpone(_costs, Earliest, Completions);
        }
    }

    private AffineFunction<T> CutOfSum(ParameterPoint<T> point)
    {
        var cut = AffineFunction<T>.Of(InsertIdleTime(point));
        T[] ends = _slopes is null ? Earliest : _network is null ? _work : Completions;
        for (int place = 0; place < Jobs.Length; place++)
        {
            if (SlopeAt(place, point) is var slope && !T.IsZero(slope))
            {
                cut += problem.Jobs[Jobs[place]].Tangent(slope, (place < _placed ? ends : Earliest)[place]);
            }
        }

        return cut;
    }

    private AffineFunction<T> CutOfMaximum(ParameterPoint<T> point)
    {
        (AffineFunction<T> cut, T most) = (AffineFunction<T>.Zero, T.Zero);
        for (int place = 0; place < Jobs.Length; place++)
        {
            ref readonly JobObjective<T> job = ref problem.Jobs[Jobs[place]];
            CompletionCost<T> cost = job.At(point);
            T latest = !problem.Shape.ForbidsIdleTime ? T.Max(cost.From, Earliest[place])
                : place < _placed ? _work[place] + _missingWork
                : problem.TotalWork;
            T end = T.Max(Earliest[place], T.Min(latest, cost.From));
            if (cost.At(end) is var own && own > most)
            {
                (cut, most) = (job.Tangent(cost.SlopeAfter(end), end), own);
            }
        }

        return cut;
    }
}
