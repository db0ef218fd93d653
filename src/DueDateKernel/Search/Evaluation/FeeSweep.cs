using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// The best parameters of a sequence whose tardy jobs pay a fee. Waiting never helps, so each job is on time on one side of a
/// line in (k, q), and some optimum lies where two such lines, or borders of the range, cross. It sweeps along each line: O(n log
/// n) for one parameter, and O(n² log n) for two.
/// </summary>
internal sealed class FeeSweep<T>(SearchProblem<T> problem, Budget budget)
    where T : struct, INumber<T>
{
    // Beyond this it sweeps only the lines that are quick to find, and proves nothing.
    private const int MostLines = 300;

    // Where along a line a job comes on time, or stops being so, and what that changes.
    private readonly T[] _positions = new T[problem.Count + 1];
    private readonly T[] _changes = new T[problem.Count + 1];
    private (ParameterPoint<T> Point, T? Cost, T QError) _best;

    public (ParameterPoint<T> Point, T Bound, bool IsExact) Minimise(SequenceTiming<T> timing)
    {
        (ParameterBox<T> range, _best) = (problem.Range, (problem.Range.Low, null, T.Zero));
        bool hasBoth = range.KWidth > T.Zero && range.QWidth > T.Zero;
        bool isExact = !hasBoth || problem.Count <= MostLines || problem.Shape.KeepsOrder;
        Sweep(timing, range.Low, new(T.Zero, T.One), range.QWidth);
        if (range.KWidth > T.Zero)
        {
            Sweep(timing, range.Low, new(T.One, T.Zero), range.KWidth);
        }

        for (int place = 0; place < problem.Count && hasBoth; place += isExact ? 1 : problem.Count / 16)
        {
            // The line on which this job ends on its date, from k = 0 to the least q.
            AffineFunction<T> lateness = timing.LatenessAt(place);
            if (lateness.Q < T.Zero && lateness.K < T.Zero && lateness.Constant > range.Low.Q)
            {
                T length = (range.Low.Q - lateness.Constant) / lateness.K;
                Sweep(timing, new(T.Zero, lateness.Constant), new(T.One, lateness.K), length);
            }

            if (budget.IsInterrupted && problem.Count > SearchSizes.AlwaysProved)
            {
                isExact = false;
                break;
            }
        }

        T bound = isExact ? _best.Cost!.Value : problem.ParameterCostAt(range.Low);
        return (range.Clamp(Corrected(timing)), bound + timing.SetupCost, isExact);
    }

    // On the line of a very long job, q is a small difference of large numbers. The short jobs that cross there know it better.
    private ParameterPoint<T> Corrected(SequenceTiming<T> timing)
    {
        T shortfall = T.Zero;
        for (int place = 0; place < problem.Count && _best.QError > T.Zero; place++)
        {
            AffineFunction<T> lateness = timing.LatenessAt(place);
            T late = lateness.At(_best.Point);
            bool isMissed = lateness.Q < T.Zero && late <= _best.QError
                && late > problem.FeeError(timing.Jobs[place], _best.Point);
            shortfall = isMissed ? T.Max(shortfall, late) : shortfall;
        }

        return _best.Point with { Q = _best.Point.Q + shortfall };
    }

    private void Sweep(SequenceTiming<T> timing, ParameterPoint<T> start, ParameterPoint<T> direction, T length)
    {
        (T fees, int count) = (T.Zero, 1);
        (_positions[0], _changes[0]) = (T.Zero, T.Zero);
        for (int place = 0; place < problem.Count; place++)
        {
            AffineFunction<T> lateness = timing.LatenessAt(place);
            (T fee, T atStart) = (problem.Jobs[timing.Jobs[place]].LateFee, lateness.At(start));
            T slope = (lateness.K * direction.K) + (lateness.Q * direction.Q);
            bool isTardy = atStart > problem.FeeError(timing.Jobs[place], start);
            fees += isTardy ? fee : T.Zero;
            if ((isTardy ? slope < T.Zero : slope > T.Zero) && T.Max(T.Zero, -atStart / slope) is var position
                && position <= length)
            {
                (_positions[count], _changes[count]) = (position, isTardy ? -fee : fee);
                count++;
            }
        }

        Array.Sort(_positions, _changes, 0, count);
        budget.SpendOn<T>(2 * problem.PassWork);
        for (int first = 0, end = 0; first < count; first = end)
        {
            // On a crossing, the jobs of all lines through it are on time.
            (T position, T lost) = (_positions[first], T.Zero);
            for (; end < count && _positions[end] <= position * (T.One + (NumberType<T>.Epsilon * T.CreateChecked(4))); end++)
            {
                (fees, lost) = (fees + T.Min(_changes[end], T.Zero), lost + T.Max(_changes[end], T.Zero));
            }

            ParameterPoint<T> point = new(start.K + (position * direction.K), start.Q + (position * direction.Q));
            T cost = problem.ParameterCostAt(point) + fees;
            T error = problem.CostError(cost, point);
            if (!(cost >= _best.Cost - error)
                || (cost <= _best.Cost + error && problem.Promise.At(point) < problem.Promise.At(_best.Point)))
            {
                _best = (point, cost, new AffineFunction<T>(start.Q, direction.Q, T.Zero).ErrorAt(new(position, T.Zero)));
            }

            fees += lost;
        }
    }
}
