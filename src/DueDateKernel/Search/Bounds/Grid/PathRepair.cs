namespace DueDateKernel.Search;

/// <summary>
/// The Lagrangian heuristic of one grid: it makes a sequence of a relaxed path, lets the local search descend from there at the
/// grid's windows, and offers what is good.
/// </summary>
internal sealed class PathRepair
{
    private const double Share = 0.2;

    // The network's size depends on the ceiling, and descents from paths alone can stay some tenths of a per cent too high.
    private const int TurnsPerReheat = 4;
    private const double ReheatWorkPerPair = 400;

    private readonly GridMap _map;
    private readonly IIncumbent _best;
    private readonly SequenceSearch _search;
    private readonly MoveEvaluator _evaluator;

    // By job, in the cheapest schedule so far.
    private readonly (int Machine, double End, double Middle)[] _times;
    private readonly int[] _machines;
    private readonly int[] _runs;
    private readonly long _remainingAtStart;
    private RandomBits _random;
    private long _work;
    private int _turns;
    private double _cost = double.PositiveInfinity;
    private double _gridCost;

    public PathRepair(GridMap map, IIncumbent best, SequenceSearch search)
    {
        (_map, _best, _search, _evaluator, _gridCost) =
            (map, best, search, search.Neighbourhood.Evaluator, map.Problem.WorstCost);
        (_times, _machines, _runs) =
            (new (int, double, double)[best.Problem.Count], new int[best.Problem.Count], new int[best.Problem.Count]);
        for (int job = 0; job < _times.Length; job++)
        {
            _evaluator.Costs[job] = best.Problem.Jobs[job].MustBeOnTime
                ? map.Windows.Costs[job] with { LateRate = search.Neighbourhood.DeadlinePenalty }
                : map.Windows.Costs[job];
        }

        Descend(best.Sequence);
        _remainingAtStart = best.Budget.Remaining;
    }

    /// <summary>Only schedules that cost less than this whole number are of interest.</summary>
    public double Ceiling => Math.Min(_gridCost, _map.CeilingFor(_best.Cutoff));

    /// <summary>Whether a schedule on this grid is cheaper than the incumbent, so that no bound from it can be a proof.</summary>
    public bool IsBelowCutoff => _gridCost < Math.Min(_map.Problem.WorstCost, _map.CeilingFor(_best.Cutoff));

    /// <summary>The cheapest schedule so far, as a path.</summary>
    public (int Index, int End)[] BestPath() =>
        [.. _times.Select((time, job) => _map.ToGrid(job, time.Machine, time.End))
            .Where(step => step.Index >= 0)
            .OrderBy(step => step.End)];

    /// <summary>Takes the cost of a path that is a schedule on the grid.</summary>
    public void Lower(double gridCost) => _gridCost = Math.Min(_gridCost, gridCost);

    /// <summary>
    /// Repairs a path, and again with the times blurred, for as long as that has had less than its share of the work. Now and
    /// then it anneals the cheapest schedule instead.
    /// </summary>
    public void RepairInTurn(RelaxedPath path)
    {
        double meanDuration = _best.Problem.TotalWork / _times.Length;
        for (int round = 0; _work < Share * (_remainingAtStart - _best.Budget.Remaining) && _best.Budget.Spend(0); round++)
        {
            if (++_turns % TurnsPerReheat == 0)
            {
                Reheat();
            }
            else
            {
                Repair(path, blur: round == 0 ? 0 : 8 * meanDuration * _random.Share());
            }
        }
    }

    /// <summary>Orders the jobs by when the path runs them, or else the best schedule does, and improves on that.</summary>
    public void Repair(RelaxedPath path, double blur = 0)
    {
        long remaining = _best.Budget.Remaining;
        double[] keys = _search.Scheduler.Keys;
        Array.Clear(_runs);
        for (int job = 0; job < keys.Length; job++)
        {
            (keys[job], _machines[job]) = (_times[job].Middle, -1);
        }

        foreach ((int index, int end) in path.Steps)
        {
            (int job, int machine, double middle) = _map.FromGrid(index, end);
            (keys[job], _machines[job]) = (keys[job] + ((middle - keys[job]) / ++_runs[job]), machine);
        }

        for (int job = 0; job < keys.Length; job++)
        {
            keys[job] += blur * _random.Share();
        }

        ReadOnlySpan<int> sequence = _search.Scheduler.Build(new() { Machines = path.IsSchedule ? _machines : null });
        _best.Budget.Spend(_search.Scheduler.Work);
        Descend(sequence);
        _work += remaining - _best.Budget.Remaining;
    }

    private void Reheat()
    {
        long remaining = _best.Budget.Remaining;
        for (int job = 0; job < _times.Length; job++)
        {
            (_search.Scheduler.Keys[job], _machines[job]) = (_times[job].Middle, _times[job].Machine);
        }

        double temperature = 2 * _search.Neighbourhood.CostScale * _random.Share();
        Descend(_search.Scheduler.Build(new() { Machines = _machines }), temperature);
        _work += remaining - _best.Budget.Remaining;
    }

    private void Descend(ReadOnlySpan<int> start, double temperature = 0)
    {
        _evaluator.SetupPenalty = 0;
        _evaluator.Load(start);

        // The penalty of a deadline may lead the descent past it, so the start counts too.
        KeepIfBest();
        _search.Neighbourhood.Moves.RecordCost = double.NegativeInfinity;
        double pairs = (double)_times.Length * _times.Length;
        LocalSearch.Cool(_search.Neighbourhood.Moves, _best.Budget, temperature, ReheatWorkPerPair * pairs);
        LocalSearch.Descend(_search.Neighbourhood.Moves, _best.Budget, patience: 4.5 * pairs);
        _evaluator.Retime();
        _best.Budget.Spend(_evaluator.TakeWork());
        KeepIfBest();
    }

    private void KeepIfBest()
    {
        if (!(_evaluator.Cost < _cost))
        {
            return;
        }

        (_cost, bool meetsDeadlines) = (_evaluator.Cost, true);
        for (int job = 0; job < _times.Length; job++)
        {
            (int machine, int place) = _evaluator.Places[job];
            ref readonly TimedJob timed = ref _evaluator[machine].Jobs[place];
            _times[job] = (machine, timed.End, timed.End - (timed.Duration / 2));
            meetsDeadlines &= !_best.Problem.Jobs[job].MustBeOnTime || timed.End <= timed.Costs.Until;
        }

        Lower(meetsDeadlines ? _map.ToGridCost(_cost) : _gridCost);
        if (meetsDeadlines && _map.Windows.ToBound(_cost) <= _best.Cutoff)
        {
            _best.Offer(_evaluator.Sequence());
        }
    }
}
