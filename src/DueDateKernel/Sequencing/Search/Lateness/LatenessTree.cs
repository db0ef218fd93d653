namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// Carlier's depth-first branch and bound for 1 | prec, r_j | Tmax. It stores only the decisions on the current path.
/// Most problems need fewer nodes than jobs. One that needs more starts again, with edge finding at every node.
/// </summary>
internal sealed class LatenessTree<T>
    where T : struct, INumber<T>
{
    private const int AlwaysProved = 12;
    private const int PlainNodes = 32;

    private readonly LatenessNode<T> _node;
    private readonly EdgeFinder<T> _edges;
    private readonly Func<T, T> _costOf;
    private readonly Incumbent<T> _best;

    // By depth: the decision taken, the other one if it is still to be tried, and the bound of the node that made them.
    private readonly Tightening<T>[] _decisions;
    private readonly (Tightening<T>? Other, T Bound)[] _pending;
    private readonly CostScale _scale;
    private int _depth;
    private bool _findsEdges;

    // Only a tardiness below this beats the best schedule.
    private T _limit;

    // The least bound of a node that was too deep to store. No proof reaches beyond it.
    private T? _abandoned;

    private LatenessTree(LatenessNode<T> node, Func<T, T> costOf, Incumbent<T> best)
    {
        (_node, _costOf, _best) = (node, costOf, best);
        _scale = node.Scale;
        _edges = node.NewEdgeFinder();
        SetLimit(node.Time(best.Order));
        _decisions = new Tightening<T>[1024 + Math.Min(8L * node.Order.Length, 1 << 16)];
        _pending = new (Tightening<T>?, T)[_decisions.Length];
    }

    public static Budget StartBudget(int jobCount, SearchOptions<T>? options) =>
        Budget.Start(options, jobCount, AlwaysProved);

    /// <summary>Minimises a cost that grows with the maximum tardiness, and writes the order and its times.</summary>
    public static Incumbent<T> Solve(
        LatenessNode<T> root, Func<T, T> costOf, Budget budget, SearchOptions<T>? options, ScheduleSpans<T> schedule)
    {
        Incumbent<T> best = new(root.Order.Length, budget, options);
        root.Restrict([]);
        root.Dispatch();
        best.Offer(root.Order, costOf(root.Time(root.Order)));
        if (budget.BeginTurn())
        {
            new LatenessTree<T>(root, costOf, best).Run();
        }

        best.Order.CopyTo(schedule.Order);
        root.Time(schedule.Order, schedule.Starts, schedule.Completions);
        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        return best;
    }

    private void Run()
    {
        for (long nodes = 1; Descend() || Backtrack(); nodes++)
        {
            if (!_best.Spend(_node.Work + _depth))
            {
                return;
            }

            if (nodes == PlainNodes + (2L * _node.Order.Length))
            {
                (_depth, _findsEdges, _abandoned) = (0, true, null);
            }
        }

        _best.Raise(_abandoned is { } bound && bound < _limit ? _costOf(bound) : _best.Cost);
    }

    private void SetLimit(T tardiness) => _limit = tardiness - _scale.Tolerance(tardiness);

    private bool Descend()
    {
        _node.Restrict(_decisions.AsSpan(0, _depth));
        if (_findsEdges && !_node.Narrow(_edges, _limit, _best))
        {
            return false;
        }

        T bound = _node.Bound();
        if (bound >= _limit)
        {
            return false;
        }

        int open = Array.FindIndex(_pending, 0, _depth, static step => step.Other.HasValue);
        _best.Raise(_costOf(T.Min(open < 0 ? bound : _pending[open].Bound, _abandoned ?? _limit)));
        if (_depth > 0 || _findsEdges)
        {
            _node.Dispatch();
            T tardiness = _node.Time(_node.Order);
            if (tardiness < _limit)
            {
                _best.Offer(_node.Order, _costOf(tardiness));
                SetLimit(tardiness);
            }
        }

        if (bound >= _limit || _node.Branch() is not var (first, second))
        {
            return false;
        }

        if (_depth == _decisions.Length)
        {
            _abandoned = T.Min(bound, _abandoned ?? bound);
            return false;
        }

        (_decisions[_depth], _pending[_depth]) = (first, (second, bound));
        _depth++;
        return true;
    }

    private bool Backtrack()
    {
        for (; _depth > 0; _depth--)
        {
            (Tightening<T>? other, T bound) = _pending[_depth - 1];
            if (other is { } decision && bound < _limit)
            {
                (_decisions[_depth - 1], _pending[_depth - 1]) = (decision, (null, bound));
                return true;
            }
        }

        return false;
    }
}
