using DueDateKernel.Engine.Grid;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// Searches any combination. Simple rules give the first orders. Few jobs then go to the tree of orders, and a sum with one
/// parameter to the grid of times. After that, local search and a bound over boxes of parameters take ever longer turns,
/// until they meet or the work is spent.
/// </summary>
internal sealed class GeneralSearch<T>
    where T : struct, INumber<T>
{
    private readonly BestSchedule<T> _best;
    private readonly Budget _budget;
    private readonly GeneralProblem<double> _rough;
    private readonly ListScheduler _scheduler;
    private readonly StartOrders<T> _starts;
    private LocalSearch? _local;

    // The work that only the grid may use.
    private double _heldBack;

    public GeneralSearch(BestSchedule<T> best)
    {
        (_best, _budget) = (best, best.Budget);
        _rough = best.Problem as GeneralProblem<double> ?? new(best.Problem.Input.ConvertTo(ToDouble));
        _scheduler = new(_rough);
        _starts = new(best, _rough, _scheduler);
        _heldBack = _budget.Remaining * (1 - (1 / SearchSizes.EffortFactor(_rough.Input.Rule, _rough.Objective, _rough.Count)));
    }

    private double BestCost => double.CreateSaturating(_best.Cost);

    private double Left => _budget.Remaining - _heldBack;

    /// <summary>Makes the first order, whatever the limits. It may miss a deadline, and is then no schedule.</summary>
    public void Start() => _starts.OfferSafest();

    /// <summary>Offers the order that follows a key for each job, the least first, as far as the arcs allow.</summary>
    public void OfferByKeys(double[] keys, bool avoidsIdling)
    {
        keys.CopyTo(_scheduler.Keys, 0);
        _budget.Spend(_scheduler.Work);
        _best.Offer(_scheduler.Build(avoidsIdling));
    }

    /// <summary>Improves the schedule, of which there must be one, and its bound.</summary>
    /// <param name="consult">Calls on the solvers of special classes, once there is a fair schedule.</param>
    public void Run(Action consult)
    {
        if (_budget.BeginTurn(Left / 2))
        {
            _best.Raise(_best.Pricer.Relax(_best.Order, 0, null)?.Bound ?? T.Zero);
            _starts.OfferOthers();
        }

        if (_rough.Count <= SearchSizes.AlwaysProved)
        {
            _budget.BeginTurn();
            new OrderTree<T>(_best).Run();
            return;
        }

        Improve(_best.Order, Math.Min(500.0 * _rough.Count * _rough.Count, Math.Min(Left, _budget.Ordinary) / 16));
        if (_rough.IsSum)
        {
            SearchGrid();
        }

        if (BeginTurn(Left))
        {
            consult();
        }

        if (BeginTurn(Left))
        {
            TakeTurns(_rough.IsSum ? BoundOfSum() : BoundOfMaximum());
        }
    }

    private static double ToDouble(T value) => T.IsNegative(value) ? -Rounding.ToDouble(-value) : Rounding.ToDouble(value);

    private bool BeginTurn(double work) => !_best.IsProved && Left > 0 && _budget.BeginTurn(Math.Min(work, Left));

    private void SearchGrid()
    {
        int parameters = (_rough.Range.KWidth > 0 ? 1 : 0) + (_rough.Range.QWidth > 0 ? 1 : 0);
        bool isPlain = parameters == 0 && _rough.Graph.ArcCount == 0;
        if (parameters > 1 || _rough.Count > SearchSizes.MostOnGrid(isPlain) || !DoubleFit<T>.IsInRange(_best.Problem.Input))
        {
            return;
        }

        // With a parameter or arcs the grid comes to good schedules late, and a time limit may end it before that.
        if (!isPlain)
        {
            Improve(_best.Order, Math.Min(100 * Math.Pow(_rough.Count, 3), Left / 4));
        }

        double share = Left;
        if (!_best.IsProved && _budget.BeginTurn(_heldBack + (share / 2)))
        {
            GridJudge<T> judge = new(_best);
            GridSearch.TryCreate(judge.Problem, judge)?.Run();
            _heldBack = Math.Max(0, _budget.Remaining - share);
        }
    }

    private Func<bool> BoundOfMaximum()
    {
        OverloadBound<T> relaxation = new(_best, OfferByDeadlines);
        BoxTree<T> boxes = new(relaxation.Range, relaxation);
        return () =>
        {
            bool isOpen = boxes.Run(_budget);
            _best.Raise(boxes.Bound);
            return isOpen;
        };
    }

    private void OfferByDeadlines(OverloadFinder<T> finder)
    {
        _best.Offer(finder.Order);
        if (!_rough.Preempts && !_best.IsProved)
        {
            for (int job = 0; job < _rough.Count; job++)
            {
                _scheduler.Keys[job] = double.CreateSaturating(finder.Deadlines[job]);
            }

            _scheduler.TightenAlongArcs();
            _budget.Spend(_scheduler.Work);
            _best.Offer(_scheduler.Build(avoidsIdling: true));
        }
    }

    private Func<bool> BoundOfSum()
    {
        if (_rough.TotalWork == 0 || !DoubleFit<T>.IsInRange(_best.Problem.Input))
        {
            return () => false;
        }

        // The range is that of the true problem, which may tell durations apart that its copy does not.
        (Choice<T> low, Choice<T> high) = _best.Problem.Range;
        PriceBound relaxation = new(_rough, _best.Order, _best.Choice.ToDoubles(), _budget, () => BestCost);
        BoxTree<double> boxes = new(_rough.Affordable(new(low.ToDoubles(), high.ToDoubles()), 1.001 * BestCost), relaxation);
        return () =>
        {
            bool isOpen = boxes.Run(_budget);
            _best.RaiseRounded(boxes.Bound);
            if (!_budget.IsInterrupted)
            {
                // The prices know where each job belongs, which local moves are slow to find out among many jobs.
                relaxation.Middles.CopyTo(_scheduler.Keys, 0);
                Improve(_scheduler.Build(avoidsIdling: false), _budget.TurnLength / 2.0);
            }

            return isOpen;
        };
    }

    // A turn of `bound` says whether another could raise the bound. The turns are sized to end with the default effort.
    private void TakeTurns(Func<bool> bound)
    {
        bool isOpen = true;
        double first = Math.Max(1e4, Math.Min(Left, _budget.Ordinary) / (_rough.Count < 200 ? 126 : 6));
        for (double work = first; BeginTurn(work); work *= 2)
        {
            isOpen = isOpen && bound();
            Improve(_best.Order, isOpen ? work / 2 : 2 * work);
            if (_rough.Count <= SearchSizes.MostInTree && BeginTurn(2 * work))
            {
                new OrderTree<T>(_best).Run();
            }
            else if (!isOpen && _rough.Preempts)
            {
                return;
            }
        }
    }

    private void Improve(ReadOnlySpan<int> start, double work)
    {
        if (!_rough.Preempts && BeginTurn(work))
        {
            _local ??= new(_rough, _budget, order => _best.Offer(order));
            _local.Run(start, double.CreateSaturating(_best.Bound) * (1 + Rounding.Error(0)));
        }
    }
}
