namespace DueDateKernel.Search;

/// <summary>
/// What the local search needs for any lowered problem. Jobs move while the parameters stand still, and between stages the
/// parameters become the best ones for the sequence that has been reached.
/// </summary>
internal sealed class SequenceNeighbourhood : INeighbourhood
{
    private readonly IIncumbent _incumbent;
    private readonly SearchProblem<double> _problem;
    private readonly SequencePricer<double> _pricer;
    private readonly SetupNeighbours? _neighbours;
    private readonly LargeSteps? _largeSteps;
    private readonly int[] _bestSequence;
    private readonly double _meanDuration;
    private readonly double _meanRate;
    private RandomBits _random;
    private Price<double> _best;
    private ParameterPoint<double> _point;
    private ParameterPoint<double>? _firstPoint;
    private bool _takesLargeSteps;
    private bool _holdsPoint;
    private bool _hasImproved;
    private double _recordCost;

    public SequenceNeighbourhood(IIncumbent incumbent)
    {
        (_incumbent, _problem) = (incumbent, incumbent.Problem);
        (_pricer, Evaluator) = (new(_problem, incumbent.Budget), new(_problem, incumbent.Budget));
        _neighbours = _problem.Machines.HasSetups ? new(_problem, Evaluator) : null;
        (Moves, _bestSequence) = (new(_problem, Evaluator, _neighbours), new int[_problem.SequenceLength]);
        _largeSteps = LargeSteps.Supports(_problem) ? new(_problem, Evaluator, _neighbours!, Moves.NoteRecord) : null;
        _meanDuration = (_problem.ShortestTimes.Sum() is > 0 and var work ? work : _problem.Horizon) / _problem.Count;
        double rate = Math.Max(
            _problem.Jobs.Average(job => job.EarlyRate),
            _problem.Jobs.Average(job => job.LateRate + (job.LateFee / _meanDuration / 8)));
        _meanRate = rate > 0 ? rate : _problem.Machines.SetupCost > 0 ? _problem.Machines.SetupCost : 1;
    }

    public MoveEvaluator Evaluator { get; }

    public SegmentMoves Moves { get; }

    public int JobCount => _problem.Count;

    public double Cost => Evaluator.Cost;

    public double CostScale => _meanDuration * _meanRate;

    public long StageWork => _problem.PassWork;

    public bool IsAtBound => _best.Cost <= _incumbent.Bound + _best.CostError;

    public bool Recombines => _largeSteps?.Recombines == true;

    /// <summary>What a unit of tardiness is charged where it is forbidden: more than it could save.</summary>
    public double DeadlinePenalty => 4 * _meanRate * _problem.Count;

    /// <summary>Makes a sequence the best one so far. The first run begins at the parameters, if they are given.</summary>
    public void Begin(ReadOnlySpan<int> start, ParameterPoint<double>? point = null)
    {
        // Where deadlines bind, one job out of place sets the parameters, so a start is repaired at those of the incumbent.
        _best = _pricer.Price(start, guess: _incumbent.Point) ?? new(double.PositiveInfinity, _incumbent.Point);
        _best = _problem.HasDeadlines && _best.Cost > _incumbent.Cost ? _best with { Point = _incumbent.Point } : _best;
        _firstPoint = _problem.HasDeadlines ? null : point;
        _hasImproved = !start.SequenceEqual(_incumbent.Sequence);
        start.CopyTo(_bestSequence);
    }

    public void BeginRun(bool explores)
    {
        _holdsPoint = explores || _problem.HasDeadlines || _firstPoint is not null;
        (_point, _firstPoint) = (_firstPoint ?? (explores ? Wander(_best.Point) : _best.Point), null);
        Evaluator.SetupPenalty = explores && _random.Below(2) == 0 ? _meanRate * _random.Share() : 0;
        _takesLargeSteps = explores && _largeSteps is not null && (Recombines || _random.Below(2) == 0);
        Aim(_bestSequence);
        if (_takesLargeSteps)
        {
            _largeSteps!.BeginRun();
        }

        _neighbours?.Find();
    }

    public long TryMoves(double temperature) => (_takesLargeSteps ? _largeSteps! : (IMoves)Moves).TryMoves(temperature);

    public void EndStage(double progress)
    {
        if (Moves.RecordCost < _recordCost)
        {
            Consider(Moves.Record);
        }

        ReadOnlySpan<int> reached = Evaluator.Sequence();
        if (Consider(reached) is { } point && !(_holdsPoint && progress < 1 / 3.0))
        {
            _point = point;
        }

        Evaluator.SetupPenalty *= progress < 0.8 ? 1 : 0;
        if (progress < 1)
        {
            Aim(reached);
        }
        else if (_hasImproved && _best.Cost <= _incumbent.Cost + _best.CostError)
        {
            _hasImproved = false;
            _incumbent.Offer(_bestSequence);
        }
    }

    private ParameterPoint<double>? Consider(ReadOnlySpan<int> sequence)
    {
        Price<double>? priced = _pricer.Price(sequence, guess: _point);
        if (priced is { } price && price.Cost < _best.Cost - price.CostError)
        {
            sequence.CopyTo(_bestSequence);
            (_best, _hasImproved) = (price, true);
        }

        return priced?.Point;
    }

    // A step of any size, from a hundredth of a duration to the whole horizon. It often trades k against q.
    private ParameterPoint<double> Wander(ParameterPoint<double> from)
    {
        double Step() => (_random.Share() - 0.5) * _problem.Horizon * Math.Pow(4 * _problem.Count, -_random.Share());
        double perK = Math.Max(_problem.DueDateSum.K / _problem.Count, 1e-100);
        double alongK = Step() + (from.K * perK * (_random.Share() - 0.5) * _random.Share());
        double alongQ = Step() - (_problem.Range.KWidth > 0 && _random.Below(2) == 0 ? alongK : 0);
        return _problem.Range.Clamp(new(from.K + (alongK / perK), from.Q + alongQ));
    }

    // Under a maximum, the windows are those in which the schedule would beat the best one by a little.
    private void Aim(ReadOnlySpan<int> sequence)
    {
        double rest = _best.Cost - _problem.ParameterCostAt(_point);
        double height = _problem.IsSum ? 0 : rest - (CostScale * Math.Pow(0.01, _random.Share()) / 4);
        for (int job = 0; job < _problem.Count; job++)
        {
            CompletionCost<double> cost = _problem.CostOf(job, _point);
            ref readonly JobObjective<double> term = ref _problem.Jobs[job];
            double slack =
                _problem.IsSum || cost.LateRate == 0 || (height < 0 && term.Due.IsConstant) ? 0 : height / cost.LateRate;
            Evaluator.Costs[job] = cost with
            {
                From = cost.From - Math.Abs(slack),
                Until = cost.Until + slack,
                LateRate = _problem.IsSum && term.MustBeOnTime ? DeadlinePenalty : cost.LateRate,
            };
        }

        Evaluator.Load(sequence);
        Moves.RecordCost = _recordCost = _problem.IsSum ? rest : Evaluator.Cost;
    }
}
