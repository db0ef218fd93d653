using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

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
    private readonly BlockSlides<Run> _slides;

    public SlackEarlinessSearch(SlackEarliness<T> problem, PrecedenceGraph graph)
    {
        (_best, _graph) = (problem.Best, graph);
        _durations = Rounding.ToDoubles(problem.Durations);
        _weights = Rounding.ToDoubles(problem.Weights);
        _qCost = Rounding.ToDouble(problem.QCost);
        _eta = problem.Eta is { } eta ? Rounding.ToDouble(eta) : null;
        _slides = new(Runs(_weights), graph, order => problem.Offer(order));
    }

    /// <summary>Relaxes the arcs, first roughly so that even a short search has a bound.</summary>
    public void Start()
    {
        Relax(Math.Min(ArcMultipliers.RoughWork(_graph), _best.Budget.Ordinary / 8));
        Relax(_best.Budget.Ordinary / 4);
    }

    public void Improve(double work)
    {
        if (_best.Budget.BeginTurn(work))
        {
            _slides.Load(_best.Sequence);
            _slides.EndStage(0);
            new LocalSearch(_slides, _best.Budget).Run();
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
        (double[] weights, double[] flows) = ArcMultipliers.Shift(_weights, sizes, _graph.SortedArcs, _best.Budget);
        if (!_best.Budget.BeginTurn())
        {
            return;
        }

        int[] order = Sequences.ByRatio(weights, sizes);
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
            Sequences.Move(order, lastPlace, order.Length - 1);
            _slides.Descend(Sequences.AlongArcs(order, _graph), _best.Budget);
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
            Period last = new(duration, _qCost * duration, Math.Min(Math.Exp((_eta ?? 0) * duration), GreatestGrowth));
            runs[job] = new(new(0, 0, 1), last, _eta is null ? weights[job] : 0, _eta is null ? 0 : weights[job], HasJobs: true);
        }

        return runs;
    }

    // Some time: its length, its cost as slack, and exp(η·length).
    private readonly record struct Period(double Length, double SlackCost, double Growth)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Period operator +(Period left, Period right) =>
            new(left.Length + right.Length, left.SlackCost + right.SlackCost,
                double.MinNative(left.Growth * right.Growth, GreatestGrowth));
    }

    // Earliness is measured to the start of the run's last job. The linear cost has no growth, the exponential no weight.
    private readonly record struct Run(Period Lead, Period Last, double Weight, double Earliness, bool HasJobs) : IRun<Run>
    {
        public double Cost => Earliness + Lead.SlackCost;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Run Join(in Run first, in Run second)
        {
            if (!first.HasJobs || !second.HasJobs)
            {
                return first.HasJobs ? first : second;
            }

            Period gap = first.Last + second.Lead;
            double earliness = (first.Earliness * gap.Growth) + (first.Weight * gap.Length) + second.Earliness;
            return new(first.Lead + gap, second.Last, first.Weight + second.Weight, earliness, HasJobs: true);
        }
    }
}
