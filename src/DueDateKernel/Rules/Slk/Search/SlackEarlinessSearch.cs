using System.Runtime.CompilerServices;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>The heuristic and the bound for earliness under equal slack on any graph.</summary>
internal sealed class SlackEarlinessSearch<T> : IArcHeuristic
    where T : struct, INumber<T>
{
    // Capping a growth only lowers a cost, and keeps zero times infinity away.
    private const double GreatestGrowth = 1e300;

    private readonly Incumbent<T> _best;
    private readonly PrecedenceGraph _graph;
    private readonly double[] _durations;
    private readonly double[] _weights;
    private readonly double _qCost;
    private readonly double? _eta;
    private readonly BlockSearch<Run> _search;

    public SlackEarlinessSearch(SlackEarliness<T> problem, PrecedenceGraph graph)
    {
        (_best, _graph) = (problem.Best, graph);
        _durations = Rounding.ToDoubles(problem.Durations);
        _weights = Rounding.ToDoubles(problem.Weights);
        _qCost = Rounding.ToDouble(problem.QCost);
        _eta = problem.Eta is { } eta ? Rounding.ToDouble(eta) : null;
        _search = new(Runs(_weights), graph, _best.Budget, order => problem.Offer(order));
    }

    /// <summary>Prices the arcs, first roughly so that even a short search has a bound.</summary>
    public void Start()
    {
        Relax(Math.Min(ArcPrices.RoughWork(_graph), _best.Budget.Ordinary / 8));
        Relax(_best.Budget.Ordinary / 4);
    }

    public void Improve()
    {
        if (_best.Budget.BeginTurn())
        {
            _search.Iterate(_best.Order);
        }
    }

    // Without arcs, jobs run by rising ratio, but for the last, which may be any that has no successor.
    private void Relax(double turn)
    {
        if (!_best.Budget.BeginTurn(turn))
        {
            return;
        }

        // Under the exponential cost the ratio is α / (1 − exp(−ηp)), here in a form that is accurate for small ηp.
        double[] sizes = _eta is { } eta ? Array.ConvertAll(_durations, p => 2 / (1 + (1 / Math.Tanh(eta * p / 2)))) : _durations;
        (double[] weights, double[] flows) = ArcPrices.Shift(_weights, sizes, _graph.SortedArcs, _best.Budget);
        if (!_best.Budget.BeginTurn())
        {
            return;
        }

        int[] order = Orders.ByRatio(weights, sizes);
        (double bound, int lastPlace) = ChooseLast(order, Runs(weights));
        for (int arc = 0; arc < flows.Length && _eta is null; arc++)
        {
            // A job is earlier than its successor by at least its own duration, which the moved weight no longer pays for.
            bound += flows[arc] * _durations[_graph.SortedArcs[arc].Before];
        }

        // An exponent of up to about 1,400 multiplies the rounding error of its duration.
        _best.RaiseRounded(bound * (1 - Rounding.Error((double)order.Length + flows.Length + (_eta is null ? 0 : 1400))));
        if (_best.Budget.Spend(100L * order.Length) && _best.Budget.BeginTurn(turn))
        {
            Orders.Move(order, lastPlace, order.Length - 1);
            _search.Descend(Orders.AlongArcs(order, _graph));
        }
    }

    private (double Cost, int Place) ChooseLast(int[] order, Run[] runs)
    {
        Run[] from = new Run[order.Length + 1];
        for (int place = order.Length - 1; place >= 0; place--)
        {
            from[place] = Run.Join(runs[order[place]], from[place + 1]);
        }

        (double Cost, int Place) best = (double.MaxValue, order.Length - 1);
        Run before = default;
        for (int place = 0; place < order.Length; place++)
        {
            double cost = Run.Join(Run.Join(before, from[place + 1]), runs[order[place]]).Cost;
            best = cost < best.Cost && _graph.Successors(order[place]).IsEmpty ? (cost, place) : best;
            before = Run.Join(before, runs[order[place]]);
        }

        return best;
    }

    private Run[] Runs(double[] weights)
    {
        Run[] runs = new Run[weights.Length];
        for (int job = 0; job < runs.Length; job++)
        {
            double duration = _durations[job];
            Stretch last = new(duration, _qCost * duration, Math.Min(Math.Exp((_eta ?? 0) * duration), GreatestGrowth));
            runs[job] = new(new(0, 0, 1), last, _eta is null ? weights[job] : 0, _eta is null ? 0 : weights[job], HasJobs: true);
        }

        return runs;
    }

    // Some time: its length, its cost as slack, and exp(η·length).
    private readonly record struct Stretch(double Length, double SlackCost, double Growth)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Stretch operator +(Stretch left, Stretch right) =>
            new(left.Length + right.Length, left.SlackCost + right.SlackCost,
                double.MinNative(left.Growth * right.Growth, GreatestGrowth));
    }

    // Earliness is measured to the start of the run's last job. The linear cost has no growth, the exponential no weight.
    private readonly record struct Run(Stretch Lead, Stretch Last, double Weight, double Earliness, bool HasJobs) : IRun<Run>
    {
        public double Cost => Earliness + Lead.SlackCost;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Run Join(in Run first, in Run second)
        {
            if (!first.HasJobs || !second.HasJobs)
            {
                return first.HasJobs ? first : second;
            }

            Stretch gap = first.Last + second.Lead;
            double earliness = (first.Earliness * gap.Growth) + (first.Weight * gap.Length) + second.Earliness;
            return new(first.Lead + gap, second.Last, first.Weight + second.Weight, earliness, HasJobs: true);
        }
    }
}
