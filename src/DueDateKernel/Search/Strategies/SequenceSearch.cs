namespace DueDateKernel.Search;

/// <summary>
/// The methods in doubles that any lowered problem can use: dispatch rules, local search and the Lagrangian bound.
/// </summary>
internal sealed class SequenceSearch
{
    private readonly IIncumbent _best;
    private LocalSearch? _local;
    private CapacityBound? _capacity;

    public SequenceSearch(IIncumbent best)
    {
        (_best, Scheduler) = (best, new(best.Problem));
        Rules = new(best, Scheduler);
    }

    public ListScheduler Scheduler { get; }

    public DispatchRules Rules { get; }

    public SequenceNeighbourhood Neighbourhood => field ??= new(_best);

    /// <summary>Gives the local search a turn, from the incumbent unless there is another start.</summary>
    public void Improve(double work, ReadOnlySpan<int> start = default, ParameterPoint<double>? point = null)
    {
        if (!_best.Problem.Shape.Preempts && _best.Budget.BeginTurn(work))
        {
            Neighbourhood.Begin(start.IsEmpty ? _best.Sequence : start, point);
            (_local ??= new(Neighbourhood, _best.Budget)).Run();
        }
    }

    /// <summary>
    /// Spends the turn on the Lagrangian bound, and half as much again on the sequence that it suggests. False if the bound can
    /// rise no further.
    /// </summary>
    public bool BoundByCapacity(Func<ParameterBox<double>, double>? otherBound = null)
    {
        if (!CapacityBound.Supports(_best.Problem))
        {
            return false;
        }

        long turn = _best.Budget.TurnLength;
        _capacity ??= new(_best, otherBound);
        bool isOpen = !_best.Budget.BeginTurn(turn) || _capacity.Run();
        if (!_best.Budget.IsInterrupted && !_best.Problem.Shape.KeepsOrder
            && _best.Budget.BeginTurn(_best.Budget.TurnLength / 2.0))
        {
            // The multipliers know where each job belongs, which local moves are slow to find out among many jobs.
            double before = _best.Cost;
            Rules.OfferNear(_capacity.Middles, _capacity.Centre);
            _capacity.Middles.CopyTo(Scheduler.Keys, 0);
            Improve(_best.Budget.TurnLength, _best.Cost < before ? default : Scheduler.Build(default), _capacity.Centre);
        }

        return isOpen;
    }
}
