namespace DueDateKernel.Search;

/// <summary>
/// The <see cref="GridProblem"/> of some <see cref="GridWindows"/>, and the way back from it. It costs no more than they do. For
/// whole data, a horizon that fits, no set-ups and no arcs between machines, the two cost the same.
/// </summary>
/// <remarks>
/// Rounding every start and duration down to a coarser grid leaves a schedule feasible. A job then pays the least that it could
/// for any start within its step. A job shorter than a step is left out. Steps and units are powers of two, so no division
/// rounds.
/// </remarks>
internal sealed class GridMap
{
    private const int Absent = -1;

    // A grid that cannot be exact gains little from more, and a chosen parameter needs many grids.
    private const int CoarseStepsPerJob = 4096;
    private const int CoarseStepsPerDatedJob = 256;

    private readonly SearchProblem<double> _source;
    private readonly MachineSet<double> _machines;
    private readonly int[] _numbers;
    private readonly int[] _kept;

    // By machine: where its part of the horizon begins.
    private readonly int[] _offsets;
    private readonly double _costUnit;
    private readonly double _setupCost;

    public GridMap(SearchProblem<double> source, bool isWhole, GridArcs arcs, GridWindows windows, int mostSteps)
    {
        (_source, _machines, Windows) = (source, source.Machines, windows);
        (int[] all, int[] machines) = (Sequences.Identity(source.Count), Sequences.Identity(_machines.Count));
        double[][] lengths = Array.ConvertAll(machines, machine => Array.ConvertAll(all, job => LengthOf(job, machine)));
        double span = machines.Sum(machine => windows.LastWait - windows.StartOf(machine) + MostLoad(lengths[machine]));
        bool isExact = span <= mostSteps && lengths.SelectMany(times => times).Concat(source.Heads).Concat(_machines.Ready)
            .Concat(all.Select(_machines.MostSetup)).Concat(all.Select(_machines.LeastSetup)).All(double.IsInteger);
        int coarseSteps = source.Count * (source.Range.IsPoint ? CoarseStepsPerJob : CoarseStepsPerDatedJob);
        Step = isExact ? 1 : PowerOfTwoAbove(span / Math.Min(mostSteps, coarseSteps));

        // Ties between schedules go to the earlier due date, which keeps jobs that cost nothing from being tried in every order.
        bool HasArcs(int job) => source.Graph.Predecessors(job).Length + source.Graph.Successors(job).Length > 0;
        _kept = [.. all
            .Where(job => source.ShortestTimes[job] + _machines.LeastSetup(job) >= Step || (isExact && !HasArcs(job)))
            .OrderBy(job => windows.Costs[job].Until)
            .ThenBy(job => source.Durations[job])];
        _numbers = [.. Enumerable.Repeat(Absent, source.Count)];
        Array.ForEach(Sequences.Identity(_kept.Length), number => _numbers[_kept[number]] = number);

        GridJob[][] rounded =
            Array.ConvertAll(machines, machine => Array.ConvertAll(_kept, job => RoundTimes(job, machine, isExact)));
        _offsets = new int[machines.Length + 1];
        Array.ForEach(machines, machine => _offsets[machine + 1] = _offsets[machine] + HorizonOf(rounded[machine]));
        double steps = _offsets[^1] + 1 + ((machines.Max(windows.StartOf) - machines.Min(windows.StartOf)) / Step);
        double dearest = (windows.RateSum * steps) + (windows.Costs.Sum(cost => cost.LateFee) / Step);
        double finest = PowerOfTwoAbove(2 * dearest * steps / GridProblem.ExactRange);
        double rateUnit = isWhole && Step >= 1 ? Math.Max(1, finest) : finest;
        (_costUnit, _setupCost) = (rateUnit * Step, _machines.SetupCost * all.Sum(_machines.LeastSetup));
        Problem = new(
            [.. machines.SelectMany(machine => rounded[machine].Select(job => Place(job, machine, rateUnit, rounded[machine])))],
            _kept.Length,
            arcs.Renumbered(_numbers),
            _offsets[^1]);
    }

    public GridProblem Problem { get; }

    public GridWindows Windows { get; }

    /// <summary>The length of one step, in the units of the source.</summary>
    public double Step { get; }

    /// <summary>The bound on the source that a bound on the grid gives.</summary>
    public double ToBound(double cost) =>
        cost >= Problem.WorstCost ? double.PositiveInfinity : Windows.ToBound((cost * _costUnit) + _setupCost);

