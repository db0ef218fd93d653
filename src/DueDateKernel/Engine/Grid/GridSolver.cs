using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// The method of Tanaka, Fujikuma and Araki (Journal of Scheduling 12 and 15) on one grid. It prices a dense relaxation, then a
/// stronger and sparser one, and then puts the relaxed rules back for a few jobs at a time. All along it drops what cannot beat
/// the best schedule.
/// </summary>
internal sealed class GridSolver
{
    // The ascent ends when a round of steps closes less than this share of the gap that remains.
    private const double LeastGain = 0.12;

    // It prunes when the gap has shrunk to this share, and at the first better bound of a round.
    private const double GapToPrune = 0.6;
    private const int StepsPerRepair = 7;
    private const int JobsPerSplit = 4;

    // Unless it is the last resort, a network is built only when the bound has come this close.
    private const double Promising = 0.95;

    private readonly GridProblem _problem;
    private readonly GridIncumbent _best;
    private readonly Budget _budget;
    private readonly Action<double> _report;
    private readonly bool _isLastResort;
    private readonly GridPrices _prices;
    private readonly PriceAscent _ascent;
    private readonly RelaxedPath _path;
    private double _bound;

    // What there is memory to prove.
    private double _aim = double.PositiveInfinity;

    /// <param name="problem">What to solve.</param>
    /// <param name="best">Where its schedules go.</param>
    /// <param name="report">Takes each lower bound.</param>
    /// <param name="isLastResort">If it is not, the solver gives up soon after it knows that its bound will be no proof.</param>
    public GridSolver(GridProblem problem, GridIncumbent best, Action<double> report, bool isLastResort)
    {
        (_problem, _best, _budget, _report, _isLastResort) = (problem, best, best.Budget, report, isLastResort);
        best.Adopt();
        _prices = new(problem, best.Order, best.Ends);
        (_ascent, _path) = (new(_prices), new(problem));
    }

    private double Ceiling => Math.Min(_best.Ceiling, _aim);

    private bool IsOpen => _bound < Ceiling && _budget.Spend(0);

    private bool IsFutile => !_isLastResort && _best.IsBelowCutoff;

    /// <summary>Searches in two networks, which it overwrites.</summary>
    public void Run(Network network, Network spare)
    {
        Raise(_problem.Jobs.Take(_problem.JobCount).Any(job => job.Earliest > job.Latest) ? double.PositiveInfinity : 0);
        DenseRelaxation dense = new(_problem, _prices, _budget);
        Ascend(dense);
        NetworkBuilder builder = new(_problem, _prices, dense, network, _budget);
        bool isWorthIt = _isLastResort || (!IsFutile && _bound >= Promising * Ceiling);
        if (!isWorthIt || !Settle(dense) || !Fit(() => builder.TryBuild(Ceiling)))
        {
            return;
        }

        Ascend(new NetworkRelaxation(_problem, _prices, network, _budget));
        while (!IsFutile && Settle(new NetworkRelaxation(_problem, _prices, network, _budget)))
        {
            _best.Repair(_path);
            int[] jobs = JobsToRestore(network);
            Sublimation sublimation = new(_problem, jobs);
            if (Fit(() => sublimation.TrySplit(network, spare, _prices, Ceiling, _budget)))
            {
                _prices.Restore(jobs);
                (network, spare) = (spare, network);
            }
        }
    }

    // A network that is too large shrinks when it need only hold the paths below a lower aim, which still raises the bound.
    private bool Fit(Func<bool> tryBuild)
    {
        while (IsOpen && !tryBuild())
        {
            _aim = Math.Floor((_bound + Ceiling) / 2);
        }

        return IsOpen;
    }

    // Those that the path gets wrong come first. Of them, a job with few nodes splits few others.
    private int[] JobsToRestore(Network network)
    {
        int[] nodes = new int[_problem.Jobs.Length];
        foreach (NetworkNode node in network.Nodes.AsSpan(0, network.NodeCount))
        {
            nodes[node.Job]++;
        }

        HashSet<int> misplaced = [.. _problem.Arcs.All.Where(_path.Breaks).Select(arc => arc.Before)];
        return [.. Enumerable.Range(0, _problem.JobCount)
            .Where(job => !_prices.IsRestored(job))
            .OrderBy(job => _path.Runs[job] == 1 && !misplaced.Contains(job))
            .ThenBy(job => nodes[job])
            .Take(JobsPerSplit)];
    }

    private void Ascend(IRelaxation relaxation)
    {
        _ascent.Restart();
        double gapAtPruning = double.PositiveInfinity;
        double boundBefore;
        int steps = 0;
        do
        {
            boundBefore = _ascent.Bound;
            for (int step = 0; step < _ascent.StepsPerRound && IsOpen; step++)
            {
                double bound = Solve(relaxation);
                if (IsOpen && ++steps % StepsPerRepair == 0)
                {
                    _best.Repair(_path);
                }

                if (!IsOpen)
                {
                    return;
                }

                if (Ceiling - bound < GapToPrune * gapAtPruning)
                {
                    relaxation.Prune(Ceiling);
                    gapAtPruning = Ceiling - bound;
                }

                _ascent.Step(bound, _path, Ceiling);
                _budget.Spend(_ascent.Work);
            }

            gapAtPruning = (Ceiling - _ascent.Bound) / GapToPrune;
        }
        while (IsOpen && !IsFutile && _ascent.Bound - boundBefore >= LeastGain * (Ceiling - _ascent.Bound));
    }

    // Prunes at the best prices. False if the search is over.
    private bool Settle(IRelaxation relaxation)
    {
        if (IsOpen)
        {
            _ascent.Restart();
            Solve(relaxation);
        }

        if (IsOpen)
        {
            relaxation.Prune(Ceiling);
        }

        return IsOpen;
    }

    private double Solve(IRelaxation relaxation)
    {
        double bound = relaxation.Solve(_path);
        if (bound < Ceiling && _path.IsSchedule)
        {
            _best.Repair(_path);
        }

        Raise(bound);
        return bound;
    }

    // What was pruned costs at least the ceiling, and every cost is a whole number.
    private void Raise(double bound)
    {
        _bound = Math.Min(Math.Max(_bound, Math.Ceiling(bound)), Ceiling);
        _report(_bound);
    }
}
