namespace DueDateKernel.Search;

/// <summary>
/// Carlier's branching for 1 | prec, r_j | Tmax. It stores only the decisions on the current path. Most problems need fewer nodes
/// than jobs. One that needs more starts again, with edge finding at every node.
/// </summary>
internal sealed class CarlierBranching<T> : IBranchingScheme
    where T : struct, INumber<T>
{
    private const int AlwaysProved = 12;
    private const int PlainNodes = 32;

    private readonly LatenessNode<T> _node;
    private readonly Func<T, T> _costOf;
    private readonly Incumbent<T> _best;
    private readonly CostScale _scale;

    // By depth: the decision taken, the other one if it is still to be tried, and the bound of the node that made them.
    private readonly Tightening<T>[] _decisions;
    private readonly (Tightening<T>? Other, T Bound)[] _pending;
    private readonly EdgeFinder<T> _edges;
    private bool _findsEdges;

    // Only a tardiness below this beats the best schedule.
    private T _limit;

    // The least bound of a node that was too deep to store. No proof reaches beyond it.
    private T? _abandoned;

    private CarlierBranching(LatenessNode<T> node, Func<T, T> costOf, Incumbent<T> best)
    {
        (_node, _costOf, _best, _scale, _edges) = (node, costOf, best, node.Scale, node.NewEdgeFinder());
        SetLimit(node.Time(best.Sequence));
        _decisions = new Tightening<T>[1024 + Math.Min(8L * node.Order.Length, 1 << 16)];
        _pending = new (Tightening<T>?, T)[_decisions.Length];
    }

    public static Budget StartBudget(int jobCount, SearchOptions<T>? options) => Budget.Start(options, jobCount, AlwaysProved);

    /// <summary>Minimises a cost that grows with the maximum tardiness, and writes the sequence and its times.</summary>
    public static Solution<T> Solve(
        LatenessNode<T> root, Func<T, T> costOf, Budget budget, SearchOptions<T>? options, ScheduleSpans<T> schedule)
    {
        Incumbent<T> best = new(root.Order.Length, budget, options);
        root.Restrict([]);
        root.Dispatch();
        best.Offer(root.Order, new(costOf(root.Time(root.Order))));
        if (budget.BeginTurn())
        {
            new CarlierBranching<T>(root, costOf, best).Run();
        }

        best.Sequence.CopyTo(schedule.Order);
        root.Time(schedule.Order, schedule.Starts, schedule.Completions);
        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        return best.ToSolution(default);
    }

    public int Expand(int depth)
    {
        _best.Spend(_node.Work + depth);
        _node.Restrict(_decisions.AsSpan(0, depth));
        if ((_findsEdges && !_node.Narrow(_edges, _limit, _best)) || _node.Bound() is var bound && bound >= _limit)
        {
            return 0;
        }

        int open = Array.FindIndex(_pending, 0, depth, static step => step.Other.HasValue);
        _best.Raise(_costOf(T.Min(open < 0 ? bound : _pending[open].Bound, _abandoned ?? _limit)));
        if (depth > 0 || _findsEdges)
        {
            _node.Dispatch();
            if (_node.Time(_node.Order) is var tardiness && tardiness < _limit)
            {
                _best.Offer(_node.Order, new(_costOf(tardiness)));
                SetLimit(tardiness);
            }
        }

        if (bound >= _limit || _node.Branch() is not var (first, second))
        {
            return 0;
        }

        if (depth == _decisions.Length)
        {
            _abandoned = T.Min(bound, _abandoned ?? bound);
            return 0;
        }

        (_decisions[depth], _pending[depth]) = (first, (second, bound));
        return 2;
    }

    public bool TryEnter(int depth, int child)
    {
        if (child == 1)
        {
            (_decisions[depth], _pending[depth].Other) = (_pending[depth].Other!.Value, null);
        }

        return _pending[depth].Bound < _limit;
    }

    // Each node is built from the root.
    public void Leave(int depth, int child)
    {
    }

    private void Run()
    {
        BranchAndBound tree = new(this, _best.Budget);
        bool isDone = tree.Run(mostNodes: PlainNodes + (2L * _node.Order.Length));
        if (!isDone && _best.Spend(0))
        {
            (_findsEdges, _abandoned) = (true, null);
            tree.Restart();
            isDone = tree.Run();
        }

        if (isDone)
        {
            _best.Raise(_abandoned is { } bound && bound < _limit ? _costOf(bound) : _best.Cost);
        }
    }

    private void SetLimit(T tardiness) => _limit = tardiness - _scale.Tolerance(tardiness);
}