    /// <summary>The least bound on the grid that gives one above <paramref name="cutoff"/>.</summary>
    public double CeilingFor(double cutoff) => Math.Max(0, 1 + Math.Floor((Windows.FromBound(cutoff) - _setupCost) / _costUnit));

    /// <summary>A cost of the windows in the units of the grid.</summary>
    public double ToGridCost(double cost) => Math.Max(0, Math.Ceiling((cost - _setupCost) / _costUnit));

    /// <summary>
    /// The job on the grid that a job of the source is on a machine, and its end there. The index is −1 if there is none.
    /// </summary>
    public (int Index, int End) ToGrid(int job, int machine, double end)
    {
        int steps = (int)Math.Clamp((end - Windows.StartOf(machine)) / Step, 0, Problem.Horizon);
        return _numbers[job] == Absent ? (Absent, 0) : ((machine * _kept.Length) + _numbers[job], _offsets[machine] + steps);
    }

    /// <summary>The job of the source at an index of the grid, its machine, and the middle of its time there.</summary>
    public (int Job, int Machine, double Middle) FromGrid(int index, int end)
    {
        int machine = index / _kept.Length;
        double middle = end - _offsets[machine] - (Problem.Jobs[index].Duration / 2.0);
        return (_kept[index % _kept.Length], machine, Windows.StartOf(machine) + (middle * Step));
    }

    private static double PowerOfTwoAbove(double value) => Math.ScaleB(2, Math.ILogB(Math.Max(value, 1e-100)));

    // After the last release, and the last start that would make a job early, no job gains by waiting.
    private static int LastStart(GridJob[] jobs) => (int)jobs
        .Select(job => Math.Max(job.Earliest, job.Cost.EarlyRate > 0 ? job.Cost.From : 0) - job.Duration)
        .Append(0)
        .Max();

    // A set-up counts at its least, as a part of the job.
    private double LengthOf(int job, int machine) =>
        _machines.MayRun(job, machine) ? _machines.TimeOn(job, machine) + _machines.LeastSetup(job) : 0;

    // Among identical machines, a last job would gain by moving to one that is done before it starts.
    private double MostLoad(double[] lengths, double? last = null)
    {
        double own = last ?? lengths.Append(0).Max();
        return _machines.AreIdentical ? ((lengths.Sum() - own) / _machines.Count) + own : lengths.Sum();
    }

    private int HorizonOf(GridJob[] jobs, double? last = null) =>
        LastStart(jobs) + (int)MostLoad(Array.ConvertAll(jobs, job => (double)job.Duration), last);

    private GridJob RoundTimes(int job, int machine, bool isExact)
    {
        (double length, double start, CompletionCost<double> cost) =
            (LengthOf(job, machine), Windows.StartOf(machine), Windows.Costs[job]);
        int steps = (int)(length / Step);
        int earliest = (int)(Math.Max(0, Windows.HeadOf(job) - _machines.LeastSetup(job) - start) / Step) + steps;
        return new(_numbers[job], steps, earliest, 0, cost with
        {
            From = Math.Floor((cost.From - start - length) / Step) - (isExact ? 0 : 1) + steps,
            Until = Math.Ceiling((cost.Until - start - length) / Step) + steps,
        });
    }

    // The machines follow each other on one axis of time. Identical ones can be named by the first job that each runs.
    private GridJob Place(GridJob job, int machine, double rateUnit, GridJob[] others)
    {
        (int offset, int length, int source) = (_offsets[machine], _offsets[machine + 1] - _offsets[machine], _kept[job.Job]);
        double latest = _machines is { Count: > 1, AreIdentical: true } ? HorizonOf(others, last: job.Duration) : length;
        latest = !_machines.MayRun(source, machine) || (_machines.AreIdentical && machine > job.Job) ? -1
            : _source.Jobs[source].MustBeOnTime ? Math.Clamp(job.Cost.Until, -1, latest)
            : latest;
        double until = Math.Min(job.Cost.Until, length);
        return new(job.Job, job.Duration, offset + job.Earliest, offset + (int)latest, new(
            offset + Math.Min(Math.Max(job.Cost.From, 0), until),
            offset + until,
            Math.Floor(job.Cost.EarlyRate / rateUnit),
            Math.Floor(job.Cost.LateRate / rateUnit),
            Math.Floor(job.Cost.LateFee / _costUnit)));
    }
}
