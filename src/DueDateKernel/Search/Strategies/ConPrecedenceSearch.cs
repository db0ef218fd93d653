using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>The heuristic and the bound of <see cref="Rules.ConPrecedenceSolver"/>.</summary>
internal sealed class ConPrecedenceSearch<T> : IArcHeuristic
    where T : struct, INumber<T>
{
    private readonly CommonDueDate<T> _problem;
    private readonly PrecedenceGraph _graph;
    private readonly SplitCosts _costs;
    private readonly Budget _budget;
    private readonly BlockSlides<Run> _slides;
    private readonly LocalSearch _local;

    // An order of the jobs and of one more item, the due date, which slides like any job.
    private readonly int[] _items;
    private readonly int[] _order;

    public ConPrecedenceSearch(CommonDueDate<T> problem, PrecedenceGraph graph)
    {
        (_problem, _graph, _costs, _budget) = (problem, graph, problem.ToDoubles(), problem.Best.Budget);
        (_items, _order) = (new int[graph.JobCount + 1], new int[graph.JobCount]);
        Run[] runs = new Run[_items.Length];
        for (int job = 0; job < graph.JobCount; job++)
        {
            (double duration, double beta) = (_costs.Durations[job], _costs.Tardiness[job]);
            runs[job] = new(
                new(duration, _costs.Earliness[job], _costs.DueDateRate * duration), new(duration, beta, beta * duration), false);
        }

        runs[^1] = new(default, default, HasDueDate: true);
        _slides = new(runs, graph, Offer);
        _local = new(_slides, _budget);
    }

    private int DueDateItem => _graph.JobCount;

    /// <summary>Relaxes the arcs, first roughly so that even a short search has a bound.</summary>
    public void Start()
    {
        Arc[] arcs = _graph.SortedArcs.ToArray();
        double turn = _budget.Ordinary / 40;
        Relax(arcs, Math.Min(turn, ArcMultipliers.RoughWork(_graph)));
        if (Relax(arcs, turn) is { } relaxedArcs && ArcDual.IsAffordable(_graph, _budget)
            && _budget.BeginTurn(Math.Min(_budget.Ordinary, _budget.Remaining) / 3))
        {
            Take(new ArcDual(relaxedArcs, arcs, _budget).Run(), turn);
        }
    }

    public void Improve(double work)
    {
        if (_budget.BeginTurn(work))
        {
            _slides.Load(WithDueDate(_problem.Best.Sequence));
            _slides.EndStage(0);
            _local.Run();
        }
    }

    private RelaxedArcs? Relax(Arc[] arcs, double turn)
    {
        if (!_budget.BeginTurn(turn))
        {
            return null;
        }

        (double[] earliness, double[] earlyFlows) = ArcMultipliers.Shift(_costs.Earliness, _costs.Durations, arcs, _budget);
        _budget.BeginTurn(turn);
        Arc[] reversed = Array.ConvertAll(arcs, arc => new Arc(arc.After, arc.Before));
        (double[] tardiness, double[] tardyFlows) = ArcMultipliers.Shift(_costs.Tardiness, _costs.Durations, reversed, _budget);
        if (!_budget.BeginTurn())
        {
            return null;
        }

        SplitCosts shifted = _costs with { Earliness = earliness, Tardiness = tardiness };
        Take(shifted.Solve(_budget, 2 * turn), turn);
        return new(shifted, earlyFlows, tardyFlows);
    }

    private void Take((double Bound, int[] Order) relaxed, double turn)
    {
        _problem.Best.RaiseRounded(relaxed.Bound);
        if (_budget.BeginTurn(6 * turn))
        {
            int[] order = Sequences.AlongArcs(relaxed.Order, _graph);
            _problem.Offer(order);
            _slides.Descend(WithDueDate(order), _budget);
        }
    }

    private int[] WithDueDate(ReadOnlySpan<int> order)
    {
        order.CopyTo(_items);
        _items[^1] = DueDateItem;
        Sequences.Move(_items, order.Length, _problem.Price(order).EarlyCount);
        return _items;
    }

    private void Offer(int[] items)
    {
        int place = items.AsSpan().IndexOf(DueDateItem);
        items.AsSpan(..place).CopyTo(_order);
        items.AsSpan((place + 1)..).CopyTo(_order.AsSpan(place));
        _problem.Offer(_order);
    }

    private readonly record struct Side(double Length, double Weight, double Cost)
    {
        // Whatever lies nearer the due date pushes the outer jobs away by its length.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Side Join(in Side outer, in Side inner) =>
            new(outer.Length + inner.Length, outer.Weight + inner.Weight,
                outer.Cost + inner.Cost + (outer.Weight * inner.Length));
    }

    // A run without the due date may end up on either side of it, so it is summarised for both.
    private readonly record struct Run(Side Early, Side Tardy, bool HasDueDate) : IRun<Run>
    {
        public double Cost => Early.Cost + Tardy.Cost;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Run Join(in Run first, in Run second) => new(
            first.HasDueDate ? first.Early : Side.Join(first.Early, second.Early),
            second.HasDueDate ? second.Tardy : Side.Join(second.Tardy, first.Tardy),
            first.HasDueDate | second.HasDueDate);
    }
}
