using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// Simulated annealing in doubles. It moves jobs while the parameters stand still, and between stages chooses the best
/// parameters for the order that it has reached. Every run after the first begins at other parameters.
/// </summary>
internal sealed class LocalSearch
{
    private const int Stages = 24;
    private const double Cooling = 5e-3;

    private readonly GeneralProblem<double> _problem;
    private readonly Budget _budget;
    private readonly Action<int[]> _offer;
    private readonly Random _random = new(1);
    private readonly OrderPricer<double> _pricer;
    private readonly TimedOrder _timed;
    private readonly OrderMoves _moves;
    private readonly int[] _bestOrder;
    private readonly double _meanDuration;
    private readonly double _meanRate;
    private OrderPrice<double> _best;
    private int _runs;

    /// <param name="problem">The problem, in doubles.</param>
    /// <param name="budget">Pays for the moves.</param>
    /// <param name="offer">Receives the best order of a run, if it is better than its start.</param>
    public LocalSearch(GeneralProblem<double> problem, Budget budget, Action<int[]> offer)
    {
        (_problem, _budget, _offer, _pricer, _timed) = (problem, budget, offer, new(problem, budget), new(problem));
        (_moves, _bestOrder) = (new(problem, _timed, _random), new int[problem.Count]);
        _meanDuration = (problem.TotalWork > 0 ? problem.TotalWork : problem.Horizon) / problem.Count;
        _meanRate = Math.Max(problem.EarlinessCosts.Average(), problem.TardinessCosts.Average()) is > 0 and var rate ? rate : 1;
    }

    /// <summary>Improves an order until the turn ends, or until it costs no more than <paramref name="enough"/>.</summary>
    public void Run(ReadOnlySpan<int> start, double enough)
    {
        // Where deadlines bind, one job out of place sets the parameters, so a start is repaired at those that were best so far.
        bool repairs = _runs > 0 && _problem.Objective == Objective.Earliness;
        OrderPrice<double> price = _pricer.Price(start) ?? _best with { Cost = double.PositiveInfinity };
        _best = repairs && price.Cost > _best.Cost ? price with { Choice = _best.Choice } : price;
        start.CopyTo(_bestOrder);
        while (_budget.Spend(0) && _best.Cost > enough)
        {
            // Many short runs suit few jobs, and one long run many.
            double left = _budget.TurnLength * (1 - _budget.TurnProgress);
            double wanted = 1500.0 * _problem.Count * _problem.Count * (1 + (_runs / 8));
            OrderPrice<double> before = _best;
            Anneal(left < 2 * wanted ? left : wanted);
            if (_best != before)
            {
                _offer(_bestOrder);
            }
        }
    }

    private void Anneal(double work)
    {
        // A short run cannot undo much disorder, so it starts cooler. Runs differ, since no one heat suits all data.
        double thoroughness = Math.Min(1, work / (1500.0 * _problem.Count * _problem.Count));
        bool wanders = _runs++ > 0 && thoroughness == 1;
        double heat = _meanDuration * _meanRate * thoroughness * (wanders ? Math.Pow(30, _random.NextDouble()) : 3);
        Choice<double> choice = wanders ? Wander(_best.Choice) : _best.Choice;
        bool holdsChoice = wanders || _problem.Objective == Objective.Earliness;
        _bestOrder.CopyTo(_timed.Order, 0);
        (long end, int stages) = (_budget.Remaining - (long)work, (int)Math.Clamp(work / (100 * _problem.PassWork), 2, Stages));
        for (int stage = 1; stage <= stages && _budget.Spend(_problem.PassWork); stage++)
        {
            Aim(choice);
            double temperature = stage < stages ? heat * Math.Pow(Cooling, (stage - 1.0) / stages) : 0;
            long stageEnd = end + ((_budget.Remaining - end) * (stages - stage) / (stages - stage + 1));
            for (bool goesOn = true; goesOn;)
            {
                goesOn = _budget.Spend(_moves.Try(temperature)) && _budget.Remaining > stageEnd && _timed.Cost > 0;
            }

            if (!_budget.IsInterrupted && _pricer.Price(_timed.Order) is { } price)
            {
                choice = holdsChoice && stage < stages / 3 ? choice : price.Choice;
                if (price.Cost < _best.Cost - _problem.CostError(price.Cost, price.Choice))
                {
                    _timed.Order.CopyTo(_bestOrder, 0);
                    _best = price;
                }
            }
        }
    }

    // A step of any size, from a hundredth of a duration to the whole horizon. It often trades k against q.
    private Choice<double> Wander(Choice<double> from)
    {
        double Step() => (_random.NextDouble() - 0.5) * _problem.Horizon * Math.Pow(4 * _problem.Count, -_random.NextDouble());
        double alongK = Step() + (from.K * _meanDuration * (_random.NextDouble() - 0.5) * _random.NextDouble());
        double alongQ = Step() - (_problem.Range.KWidth > 0 && _random.Next(2) == 0 ? alongK : 0);
        return _problem.Range.Clamp(new(from.K + (alongK / _meanDuration), from.Q + alongQ));
    }

    // Under a maximum, the windows are those in which the schedule would beat the best one by a little.
    private void Aim(Choice<double> choice)
    {
        double gain = _meanDuration * _meanRate * Math.Pow(0.01, _random.NextDouble()) / 4;
        double height = _problem.IsSum ? 0 : _best.Cost - _problem.ParameterCostAt(choice) - gain;
        for (int job = 0; job < _problem.Count; job++)
        {
            Plane<double> due = _problem.Dues[job];
            (double early, double late) = (_problem.EarlinessCosts[job], _problem.TardinessCosts[job]);
            double slack = _problem.IsSum || late == 0 || (height < 0 && due.IsLevel) ? 0 : height / late;

            // Being late is forbidden there, so it must cost more than it could save.
            late = _problem.Objective == Objective.Earliness ? 4 * _meanRate * _problem.Count : late;
            _timed.Windows[job] = new(due.At(choice) - Math.Max(0, slack), due.At(choice) + slack, early, late);
        }

        _timed.Retime();
    }
}
