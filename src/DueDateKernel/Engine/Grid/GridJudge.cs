using DueDateKernel.Numerics;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>States a sum with one free parameter in whole units where it can, and carries results back to the search.</summary>
internal sealed class GridJudge<T> : IOrderJudge
    where T : struct, INumber<T>
{
    private readonly BestSchedule<T> _best;

    // A cost of the search is _offset + _unit · the cost here.
    private readonly T _offset;
    private readonly T _unit;

    // Whether some optimum costs a whole number of units.
    private readonly bool _movesInSteps;

    public GridJudge(BestSchedule<T> best)
    {
        (_best, GeneralProblem<T> problem) = (best, best.Problem);
        Choice<T> low = problem.Range.Low;
        (bool movesK, bool movesQ) = (problem.Range.KWidth > T.Zero, problem.Range.QWidth > T.Zero);
        T[] dues = Array.ConvertAll(problem.Dues, due => due.At(low));
        _offset = problem.ParameterCostAt(low);
        for (int job = 0; job < dues.Length; job++)
        {
            // A date that stays before the first release only adds a constant.
            if (dues[job] < T.Zero && !(movesK && problem.Dues[job].K > T.Zero) && !(movesQ && problem.Dues[job].Q > T.Zero))
            {
                (_offset, dues[job]) = (_offset - (problem.TardinessCosts[job] * dues[job]), T.Zero);
            }
        }

        T slope = movesQ ? problem.QCost.Linear : T.Zero;
        var time = WholeUnits.Find([.. problem.Durations, .. problem.Releases, .. dues], TimeError);
        var rate = WholeUnits.Find([.. problem.EarlinessCosts, .. problem.TardinessCosts, slope], RateError);
        bool isWhole = time is not null && rate is not null;
        (T timeUnit, T rateUnit) = (time, rate) is (var (a, b), var (c, d)) ? (a / b, c / d) : (T.One, T.One);
        double Count(T value, T unit) =>
            isWhole ? Math.Round(double.CreateSaturating(value / unit)) : double.CreateSaturating(value);
        double[] Counts(IEnumerable<T> values, T unit) => [.. values.Select(value => Count(value, unit))];

        (_unit, _movesInSteps) = (timeUnit * rateUnit, isWhole && !movesK);
        double parameterCost = movesK ? double.CreateSaturating(problem.KCost.Linear / _unit) : Count(slope, rateUnit);
        Problem = new()
        {
            Durations = Counts(problem.Durations, timeUnit),
            Releases = Counts(problem.Releases, timeUnit),
            Dues = Counts(dues, timeUnit),
            Rates = movesK
                ? Counts(problem.Dues.Select(due => due.K), timeUnit)
                : [.. problem.Dues.Select(due => movesQ ? double.CreateSaturating(due.Q) : 0)],
            EarlinessCosts = Counts(problem.EarlinessCosts, rateUnit),
            TardinessCosts = problem.Objective == Objective.Earliness
                ? [.. Enumerable.Repeat(double.PositiveInfinity, problem.Count)]
                : Counts(problem.TardinessCosts, rateUnit),
            ParameterCost = parameterCost,
            Graph = problem.Graph,
            IsWhole = isWhole && double.IsInteger(parameterCost),
        };

        Refresh();

        T TimeError(T value) => NumberType<T>.Epsilon * T.CreateChecked(4) * (T.Abs(value) + problem.Origin);
        static T RateError(T value) => NumberType<T>.Epsilon * T.CreateChecked(4) * value;
    }

    public SumProblem Problem { get; }

    public Budget Budget => _best.Budget;

    public ReadOnlySpan<int> Order => _best.Order;

    public double Cutoff { get; private set; }

    public void Offer(ReadOnlySpan<int> order)
    {
        _best.Offer(order);
        Refresh();
        StopIfProved();
    }

    public void Raise(double bound)
    {
        if (bound > Cutoff)
        {
            _best.Prove();
        }
        else if (_movesInSteps && bound > 0)
        {
            _best.Raise(_offset + (_unit * T.CreateSaturating(Math.Ceiling(bound))));
        }
        else
        {
            double cost = double.CreateSaturating(_offset) + (double.CreateSaturating(_unit) * bound);
            _best.RaiseRounded(cost * (1 - Rounding.Error(0)));
        }

        StopIfProved();
    }

    private void Refresh()
    {
        double cost = double.CreateSaturating((_best.Cost - _offset) / _unit);
        Cutoff = _movesInSteps && cost < 1e14 ? Math.Round(cost) - 0.999 : cost * (1 + Rounding.Error(0));
    }

    private void StopIfProved()
    {
        if (_best.IsProved)
        {
            Budget.Stop();
        }
    }
}
