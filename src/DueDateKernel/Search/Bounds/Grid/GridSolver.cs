
namespace DueDateKernel.Search;

/// <summary>
/// The method of Tanaka, Fujikuma and Araki (Journal of Scheduling 12 and 15) on one grid. It bounds by a dense relaxation,
/// then by a stronger and sparser one, and then puts the relaxed rules back for a few jobs at a time. All along it drops what
/// cannot beat the best schedule.
/// </summary>
internal sealed class GridSolver : IDualFunction
{
    // The ascent ends when a round of steps closes less than this share of the gap that remains.
    private const double LeastGain = 0.12;

    // Identical machines all take one path, which makes the ascent slow and sublimation dear.
    private const double LeastGainOnMachines = 0.01;

    // It prunes when the gap has shrunk to this share, and at the first better bound of a round.
    private const double GapToPrune = 0.6;
    private const int JobsPerSplit = 4;

    // Unless it is the last resort, a network is built only when the bound has come this close.
    private const double Promising = 0.95;

    private static readonly StrideRule Strides = new(First: 0.4, Longest: 2, Growth: 1.1, Shrinkage: 0.8, Patience: 2);

    private readonly GridProblem _problem;
    private readonly PathRepair _best;
    private readonly Budget _budget;
    private readonly Action<double> _report;
    private readonly bool _isLastResort;
    private readonly GridMultipliers _multipliers;
    private readonly double[] _bestMultipliers;
    private readonly double[] _subgradient;
    private readonly SpaceDilation _space;
    private readonly RelaxedPath _path;
    private readonly DenseRelaxation _dense;
    private NetworkRelaxation? _sparse;
    private double _bound;
    private double _gapAtPruning;

    // What there is memory to prove.
    private double _aim = double.PositiveInfinity;

    /// <param name="problem">What to solve.</param>
    /// <param name="best">Where its paths go.</param>
    /// <param name="budget">Pays for the work.</param>
    /// <param name="report">Takes each lower bound.</param>
    /// <param name="isLastResort">If it is not, the solver gives up soon after it knows that its bound will be no proof.</param>
    public GridSolver(GridProblem problem, PathRepair best, Budget budget, Action<double> report, bool isLastResort)
    {
        (_problem, _best, _budget, _report, _isLastResort) = (problem, best, budget, report, isLastResort);
        (_multipliers, _path) = (new(problem, best.BestPath()), new(problem));
        (_bestMultipliers, _subgradient) = ([.. _multipliers.Values], new double[_multipliers.Values.Length]);
        _space = new(_subgradient.Length);
        _dense = new(problem, _multipliers, budget);
    }

    double IDualFunction.Target => Ceiling;

    private IRelaxation Relaxation => (IRelaxation?)_sparse ?? _dense;

    private double Ceiling => Math.Min(_best.Ceiling, _aim);

    private bool IsOpen => _bound < Ceiling && _budget.Spend(0);

    private bool IsFutile => !_isLastResort && _best.IsBelowCutoff;

    /// <summary>Searches in the memory of two networks, which it overwrites.</summary>
    public void Run(NetworkPair networks)
    {
        Raise(_problem.IsInfeasible ? double.PositiveInfinity : 0);
        Ascend();
        NetworkBuilder builder = new(_problem, _multipliers, _dense, networks.Reset(), _budget);
        bool isWorthIt = _isLastResort || (!IsFutile && _bound >= Promising * Ceiling);
        if (!isWorthIt || !Settle() || !Fit(() => builder.TryBuild(Ceiling)))
        {
            return;
        }

        _sparse = new(_problem, _multipliers, networks.Current, _budget);
        Ascend();
        while (!IsFutile && Settle())
        {
            _best.RepairInTurn(_path);
            int[] jobs = JobsToRestore(networks.Current);
            Sublimation sublimation = new(_problem, jobs);
            if (Fit(() => sublimation.TrySplit(networks.Current, networks.Spare, _multipliers, Ceiling, _budget)))
            {
                _multipliers.Restore(jobs);
                networks.Swap();
                _sparse = new(_problem, _multipliers, networks.Current, _budget);
            }
        }
    }

    double IDualFunction.Evaluate()
    {
        double bound = IsOpen ? Solve() : double.NaN;
        if (IsOpen)
        {
            _best.RepairInTurn(_path);
        }

        if (IsOpen && Ceiling - bound < GapToPrune * _gapAtPruning)
        {
            Relaxation.Prune(Ceiling);
            _gapAtPruning = Ceiling - bound;
        }

        return IsOpen ? bound : double.NaN;
    }

    void IDualFunction.Step(double stride, double gap, bool isBest)
    {
        if (isBest)
        {
            _multipliers.Values.CopyTo(_bestMultipliers, 0);
        }

        _multipliers.Subgradient(_path, _subgradient);
        _space.Climb(_multipliers.Values, _subgradient, stride * gap);
        _multipliers.Apply();
        _budget.Spend(500 + (_subgradient.Length * (60L + (_subgradient.Length / 2))));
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
        int[] nodes = new int[_problem.JobCount + 1];
        foreach (NetworkNode node in network.Nodes.AsSpan(0, network.NodeCount))
        {
            nodes[_problem.Jobs[node.Job].Job]++;
        }

        HashSet<int> misplaced = [.. _problem.Arcs.All.Where(_path.Breaks).Select(arc => arc.Before)];
        return [.. Enumerable.Range(0, _problem.JobCount)
            .Where(job => !_multipliers.IsRestored(job))
            .OrderBy(job => _path.Runs[job] == 1 && !misplaced.Contains(job))
            .ThenBy(job => nodes[job])
            .Take(JobsPerSplit)];
    }

    private void Ascend()
    {
        Restart();
        double leastGain = _problem.Idle > _problem.JobCount ? LeastGainOnMachines : LeastGain;
        (SubgradientAscent ascent, _gapAtPruning) = (new(Strides), double.PositiveInfinity);
        for (double before = ascent.Bound; ascent.Run(this, steps: 10 + (3 * _subgradient.Length / 10)); before = ascent.Bound)
        {
            _gapAtPruning = (Ceiling - ascent.Bound) / GapToPrune;
            if (IsFutile || ascent.Bound - before < leastGain * (Ceiling - ascent.Bound))
            {
                return;
            }
        }
    }

    private void Restart()
    {
        _bestMultipliers.CopyTo(_multipliers.Values, 0);
        _multipliers.Apply();
        _space.Reset();
    }

    // Prunes at the best multipliers. False if the search is over.
    private bool Settle()
    {
        if (IsOpen)
        {
            Restart();
            Solve();
        }

        if (IsOpen)
        {
            Relaxation.Prune(Ceiling);
        }

        return IsOpen;
    }

    private double Solve()
    {
        double bound = Relaxation.Solve(_path);
        if (bound < Ceiling && _path.IsSchedule)
        {
            _best.Repair(_path);
            _best.Lower(_sparse is null && _problem.Instants.Length > 0 ? Ceiling : _path.Cost);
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
