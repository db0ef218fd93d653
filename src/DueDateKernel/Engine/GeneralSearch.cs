using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>The sizes that decide how a general search goes.</summary>
internal static class GeneralSearch
{
    /// <summary>Up to this many jobs every order is tried or ruled out, so the proof finishes and ties are settled.</summary>
    public const int AlwaysProved = 8;
}

/// <summary>
/// Searches any combination. Simple rules give the first orders. Then local search and a bound over boxes of parameters take
/// ever longer turns, until they meet or the work is spent. Few jobs go to the tree of orders instead.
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

    public GeneralSearch(BestSchedule<T> best)
    {
        (_best, _budget) = (best, best.Budget);
        _rough = best.Problem as GeneralProblem<double> ?? new(best.Problem.Input.ConvertTo(ToDouble));
        _scheduler = new(_rough);
        _starts = new(best, _rough, _scheduler);
    }

    private double BestCost => double.CreateSaturating(_best.Cost);

    private bool GoesOn => !_best.IsProved;

    /// <summary>Makes the first order, whatever the limits. It may miss a deadline, and is then no schedule.</summary>
    public void Start() => _starts.OfferSafest();

    /// <summary>Offers the order that follows a key for each job, the least first, as far as the arcs allow.</summary>
    public void OfferByKeys(Func<int, double> keyOf, bool avoidsIdling)
    {
        for (int job = 0; job < _rough.Count; job++)
        {
            _scheduler.Keys[job] = keyOf(job);
        }

        _budget.Spend(_scheduler.Work);
        _best.Offer(_scheduler.Build(avoidsIdling));
    }

    /// <summary>Improves the schedule, of which there must be one, and its bound.</summary>
    /// <param name="consult">Calls on the solvers of special classes, once there is a fair schedule.</param>
    public void Run(Action consult)
    {
        if (_budget.BeginTurn(_budget.Remaining / 2.0))
        {
            _best.Raise(_best.Pricer.Relax(_best.Order, 0, null)?.Bound ?? T.Zero);
            _starts.OfferOthers();
        }

        if (_rough.Count > GeneralSearch.AlwaysProved)
        {
            Improve(_best.Order, Math.Min(500.0 * _rough.Count * _rough.Count, Math.Min(_budget.Remaining, _budget.Ordinary) / 16.0));
            if (GoesOn && _budget.BeginTurn())
            {
                consult();
            }

            if (_rough.IsSum)
            {
                SearchSum();
            }
            else
            {
                SearchMaximum();
            }
        }
        else if (_budget.BeginTurn())
        {
            new OrderTree<T>(_best).Run();
        }
    }

    private static double ToDouble(T value) => T.IsNegative(value) ? -Rounding.ToDouble(-value) : Rounding.ToDouble(value);

    private void SearchMaximum()
    {
        OverloadBound<T> relaxation = new(_best, OfferByDeadlines);
        BoxTree<T> boxes = new(relaxation.Range, relaxation);
        TakeTurns(() =>
        {
            bool isOpen = boxes.Run(_budget);
            _best.Raise(boxes.Bound);
            return isOpen;
        });
    }

    private void OfferByDeadlines(OverloadFinder<T> finder)
    {
        _best.Offer(finder.Order);
        if (!_rough.Preempts && GoesOn)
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

    private void SearchSum()
    {
        // GRID
        if (!GoesOn || !_budget.BeginTurn() || _rough.TotalWork == 0 || !_best.Problem.Input.FitsDoubles)
        {
            TakeTurns(() => false);
            return;
        }

        Choice<double> choice = new(double.CreateSaturating(_best.Choice.K), double.CreateSaturating(_best.Choice.Q));
        OrderTiming<double> good = new(_rough);
        good.Load(_best.Order, _rough.Count);
        good.Time(choice);
        PriceBound relaxation = new(_rough, good, _best.Order, choice, _budget, () => BestCost);
        BoxTree<double> boxes = new(_rough.RangeBelow(1.001 * BestCost), relaxation);
        int turns = 0;
        TakeTurns(() =>
        {
            bool isOpen = boxes.Run(_budget);
            _best.RaiseRounded(boxes.Bound);
            if (turns++ == 0 && GoesOn && !_budget.IsInterrupted)
            {
                // The prices know where each job belongs, which local moves are slow to find out among many jobs.
                for (int job = 0; job < _rough.Count; job++)
                {
                    _scheduler.Keys[job] = relaxation.Ends[job] - (_rough.Durations[job] / 2);
                }

                Improve(_scheduler.Build(avoidsIdling: false), _budget.TurnLength / 2.0);
            }

            return isOpen;
        });
    }

    // A turn of `bound` says whether another could raise the bound.
    private void TakeTurns(Func<bool> bound)
    {
        bool isOpen = true;
        double work = Math.Min(_budget.Remaining, _budget.Ordinary) / (_rough.Count < 200 ? 127.0 : 6.5);
        for (; GoesOn && _budget.BeginTurn(Math.Max(work, 1e4)); work *= 2)
        {
            isOpen = isOpen && bound();
            Improve(_best.Order, isOpen ? work : 2 * work);
            if (GoesOn && _rough.Count <= OrderTree<T>.MostJobs && _budget.BeginTurn(2 * work))
            {
                new OrderTree<T>(_best).Run();
            }

            if (!isOpen && _rough.Preempts && _rough.Count > OrderTree<T>.MostJobs)
            {
                return;
            }
        }
    }

    private void Improve(ReadOnlySpan<int> start, double work)
    {
        if (GoesOn && !_rough.Preempts && _budget.BeginTurn(work))
        {
            _local ??= new(_rough, _budget, order => _best.Offer(order));
            _local.Run(start, double.CreateSaturating(_best.Bound) * (1 + Rounding.Error(0)));
        }
    }
}
