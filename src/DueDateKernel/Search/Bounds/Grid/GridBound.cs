namespace DueDateKernel.Search;

/// <summary>
/// Schedules, bounds and proofs from a grid of time. It supports a sum of a few hundred jobs with at most one parameter, whose
/// range it splits: within an interval the dates are given, as windows.
/// </summary>
internal sealed class GridBound
{
    // The size of the grid: fine enough to leave something of the durations, and coarse enough for the sweeps of an ascent.
    private const int LeastStepsPerJob = 16;
    private const int MostSteps = 1 << 18;
    private const int MostCells = 1 << 23;
    private const int Sweeps = 300;

    private readonly IIncumbent _best;
    private readonly SearchProblem<double> _problem;
    private readonly SequenceSearch _search;
    private readonly GridArcs _arcs;
    private readonly RangeSplitter<ParameterBox<double>, double> _splitter;
    private readonly NetworkPair _networks;
    private readonly bool _isProportional;
    private int _steps;

    public GridBound(IIncumbent best, SequenceSearch search)
    {
        (_best, _problem, _search, _networks) = (best, best.Problem, search, new(best.Budget.MemoryLimit));
        _arcs = GridArcs.Of(_problem.IsCoupled ? new(_problem.Count, []) : _problem.Graph);
        _isProportional = BoxRelaxation.IsProportional(_problem);
        _splitter = new(Refine, (_, bound) => bound > best.Cutoff, best.Budget, int.MaxValue);
    }

    public static bool Supports(SearchProblem<double> problem)
    {
        ParameterBox<double> range = problem.Range;
        int mostJobs = range.IsPoint && problem.Graph.ArcCount == 0 ? SearchSizes.MostOnGrid : SearchSizes.MostDatedOnGrid;
        return problem is { IsSum: true, Shape.KeepsOrder: false } && problem.Count <= mostJobs
            && problem.Machines.Count <= problem.Count
            && (range.KWidth == 0 || (range.QWidth == 0 && problem.KCost.Linear > 0))
            && (!problem.Machines.HasSetups || problem.Count <= SubsetTable.MostJobs);
    }

    /// <summary>Searches until it has a proof, the turn is over, or the grid has no more to give.</summary>
    public void Run()
    {
        long cells = Math.Min(MostCells, _best.Budget.TurnLength / Sweeps);
        _steps = (int)Math.Clamp(cells / _problem.Count, LeastStepsPerJob * _problem.Count, MostSteps);
        _splitter.Add(FirstRange(), double.NegativeInfinity);
        _splitter.Run();
        _best.Raise(_splitter.Bound ?? 0);
    }

    // A greater q would leave a gap between the last release or agreed date and the first chosen date. Those dates and the jobs
    // after the gap can move back at no cost.
    private ParameterBox<double> FirstRange()
    {
        ParameterBox<double> range = _problem.Affordable(_problem.Range, _best.Cost + 1 + (1e-9 * Math.Abs(_best.Cost)));
        if (range.QWidth == 0)
        {
            return range;
        }

        ILookup<bool, double> dates = _problem.Jobs.ToLookup(job => job.Due.Q > 0, job => job.Due.Constant);
        double end = _problem.Releases.Concat(_problem.Machines.Ready).Concat(dates[false]).Max() + _problem.TotalWork;
        double greatest = Math.Ceiling(Math.Clamp(end - dates[true].Min(), range.Low.Q, range.High.Q));

        // If nothing holds a free date back, any schedule can be delayed until the date has its greatest value.
        bool isFree = _problem.QCost.Linear == 0 && !dates.Contains(false);
        return new(new(0, isFree ? greatest : range.Low.Q), new(0, greatest));
    }

    private void Refine(ParameterBox<double> box, double bound)
    {
        void Raise(double higher)
        {
            bound = Math.Max(bound, higher);
            _best.Raise(Math.Min(bound, _splitter.Bound ?? bound));
        }

        // With whole data, some optimum has a whole q.
        (ParameterBox<double> lower, ParameterBox<double> upper) = box.Halve(alongK: box.KWidth > 0);
        if (_best.IsWhole && box.KWidth == 0)
        {
            (lower, upper) =
                (box with { High = new(0, Math.Floor(lower.High.Q)) }, box with { Low = new(0, Math.Floor(lower.High.Q) + 1) });
        }

        GridWindows windows = new(_problem, new(_problem, box, _isProportional), _best.IsWhole);
        bool isNarrow = box.IsPoint || lower == box || upper == box;
        if (_problem.Machines.HasSetups && SubsetTable.TryCreate(_problem, windows, _best.Budget) is { } table)
        {
            Raise(table.Solve(_best.Offer) is { } cost ? windows.ToBound(cost) : bound);
        }
        else
        {
            GridMap map = new(_problem, _best.IsWhole, _arcs, windows, _steps);
            _best.Budget.Spend((2000L * map.Problem.Jobs.Length) + (50L * _arcs.All.Length) + (20L * map.Problem.Horizon));
            isNarrow |= (box.KWidth * _problem.KScale) + box.QWidth < map.Step;
            PathRepair repair = new(map, _best, _search);
            new GridSolver(map.Problem, repair, _best.Budget, cost => Raise(map.ToBound(cost)), isNarrow).Run(_networks);
        }

        if (isNarrow || bound > _best.Cutoff)
        {
            _splitter.Close(bound);
        }
        else
        {
            _splitter.Add(lower, bound);
            _splitter.Add(upper, bound);
        }
    }
}
