namespace DueDateKernel.Engine.Grid;

/// <summary>
/// Schedules, bounds and proofs for a sum objective, from a grid of time. It splits the range of the parameter, lowest bound
/// first. Within an interval each job takes the value that suits it best, which leaves a problem with given dates.
/// </summary>
internal sealed class GridSearch
{
    // No product of the data overflows below this.
    private const double LargestValue = 1e50;

    // The size of the grid: fine enough to leave something of the durations, and coarse enough for the sweeps that prices need.
    private const int LeastStepsPerJob = 16;
    private const int MostSteps = 1 << 18;
    private const int MostCells = 1 << 23;
    private const int Sweeps = 400;

    private readonly SumProblem _problem;
    private readonly IOrderJudge _judge;
    private readonly GridArcs _arcs;
    private readonly PriorityQueue<(double Least, double Greatest), (double Bound, double Least)> _open = new();
    private readonly Network _network = new();
    private readonly Network _spare = new();

    // The least bound of the values that are done with.
    private double _settled = double.PositiveInfinity;

    private GridSearch(SumProblem problem, IOrderJudge judge) =>
        (_problem, _judge, _arcs) = (problem, judge, GridArcs.Of(problem.Graph));

    /// <summary>Returns <see langword="null"/> for a problem on which the grid would only waste the budget.</summary>
    public static GridSearch? TryCreate(SumProblem problem, IOrderJudge judge)
    {
        double[][] data = [problem.Durations, problem.Releases, problem.Dues, problem.EarlinessCosts, [problem.ParameterCost]];
        return (problem.ParameterCost > 0 || DatesMoveAlike(problem))
            && data.SelectMany(values => values).All(value => Math.Abs(value) < LargestValue)
            && problem.TardinessCosts.All(cost => cost is < LargestValue or double.PositiveInfinity)
                ? new(problem, judge)
                : null;
    }

    /// <summary>Searches until it has a proof, the turn is over, or the grid has no more to give.</summary>
    public void Run()
    {
        int jobCount = _problem.Durations.Length;
        long cells = Math.Min(MostCells, _judge.Budget.TurnLength / Sweeps);
        int steps = (int)Math.Clamp(cells / jobCount, LeastStepsPerJob * jobCount, MostSteps);
        double greatest = GreatestParameter();
        _settled = DatesMoveAlike(_problem) ? double.PositiveInfinity : _problem.ParameterCost * greatest * (1 - 1e-14);

        // If nothing holds a free date back, any schedule can be delayed until the date has its greatest value.
        bool isFree = _problem.ParameterCost == 0 && _problem.Rates.All(rate => rate == 1);
        _open.Enqueue((isFree ? greatest : 0, greatest), (0, 0));
        while (_judge.Budget.Spend(0) && _open.TryDequeue(out var interval, out var key))
        {
            Search(interval.Least, interval.Greatest, key.Bound, steps);
        }
    }

    private static bool DatesMoveAlike(SumProblem problem) => problem.Rates.All(rate => rate is 0 or 1);

    // Where the chosen dates move alike, a greater value leaves a gap between the last release or agreed date and the first
    // chosen date. Those dates and the jobs after the gap can move back at no cost. Otherwise only the parameter's cost bounds
    // the rest.
    private double GreatestParameter()
    {
        double lastFixed = _problem.Releases.Concat(_problem.Dues.Where((_, job) => _problem.Rates[job] == 0)).Max();
        double end = lastFixed + _problem.Durations.Sum();
        double clear = _problem.Dues.Zip(_problem.Rates, (due, rate) => rate > 0 ? (end - due) / rate : 0).Append(0).Max();
        double affordable = double.IsFinite(_judge.Cutoff) ? _judge.Cutoff / _problem.ParameterCost : clear;
        return Math.Ceiling(DatesMoveAlike(_problem) ? clear : Math.Min(LargestValue, affordable + 1));
    }

    private void Search(double least, double greatest, double bound, int steps)
    {
        void Raise(double higher)
        {
            bound = Math.Max(bound, higher);
            double others = _open.TryPeek(out _, out (double Bound, double) next) ? next.Bound : double.PositiveInfinity;
            _judge.Raise(Math.Min(bound, Math.Min(others, _settled)));
        }

        GridMap map = new(_problem, _arcs, new(_problem, least, greatest), steps);
        _judge.Budget.Spend((2000L * _problem.Durations.Length) + (50L * _arcs.All.Length) + (20L * map.Problem.Horizon));

        // With whole data and dates that move alike, some optimum has a whole parameter.
        double middle = (least + greatest) / 2;
        (double below, double above) = _problem.IsWhole && DatesMoveAlike(_problem)
            ? (Math.Floor(middle), Math.Floor(middle) + 1)
            : (middle, middle);
        bool isNarrow = (greatest - least) * _problem.Rates.Max() < map.Step || below >= greatest || above <= least;
        if (bound <= _judge.Cutoff)
        {
            new GridSolver(map.Problem, new(map, _judge), cost => Raise(map.ToBound(cost)), isNarrow).Run(_network, _spare);
        }

        Raise(bound);
        if (isNarrow || bound > _judge.Cutoff || double.IsInfinity(bound))
        {
            _settled = Math.Min(_settled, bound);
        }
        else
        {
            _open.Enqueue((least, below), (bound, least));
            _open.Enqueue((above, greatest), (bound, above));
        }
    }
}
