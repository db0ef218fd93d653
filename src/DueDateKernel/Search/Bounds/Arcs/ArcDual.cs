
namespace DueDateKernel.Search;

/// <summary>Costs from which weight has been moved along the arcs, and how much of α and of β each arc has carried.</summary>
internal sealed record RelaxedArcs(SplitCosts Costs, double[] EarlyFlows, double[] TardyFlows);

/// <summary>
/// Raises the bound of <see cref="ArcMultipliers"/> by subgradient steps that see which side each job takes. An arc asks three
/// things: its first job is no less early than the second, no more tardy, and on the early side if the second is. Each has a
/// multiplier, which moves α, β or a fee for being early along the arc. The shares follow the multipliers, a step at a time.
/// </summary>
internal sealed class ArcDual : IDualFunction
{
    // After so many steps they are too short to matter.
    private const int MostSteps = 3000;
    private const double WeightStep = 0.3;
    private const double FeeStep = 0.003;

    private static readonly StrideRule Strides = new(First: 1, Longest: 1, Growth: 1, Shrinkage: 0.93, Patience: 8);

    private readonly Arc[] _arcs;
    private readonly Budget _budget;
    private readonly SplitCosts _costs;
    private readonly double[] _fees;
    private readonly double[] _earlyFlows;
    private readonly double[] _tardyFlows;
    private readonly double[] _feeFlows;

    // By job: its earliness and its tardiness, each times its share of that side and as a part of all the work.
    private readonly double[] _earliness;
    private readonly double[] _tardiness;
    private readonly Workspace<double> _workspace = new();
    private readonly double _work;
    private readonly double _weight;
    private readonly SplitRelaxation _relaxation;
    private int _steps;

    /// <summary>Starts from multipliers that even out the ratios, and takes their arrays over.</summary>
    public ArcDual(RelaxedArcs start, Arc[] arcs, Budget budget)
    {
        (_arcs, _budget, int count) = (arcs, budget, start.Costs.Durations.Length);
        (_costs, _earlyFlows, _tardyFlows) = start;
        (_fees, _feeFlows) = (new double[count], new double[arcs.Length]);
        (_earliness, _tardiness) = (new double[count], new double[count]);
        (_work, _weight) = (_costs.Durations.Sum(), _costs.Earliness.Sum() + _costs.Tardiness.Sum());
        _relaxation = new(_costs, budget) { EarlyFees = _fees };
    }

    // The steps are scaled arc by arc, and aim at nothing.
    double IDualFunction.Target => 0;

    /// <summary>Whether the search has the work for the hundreds of steps that pay.</summary>
    public static bool IsAffordable(PrecedenceGraph graph, Budget budget) =>
        budget.Affords<double>(500.0 * WorkPerStep(graph.JobCount, graph.ArcCount));

    /// <summary>Returns the best bound met in the turn, and the order of the last shares, which may break arcs.</summary>
    public (double Bound, int[] Order) Run()
    {
        SubgradientAscent ascent = new(Strides);
        ascent.Run(this, MostSteps);
        bool IsEarly(int job) => _relaxation.Shares[job] > 0.5;
        IEnumerable<int> tardy = _relaxation.ByTardiness.Where(job => !IsEarly(job));
        return (Math.Max(0, ascent.Bound), [.. _relaxation.ByEarliness.Where(IsEarly), .. tardy.Reverse()]);
    }

    // Each step may have rounded each weight and fee that it moved.
    double IDualFunction.Evaluate() => _work > 0 && _budget.Spend(WorkPerStep(_fees.Length, _arcs.Length))
        ? _relaxation.Approach(steps: 2) - (Rounding.Error(((double)_steps++ * _arcs.Length) + _fees.Length) * _weight * _work)
        : double.NaN;

    void IDualFunction.Step(double stride, double gap, bool isBest)
    {
        Measure();
        Step(stride);
        Sequences.ByRatio(_costs.Earliness, _costs.Durations, _earliness, _relaxation.ByEarliness, _workspace);
        Sequences.ByRatio(_costs.Tardiness, _costs.Durations, _tardiness, _relaxation.ByTardiness, _workspace);
    }

    private static long WorkPerStep(int jobCount, int arcCount) => 200 + (50L * jobCount) + (25L * arcCount);

    private static void Move(double wanted, ref double flow, ref double from, ref double to)
    {
        double moved = double.MinNative(double.MaxNative(wanted, -double.MinNative(flow, to)), from);
        (flow, from, to) = (flow + moved, from - moved, to + moved);
    }

    private void Measure()
    {
        (double[] shares, double[] durations, double early, double tardy) = (_relaxation.Shares, _costs.Durations, 0, 0);
        for (int rank = shares.Length - 1; rank >= 0; rank--)
        {
            (int one, int other) = (_relaxation.ByEarliness[rank], _relaxation.ByTardiness[rank]);
            _earliness[one] = shares[one] * early / _work;
            early += shares[one] * durations[one];
            tardy += (1 - shares[other]) * durations[other];
            _tardiness[other] = (1 - shares[other]) * tardy / _work;
        }
    }

    private void Step(double length)
    {
        (double[] p, double[] alpha, double[] beta, _) = _costs;
        double[] shares = _relaxation.Shares;
        for (int arc = 0; arc < _arcs.Length; arc++)
        {
            (int before, int after) = _arcs[arc];

            // The weight that gives the shorter job the mean ratio. A job of no duration must still pass some on.
            double size = length * _weight * ((Math.Min(p[before], p[after]) / _work) + (0.1 / p.Length));
            (double early, double tardy) = (_earliness[after] - _earliness[before], _tardiness[before] - _tardiness[after]);
            Move(WeightStep * size * early, ref _earlyFlows[arc], ref alpha[before], ref alpha[after]);
            Move(WeightStep * size * tardy, ref _tardyFlows[arc], ref beta[after], ref beta[before]);
            double fee = double.MaxNative(FeeStep * size * _work * (shares[after] - shares[before]), -_feeFlows[arc]);
            (_feeFlows[arc], _fees[before], _fees[after]) = (_feeFlows[arc] + fee, _fees[before] - fee, _fees[after] + fee);
        }
    }
}
