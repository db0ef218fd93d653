namespace DueDateKernel.Search;

/// <summary>
/// Lagrangian relaxation of the machines' capacity: each unit of time has a multiplier, and each job is then scheduled alone. It
/// supports every sum. Arcs count only through the releases that they imply, and set-ups at their least.
/// </summary>
/// <remarks>
/// Within a box of parameters each job may also take a due date of its own. The rule that all dates come from one point is
/// relaxed with a multiplier for each job, which wins back most of that freedom. The box with the weakest bound is halved.
/// </remarks>
internal sealed class CapacityBound : IDualFunction
{
    private const int StepsAtOnce = 8;
    private const int StepsOnSample = 150;
    private const int LeastSample = 2000;
    private const int MostStored = 1 << 21;
    private const double UsualStep = 0.03;
    private const double DueDateStep = 0.15;

    // The steps have lengths of their own.
    private static readonly StrideRule Strides = new(First: 1, Longest: 1, Growth: 1, Shrinkage: 1, Patience: 1);

    private readonly IIncumbent _best;
    private readonly SearchProblem<double> _problem;
    private readonly Func<ParameterBox<double>, double>? _otherBound;
    private readonly MultiplierEstimate _estimate;
    private readonly MultilevelSteps _steps;
    private readonly int[] _classes;
    private readonly CapacityMultipliers[] _capacities;
    private readonly RangeSplitter<Node, double> _splitter;
    private readonly Stack<Node> _spare = new();
    private readonly double _deadlineRate;
    private readonly double _setupCost;
    private readonly bool _isProportional;
    private Node _node;

    // One job in so many takes part in an evaluation.
    private int _sampling = 1;

    // About how much of the bound the width of each parameter gave away in the last evaluation.
    private ParameterPoint<double> _loss;

    // The least and the greatest value of the dual in the steps that are taken at once.
    private double _lowest;
    private double _highest;

    /// <param name="best">The incumbent, whose schedule shows where time is scarce.</param>
    /// <param name="otherBound">Another bound for a box, which spares work on those that it rules out.</param>
    public CapacityBound(IIncumbent best, Func<ParameterBox<double>, double>? otherBound = null)
    {
        SearchProblem<double> problem = _problem = best.Problem;
        (_best, _otherBound, _classes) = (best, otherBound, [.. problem.Machines.ClassOf.Distinct()]);
        (_estimate, _isProportional) = (new(best, _classes.Length), BoxRelaxation.IsProportional(problem));
        _capacities = Array.ConvertAll(
            _classes, first => new CapacityMultipliers(_estimate.Periods, problem.Machines.ClassOf.Count(first)));

        // Any finite rate of tardiness relaxes a deadline.
        _deadlineRate = 4 * ((problem.MeanRate * Math.Min(problem.Count, 1000)) + problem.QCost.Linear
            + (problem.KCost.Linear / problem.KScale));
        _setupCost = problem.Machines.SetupCost * Enumerable.Range(0, problem.Count).Sum(problem.Machines.LeastSetup);
        _steps = new(
            _estimate.Periods, UsualStep * _estimate.Slope * _estimate.Width, UsualStep * _estimate.Slope * _estimate.Distance);
        _node = new(_classes.Length * _estimate.Periods, _classes.Length * _steps.StateLength, problem.Count)
        {
            Box = problem.Affordable(problem.Range, best.Cost + (0.001 * Math.Abs(best.Cost))),
            Centre = best.Point,
        };
        _estimate.SuggestForDueDates(_node.DueDateMultipliers);
        for (int index = 0; index < _classes.Length; index++)
        {
            _estimate.SuggestForClass(_classes[index], Part(_node.Multipliers, index));
        }

        Lengthen(_node, 1);
        StepOnSample();
        long stored = Math.Min(MostStored, best.Budget.MemoryLimit / sizeof(double));
        int nodes = (int)Math.Clamp(stored / (_node.Multipliers.Length + _node.StepState.Length + (2L * problem.Count)), 2, 4096);
        _splitter = new(Refine, (node, bound) => Recycles(node, when: bound > best.Cutoff), best.Budget, nodes);
        _splitter.Add(_node, problem.ParameterCostAt(_node.Box.Low) * (1 - Rounding.Error(0)));
    }

    /// <summary>
    /// By job: the middle of the time that it has lately chosen in the most promising box. That suggests a sequence.
    /// </summary>
    public double[] Middles => _node.Middles;

    /// <summary>The parameters that go with those times.</summary>
    public ParameterPoint<double> Centre => _node.Box.Clamp(_node.Centre);

    double IDualFunction.Target => _best.Cost;

    public static bool Supports(SearchProblem<double> problem) => problem.IsSum && problem.ShortestTimes.Sum() > 0;

    /// <summary>Raises the bound until the turn ends. False if it can do no more.</summary>
    public bool Run()
    {
        bool isOpen = _splitter.Run();
        _best.Raise(_splitter.Bound ?? 0);
        return isOpen;
    }

