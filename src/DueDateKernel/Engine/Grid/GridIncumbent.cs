using System.Runtime.CompilerServices;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>The best schedule on one grid. It makes schedules of relaxed paths, and hands the good ones to the judge.</summary>
internal sealed class GridIncumbent(GridMap map, IOrderJudge judge)
{
    private readonly GridProblem _problem = map.Problem;
    private readonly IdleTiming<double> _timing = new(2 * map.Problem.JobCount);
    private readonly Dynasearch _dynasearch = new(map.Problem);
    private readonly int[] _ends = new int[map.Problem.JobCount];
    private double _penalisedCost = double.PositiveInfinity;
    private double _cost = map.Problem.WorstCost;

    public Budget Budget => judge.Budget;

    /// <summary>The best order, which may miss deadlines if none is known that meets them.</summary>
    public int[] Order { get; } = new int[map.Problem.JobCount];

    /// <summary>When each job ends in that order, by job.</summary>
    public int[] Ends { get; } = new int[map.Problem.JobCount];

    /// <summary>Only schedules that cost less than this whole number are of interest.</summary>
    public double Ceiling => Math.Min(_cost, map.CeilingFor(judge.Cutoff));

    /// <summary>Whether a schedule on this grid is cheaper than the judge's, so that no bound from it can be a proof.</summary>
    public bool IsBelowCutoff => _cost < Math.Min(_problem.WorstCost, map.CeilingFor(judge.Cutoff));

    /// <summary>Starts from the judge's order.</summary>
    public void Adopt() => Descend(map.ToGrid(judge.Order));

    /// <summary>Orders the jobs by when the path runs them, or else the best schedule does, and improves on that.</summary>
    public void Repair(RelaxedPath path) => Descend(_problem.Arcs.OrderBy([.. Ends.Select((end, job) =>
        (path.Runs[job] > 0 ? path.EndSums[job] / path.Runs[job] : end) - (_problem.Jobs[job].Duration / 2.0))]));

    // The penalty may lead it past a deadline, so every schedule on the way counts.
    private void Descend(int[] order)
    {
        double before = _cost;
        do
        {
            Time(order);
            KeepIfBest(order);
        }
        while (Budget.Spend(_dynasearch.Work) && _dynasearch.Improve(order, _ends));

        if (_cost < before && IsBelowCutoff)
        {
            judge.Offer(map.FromGrid(Ends));
        }
    }

    // A window is two due dates in a row: one that only earliness misses, and one that only tardiness does.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Time(int[] order)
    {
        _timing.Clear();
        for (int i = 0, work = 0, leastDelay = 0; i < order.Length; i++)
        {
            GridJob job = _problem.Jobs[order[i]];
            _ends[i] = work += job.Duration;
            leastDelay = Math.Max(leastDelay, job.Earliest - work);
            _timing.Add(2 * i, job.FreeFrom - work, leastDelay, job.EarlyRate, 0);
            _timing.Add((2 * i) + 1, job.FreeUntil - work, leastDelay, 0, job.LateRate);
        }

        for (int i = order.Length - 1, delay = int.MaxValue; i >= 0; i--)
        {
            delay = Math.Min(delay, (int)_timing.Delays[(2 * i) + 1]);
            _ends[i] += delay;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepIfBest(int[] order)
    {
        (double cost, bool isFeasible) = (0, true);
        for (int i = 0; i < order.Length; i++)
        {
            cost += _problem.Jobs[order[i]].CostAt(_ends[i]);
            isFeasible &= _ends[i] <= _problem.Jobs[order[i]].Latest;
        }

        if (isFeasible ? cost < _cost : _cost == _problem.WorstCost && cost < _penalisedCost)
        {
            (_penalisedCost, _cost) = (cost, isFeasible ? cost : _cost);
            order.CopyTo(Order, 0);
            for (int i = 0; i < order.Length; i++)
            {
                Ends[order[i]] = _ends[i];
            }
        }
    }
}
