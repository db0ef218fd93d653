namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// Carlier's depth-first branch and bound for 1 | prec, r_j | Tmax. It stores only the decisions on the current path.
/// </summary>
internal sealed class LatenessTree<T>
    where T : struct, INumber<T>
{
    private const int AlwaysProved = 12;

    private readonly LatenessNode<T> _node;
    private readonly Func<T, T> _costOf;
    private readonly Incumbent<T> _best;

    // By depth: the decision taken, the other one if it is still to be tried, and the bound of the node that made them.
    private readonly Tightening<T>[] _decisions;
    private readonly (Tightening<T>? Other, T Bound)[] _pending;
    private int _depth;

    // The least bound of a node that was too deep to store. No proof reaches beyond it.
    private T? _abandoned;

    private LatenessTree(LatenessNode<T> node, Func<T, T> costOf, Incumbent<T> best)
    {
        (_node, _costOf, _best) = (node, costOf, best);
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
        do
        {
            if (!Descend() && !Backtrack())
            {
                _best.Raise(_abandoned ?? _best.Cost);
                return;
            }
        }
        while (_best.Spend(_node.Work + _depth));
    }

    private bool Descend()
    {
        _node.Restrict(_decisions.AsSpan(0, _depth));
        T bound = _costOf(_node.Bound());
        int open = Array.FindIndex(_pending, 0, _depth, static step => step.Other.HasValue);
        _best.Raise(T.Min(open < 0 ? bound : _pending[open].Bound, _abandoned ?? _best.Cost));
        if (_best.RulesOut(bound))
        {
            return false;
        }

        if (_depth > 0)
        {
            _node.Dispatch();
            _best.Offer(_node.Order, _costOf(_node.Time(_node.Order)));
        }

        if (_best.RulesOut(bound) || _node.Branch() is not var (first, second))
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
            if (other is { } decision && !_best.RulesOut(bound))
            {
                (_decisions[_depth - 1], _pending[_depth - 1]) = (decision, (null, bound));
                return true;
            }
        }

        return false;
    }
}