    double IDualFunction.Evaluate()
    {
        Node node = _node;
        if (node.Ascent.Bound > _best.Cutoff || _loss.K + _loss.Q > Math.Abs(_best.Cost) || !_best.Budget.Spend(0))
        {
            return double.NaN;
        }

        ParameterBox<double> box = node.Box;
        BoxRelaxation relaxation = new(_problem, box, _isProportional);
        (double begin, double width) = _estimate.PeriodsFor(relaxation);
        for (int index = 0; index < _classes.Length; index++)
        {
            _capacities[index].Load(Part(node.Multipliers, index), begin, width);
        }

        node.Centre = box.Clamp(node.Centre);
        AffineFunction<double> ofPoint =
            new(_problem.ParameterCostAt(default) + _setupCost, _problem.KCost.Linear, _problem.QCost.Linear);
        AffineFunction<double> weights = new(0, double.Epsilon, double.Epsilon);
        (double total, double size, double rates) = (0, 0, 0);
        _loss = new(0, relaxation.Delays && _problem.HasReleases ? box.QWidth * _problem.QCost.Linear : 0);
        for (int job = 0; job < _problem.Count; job += _sampling)
        {
            ref readonly JobObjective<double> term = ref _problem.Jobs[job];
            (CompletionCost<double> cost, AffineFunction<double> due) =
                (relaxation.CostOf(job, _deadlineRate), relaxation.Move(term.Due));
            bool hasMultiplier = cost.Until > cost.From && term.DueFrom == term.Due && !_problem.HasFees;
            double tilt = hasMultiplier ? Math.Clamp(node.DueDateMultipliers[job], -cost.EarlyRate, cost.LateRate) : 0;
            (double least, double end, double length) = Schedule(job, cost, tilt);
            if (double.IsNaN(least))
            {
                return double.NaN;
            }

            (total, rates) = (total + least, rates + cost.EarlyRate + cost.LateRate);
            size += (cost.EarlyRate + cost.LateRate) * (Math.Abs(end) + Math.Abs(cost.From) + Math.Abs(cost.Until));
            node.Middles[job] += (node.Middles[job] == 0 ? 1 : 0.1) * (end - (length / 2) - node.Middles[job]);
            double rate = cost.EarlyRate + (term.MustBeOnTime ? cost.EarlyRate + Math.Abs(tilt) : cost.LateRate)
                + (cost.LateFee / _estimate.Distance);
            double range = due.GreatestIn(box) - due.LeastIn(box);
            if (hasMultiplier)
            {
                // It moves so as to bring the job's date nearer to that of the centre.
                ofPoint += tilt * ((tilt > 0 ? cost.From : cost.Until) - due);
                node.DueDateMultipliers[job] =
                    tilt + (DueDateStep * rate * (Math.Clamp(end, cost.From, cost.Until) - due.At(node.Centre)) / range);
                weights += rate * new AffineFunction<double>(0, due.K, Math.Abs(due.Q));
            }

            // A multiplier covers a job that stays on one side of its dates, which is less likely the wider they range.
            double saving = rate / 8 * (hasMultiplier ? Math.Min(1, range / _estimate.Distance) : 1);
            _loss = new(_loss.K + (saving * due.K * box.KWidth), _loss.Q + (saving * Math.Abs(due.Q) * box.QWidth));
        }

        // The centre moves to where the multipliers balance.
        node.Centre =
            new(node.Centre.K - (box.KWidth * ofPoint.K / weights.K), node.Centre.Q - (box.QWidth * ofPoint.Q / weights.Q));
        double sums = total + Math.Abs(ofPoint.Constant) + Math.Abs(ofPoint.LeastIn(box)) + (box.IsPoint ? 0 : size);
        double error = (Rounding.Error(0) * size) + (Rounding.Error(_problem.Count) * sums) + (rates * node.TimeError);
        foreach (CapacityMultipliers capacity in _capacities)
        {
            (total, error) = (total - capacity.Total, error + (_problem.Count * capacity.Error));
        }

        _loss = relaxation.Stretches ? new((1 - relaxation.Factor) * _best.Cost, 0) : _loss;
        double value = (relaxation.Factor * total) + ofPoint.LeastIn(box) - error;
        (_lowest, _highest) = (Math.Min(_lowest, value), Math.Max(_highest, value));
        return _sampling > 1 ? double.NegativeInfinity : value;
    }

    void IDualFunction.Step(double stride, double gap, bool isBest)
    {
        for (int index = 0; index < _classes.Length; index++)
        {
            _steps.Step(Part(_node.Multipliers, index), _capacities[index].Excess(), Part(_node.StepState, index), stride);
        }
    }

    // Where jobs far outnumber the periods, a sample of them finds about the same multipliers much sooner. It bounds nothing.
    private void StepOnSample()
    {
        _sampling = Math.Max(1, _problem.Count / Math.Max(LeastSample, 2 * _node.Multipliers.Length));
        if (_sampling > 2)
        {
            (ParameterBox<double> box, _node.Box) = (_node.Box, new(_node.Box.Clamp(_best.Point), _node.Box.Clamp(_best.Point)));
            _node.Ascent.Run(this, StepsOnSample);
            (_node.Box, _node.Ascent) = (box, new(Strides));
            Array.Clear(_node.Middles);
            Lengthen(_node, 0.02);
        }

        _sampling = 1;
    }

    private void Lengthen(Node node, double share)
    {
        for (int index = 0; index < _classes.Length; index++)
        {
            _steps.Lengthen(Part(node.StepState, index), share);
        }
    }

    private Span<double> Part(double[] values, int index) =>
        values.AsSpan(index * (values.Length / _classes.Length), values.Length / _classes.Length);

    // The job takes the cheapest time on any class of machines. The cost is NaN if the search ends first.
    private (double Cost, double End, double Length) Schedule(int job, in CompletionCost<double> cost, double tilt)
    {
        MachineSet<double> machines = _problem.Machines;
        (double Cost, double End, double Length, int Index) best = (double.PositiveInfinity, 0, 0, 0);
        for (int index = 0; index < _classes.Length; index++)
        {
            if (machines.MayRun(job, _classes[index]))
            {
                (CapacityMultipliers capacity, double time) = (_capacities[index], machines.TimeOn(job, _classes[index]));
                double length = time + machines.LeastSetup(job);
                double earliest = Math.Max(_problem.Heads[job] + time, machines.Ready[_classes[index]] + length);
                (double least, double end) = capacity.Cheapest(length, earliest, cost, tilt, _node.Middles[job] + (length / 2));
                best = least < best.Cost ? (least, end, length, index) : best;
                bool goesOn = _best.Budget.Spend(capacity.Work) || !(_best.Budget.IsInterrupted || _best.Budget.Remaining <= 0);
                (capacity.Work, best.Cost) = (0, goesOn ? best.Cost : double.NaN);
            }
        }

        _capacities[best.Index].Occupy(best.End, best.Length, _sampling);
        return (best.Cost, best.End, best.Length);
    }

    private void Refine(Node node, double bound)
    {
        (_node, _loss, double cost) = (node, default, _best.Cost);
        (_lowest, _highest) = (double.PositiveInfinity, double.NegativeInfinity);
        bound = Math.Max(bound, _otherBound?.Invoke(node.Box) ?? bound);
        if (bound <= _best.Cutoff)
        {
            node.TimeError = new BoxRelaxation(_problem, node.Box, _isProportional).TimeError(_best.IsWhole);
            node.Ascent.Run(this, StepsAtOnce);
            bound = Math.Max(bound, node.Ascent.Bound);
        }


        // A box is halved when its width explains much of the gap, or any of it once the ascent has settled.
        bool hasStalled = _highest - _lowest < 0.2 * (cost - bound);
        bool halves = _loss.K + _loss.Q > (hasStalled ? 0.02 : 0.4) * (cost - bound) && _splitter.HasRoom;
        node.Stalls = hasStalled && !halves ? node.Stalls + 1 : 0;
        if (halves || node.Stalls % 4 == 3)
        {
            Lengthen(node, 0.3 * Math.Min(1, Math.Abs((cost - bound) / cost)));
        }

        if (Recycles(node, when: node.Stalls > 64))
        {
            _splitter.Close(bound);
            return;
        }

        if (bound <= _best.Cutoff && halves)
        {
            Node other =
                _spare.TryPop(out Node? spare) ? spare : new(node.Multipliers.Length, node.StepState.Length, _problem.Count);
            other.CopyFrom(node);
            (node.Box, other.Box) = node.Box.Halve(alongK: _loss.K > _loss.Q);
            _splitter.Add(other, bound);
        }

        _splitter.Add(node, bound);
    }

    private bool Recycles(Node node, bool when)
    {
        if (when)
        {
            _spare.Push(node);
        }

        return when;
    }

    // A box with the state of its ascent.
    private sealed class Node(int periods, int stateLength, int jobCount)
    {
        public SubgradientAscent Ascent = new(Strides);

        public ParameterBox<double> Box { get; set; }

        /// <summary>The point that the multipliers of the due dates steer the jobs towards.</summary>
        public ParameterPoint<double> Centre { get; set; }

        public int Stalls { get; set; }

        public double TimeError { get; set; }

        public double[] Multipliers { get; } = new double[periods];

        public double[] StepState { get; } = new double[stateLength];

        public double[] DueDateMultipliers { get; } = new double[jobCount];

        public double[] Middles { get; } = new double[jobCount];

        public void CopyFrom(Node parent)
        {
            (Ascent, Centre, Stalls) = (parent.Ascent, parent.Centre, 0);
            parent.Multipliers.CopyTo(Multipliers, 0);
            parent.StepState.CopyTo(StepState, 0);
            parent.DueDateMultipliers.CopyTo(DueDateMultipliers, 0);
            parent.Middles.CopyTo(Middles, 0);
        }
    }
}
